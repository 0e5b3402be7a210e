import type { SparseVector } from '@sos/numeric/lifting';
import { cheapestCombination } from '@sos/numeric/simplex';
import { bitLength } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { combination, type Face, type FaceBlock } from '../program/face.js';
import type { Square } from './decompose.js';

/** A shorter proof is worth this much effort, and no more. */
const EFFORT = 250_000;
/**
 * A vertex has about one square for each equation. With many more equations than the face has polynomials, it is
 * shorter than a known solution only if it is very degenerate, and such a vertex is found early.
 */
const LONG_SHOT = { rowsPerPolynomial: 4, effort: 8000 };
const MOST_ROWS = 200;
const MOST_CANDIDATES = 1500;

/** A polynomial of a face: its factors by the face's basis, and its coefficients by the block's monomials. */
interface Base {
  readonly factors: readonly bigint[];
  readonly vector: SparseVector;
}

/**
 * A solution with few and simple squares, as a person would write it. A linear program picks them from the short
 * polynomials of the face, their small combinations, and the squares of a known solution.
 */
export function sparseSolution(
  face: Face,
  known: readonly (readonly Square[])[],
  work: Work,
): Promise<Square[][] | undefined> {
  const polynomials = face.blocks.reduce((sum, { basis }) => sum + basis.length, 0);
  const isLongShot = known.length > 0 && face.program.rows.length > LONG_SHOT.rowsPerPolynomial * polynomials;
  return withinEffort(work, isLongShot ? LONG_SHOT.effort : EFFORT, async (part) => {
    const pairs = face.blocks.reduce((sum, { basis }) => sum + basis.length ** 2, 0);
    if (face.program.rows.length > MOST_ROWS || pairs > MOST_CANDIDATES) return undefined;
    const reach = 8 * pairs <= MOST_CANDIDATES ? 3 : 3 * pairs <= MOST_CANDIDATES ? 2 : 1;
    const candidates = face.blocks.flatMap((each, b) => {
      const found = (known[b] ?? []).map(({ factors }) => baseOf(factors, each));
      return [...smallCombinations(shortBasis(each), reach, each), ...found].map((base) => ({ b, base }));
    });
    // The multiplier's weights add up to 1, in a row of their own.
    const last = face.program.rows.length;
    const columns: SparseVector[] = [];
    for (const { b, base } of candidates) {
      const { block } = face.blocks[b];
      const { rows, values } = base.vector;
      const images = rows.flatMap((i) => rows.map((j) => block.images[block.classes[i * block.monomials.length + j]]));
      await part.spend(10 + images.reduce((sum, image) => sum + image.rows.length / 10, 0));
      const column = combination(
        images,
        values.flatMap((x) => values.map((y) => x * y)),
      );
      columns.push(block.isMultiplier ? { rows: [...column.rows, last], values: [...column.values, 1n] } : column);
    }
    const costs = candidates.map(({ base }, k) => lengthOf(base) ** 1.5 * Math.hypot(...columns[k].values.map(Number)));
    const weights = await cheapestCombination({ rows: [last], values: [1n] }, columns, costs, part);
    return (
      weights &&
      face.blocks.map((_, b) =>
        candidates.flatMap((each, k) =>
          each.b === b && !weights[k].isZero() ? { weight: weights[k], factors: each.base.factors } : [],
        ),
      )
    );
  });
}

function baseOf(factors: readonly bigint[], { basis }: FaceBlock): Base {
  return { factors, vector: combination(basis, factors) };
}

function lengthOf({ vector }: Base): number {
  return vector.values.reduce((sum, value) => sum + 1 + bitLength(value), 2);
}

function mixed(a: Base, x: bigint, b: Base, y: bigint, part: FaceBlock): Base {
  return baseOf(
    a.factors.map((factor, i) => x * factor + y * b.factors[i]),
    part,
  );
}

/** Subtracts multiples of one polynomial from another for as long as that shortens it. */
function shortBasis(part: FaceBlock): Base[] {
  const bases = part.basis.map((_, i) =>
    baseOf(
      part.basis.map((__, j) => (i === j ? 1n : 0n)),
      part,
    ),
  );
  const dot = ({ vector: a }: Base, { vector: b }: Base): number =>
    a.rows.reduce((sum, row, k) => sum + Number(a.values[k]) * Number(b.values[b.rows.indexOf(row)] ?? 0n), 0);
  for (let [sweep, changed] = [0, true]; changed && sweep < 30; sweep++) {
    changed = false;
    for (const i of bases.keys()) {
      for (const j of bases.keys()) {
        const ratio = dot(bases[i], bases[j]) / dot(bases[j], bases[j]);
        if (i === j || !(Math.abs(ratio) > 0.5 && Number.isFinite(ratio))) continue;
        [bases[i], changed] = [mixed(bases[i], 1n, bases[j], BigInt(-Math.round(ratio)), part), true];
      }
    }
  }
  return bases;
}

/** The bases, and x·a + y·b for coprime x and y up to the reach. */
function smallCombinations(bases: readonly Base[], reach: number, part: FaceBlock): Base[] {
  const ratios = [
    [1n, 1n],
    [1n, 2n],
    [2n, 1n],
    [1n, 3n],
    [3n, 1n],
    [2n, 3n],
    [3n, 2n],
  ].filter((ratio) => ratio.every((x) => x <= reach));
  const pairs = bases.flatMap((a, i) =>
    bases.slice(0, i).flatMap((b) => ratios.flatMap(([x, y]) => [mixed(a, x, b, y, part), mixed(a, x, b, -y, part)])),
  );
  return [...bases, ...pairs];
}
