import { constantTerm, degreeInKey, quotientByKey, termOf, variableKeysOf, type VariableKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, scaled, type Fact } from '../../../kernel/facts.js';
import { lengthOf, sizeOf, variablesOf } from '../../linear/monomials.js';
import { Model, type Removal } from '../models/model.js';
import { bySigns, refuteAtOnce, type Decide, type Outcome } from './outcome.js';
import { combinations, effortOfProduct, multiplied, type Slope } from './simplify.js';

/** An elimination that would make more terms is not tried. */
const MOST_TERMS = 20_000;

/** The cheapest variable to remove: by one equality that is linear in it, or by all its facts if they are. */
export async function planElimination(facts: readonly Fact[], work: Work): Promise<Removal | undefined> {
  let [best, least]: [Removal | undefined, number] = [undefined, MOST_TERMS];
  const offer = (plan: Removal, terms: number): void => {
    const splits = plan.facts.filter(({ polynomial: p }) => quotientByKey(p, plan.variable).degree > 0).length;
    if (terms * 2 ** splits < least) [best, least] = [plan, terms * 2 ** splits];
  };
  for (const variable of variablesOf(facts)) {
    await work.spend(0);
    const own = facts.filter(({ polynomial: p }) => variableKeysOf(p).includes(variable));
    const linear = own.filter(({ polynomial: p }) => degreeInKey(p, variable) === 1);
    const equalities = linear.filter(({ relation }) => relation === '=');
    for (const equality of equalities) {
      const sizes = own.map(({ polynomial: p }) =>
        p === equality.polynomial
          ? 0
          : lengthOf(p) * lengthOf(equality.polynomial) ** Math.min(degreeInKey(p, variable), 3),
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
  const open = plan.facts.find((fact) => !slopes.has(fact) && quotientByKey(fact.polynomial, variable).degree > 0);
  if (open) {
    const slope = quotientByKey(open.polynomial, variable);
    return bySigns(slope, ['>', '<', '='], async (hypothesis) => {
      if (hypothesis.relation === '=') {
        const rest = derive([
          scaled(open),
          { multiplier: termOf(slope.variables, variable).neg(), equality: hypothesis },
        ]);
        return decide([...facts.filter((fact) => fact !== open), hypothesis, rest], work);
      }
      const known = [...facts, hypothesis];
      const sign = hypothesis.polynomial === slope ? 1 : -1;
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
  for (const { polynomial: p } of plan.facts)
    await work.spend(plan.facts.length * effortOfProduct(p, first.polynomial));
  if (first.relation !== '=') rest.push(...combinations(plan.facts, variable, (fact) => slopes.get(fact)));
  const outcome = await decide(rest, work);
  return outcome instanceof Model ? outcome.restore([plan], work) : outcome;
}

/** Pseudo-division by an equality that is linear in the variable. */
async function without(
  variable: VariableKey,
  fact: Fact,
  equality: Fact,
  slope: Slope | undefined,
  work: Work,
): Promise<Fact> {
  const factor = slope
    ? Rational.from(-slope.sign)
    : constantTerm(quotientByKey(equality.polynomial, variable)).inverse().neg();
  for (
    let degree = degreeInKey(fact.polynomial, variable);
    degree > 0;
    degree = degreeInKey(fact.polynomial, variable)
  ) {
    await work.spend(effortOfProduct(fact.polynomial, equality.polynomial));
    const multiplier = quotientByKey(fact.polynomial, variable.repeat(degree)).mul(
      termOf(fact.polynomial.variables, variable.repeat(degree - 1), factor),
    );
    fact = derive([slope ? multiplied(fact, slope.size) : scaled(fact), { multiplier, equality }]);
  }
  return fact;
}
