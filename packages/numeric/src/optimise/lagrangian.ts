import type { Objective, Smooth, SymmetricMatrix, TwiceSmooth } from '../evaluate/smooth.js';
import type { Accuracy, LocalProblem, Solution } from './problem.js';

/** What f and each condition are divided by, so that one penalty suits them all. */
export interface Sizes {
  readonly f: number;
  readonly conditions: Float64Array;
}

/** f + Σ force²/(2·penalty), where a condition's force is its multiplier − penalty·slack, if that pushes inwards. */
export class Lagrangian<Function extends Smooth = Smooth> implements Objective {
  readonly effort: number;
  penalty: number;
  /** The rounding error of the last value. */
  noise = 0;
  readonly #multipliers: Float64Array;
  readonly #slacks: Float64Array;
  readonly #margins: readonly number[] | undefined;

  constructor(
    readonly problem: LocalProblem<Function>,
    readonly sizes: Sizes,
    { penalty, margins }: Accuracy,
    multipliers?: Float64Array,
  ) {
    const { f, conditions } = problem;
    this.#multipliers = multipliers?.map((each) => each / sizes.f) ?? new Float64Array(conditions.length);
    this.#slacks = new Float64Array(conditions.length);
    this.#margins = margins;
    this.penalty = penalty;
    this.effort = conditions.reduce((sum, { g }) => sum + g.effort, f.effort);
  }

  evaluate(x: Float64Array, gradient: Float64Array): number {
    const { f, conditions } = this.problem;
    const sizes = this.sizes.conditions;
    gradient.fill(0);
    let value = f.evaluate(x) / this.sizes.f;
    let magnitude = f.magnitude / this.sizes.f;
    addGradient(f, 1 / this.sizes.f, gradient);
    for (let i = 0; i < conditions.length; i++) {
      const { g } = conditions[i];
      this.#slacks[i] = g.evaluate(x) / sizes[i] - (this.#margins?.[i] ?? 0);
      const force = this.#force(i);
      if (force === 0) continue;
      value += (force * force) / (2 * this.penalty);
      magnitude += (Math.abs(force) * g.magnitude) / sizes[i];
      addGradient(g, -force / sizes[i], gradient);
    }
    this.noise = 1e-15 * (magnitude + Math.abs(value));
    return value;
  }

  addHessian(this: Lagrangian<TwiceSmooth>, x: Float64Array, matrix: SymmetricMatrix): void {
    const { f, conditions } = this.problem;
    this.#measure(x);
    f.addHessian(x, 1 / this.sizes.f, matrix);
    conditions.forEach(({ g, isEquality }, i) => {
      const force = this.#force(i);
      if (force === 0 && !isEquality) return;
      const { variables, partials } = g;
      // With nothing to minimise, the forces vanish at a solution. Gauss and Newton then leave this term out.
      if (f.variables.length > 0) g.addHessian(x, -force / this.sizes.conditions[i], matrix);
      const weight = this.penalty / this.sizes.conditions[i] ** 2;
      for (let a = 0; a < variables.length; a++)
        for (let b = 0; b <= a; b++) matrix.add(variables[a], variables[b], weight * partials[a] * partials[b]);
    });
  }

  /** Gives how far they were from settled, which bounds how far a condition is broken. */
  updateMultipliers(x: Float64Array): number {
    this.#measure(x);
    let moved = 0;
    this.#multipliers.forEach((old, i) => {
      this.#multipliers[i] = this.#force(i);
      moved = Math.max(moved, Math.abs(this.#multipliers[i] - old) / this.penalty);
    });
    return moved;
  }

  solutionAt(x: Float64Array, units: Float64Array): Solution {
    const [{ f, conditions }, sizes] = [this.problem, this.sizes.conditions];
    const slacks = sizes.map((size, i) => conditions[i].g.evaluate(x) / size);
    const multipliers = this.#multipliers.map((each) => each * this.sizes.f);
    return { x, value: f.evaluate(x), magnitude: f.magnitude, units, slacks, multipliers, sizes };
  }

  #measure(x: Float64Array): void {
    this.problem.conditions.forEach(({ g }, i) => {
      this.#slacks[i] = g.evaluate(x) / this.sizes.conditions[i] - (this.#margins?.[i] ?? 0);
    });
  }

  #force(i: number): number {
    const force = this.#multipliers[i] - this.penalty * this.#slacks[i];
    return force <= 0 && !this.problem.conditions[i].isEquality ? 0 : force;
  }
}

function addGradient({ variables, partials }: Smooth, weight: number, gradient: Float64Array): void {
  for (let k = 0; k < variables.length; k++) gradient[variables[k]] += weight * partials[k];
}
