import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Model } from '../models/model.js';
import { derive, multiplied, scaled, sizeOf, variablesOf, type Fact } from './facts.js';
import { byCases, refuteAtOnce, type Decide, type Outcome } from './outcome.js';
import { combinations, effortOfProduct, type Removal, type Slope } from './simplify.js';
import { Sparse, type Variable } from './sparse.js';

/** An elimination that would make more terms is not tried. */
const MOST_TERMS = 20_000;

/** The cheapest variable to remove: by one equality that is linear in it, or by all its facts if they are. */
export async function planElimination(facts: readonly Fact[], work: Work): Promise<Removal | undefined> {
  let [best, least]: [Removal | undefined, number] = [undefined, MOST_TERMS];
  const offer = (plan: Removal, terms: number): void => {
    const splits = plan.facts.filter(({ p }) => p.quotient(plan.variable).degree > 0).length;
    if (terms * 2 ** splits < least) [best, least] = [plan, terms * 2 ** splits];
  };
  for (const variable of variablesOf(facts)) {
    await work.spend(0);
    const own = facts.filter(({ p }) => p.variables.includes(variable));
    const linear = own.filter(({ p }) => p.degreeIn(variable) === 1);
    const equalities = linear.filter(({ relation }) => relation === '=');
    for (const equality of equalities) {
      const sizes = own.map(({ p }) =>
        p === equality.p ? 0 : p.size * equality.p.size ** Math.min(p.degreeIn(variable), 3),
      );
      offer({ variable, facts: [equality] }, sizes.reduce((a, b) => a + b) / 2);
    }
    if (equalities.length === 0 && linear.length === own.length)
      offer({ variable, facts: own }, (sizeOf(own) * own.length) / 2);
  }
  return best;
}

/** Finds the sign of the variable's coefficient in each fact of the plan, by cases if need be, and then removes it. */
export async function eliminate(
  facts: readonly Fact[],
  plan: Removal,
  decide: Decide,
  work: Work,
  slopes: ReadonlyMap<Fact, Slope> = new Map(),
): Promise<Outcome> {
  const { variable } = plan;
  const open = plan.facts.find((fact) => !slopes.has(fact) && fact.p.quotient(variable).degree > 0);
  if (open) {
    const slope = open.p.quotient(variable);
    return byCases(slope, ['>', '<', '='], async (hypothesis) => {
      if (hypothesis.relation === '=') {
        const rest = derive([scaled(open), { multiplier: Sparse.term(variable).neg(), equality: hypothesis }]);
        return decide([...facts.filter((fact) => fact !== open), hypothesis, rest], work);
      }
      const known = [...facts, hypothesis];
      const sign = hypothesis.p === slope ? 1 : -1;
      return (
        (await refuteAtOnce(known, work)) ??
        eliminate(known, plan, decide, work, new Map(slopes).set(open, { sign, size: hypothesis }))
      );
    });
  }
  const [first] = plan.facts;
  const rest: Fact[] = [];
  for (const fact of facts.filter((each) => !plan.facts.includes(each))) {
    rest.push(first.relation === '=' ? await without(variable, fact, first, slopes.get(first), work) : fact);
  }
  for (const { p } of plan.facts) await work.spend(plan.facts.length * effortOfProduct(p, first.p));
  if (first.relation !== '=') rest.push(...combinations(plan.facts, variable, (fact) => slopes.get(fact)));
  const outcome = await decide(rest, work);
  return outcome instanceof Model ? outcome.restore([plan], work) : outcome;
}

/** Pseudo-division by an equality that is linear in the variable. */
async function without(
  variable: Variable,
  fact: Fact,
  equality: Fact,
  slope: Slope | undefined,
  work: Work,
): Promise<Fact> {
  const factor = slope ? Rational.from(-slope.sign) : equality.p.quotient(variable).constant.inverse().neg();
  for (let degree = fact.p.degreeIn(variable); degree > 0; degree = fact.p.degreeIn(variable)) {
    await work.spend(effortOfProduct(fact.p, equality.p));
    const multiplier = fact.p.quotient(variable.repeat(degree)).mul(Sparse.term(variable.repeat(degree - 1), factor));
    fact = derive([slope ? multiplied(fact, slope.size) : scaled(fact), { multiplier, equality }]);
  }
  return fact;
}
