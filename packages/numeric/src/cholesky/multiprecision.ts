import type { Work } from '@sos/runtime/internal';
import { fromDoubles, type Reals } from '../reals/reals.js';

/** So many columns of L are subtracted from the rest of the matrix at once, which keeps them in the cache. */
const PANEL = 48;

/** L·Lᵀ is the part of a matrix on the rows and columns in `pivots`. Row r of the matrix has its row of L at r·rank. */
export interface Cholesky {
  readonly lower: Reals;
  readonly pivots: readonly number[];
}

/**
 * Picks the next pivot, by its place among the waiting rows, or gives up with −1. `rest` is what is left of the diagonal.
 * The pivot's entry there must be positive afterwards.
 */
export type Pivoting = (rest: Reals, waiting: readonly number[]) => number;

/** For a matrix that must be positive definite. Its factor is then triangular. */
export const IN_ORDER: Pivoting = (rest, waiting) => (rest.doubleAt(waiting[0]) > 0 ? 0 : -1);

/** For a semidefinite matrix. It picks the row that has kept most of its length, so those left out depend on the others. */
export function leastDependent(matrix: Reals, size: number): Pivoting {
  const lengths = Array.from({ length: size }, (_, row) => matrix.doubleAt(row * size + row));
  return (rest, waiting) => {
    let best = -1;
    let bestShare = 0;
    for (let w = 0; w < waiting.length; w++) {
      const share = lengths[waiting[w]] > 0 ? rest.doubleAt(waiting[w]) / lengths[waiting[w]] : 0;
      if (share > bestShare) [best, bestShare] = [w, share];
    }
    return best;
  };
}

/** The first `rank` columns of the factor, unless the pivoting gives up. The lower triangle is read, and overwritten. */
export async function pivotedCholesky(
  matrix: Reals,
  size: number,
  rank: number,
  pivoting: Pivoting,
  work: Work,
): Promise<Cholesky | undefined> {
  const { precision } = matrix;
  const lower = precision.zeros(size * rank);
  const rest = precision.zeros(size);
  const waiting = Array.from({ length: size }, (_, row) => row);
  for (const row of waiting) rest.copy(row, matrix, row * size + row);
  const pivots: number[] = [];
  // The columns of L before this one have been subtracted from the matrix.
  let applied = 0;

  for (let k = 0; k < rank; k++) {
    if (matrix.subtractGram && k === applied + PANEL) {
      await subtractPanel(matrix, size, waiting, lower, applied, work);
      applied = k;
    }
    await work.spend(waiting.length * ((k - applied) * precision.effort + 0.03));
    const best = pivoting(rest, waiting);
    if (best < 0) return undefined;
    const [pivot] = waiting.splice(best, 1);
    pivots.push(pivot);
    lower.copy(pivot * rank + k, rest, pivot);
    lower.takeRoot(pivot * rank + k);
    for (const row of waiting) {
      const at = row * rank + k;
      lower.copy(at, matrix, Math.max(pivot, row) * size + Math.min(pivot, row));
      lower.addDot(at, -1, lower, row * rank + applied, lower, pivot * rank + applied, k - applied);
      lower.divide(at, lower, pivot * rank + k);
      rest.addDot(row, -1, lower, at, lower, at, 1);
    }
  }
  return { lower, pivots };
}

async function subtractPanel(
  matrix: Reals,
  size: number,
  rows: readonly number[],
  lower: Reals,
  start: number,
  work: Work,
): Promise<void> {
  const rank = lower.length / size;
  const panel = matrix.precision.zeros((rows.length + 2) * PANEL);
  rows.forEach((row, i) => {
    for (let k = 0; k < PANEL; k++) panel.copy(i * PANEL + k, lower, row * rank + start + k);
  });
  for (let first = 0; first < rows.length; first += PANEL) {
    const count = Math.min(PANEL, rows.length - first);
    await work.spend((count * (first + count / 2) * PANEL * matrix.precision.effort) / 2.5);
    matrix.subtractGram?.(size, rows, first, count, panel, PANEL);
  }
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
  const negated = right.precision.zeros(rank);
  const one = fromDoubles(right.precision, Float64Array.of(1));
  const inOrder = Int32Array.from(pivots.keys());
  for (let k = rank - 1; k >= 0; k--) {
    const row = pivots[k];
    solution.copy(row, forward, k);
    solution.divide(row, lower, row * rank + k);
    negated.addDot(k, -1, solution, row, one, 0, 1);
    forward.addScattered(0, inOrder, 0, negated, k, lower, row * rank, k);
  }
  return solution;
}
