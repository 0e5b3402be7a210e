import { byEmptySet, bySum } from '../../kernel/arguments.js';
import { isMultiple, isProduct, product, scaled, shown, times } from '../../kernel/facts.js';
import { concluded, noting, refutation, withConditions, without, type Goal, type Tactic } from '../../kernel/goal.js';
import { identityOf } from '../../kernel/identities.js';
import { closeByIdentity } from '../algebra/vanishing.js';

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
