import { timesPowerOfTwo } from '@sos/numeric';
import { fromDoubles, IN_ORDER, pivotedCholesky, type Reals } from '@sos/numeric/reals';
import type { Work } from '@sos/runtime/internal';
import type { Face } from '../program/face.js';

/** A numerical Gram matrix, whose entry (i, j) is that of `matrix` times 2^(shifts[i] + shifts[j]). */
export interface Estimate {
  /** Its diagonal is near 1. */
  readonly matrix: Reals;
  readonly shifts: readonly number[];
}

/** The multiple of the solver's solution in which the multiplier's first diagonal entry is 1. */
export function normalised({ blocks }: Face, solution: readonly Reals[]): Estimate[] | undefined {
  const anchor = blocks.findIndex(({ block }) => block.isMultiplier);
  const estimates: Estimate[] = [];
  if (!(solution[anchor].doubleAt(0) > 0)) return undefined;
  for (const [b, { shifts }] of blocks.entries()) {
    const n = shifts.length;
    const { precision } = solution[b];
    const own = shifts.map((_, i) =>
      Math.round(Math.log2(solution[b].doubleAt(i * n + i) / solution[anchor].doubleAt(0)) / 2),
    );
    if (!own.every(Number.isFinite)) return undefined;
    const matrix = precision.zeros(n * n);
    const powers = precision.zeros(n * n);
    for (let k = 0; k < n * n; k++) {
      powers.setDouble(k, timesPowerOfTwo(1, -own[k % n] - own[Math.floor(k / n)]));
      matrix.addDot(k, 1, solution[b], k, powers, k, 1);
      matrix.divide(k, solution[anchor], 0);
    }
    estimates.push({ matrix, shifts: shifts.map((shift, i) => shift + own[i] - blocks[anchor].shifts[0]) });
  }
  return estimates;
}

/** The lower Cholesky factor of matrix − 2^−margin·I, if that is positive definite. */
export async function factorWithMargin(
  { matrix, shifts }: Estimate,
  margin: number,
  work: Work,
): Promise<Reals | undefined> {
  const [n, { precision }] = [shifts.length, matrix];
  await work.spend(6 * (n + 6) ** 2 * precision.effort);
  const lowered = precision.zeros(n * n);
  const constants = fromDoubles(precision, Float64Array.of(1, 2 ** -margin));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) lowered.copy(i * n + j, matrix, i * n + j);
    lowered.addDot(i * n + i, -1, constants, 0, constants, 1, 1);
  }
  return (await pivotedCholesky(lowered, n, n, IN_ORDER, work))?.lower;
}
