import type { Reals } from '@sos/numeric/reals';
import { Polynomial } from '@sos/poly';
import { contentOf, type WeightedSquare } from '@sos/poly/internal';
import { bitLength, type Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { combination, type Face } from '../program/face.js';
import type { Square } from './decompose.js';
import type { Equations } from './equations.js';
import { normalised } from './estimate.js';
import { roundFactor } from './round-factor.js';
import { completed, roundGram } from './round-gram.js';
import { sparseSolution } from './sparse-solution.js';

/** squares times the product of some inequality constraints. */
export interface ConeTerm {
  /** The indices of those constraints. None means 1. */
  readonly factors: number[];
  readonly squares: WeightedSquare<Polynomial>[];
}

/** multiplier·f = terms, modulo the equalities. The multiplier has a square, and its first weight is 1. */
export interface Identity {
  readonly multiplier: ConeTerm[];
  readonly terms: ConeTerm[];
}

/** The shortest exact identity that is found near a numerical solution in the interior of the face. */
export async function roundSolution(
  face: Face,
  equations: Equations,
  solution: readonly Reals[],
  work: Work,
): Promise<Identity | undefined> {
  const estimates = normalised(face, solution);
  if (!estimates) return undefined;
  const candidates = [...(await roundGram(estimates, equations, work)), await roundFactor(estimates, equations, work)];
  if (!face.program.fullRank) candidates.push(await sparseSolution(face, candidates.find(Boolean) ?? [], work));
  let best: Identity | undefined;
  for (const squares of candidates) {
    const identity = squares && (await identityOf(face, squares, work));
    if (identity && (!best || lengthOf(identity) < lengthOf(best))) best = identity;
  }
  return best;
}

/** The identity when the equations leave no choice. It needs no numerics, however near the boundary it lies. */
export async function onlySolution(face: Face, equations: Equations, work: Work): Promise<Identity | undefined> {
  const free = face.blocks.map(({ block, basis }) =>
    new Array<bigint>(basis.length ** 2).fill(block.isMultiplier ? 1n : 0n),
  );
  const squares = await completed(free, 1n, equations, work);
  return squares && identityOf(face, squares, work);
}

async function identityOf(face: Face, squares: readonly Square[][], work: Work): Promise<Identity | undefined> {
  const multiplier = await collect(face, squares, true, work);
  if (multiplier.length === 0) return undefined;
  const scale = multiplier[0].squares[0].weight.inverse();
  const terms = await collect(face, squares, false, work);
  return { multiplier: scaledTerms(multiplier, scale), terms: scaledTerms(terms, scale) };
}

export function scaledTerms(terms: readonly ConeTerm[], scale: Rational): ConeTerm[] {
  if (scale.equals(1n)) return [...terms];
  return terms.map(({ factors, squares }) => ({
    factors,
    squares: squares.map(({ weight, base }) => ({ weight: weight.mul(scale), base })),
  }));
}

/** The terms on one side, with primitive bases. Squares with the same base and constraints are merged. */
async function collect(
  { blocks }: Face,
  squares: readonly Square[][],
  isMultiplier: boolean,
  work: Work,
): Promise<ConeTerm[]> {
  const groups = new Map<string, { factors: number[]; squares: Map<string | number, WeightedSquare<Polynomial>> }>();
  for (const [b, { block, basis }] of blocks.entries()) {
    if (block.isMultiplier !== isMultiplier) continue;
    for (const { weight, factors } of squares[b]) {
      const { rows, values } = combination(basis, factors);
      await work.spend(15 + rows.length * (2 + block.factor.variables.length / 5) + factors.length / 10);
      if (rows.length === 0) continue;
      const base = Polynomial.of(
        block.factor.variables,
        rows.map((i) => block.monomials[i]),
        values,
      ).primitive();
      const group = groups.get(block.constraints.join()) ?? {
        factors: [...block.constraints],
        squares: new Map<string | number, WeightedSquare<Polynomial>>(),
      };
      groups.set(block.constraints.join(), group);
      // Only short bases are likely to come twice.
      const key = rows.length <= 4 ? base.toString() : group.squares.size;
      const total = weight
        .mul(block.unit)
        .mul(contentOf(values) ** 2n)
        .add(group.squares.get(key)?.weight ?? 0n);
      group.squares.set(key, { weight: total, base });
    }
  }
  return [...groups.values()].map(({ factors, squares }) => ({ factors, squares: [...squares.values()] }));
}

/** About the number of bits that it takes to write the identity. */
export function lengthOf({ multiplier, terms }: Identity): number {
  const PER_TERM = 12;
  let length = 0;
  for (const { weight, base } of [...multiplier, ...terms].flatMap(({ squares }) => squares)) {
    for (const integer of [weight.numerator, weight.denominator, ...base.numerators])
      length += PER_TERM + bitLength(integer);
  }
  return length;
}
