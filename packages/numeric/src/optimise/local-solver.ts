import type { Work } from '@sos/runtime/internal';
import { Envelope } from '../cholesky/envelope.js';
import type { Smooth, TwiceSmooth } from '../evaluate/smooth.js';
import { descend } from './descend.js';
import type { Lagrangian, Sizes } from './lagrangian.js';
import { methodOfMultipliers, type Rounds } from './method-of-multipliers.js';
import { Newton } from './newton.js';
import type { Accuracy, LocalProblem, Solution } from './problem.js';

const RUNAWAY = 1e15;

/** Local minima of functions that give their Hessians, in any number of variables and at any scale. */
export class LocalSolver {
  readonly #matrix: Envelope;

  constructor(
    private readonly problem: LocalProblem<TwiceSmooth>,
    dimension: number,
  ) {
    this.#matrix = new Envelope(dimension, [...problem.f.links(), ...problem.conditions.map(({ g }) => g.variables)]);
  }

  /** An earlier solution as the start brings its multipliers along. */
  async solve(start: Float64Array | Solution, accuracy: Accuracy, work: Work): Promise<Solution | undefined> {
    const rounds: Rounds<TwiceSmooth> = {
      sizesAt: (x) => this.#slopesNear(x),
      minimise: (lagrangian, from, part) => this.#minimise(lagrangian, from, accuracy.tolerance, part),
    };
    const { x, lagrangian, violation } = await methodOfMultipliers(this.problem, rounds, start, accuracy, work);
    if (!(violation <= Math.max(accuracy.tolerance, 1e-9))) return undefined;
    const solution = lagrangian.solutionAt(x, this.#unitsAt(x));
    return Number.isFinite(solution.value) && x.every(Number.isFinite) ? solution : undefined;
  }

  async #minimise(
    lagrangian: Lagrangian<TwiceSmooth>,
    start: Float64Array,
    tolerance: number,
    work: Work,
  ): Promise<Float64Array | undefined> {
    const steps = (this.problem.conditions.length > 0 ? 40 : 150) + start.length / 4;
    const curvature = new Newton(lagrangian, this.#matrix, (x) => this.#unitsAt(x), tolerance);
    const { x, value } = await descend(lagrangian, start, { steps, enough: -RUNAWAY, curvature }, work);
    return Math.abs(value) < RUNAWAY ? x : undefined;
  }

  #unitsAt(x: Float64Array): Float64Array {
    const { widths } = this.problem;
    return x.map((at, i) => {
      const size = Math.max(1, Math.abs(at));
      return widths && widths[i] < Infinity ? Math.min(widths[i], 100 * size) : size;
    });
  }

  /** The steepest slope of each function at x or at a point beside it, since x may be a critical point. */
  #slopesNear(x: Float64Array): Sizes {
    const units = this.#unitsAt(x);
    const beside = x.map((at, i) => at + 0.1 * units[i] * (1 + ((0.618 * i) % 1)));
    const slopeAt = (g: Smooth, at: Float64Array): number => {
      g.evaluate(at);
      return g.variables.reduce((most, i, k) => Math.max(most, Math.abs(g.partials[k]) * units[i]), 0);
    };
    const sizeOf = (g: Smooth): number => Math.max(slopeAt(g, x), slopeAt(g, beside)) || 1;
    return { f: sizeOf(this.problem.f), conditions: Float64Array.from(this.problem.conditions, ({ g }) => sizeOf(g)) };
  }
}
