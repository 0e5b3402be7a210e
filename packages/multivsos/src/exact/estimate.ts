import type { Face } from '../program/face.js';
import { timesPowerOfTwo } from '../solver/dyadic.js';
import type { Reals } from '../solver/reals.js';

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
export function factorWithMargin({ matrix, shifts }: Estimate, margin: number): Reals | undefined {
  const n = shifts.length;
  const lower = matrix.precision.zeros(n * n);
  const constants = matrix.precision.zeros(2);
  constants.setDouble(0, 1);
  constants.setDouble(1, 2 ** -margin);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      lower.copy(i * n + j, matrix, i * n + j);
      lower.addDot(i * n + j, -1, lower, i * n, lower, j * n, j);
      if (j < i) lower.divide(i * n + j, lower, j * n + j);
    }
    lower.addDot(i * n + i, -1, constants, 0, constants, 1, 1);
    if (!(lower.doubleAt(i * n + i) > 0)) return undefined;
    lower.takeRoot(i * n + i);
  }
  return lower;
}
