import type { Polynomial } from '@sos/poly';
import { factorSquareFree } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { byEmptySet, bySum, contradiction } from '../../kernel/arguments.js';
import { isMultiple, isProduct, product, scaled, shown, times, type Fact } from '../../kernel/facts.js';
import { withoutUnusedVariables } from '../../kernel/finding.js';
import { concluded, noting, refutation, shownBy, withConditions, type Goal, type Tactic } from '../../kernel/goal.js';
import { identityOf } from '../../kernel/identities.js';
import { ratioOf } from '../../kernel/signs.js';
import { closeByIdentity } from '../algebra/vanishing.js';

// A claim that is no plain inequality is proved by refuting its opposite. These steps turn that around again.

const EFFORT_FOR_FACTORS = 1e6;

/** To refute g > 0, prove −g ≥ 0. If g = h², the claim was h = 0, so prove h ≥ 0 and −h ≥ 0. */
export const proveDirectly: Tactic = async (goal, search, work) => {
  const doubted = goal.constraints.findLast(({ doubted, relation }) => doubted && relation === '>')!;
  const g = doubted.polynomial;
  const h = await squareRootOf(g, work);
  const facts: Fact[] = [];
  for (const f of h ? [h, h.neg()] : [g.neg()]) {
    const outcome = await search.decide({ ...without(goal, doubted), f }, work);
    if (outcome.verdict !== 'nonnegative') return outcome;
    facts.push(shown(f, outcome.argument));
  }
  return shownBy(contradiction([product([doubted]), product(facts, h ? ratioOf(g, h.mul(h)) : 1n)]));
};

/** To refute g ≥ 0, prove −g ≥ 0, and then that g is never 0. If −g is a sum of terms, each would be 0 there. */
export const proveStrictly: Tactic = async (goal, search, work) => {
  const doubted = goal.constraints.findLast(({ doubted, relation }) => doubted && relation === '>=')!;
  const g = doubted.polynomial;
  const weakly = await search.decide({ ...without(goal, doubted), f: g.neg() }, work);
  if (weakly.verdict !== 'nonnegative') return weakly;

  const trusting = (each: Goal): Goal => refutation(noting(each, () => ({ doubted: false })));
  const { multiplier = [product([])], sum = [] } = identityOf(weakly.argument, g.variables) ?? {};
  if (sum.some(isProduct)) {
    const turned = {
      multiplier: sum.filter(isProduct),
      sum: [...times(multiplier, product([doubted])), ...sum.filter(isMultiple)],
    };
    return concluded(await closeByIdentity(trusting(goal), turned, search, work), byEmptySet);
  }
  const zero = shown(g, bySum([scaled(doubted)]), weakly.argument);
  return concluded(await search.decide(trusting(withConditions(without(goal, doubted), zero)), work), byEmptySet);
};

function without(goal: Goal, unwanted: Fact): Goal {
  return { ...goal, constraints: goal.constraints.filter((each) => each !== unwanted) };
}

async function squareRootOf(g: Polynomial, work: Work): Promise<Polynomial | undefined> {
  if (g.degree % 2 !== 0 || g.degree === 0 || g.numerators[0] < 0n) return undefined;
  const split = await withinEffort(work, EFFORT_FOR_FACTORS, (part) =>
    factorSquareFree(withoutUnusedVariables(g), part),
  );
  if (!split?.factors.every(({ multiplicity }) => multiplicity % 2 === 0)) return undefined;
  const powers = split.factors.map(({ factor, multiplicity }) => factor.pow(multiplicity / 2));
  return powers.reduce((a, b) => a.mul(b)).withVariables(g.variables);
}
