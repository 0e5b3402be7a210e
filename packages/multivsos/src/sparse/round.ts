import { doubleToInteger, timesPowerOfTwo } from '@sos/numeric';
import { DOUBLES, fromDoubles } from '@sos/numeric/reals';
import type { Polynomial } from '@sos/poly';
import { fromPowers } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { dominantSquares } from '../exact/decompose.js';
import { gramOf, perturb, rounded, type Perturbed } from '../exact/round-factor.js';
import { corrections } from './absorb.js';
import { IdentityWriter, type BoundIdentity } from './identity.js';
import type { Scaled } from './scaled.js';
import type { Table } from './table.js';

/** The bits that are kept beyond the least margin. Many blocks can add their rounding errors to one row. */
const EXTRA_BITS = 10;

/**
 * An exact identity near a positive definite solution, block by block. Each matrix is split as L·Lᵀ + ε·I, and L is
 * rounded. The error of each equation goes to one entry, where the ε terms pay for it.
 */
export async function roundBlocks(
  f: Polynomial,
  table: Table,
  { shifts }: Scaled,
  matrices: readonly Float64Array[],
  work: Work,
): Promise<BoundIdentity | undefined> {
  const { blocks } = table;
  const parts = new Map<number, Perturbed>();
  let [margin, lowest] = [0, Infinity];
  for (const [b, { factor }] of blocks.entries()) {
    if (factor.isEquality) continue;
    const part = await withMargin(matrices[b], shifts[b], work);
    if (!part) return undefined;
    parts.set(b, part);
    [margin, lowest] = [Math.max(margin, part.margin), Math.min(lowest, ...part.shifts)];
  }
  // A block far from its boundary still shares rows with those that have tiny entries.
  const bits = Math.min(Math.max(margin, spreadOf(matrices)) + EXTRA_BITS, 60);
  const point = Math.max(0, bits - lowest);
  const factored = new Map([...parts].map(([b, part]) => [b, rounded(part, bits, point)]));
  const grams: bigint[][] = [];
  for (const [b, { monomials, rows }] of blocks.entries()) {
    await work.spend(5 + 0.02 * monomials.length ** 3 + rows.length / 2);
    grams.push(
      factored.has(b) ? gramOf(factored.get(b)!) : [doubleToInteger(matrices[b][0], shifts[b][0] + 2 * point)],
    );
  }
  const denominator = 1n << BigInt(2 * point);
  const roomOf = (b: number, i: number, j: number): number => {
    const part = parts.get(b);
    return part ? part.shifts[i] + part.shifts[j] - part.margin : Infinity;
  };
  const exact = corrections(table, grams, denominator, roomOf);
  if (!exact) return undefined;

  const { changes, scale, constant } = exact;
  const identity = new IdentityWriter(f);
  for (const [b, { factor, monomials }] of blocks.entries()) {
    if (factor.isEquality) {
      identity.addMultiple(
        factor,
        fromPowers(f.variables, monomials, [grams[b][0] * scale + changes[b][0]], denominator * scale),
      );
      continue;
    }
    await work.spend(10 + 4 * monomials.length ** 2);
    const { columns, diagonal } = factored.get(b)!;
    diagonal.forEach((entry, i) => (changes[b][i * diagonal.length + i] += entry * scale));
    const rest = dominantSquares(changes[b], parts.get(b)!.shifts, denominator * scale);
    if (!rest) return undefined;
    const weight = Rational.of(1n, denominator);
    for (const square of [...columns.map((factors) => ({ weight, factors })), ...rest])
      identity.addSquare(blocks[b], square);
  }
  return identity.finish(Rational.of(constant, denominator * scale * f.denominator));
}

function withMargin(matrix: Float64Array, shifts: readonly number[], work: Work): Promise<Perturbed | undefined> {
  const n = shifts.length;
  const own = shifts.map((_, i) => Math.round(Math.log2(matrix[i * n + i]) / 2));
  const balanced = matrix.map((entry, k) => timesPowerOfTwo(entry, -own[k % n] - own[Math.floor(k / n)]));
  return perturb({ matrix: fromDoubles(DOUBLES, balanced), shifts: shifts.map((shift, i) => shift + own[i]) }, work);
}

/** The bits by which the smallest diagonal entry lies below 1. */
function spreadOf(matrices: readonly Float64Array[]): number {
  let least = 1;
  for (const matrix of matrices) {
    for (let k = 0; k < matrix.length; k += Math.sqrt(matrix.length) + 1)
      if (matrix[k] > 0) least = Math.min(least, matrix[k]);
  }
  return Math.ceil(-Math.log2(least));
}
