import { Polynomial, type Constraint } from '@sos/poly';
import type { Aim, BoundIdentity } from '@sos/multivsos/internal/sparse';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { bySum, cite } from '../../kernel/arguments.js';
import { type Argument, type Fact } from '../../kernel/facts.js';
import type { Goal } from '../../kernel/goal.js';
import { coneOver, multiplesOver } from '../../kernel/identities.js';
import { squaresProof } from '../../kernel/write-parts.js';

export interface RelaxedBound {
  /** A guess at a minimiser, over f's variables. */
  readonly point: number[];
  readonly lower?: Rational;
  /** That f ≥ level, for a level of at most `lower`. */
  readonly argumentFor?: (level: Rational) => Argument;
}

/** What the sparse semidefinite relaxations say of the least value of f, one after the other as they grow. */
export async function* relaxedBounds(
  { f, constraints }: Pick<Goal, 'f' | 'constraints'>,
  aim: Aim,
  work: Work,
): AsyncGenerator<RelaxedBound, void> {
  const { lowerBounds } = await import('@sos/multivsos/internal/sparse');
  for await (const { point, identity } of lowerBounds(f, neededOf(constraints), aim, work)) {
    yield identity
      ? { point, lower: identity.lower, argumentFor: (level) => argumentOf(identity, level, constraints) }
      : { point };
  }
}

/** Why f ≥ 0, for an f with just one zero on the set, at this point. */
export async function argumentWithZero(
  { f, constraints }: Pick<Goal, 'f' | 'constraints'>,
  zero: readonly Rational[],
  work: Work,
): Promise<Argument | undefined> {
  const { identityWithZero } = await import('@sos/multivsos/internal/sparse');
  const identity = await identityWithZero(f, neededOf(constraints), zero, work);
  return identity && argumentOf(identity, Rational.ZERO, constraints);
}

/** An implied constraint only keeps its place. */
function neededOf(constraints: Goal['constraints']): Constraint[] {
  const useless = { polynomial: Polynomial.constant(1n), relation: '>=' } as const;
  return constraints.map((constraint) => (constraint.implied ? useless : constraint));
}

function argumentOf({ lower, terms, multiples }: BoundIdentity, level: Rational, facts: readonly Fact[]): Argument {
  const all = [...terms, { factors: [], squares: [{ weight: lower.sub(level), base: Polynomial.constant(1n) }] }];
  if (multiples.length === 0 && terms.every(({ factors }) => factors.length === 0)) {
    return cite([], squaresProof(all.flatMap(({ squares }) => squares)));
  }
  return bySum([...coneOver(facts, all), ...multiplesOver(facts, multiples)]);
}
