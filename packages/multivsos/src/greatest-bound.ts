import type { Exponents } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Equations } from './exact/equations.js';
import { blockShift, combination, numericProgram, wholeCone } from './program/face.js';
import { weightedDegree } from './program/monomials.js';
import type { Block, Program, SparseVector } from './program/program.js';
import { timesPowerOfTwo } from './solver/dyadic.js';
import { minimise } from './solver/minimise.js';
import type { BlockData, ProgramData } from './solver/operator.js';
import type { Precision } from './solver/reals.js';

/** The mean of each monomial under the dual solution, or 0 for one that the program does not have. */
export type Moments = (monomial: Exponents) => number;

/** A small program can afford the precision that this takes. */
const FINE_TOLERANCE = 1e-13;
const COARSE_TOLERANCE = 1e-7;
const MAX_ROWS_WHEN_FINE = 300;

/**
 * The greatest c with M·(f − c) in the cone, numerically. The program's first blocks have the factors −M·f, M and −M,
 * where M is 1 at the origin. So the constant row gives c, and c is eliminated from the other rows.
 */
export async function greatestBound(
  whole: Program,
  work: Work,
): Promise<{ bound: number; moments: Moments } | undefined> {
  const [target, multiplier, third, ...terms] = whole.blocks;
  if (!third?.isMultiplier || terms.length === 0) return undefined;
  const constant = whole.rows.findIndex((monomial) => monomial.every((e) => e === 0));
  const m = multiplier.images[0];
  const lead = entryOf(m, constant);
  if (lead === 0n) return undefined;
  const rowsOfM = without(m, constant);
  const eliminated = (block: Block): Block => ({
    ...block,
    unit: block.unit.mul(lead),
    images: block.images.map((image) => combination([image, rowsOfM], [lead, -entryOf(image, constant)])),
  });
  const program = { ...whole, blocks: [target, ...terms].map(eliminated) };
  const withoutObjective = program.blocks.map((block) => ({
    ...block,
    images: block.images.map((image) => without(image, constant)),
  }));
  const equations = await Equations.of(wholeCone({ ...program, blocks: withoutObjective }), work);
  if (equations.excludeMultiplier) return undefined;

  const face = wholeCone(program);
  const programIn = (precision: Precision): ProgramData =>
    withObjective(numericProgram(face, equations.rank, precision), constant);
  const unit = program.blocks[0].unit.mul(Rational.from(4n).pow(blockShift(program.blocks[0], program)));
  const atOrigin = Rational.from(-entryOf(target.images[0], constant)).div(target.unit);
  const tolerance = program.rows.length <= MAX_ROWS_WHEN_FINE ? FINE_TOLERANCE : COARSE_TOLERANCE;
  const solution = await minimise(programIn, tolerance * Math.min(1, unit.toNumber()), work);
  if (!solution) return undefined;

  const values = program.rows.map((monomial, row) =>
    timesPowerOfTwo(-solution.y[row], weightedDegree(monomial, program.scales)),
  );
  values[constant] = rowsOfM.rows.reduce(
    (rest, row, k) => rest - Rational.of(rowsOfM.values[k], lead).toNumber() * values[row],
    1,
  );
  const means = new Map(program.rows.map((monomial, row) => [monomial.join(), values[row] / values[constant]]));
  return {
    bound: atOrigin.sub(solution.value.div(unit)).toNumber(),
    moments: (monomial) => means.get(monomial.join()) ?? 0,
  };
}

function entryOf({ rows, values }: SparseVector, row: number): bigint {
  return values[rows.indexOf(row)] ?? 0n;
}

function without({ rows, values }: SparseVector, row: number): SparseVector {
  return { rows: rows.filter((own) => own !== row), values: values.filter((_, k) => rows[k] !== row) };
}

/** Fixes the first block at 1, and makes one equation the objective. */
function withObjective({ equations, rank, blocks: [fixed, ...blocks] }: ProgramData, objective: number): ProgramData {
  const { precision } = fixed.basis;
  const right = precision.zeros(equations);
  fixed.weights.rows.forEach(
    (row, k) => row !== objective && right.addDot(row, -1, fixed.weights.values, k, fixed.basis, 0, 1),
  );
  const split = (block: BlockData): BlockData => {
    const { rows, columns, values } = block.weights;
    const costs = precision.zeros(block.classCount);
    rows.forEach((row, k) => {
      if (row !== objective) return;
      costs.copy(columns[k], values, k);
      values.setDouble(k, 0);
    });
    return { ...block, costs };
  };
  return { equations, rank, right, blocks: blocks.map(split) };
}
