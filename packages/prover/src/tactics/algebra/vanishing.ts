import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { unlimitedArithmetic } from '@sos/verify/internal';
import { bySum } from '../../kernel/arguments.js';
import { assume, isNothing, isPositive, type Fact, type Identity } from '../../kernel/facts.js';
import { concluded, shownBy, withConditions, type Goal, type Outcome, type Search } from '../../kernel/goal.js';
import { pruned } from '../../kernel/prune.js';

/** An identity says nothing where its multiplier is 0, so those points are a goal of their own. */
export async function closeByIdentity(goal: Goal, identity: Identity, search: Search, work: Work): Promise<Outcome> {
  const { sum, multiplier } = identity;
  if (!multiplier || multiplier.some(isPositive)) return shownBy(bySum(sum, multiplier));
  const [math, one] = [unlimitedArithmetic(work), Polynomial.constant(1n, goal.f.variables)];
  const hypotheses: Fact[] = [];
  for (const { factors, base = one } of multiplier.filter((each) => !isNothing(each))) {
    const polynomials = [base.withVariables(one.variables), ...factors.map(({ polynomial }) => polynomial)];
    hypotheses.push(assume({ polynomial: await math.product(polynomials), relation: '=' }));
  }
  const outcome = await search.decide(pruned(withConditions(goal, ...hypotheses)), work, {}, 'vanishing');
  return concluded(outcome, (argument) => ({ kind: 'identity', sum, multiplier, vanishing: { hypotheses, argument } }));
}
