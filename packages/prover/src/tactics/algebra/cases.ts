import type { Polynomial } from '@sos/poly';
import type { Proof } from '@sos/verify';
import { compared } from '@sos/verify/internal';
import { proved } from '../../kernel/finding.js';
import { withConditions, type Goal, type Outcome } from '../../kernel/goal.js';

type Relation = Parameters<typeof compared>[1];

/** Proves each item in turn. After one that stays undecided, a counterexample in another still ends the matter. */
export async function proveAll<Item>(
  items: readonly Item[],
  decide: (item: Item) => Promise<Outcome>,
  join: (proofs: Proof[]) => Proof,
): Promise<Outcome> {
  const proofs: Proof[] = [];
  let undecided: Outcome | undefined;
  for (const item of items) {
    const outcome = await decide(item);
    if (outcome.verdict === 'negative') return outcome;
    if (outcome.verdict === 'unknown') undecided ??= outcome;
    else proofs.push(outcome.proof);
  }
  return undecided ?? proved(join(proofs));
}

/** Cases on the sign of p. Each goal has the new constraint last. */
export function bySign(
  goal: Goal,
  p: Polynomial,
  relations: readonly Relation[],
  decide: (goal: Goal, relation: Relation) => Promise<Outcome>,
): Promise<Outcome> {
  return proveAll(
    relations,
    (relation) => decide(withConditions(goal, compared(p, relation)), relation),
    (proofs) => ({
      kind: 'cases',
      polynomial: String(p),
      cases: relations.map((relation, i) => ({ relation, proof: proofs[i] })),
    }),
  );
}
