import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import { unlimitedArithmetic, type Auxiliary } from '@sos/verify/internal';
import { proved } from '../../kernel/finding.js';
import { identityOf, ONE, product, times, valueOf, writeCone } from '../../kernel/cones.js';
import { Fractions, type Cleared } from '../algebra/fractions.js';
import { Ledger } from '../../kernel/ledger.js';
import { Signs } from '../../kernel/signs.js';
import { auxiliariesIn, type Goal, type Outcome, type Search, type Tactic } from '../../kernel/goal.js';

/** Clears all denominators. Each root that is left becomes a variable like the others. */
export const clearAll: Tactic = (goal, search, work) => clearQuotients(goal, [], search, work);

/** The same goal without its quotients, but for those in `kept`. */
export async function clearQuotients(
  goal: Goal,
  kept: readonly Auxiliary[],
  search: Search,
  work: Work,
): Promise<Outcome> {
  work.stage('clearing denominators');
  const outer = new Ledger(goal);
  outer.prune();
  const fractions = new Fractions(outer, search, work);
  const isCleared = (auxiliary: Auxiliary): boolean =>
    auxiliary.kind === 'quotient' && !kept.some(({ name }) => name === auxiliary.name);
  await clearConditions(fractions, isCleared);
  const cleared = await fractions.clear(
    goal.f,
    (each) => isCleared(each) || (each.kind === 'root' && kept.length === 0),
  );

  const inner = new Ledger({ ...outer.goal, f: cleared.numerator });
  const gone = outer.goal.auxiliaries.filter(isCleared).map(({ name }) => name);
  inner.keep(({ polynomial }) => !polynomial.occurringVariables().some((name) => gone.includes(name)));
  inner.goal = { ...inner.goal, auxiliaries: inner.goal.auxiliaries.filter((each) => !isCleared(each)) };
  // A root whose radicand was cleared has its new equation among the conditions, and its operand no longer says what it needs.
  const isStale = inner.goal.auxiliaries.some(({ operands }) => auxiliariesIn(operands, goal).some(isCleared));
  if (isStale) inner.forgetAllBut(inner.goal.auxiliaries);
  else inner.prune();
  if (kept.length === 0) {
    inner.goal = {
      ...inner.goal,
      auxiliaries: [],
      constraints: inner.goal.constraints.map((c) => ({ ...c, defines: undefined })),
    };
  }
  const outcome = inner.close(await search.decide(inner.goal, work));
  return outcome.verdict === 'nonnegative'
    ? outer.close(proved(await fromNumerator(outer, cleared, outcome.proof, work)))
    : outcome;
}

/** Adds a lemma for each condition that has one of the chosen quotients, which says the same without them. */
export async function clearConditions(
  fractions: Fractions,
  isCleared: (auxiliary: Auxiliary) => boolean,
  withDefinitions = true,
): Promise<void> {
  const { goal } = fractions.ledger;
  const names = goal.auxiliaries.filter(isCleared).map(({ name }) => name);
  for (const [item, { polynomial, relation, defines, implied }] of goal.constraints.entries()) {
    if (withDefinitions ? implied && relation !== '>' : (implied ?? defines)) continue;
    if (names.includes(defines!) || !polynomial.occurringVariables().some((name) => names.includes(name))) continue;
    const cleared = await fractions.clear(polynomial, isCleared);
    if (relation === '>=' && new Signs(goal.constraints).termsOf(cleared.numerator)) continue;
    fractions.clearedLemma(item, cleared);
  }
}

/** The proof for f from that for its numerator: one identity if that is short, and otherwise a lemma. */
export async function fromNumerator(
  ledger: Ledger,
  { numerator, divisors, multiples }: Cleared,
  proof: Proof,
  work: Work,
): Promise<Proof> {
  if (divisors.length + multiples.length === 0) return proof;
  const identity = identityOf(proof, ledger.variables);
  if (!identity) {
    const item = ledger.lemma({ polynomial: numerator, relation: '>=' }, proof);
    return writeCone({ multiplier: product(divisors), terms: product([item]), multiples });
  }
  const { multiplier = ONE, terms } = identity;
  const factor = await valueOf(multiplier, ledger.goal.constraints, unlimitedArithmetic(work));
  const scaled = multiples.map(({ item, cofactor }) => ({ item, cofactor: cofactor.mul(factor) }));
  return writeCone({
    multiplier: times(multiplier, divisors),
    terms,
    multiples: [...scaled, ...(identity.multiples ?? [])],
  });
}
