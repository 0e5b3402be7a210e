import type { Polynomial } from '@sos/poly';
import { compared } from '@sos/verify/internal';
import { byCases } from '../../kernel/arguments.js';
import { assume, type Argument, type Comparison, type Fact } from '../../kernel/facts.js';
import { shownBy, withConditions, type Goal, type Outcome } from '../../kernel/goal.js';

/** Proves each item in turn. After one that stays undecided, a counterexample in another still ends the matter. */
export async function proveAll<Item>(
  items: readonly Item[],
  decide: (item: Item) => Promise<Outcome>,
  join: (parts: Argument[]) => Argument,
): Promise<Outcome> {
  const parts: Argument[] = [];
  let undecided: Outcome | undefined;
  for (const item of items) {
    const outcome = await decide(item);
    if (outcome.verdict === 'negative') return outcome;
    if (outcome.verdict === 'unknown') undecided ??= outcome;
    else parts.push(outcome.argument);
  }
  return undecided ?? shownBy(join(parts));
}

/** Cases on the sign of p. Each goal has its hypothesis among its conditions. */
export function bySign(
  goal: Goal,
  p: Polynomial,
  relations: readonly Comparison[],
  decide: (goal: Goal, relation: Comparison, hypothesis: Fact) => Promise<Outcome>,
): Promise<Outcome> {
  const cases = relations.map((relation) => ({ relation, hypothesis: assume(compared(p, relation)) }));
  return proveAll(
    cases,
    ({ relation, hypothesis }) => decide(withConditions(goal, hypothesis), relation, hypothesis),
    (parts) =>
      byCases(
        p,
        cases.map((each, k) => ({ ...each, argument: parts[k] })),
      ),
  );
}
