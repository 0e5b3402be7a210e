import type { SparseVector } from '@sos/numeric/lifting';
import type { Precision } from '@sos/numeric/reals';
import { bitLength } from '@sos/rational';
import type { BlockData, ProgramData } from '../solver/operator.js';
import { weightedDegree } from './monomials.js';
import type { Block, Program } from './program.js';

/** A block whose squares are confined to the span of some polynomials. */
export interface FaceBlock {
  readonly block: Block;
  /** The integer coefficients of each of those polynomials, by the block's monomials. */
  readonly basis: readonly SparseVector[];
  /** Entry (i, j) of the Gram matrix is that of the solver's X times 2^(shifts[i] + shifts[j]). */
  readonly shifts: readonly number[];
}

/** A face of the cone of Gram matrices. Blocks that are zero on it are left out. */
export interface Face {
  readonly program: Program;
  readonly blocks: readonly FaceBlock[];
}

export function wholeCone(program: Program): Face {
  const blocks = program.blocks.map((block) => {
    const shift = blockShift(block, program);
    return {
      block,
      basis: block.monomials.map((_, i) => ({ rows: [i], values: [1n] })),
      shifts: block.monomials.map((monomial) => shift - weightedDegree(monomial, program.scales)),
    };
  });
  return { program, blocks };
}

/** Σ factors[k]·vectors[k] */
export function combination(vectors: readonly SparseVector[], factors: readonly bigint[]): SparseVector {
  const sums = new Map<number, bigint>();
  factors.forEach((factor, k) => {
    if (factor !== 0n)
      vectors[k].rows.forEach((row, e) => sums.set(row, (sums.get(row) ?? 0n) + factor * vectors[k].values[e]));
  });
  const entries = [...sums].filter(([, value]) => value !== 0n);
  return { rows: entries.map(([row]) => row), values: entries.map(([, value]) => value) };
}

/** The face's program for the solver, in scaled variables, so that its numbers are near 1. */
export function numericProgram({ program, blocks }: Face, rank: number, precision: Precision): ProgramData {
  return { equations: program.rows.length, rank, blocks: blocks.map((part) => numericBlock(part, program, precision)) };
}

function numericBlock({ block, basis, shifts }: FaceBlock, program: Program, precision: Precision): BlockData {
  const { monomials, products, classes, images } = block;
  const shift = blockShift(block, program);
  const scaleOf = (monomial: readonly number[]): number => weightedDegree(monomial, program.scales);
  const size = basis.length;
  const scaledBasis = precision.zeros(monomials.length * size);
  basis.forEach(({ rows, values }, j) => {
    rows.forEach((i, k) => scaledBasis.setInteger(i * size + j, values[k], scaleOf(monomials[i]) + shifts[j] - shift));
  });

  const rows = Int32Array.from(images.flatMap((image) => image.rows));
  const columns = Int32Array.from(images.flatMap((image, c) => image.rows.map(() => c)));
  const values = precision.zeros(rows.length);
  images
    .flatMap((image) => image.values)
    .forEach((value, k) =>
      values.setInteger(k, value, scaleOf(program.rows[rows[k]]) - scaleOf(products[columns[k]]) + 2 * shift),
    );
  return {
    size,
    height: monomials.length,
    basis: scaledBasis,
    classes,
    classCount: products.length,
    weights: { rows, columns, values },
  };
}

/** The h for which 4ʰ times the block's factor has coefficients up to about 1, in the scaled variables. */
function blockShift({ products, images }: Block, { rows, scales }: Program): number {
  let largest = -Infinity;
  images.forEach((image, c) => {
    const own = weightedDegree(products[c], scales);
    image.rows.forEach((row, k) => {
      largest = Math.max(largest, bitLength(image.values[k]) + weightedDegree(rows[row], scales) - own);
    });
  });
  return Number.isFinite(largest) ? -Math.floor(largest / 2) : 0;
}
