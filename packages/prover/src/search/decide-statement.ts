import type { Limits } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Assertion } from '@sos/syntax';
import { translate, type Conditions, type Translation } from '@sos/verify/internal';
import { gaveUp, type Decision } from '../kernel/finding.js';
import { isNeverNegative } from '../points/local/samples.js';
import { markImplied } from '../kernel/signs.js';
import { decide } from './dispatch.js';
import type { Alternative, Condition, Goal } from '../kernel/goal.js';
import { portfolio } from '../kernel/portfolio.js';
import type { Settings } from '../kernel/settings.js';
import { counterexampleAt, simplified } from '../points/refute/counterexample.js';
import { candidatesAgainst } from '../points/refute/statement.js';

/** Numerical refutation sees the statement whole, and takes turns with the proof, which takes it apart. */
export async function decideStatement(goal: Goal, settings: Settings, work: Work): Promise<Decision> {
  const refute = async (part: Work): Promise<Decision | undefined> => {
    for await (const witness of candidatesAgainst(goal, part)) {
      const proof = await counterexampleAt(goal, witness, part);
      if (proof) return { verdict: 'negative', proof };
    }
    return undefined;
  };
  const prove = async (part: Work): Promise<Decision> => {
    const outcome = await decide(await withoutIdleRadicands(goal, part), settings, part);
    if (outcome.verdict !== 'negative') return outcome;
    const proof = await counterexampleAt(goal, outcome, part);
    return proof ? { verdict: 'negative', proof } : gaveUp('a point that seemed to refute the claim does not');
  };
  const decision = await portfolio(
    [
      { share: 0.2, run: refute },
      { share: 1, delay: 40_000, run: prove },
    ],
    work,
  );
  return decision.verdict === 'negative'
    ? { ...decision, proof: await simplified(goal, decision.proof, work) }
    : decision;
}

/** Marks the radicands that seem to be non-negative anyway. A wrong guess can only lose a proof. */
async function withoutIdleRadicands(goal: Goal, work: Work): Promise<Goal> {
  const radicands = goal.auxiliaries.flatMap(({ kind, operands }) => (kind === 'root' ? operands : []));
  const last = goal.constraints.findIndex(({ defines }) => defines);
  const doubtful = goal.constraints.filter(
    (c, i) => i > last && !c.defines && !c.implied && radicands.some((p) => p.equals(c.polynomial)),
  );
  const others = { ...goal, constraints: goal.constraints.filter((c) => !doubtful.includes(c) && !c.doubted) };
  const idle: Condition[] = [];
  for (const condition of doubtful) if (await isNeverNegative(condition.polynomial, others, work)) idle.push(condition);
  return { ...goal, constraints: goal.constraints.map((c) => (idle.includes(c) ? { ...c, implied: true } : c)) };
}

/** The checker's goal, with each condition's part in the statement. */
export async function goalOfStatement(
  assertion: Assertion,
  { auxiliaries, stated, goal, isInequality }: Translation,
  limits: Limits,
  work: Work,
): Promise<Goal> {
  const { variables, given: conditions } = assertion;
  const given = isInequality
    ? stated
    : (await translate({ variables, given: conditions, claim: ['>=', '0', '0'] }, limits, work)).stated;
  const marked = ({ constraints, choices }: Conditions, doubted: boolean): Alternative => ({
    constraints: constraints.map((c) => ({ ...c, doubted })),
    choices: choices.map((choice) => ({ alternatives: choice.map((each) => marked(each, doubted)) })),
  });
  const roles = auxiliaries.flatMap((auxiliary): Partial<Condition>[] => {
    const defines = { defines: auxiliary.name };
    if (auxiliary.kind === 'quotient') return [defines, { divisorOf: auxiliary.name, implied: true }];
    if (auxiliary.kind === 'root') return auxiliary.index % 2 === 0 ? [defines, defines, {}] : [defines];
    return auxiliary.operands.map(() => defines);
  });
  const extremes = auxiliaries.filter(({ kind }) => kind === 'min' || kind === 'max');
  const constraints = goal.constraints.map((c, i): Condition => ({
    ...c,
    ...(roles[i - stated.constraints.length] ?? { doubted: i >= given.constraints.length }),
  }));
  const choices = goal.choices.map((choice, i) => ({
    alternatives: choice.map((each) => marked(each, i >= given.choices.length && i < stated.choices.length)),
    defines: extremes[i - stated.choices.length]?.name,
  }));
  return { f: goal.f, constraints: markImplied(constraints), choices, auxiliaries };
}
