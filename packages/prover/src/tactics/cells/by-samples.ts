import type { Work } from '@sos/runtime/internal';
import { compared } from '@sos/verify/internal';
import { byEmptySet, cite } from '../../kernel/arguments.js';
import { claimOf, isRefutation, shownBy, type Goal, type Outcome } from '../../kernel/goal.js';
import { portfolio } from '../../kernel/portfolio.js';
import { byDegrees, exchanging, type Ordering } from './orders.js';
import { satisfy } from './satisfy.js';
import { witnessAt } from './witness.js';

/** No rule foretells which order of the variables is cheap, so others join in when the first takes long. */
const LATER_ORDERS = { share: 0.25, delay: 500_000 };

/** Decides a goal with no choices, by the samples of its cells. */
export function decideBySamples(goal: Goal, work: Work): Promise<Outcome> {
  const claim = claimOf(goal);
  const conditions = [...claim.constraints, compared(claim.polynomial, '<')];
  const inOrder = async (ordering: Ordering, part: Work): Promise<Outcome> => {
    const found = await satisfy(conditions, ordering, part);
    if ('sample' in found) return witnessAt(claim, found, part);
    const argument = cite(
      goal.constraints.filter((_, place) => found.items.includes(place)),
      found.proof,
    );
    const needsClaim = found.items.includes(claim.constraints.length) || isRefutation(goal);
    return shownBy(needsClaim ? argument : byEmptySet(argument));
  };
  const others = [0, 1].filter((place) => place + 1 < claim.variables.length).map(exchanging);
  return portfolio(
    [
      { share: 1, run: (part) => inOrder(byDegrees, part) },
      ...others.map((ordering) => ({ ...LATER_ORDERS, run: (part: Work) => inOrder(ordering, part) })),
    ],
    work,
  );
}
