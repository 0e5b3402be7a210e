import { diagonalMatrix, diagonalPlus, plusMultiple } from '@sos/numeric';
import {
  congruent,
  fromDoubles,
  leastDependent,
  pivotedCholesky,
  solveCholesky,
  symmetrise,
  timesTransposed,
  toDoubles,
  transposed,
  type Cholesky,
  type Reals,
} from '@sos/numeric/reals';
import type { Work } from '@sos/runtime/internal';
import type { BlockOperator, ProgramData } from './operator.js';

/** One block of a primal-dual pair: X = T·Λ·Tᵀ and S = T⁻ᵀ·Λ·T⁻¹, with T = `scaling` and Λ = diag(`spectrum`). */
export interface ScaledPair {
  readonly scaling: Reals;
  readonly spectrum: Float64Array;
}

/** A change of (X, S, y). The matrices are in the scaled coordinates, where X and S are both Λ. */
export interface Direction {
  readonly primal: Float64Array[];
  readonly dual: Float64Array[];
  readonly y: Reals;
  /** An estimate of the rounding error, relative to Λ. */
  readonly error: number;
}

/**
 * The linearised optimality conditions at one iterate. All that is badly conditioned is here, in the working
 * precision. The scaled matrices that go in and out are well conditioned, so doubles always suffice for them.
 */
export class NewtonSystem {
  readonly #program: ProgramData;
  readonly #operators: readonly BlockOperator[];
  readonly #pairs: readonly ScaledPair[];
  readonly #frames: readonly Reals[];
  readonly #transposedFrames: readonly Reals[];
  readonly #factor: Cholesky;
  /** S + Aᵀ(y) − C */
  readonly #dualResiduals: Float64Array[];

  private constructor(
    program: ProgramData,
    operators: readonly BlockOperator[],
    pairs: readonly ScaledPair[],
    y: Reals,
    frames: readonly Reals[],
    factor: Cholesky,
  ) {
    this.#program = program;
    this.#operators = operators;
    this.#pairs = pairs;
    this.#frames = frames;
    this.#transposedFrames = frames.map((frame, b) => transposed(frame, program.blocks[b].size));
    this.#factor = factor;
    this.#dualResiduals = this.#adjoint(y).map((z, b) => {
      const { scaling, spectrum } = pairs[b];
      const size = spectrum.length;
      if (program.costs) z.addMultiple(-1, congruent(transposed(scaling, size), program.costs[b], size));
      return diagonalPlus(spectrum, 1, toDoubles(z));
    });
  }

  /** The factored system, or `undefined` if the precision is too low for it. */
  static async at(
    program: ProgramData,
    operators: readonly BlockOperator[],
    pairs: readonly ScaledPair[],
    y: Reals,
    work: Work,
  ): Promise<NewtonSystem | undefined> {
    const { equations, rank, blocks } = program;
    const frames = blocks.map(({ basis, size }, b) => timesTransposed(basis, transposed(pairs[b].scaling, size), size));
    const { precision } = y;
    const schur = precision.zeros(equations * equations);
    for (const [b, operator] of operators.entries()) await operator.addSchur(schur, equations, frames[b], work);
    await work.spend(equations ** 2 * (0.02 + precision.effort));
    symmetrise(schur, equations);
    const factor = await pivotedCholesky(schur, equations, rank, leastDependent(schur, equations), work);
    return factor && new NewtonSystem(program, operators, pairs, y, frames, factor);
  }

  /** The direction with dX + dS = target that removes the given share of both residuals. Only refining measures its error. */
  async direction(target: readonly Float64Array[], share: number, refine: boolean, work: Work): Promise<Direction> {
    const { precision } = this.#factor.lower;
    const y = precision.zeros(this.#program.equations);
    let primal = target.map((matrix, b) => plusMultiple(matrix, share, this.#dualResiduals[b]));
    let error = Infinity;
    // The second round refines the first, and so measures its error.
    for (let round = 0; round < 1 || (refine && (round < 2 || (round < 4 && error > 1e-3 && error < 1))); round++) {
      const reached = primal.map((matrix, b) =>
        diagonalPlus(
          this.#pairs[b].spectrum.map((x) => share * x),
          1,
          matrix,
        ),
      );
      const step = await this.#solveFor(
        reached.map((matrix) => fromDoubles(precision, matrix)),
        work,
        share,
      );
      const changes = this.#adjoint(step).map(toDoubles);
      y.addMultiple(1, step);
      primal = primal.map((matrix, b) => plusMultiple(matrix, 1, changes[b]));
      error = Math.sqrt(changes.reduce((sum, change, b) => sum + relativeSquare(change, this.#pairs[b].spectrum), 0));
    }
    return { primal, dual: target.map((matrix, b) => plusMultiple(matrix, -1, primal[b])), y, error };
  }

  /** The nearest solution of the equations to X + dX, scaled, and as accurate as the working precision allows. */
  async project(primal: readonly Float64Array[], work: Work): Promise<Reals[]> {
    const { precision } = this.#factor.lower;
    const point = primal.map((matrix, b) =>
      fromDoubles(precision, plusMultiple(diagonalMatrix(this.#pairs[b].spectrum), 1, matrix)),
    );
    for (let round = 0; round < 2; round++) {
      const changes = this.#adjoint(await this.#solveFor(point, work));
      point.forEach((matrix, b) => matrix.addMultiple(1, changes[b]));
    }
    return point;
  }

  /** The y for which A(point + Aᵀ(y)) = share·right, all in scaled coordinates. */
  async #solveFor(point: readonly Reals[], work: Work, share = 1): Promise<Reals> {
    const { equations, rank, blocks, right } = this.#program;
    const { precision } = this.#factor.lower;
    const products = blocks.reduce((sum, { height, size }) => sum + 4 * (height + 4) ** 2 * size, 4 * rank ** 2);
    await work.spend(products * precision.effort + 10 * blocks.length);
    const image = precision.zeros(equations);
    this.#operators.forEach((operator, b) => operator.addImage(image, this.#frames[b], point[b]));
    const residual = precision.zeros(equations);
    residual.addMultiple(-1, image);
    if (right) residual.addMultiple(share, right);

    return solveCholesky(this.#factor, residual);
  }

  #adjoint(y: Reals): Reals[] {
    return this.#operators.map((operator, b) => operator.adjoint(this.#transposedFrames[b], y));
  }
}

/** The squared Frobenius norm of Λ^(−1/2)·matrix·Λ^(−1/2). */
function relativeSquare(matrix: Float64Array, spectrum: Float64Array): number {
  const n = spectrum.length;
  let sum = 0;
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) sum += (matrix[i * n + j] / spectrum[i]) * (matrix[i * n + j] / spectrum[j]);
  return sum;
}
