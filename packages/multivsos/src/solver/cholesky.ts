import type { Work } from '@sos/runtime/internal';
import type { Reals } from './reals.js';

/** L·Lᵀ is the part of a matrix on the rows and columns in `pivots`. Row r of the matrix has its row of L at r·rank. */
export interface Cholesky {
  readonly lower: Reals;
  readonly pivots: readonly number[];
}

/**
 * Factors a positive semidefinite matrix of known rank, or gives `undefined` when rounding errors hide that rank.
 * Each pivot is the row that has kept most of its length, so the rows left out are those that depend on the others.
 */
export async function pivotedCholesky(
  matrix: Reals,
  size: number,
  rank: number,
  work: Work,
): Promise<Cholesky | undefined> {
  const { precision } = matrix;
  const lower = precision.zeros(size * rank);
  const rest = precision.zeros(size);
  const waiting = Array.from({ length: size }, (_, row) => row);
  for (const row of waiting) rest.copy(row, matrix, row * size + row);
  const lengths = waiting.map((row) => rest.doubleAt(row));
  const pivots: number[] = [];

  for (let k = 0; k < rank; k++) {
    await work.spend(waiting.length * (k + 20) * precision.effort);
    let best = -1;
    let bestShare = 0;
    for (let w = 0; w < waiting.length; w++) {
      const share = lengths[waiting[w]] > 0 ? rest.doubleAt(waiting[w]) / lengths[waiting[w]] : 0;
      if (share > bestShare) [best, bestShare] = [w, share];
    }
    if (best < 0) return undefined;
    const [pivot] = waiting.splice(best, 1);
    pivots.push(pivot);
    lower.copy(pivot * rank + k, rest, pivot);
    lower.takeRoot(pivot * rank + k);
    for (const row of waiting) {
      const at = row * rank + k;
      lower.copy(at, matrix, pivot * size + row);
      lower.addDot(at, -1, lower, row * rank, lower, pivot * rank, k);
      lower.divide(at, lower, pivot * rank + k);
      rest.addDot(row, -1, lower, at, lower, at, 1);
    }
  }
  return { lower, pivots };
}

/** The solution of matrix·x = right that is zero outside the pivots. */
export function solveCholesky({ lower, pivots }: Cholesky, right: Reals): Reals {
  const rank = pivots.length;
  const forward = right.precision.zeros(rank);
  pivots.forEach((row, k) => {
    forward.copy(k, right, row);
    forward.addDot(k, -1, lower, row * rank, forward, 0, k);
    forward.divide(k, lower, row * rank + k);
  });
  const solution = right.precision.zeros(right.length);
  for (let k = rank - 1; k >= 0; k--) {
    const row = pivots[k];
    solution.copy(row, forward, k);
    solution.divide(row, lower, row * rank + k);
    for (let j = 0; j < k; j++) forward.addDot(j, -1, solution, row, lower, row * rank + j, 1);
  }
  return solution;
}
