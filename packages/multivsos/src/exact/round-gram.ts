import { shifted } from '@sos/numeric';
import type { Work } from '@sos/runtime/internal';
import { eliminationSquares, type Square } from './decompose.js';
import type { Equations } from './equations.js';
import type { Estimate } from './estimate.js';

/** Entries become multiples of 1/denominator, or keep this many bits relative to their diagonal. */
type Grid = { readonly denominator: bigint } | { readonly bits: number };

const GRIDS: readonly Grid[] = [
  ...[1n, 2n, 3n, 4n, 6n, 12n].map((denominator) => ({ denominator })),
  ...[2, 4, 6, 9, 13].map((bits) => ({ bits })),
];

/** Exact elimination makes numbers n times as long, so only small matrices gain by it. */
const MAX_SIZE = 16;
const MAX_RANK = 160;
const ENOUGH = 3;

/** A few solutions from rounding the Gram matrices themselves, on coarse grids. This finds the textbook identities. */
export async function roundGram(
  estimates: readonly Estimate[],
  equations: Equations,
  work: Work,
): Promise<Square[][][]> {
  const found: Square[][][] = [];
  if (equations.rank > MAX_RANK || estimates.some(({ shifts }) => shifts.length > MAX_SIZE)) return found;
  const lowest = Math.min(...estimates.flatMap(({ shifts }) => shifts));
  for (const grid of GRIDS) {
    const denominator = 'bits' in grid ? shifted(1n, Math.max(grid.bits - 2 * lowest, 0)) : grid.denominator;
    const rounded = estimates.map((estimate) => onGrid(estimate, grid, denominator));
    const squares = await completed(rounded, denominator, equations, work);
    if (squares && found.push(squares) === ENOUGH) break;
  }
  return found;
}

function onGrid({ matrix, shifts }: Estimate, grid: Grid, denominator: bigint): bigint[] {
  return shifts.flatMap((first, i) =>
    shifts.map((second, j) => {
      const at = i * shifts.length + j;
      if ('bits' in grid) return shifted(matrix.integerAt(at, grid.bits) * denominator, first + second - grid.bits);
      return shifted(matrix.integerAt(at, first + second + 20) * denominator, -20);
    }),
  );
}

/** The squares of the solution that agrees with rounded/denominator outside the pivots, if it is positive semidefinite. */
export async function completed(
  rounded: readonly bigint[][],
  denominator: bigint,
  equations: Equations,
  work: Work,
): Promise<Square[][] | undefined> {
  const correction = await equations.correction(rounded, work);
  if (!correction) return undefined;
  const squares: Square[][] = [];
  for (const [b, entries] of rounded.entries()) {
    const n = Math.sqrt(entries.length);
    const matrix = entries.map((entry, k) => entry * correction.denominator + correction.matrices[b][k]);
    const part = await eliminationSquares(matrix, n, denominator * correction.denominator, work);
    if (!part) return undefined;
    squares.push(part);
  }
  return squares;
}
