import { diagonalMatrix, diagonalPlus, productWithTransposed } from '@sos/numeric';
import {
  congruent,
  converted,
  DOUBLE_DOUBLES,
  DOUBLES,
  fixedPoint,
  fromDoubles,
  timesTransposed,
  type Precision,
  type Reals,
} from '@sos/numeric/reals';
import type { Work } from '@sos/runtime/internal';
import { NewtonSystem, type Direction, type ScaledPair } from './newton.js';
import { BlockOperator, type ProgramData } from './operator.js';
import { longestStep, nesterovTodd } from './symmetric.js';

const PRECISIONS = [DOUBLES, DOUBLE_DOUBLES, fixedPoint(192), fixedPoint(384), fixedPoint(768)];

/** The most entries of a Schur complement in fixed point, where each is an object on the heap. */
const MAX_FIXED_POINT_ENTRIES = 1_000_000;

/** The largest rounding error of a direction, relative to the iterate, before the precision is raised. */
const TOLERATED_ERROR = 0.03;
/** Below this error, a direction is not worth refining. */
const NEGLIGIBLE_ERROR = 1e-6;

/** The share of the way to the cone's boundary that a step goes. */
const STEP_SHARE = 0.95;

/** Where the step towards μ = 0 leads, if it is taken in full. Both ends satisfy their equations. */
export interface Prediction {
  readonly system: NewtonSystem;
  readonly direction: Direction;
  /** Whether X, or S, stays well inside the cone. */
  readonly primalInterior: boolean;
  readonly dualInterior: boolean;
}

/**
 * A primal-dual interior-point method with Nesterov–Todd scaling and Mehrotra's corrector. It starts from X = S = I
 * and shrinks both residuals at the rate of μ = ⟨X, S⟩/n. On a homogeneous program that is the self-dual method, so
 * X and S tend to solutions of the greatest rank. It raises its precision when it has to.
 */
export class InteriorPoint {
  readonly #programIn: (precision: Precision) => ProgramData;
  #level = 0;
  #program: ProgramData;
  #operators: BlockOperator[];
  #pairs: ScaledPair[];
  #y: Reals;

  constructor(programIn: (precision: Precision) => ProgramData) {
    this.#programIn = programIn;
    this.#program = programIn(DOUBLES);
    this.#operators = this.#program.blocks.map((block) => new BlockOperator(block));
    this.#pairs = this.#program.blocks.map(({ size }) => ({
      scaling: fromDoubles(DOUBLES, diagonalMatrix(new Float64Array(size).fill(1))),
      spectrum: new Float64Array(size).fill(1),
    }));
    this.#y = DOUBLES.zeros(this.#program.equations);
  }

  get precision(): Precision {
    return PRECISIONS[this.#level];
  }

  get pairs(): readonly ScaledPair[] {
    return this.#pairs;
  }

  get mu(): number {
    const squares = this.#pairs.flatMap(({ spectrum }) => Array.from(spectrum, (x) => x * x));
    return squares.reduce((sum, x) => sum + x, 0) / squares.length;
  }

  /** The first half of an iteration, or `undefined` when no precision is enough. */
  async predict(work: Work): Promise<Prediction | undefined> {
    do {
      const system = await NewtonSystem.at(this.#program, this.#operators, this.#pairs, this.#y, work);
      if (!system) continue;
      const target = this.#pairs.map(({ spectrum }) => diagonalMatrix(spectrum.map((x) => -x)));
      const direction = await system.direction(target, 1, true, work);
      if (!(direction.error < TOLERATED_ERROR)) continue;
      const [primalInterior, dualInterior] = [direction.primal, direction.dual].map(
        (part) => this.#longestStep(part, 1.25) === 1.25,
      );
      return { system, direction, primalInterior, dualInterior };
    } while (this.raisePrecision());
    return undefined;
  }

  /** The second half of an iteration, which moves the iterate. False when it is stuck. */
  async correct({ system, direction: predicted }: Prediction, work: Work): Promise<boolean> {
    const cubes = this.#pairs.reduce((sum, { spectrum }) => sum + (spectrum.length + 4) ** 3, 0);
    await work.spend(cubes * (35 * DOUBLES.effort + 4 * this.precision.effort));
    const reach = this.#longestStep(predicted.dual, this.#longestStep(predicted.primal, 1));
    const centring = Math.max((1 - reach) ** 1.5, 0.01);
    const goal = centring * this.mu;
    const target = this.#pairs.map(({ spectrum }, b) =>
      correctorTarget(spectrum, goal, predicted.primal[b], predicted.dual[b], reach),
    );
    const { primal, dual, y } = await system.direction(target, 1 - centring, predicted.error > NEGLIGIBLE_ERROR, work);
    const step = STEP_SHARE * this.#longestStep(dual, this.#longestStep(primal, 1 / STEP_SHARE));
    if (!(step > 1e-4)) return this.raisePrecision();

    const pairs: ScaledPair[] = [];
    for (const [b, { scaling, spectrum }] of this.#pairs.entries()) {
      const size = spectrum.length;
      const next = nesterovTodd(diagonalPlus(spectrum, step, primal[b]), diagonalPlus(spectrum, step, dual[b]), size);
      if (!next) return false;
      const change = fromDoubles(this.precision, next.transposedScaling);
      pairs.push({ scaling: timesTransposed(scaling, change, size), spectrum: next.spectrum });
    }
    this.#pairs = pairs;
    this.#y.addMultiple(step, y);
    return true;
  }

  /** The blocks of the X that the prediction leads to. Call it before the iterate or the precision changes. */
  async predictedSolution({ system, direction }: Prediction, work: Work): Promise<Reals[]> {
    const scaled = await system.project(direction.primal, work);
    return this.#pairs.map(({ scaling, spectrum }, b) => congruent(scaling, scaled[b], spectrum.length));
  }

  /** Goes on from the same iterate in the next precision. False if there is none. */
  raisePrecision(): boolean {
    const precision = PRECISIONS.at(this.#level + 1);
    if (!precision) return false;
    if (precision.bits > DOUBLE_DOUBLES.bits && this.#program.equations ** 2 > MAX_FIXED_POINT_ENTRIES) return false;
    this.#level++;
    this.#program = this.#programIn(precision);
    this.#operators = this.#program.blocks.map((block) => new BlockOperator(block));
    this.#pairs = this.#pairs.map(({ scaling, spectrum }) => ({ scaling: converted(scaling, precision), spectrum }));
    this.#y = converted(this.#y, precision);
    return true;
  }

  #longestStep(direction: readonly Float64Array[], limit: number): number {
    return this.#pairs.reduce((step, { spectrum }, b) => longestStep(spectrum, direction[b], step), limit);
  }
}

/** The dX + dS for which (Λ + dX)∘(Λ + dS) ≈ goal·I, with the predicted step standing in for the term dX∘dS. */
export function correctorTarget(
  spectrum: Float64Array,
  goal: number,
  primal: Float64Array,
  dual: Float64Array,
  trust: number,
): Float64Array {
  const n = spectrum.length;
  const product = productWithTransposed(primal, dual, n);
  const target = diagonalMatrix(spectrum.map((x) => goal / x - x));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++)
      target[i * n + j] -= (trust * (product[i * n + j] + product[j * n + i])) / (spectrum[i] + spectrum[j]);
  }
  return target;
}
