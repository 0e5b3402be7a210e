import { Polynomial } from '@sos/poly';
import { powersOf } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { proved, type Proved } from '../../kernel/finding.js';
import { contradiction, isPositive, product, writeCone, type Identity } from '../../kernel/cones.js';
import { Signs } from '../../kernel/signs.js';
import { decideByTerms } from './low-degree.js';
import { isRefutation, type Goal, type Search } from '../../kernel/goal.js';

/** f is plainly non-negative, or a constraint is plainly false. */
export async function byEvidence(goal: Goal, _: Search, work: Work): Promise<Proved | undefined> {
  const squares =
    goal.f.numerators.every((c) => c > 0n) &&
    powersOf(goal.f).every((powers) => powers.every((n, k) => k % 2 === 0 || n % 2 === 0));
  if (squares) return decideByTerms(goal.f) as Proved;
  const signs = new Signs(goal.constraints);
  const terms = signs.termsOf(goal.f);
  if (terms) return proved(writeCone({ terms }));

  for (const [item, { polynomial, relation }] of goal.constraints.entries()) {
    await work.spend(goal.constraints.length / 20);
    for (const sign of relation === '=' ? [1n, -1n] : [1n]) {
      const opposite = signs.termsOf(polynomial.scale(-sign));
      if (!opposite) continue;
      const sum = relation === '=' ? opposite : [...product([item]), ...opposite];
      const multiples = relation === '=' ? [{ item, cofactor: Polynomial.constant(sign) }] : [];
      if (isPositive(sum, goal.constraints)) return byEmptySet(goal, contradiction(sum, multiples, goal.constraints));
    }
  }
  return undefined;
}

/** Any goal is proved by an identity that shows −1 ≥ 0. */
export function byEmptySet(goal: Goal, identity: Identity): Proved {
  const proof = writeCone(identity);
  return proved(isRefutation(goal) && goal.f.equals(-1n) ? proof : { kind: 'empty', proof });
}
