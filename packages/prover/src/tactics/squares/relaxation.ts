import { Polynomial } from '@sos/poly';
import type { Aim, BoundIdentity } from '@sos/multivsos/internal/sparse';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import { writeCone } from '../../kernel/cones.js';
import type { Goal } from '../../kernel/goal.js';
import { squaresProof } from '../../kernel/write-parts.js';

export interface RelaxedBound {
  /** A guess at a minimiser, over f's variables. */
  readonly point: number[];
  readonly lower?: Rational;
  /** That f ≥ level, for a level of at most `lower`. */
  readonly proofOf?: (level: Rational) => Proof;
}

/** What the sparse semidefinite relaxations say of the least value of f, one after the other as they grow. */
export async function* relaxedBounds(
  { f, constraints }: Pick<Goal, 'f' | 'constraints'>,
  aim: Aim,
  work: Work,
): AsyncGenerator<RelaxedBound, void> {
  const { lowerBounds } = await import('@sos/multivsos/internal/sparse');
  for await (const { point, identity } of lowerBounds(f, neededOf(constraints), aim, work)) {
    yield identity ? { point, lower: identity.lower, proofOf: (level) => proofOf(identity, level) } : { point };
  }
}

/** A proof of f ≥ 0 for an f with just one zero on the set, at this point. */
export async function proofWithZero(
  { f, constraints }: Pick<Goal, 'f' | 'constraints'>,
  zero: readonly Rational[],
  work: Work,
): Promise<Proof | undefined> {
  const { identityWithZero } = await import('@sos/multivsos/internal/sparse');
  const identity = await identityWithZero(f, neededOf(constraints), zero, work);
  return identity && proofOf(identity, Rational.ZERO);
}

/** An implied constraint only keeps its number. */
function neededOf(constraints: Goal['constraints']): Goal['constraints'] {
  const useless = { polynomial: Polynomial.constant(1n), relation: '>=' } as const;
  return constraints.map((constraint) => (constraint.implied ? useless : constraint));
}

function proofOf({ lower, terms, multiples }: BoundIdentity, level: Rational): Proof {
  const all = [...terms, { factors: [], squares: [{ weight: lower.sub(level), base: Polynomial.constant(1n) }] }];
  if (multiples.length === 0 && terms.every(({ factors }) => factors.length === 0)) {
    return squaresProof(all.flatMap(({ squares }) => squares));
  }
  return writeCone({
    terms: all,
    multiples: multiples.map(({ constraint, multiplier }) => ({ item: constraint, cofactor: multiplier })),
  });
}
