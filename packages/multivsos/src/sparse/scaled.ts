import { dyadicToDouble, log2Of } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import type { Powers } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { rangeOf, scaleOf } from '../constrained/box.js';
import { balancingScales } from '../program/scaling.js';
import type { SparseProgram } from './central-path.js';
import { boundsOf, type Factor } from './factors.js';
import type { Table } from './table.js';

/** A table in doubles. Powers of 2 bring the variables, f and each factor to about the size 1. */
export interface Scaled extends SparseProgram {
  /** log₂ of each variable's unit. */
  readonly scales: readonly number[];
  /** What a cost of 1 takes from the bound on f. */
  readonly unit: Rational;
  /**
   * Entry (i, j) of a block's matrix, times 2^(shifts[i] + shifts[j]), is that of the Gram matrix for the numerators of
   * f and of its factor. A free number is multiplied by 2^shifts[0] only.
   */
  readonly shifts: readonly (readonly number[])[];
}

/** log₂ of the size to expect of each variable. */
export async function scalesOf(f: Polynomial, factors: readonly Factor[], work: Work): Promise<number[]> {
  const scales = await balancingScales([f, ...factors.map(({ polynomial }) => polynomial)], f.variables.length, work);
  for (const [i, bounds] of boundsOf(factors)) {
    scales[i] =
      scaleOf(
        rangeOf(
          f.variables[i],
          bounds.map(({ polynomial }) => polynomial),
        ),
      ) ?? scales[i];
  }
  return scales;
}

export function scaledProgram(f: Polynomial, { rows, right, blocks }: Table, scales: readonly number[]): Scaled {
  const scaleOfMonomial = (monomial: Powers): number =>
    monomial.reduce((sum, n, k) => (k % 2 === 1 ? sum + n * scales[monomial[k - 1]] : sum), 0);
  /** The coefficients over 4^half, which is about the largest. */
  const normalised = (
    numerators: readonly bigint[],
    monomials: readonly Powers[],
  ): { half: number; values: Float64Array } => {
    const own = monomials.map(scaleOfMonomial);
    const top = numerators.reduce((most, c, t) => (c === 0n ? most : Math.max(most, log2Of(c) + own[t])), -Infinity);
    const half = top === -Infinity ? 0 : Math.round(top / 2);
    return { half, values: Float64Array.from(numerators, (c, t) => dyadicToDouble(c, own[t] - 2 * half)) };
  };
  const objective = normalised(right.with(0, 0n), rows.list);
  const factors = new Map(
    [...new Set(blocks.map(({ factor }) => factor))].map((factor) => [
      factor,
      normalised(factor.polynomial.numerators, factor.monomials),
    ]),
  );
  return {
    scales,
    right: objective.values,
    unit: Rational.from(4n).pow(objective.half).div(f.denominator),
    blocks: blocks.map(({ factor, monomials, rows }) => ({
      size: monomials.length,
      weights: factors.get(factor)!.values,
      rows,
      isFree: factor.isEquality,
    })),
    shifts: blocks.map(({ factor, monomials }) => {
      const half = objective.half - factors.get(factor)!.half;
      return monomials.map((monomial) => (factor.isEquality ? 2 * half : half) - scaleOfMonomial(monomial));
    }),
  };
}
