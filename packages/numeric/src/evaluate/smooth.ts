/** A function that writes its whole gradient, and what one call costs. */
export interface Objective {
  readonly evaluate: (x: Float64Array, gradient: Float64Array) => number;
  readonly effort: number;
}

export interface SymmetricMatrix {
  /** Adds to the entry (i, j), which is also (j, i). */
  add(i: number, j: number, value: number): void;
}

/** A function of some of the variables, whose cost does not grow with the others. */
export interface Smooth {
  readonly effort: number;
  /** Their indices, rising. */
  readonly variables: readonly number[];
  /** The derivatives by `variables`, at the last point evaluated. */
  readonly partials: Float64Array;
  /** Σ |term| at that point: rounding errors are relative to that, not to the value. */
  readonly magnitude: number;
  evaluate(x: Float64Array): number;
}

export interface TwiceSmooth extends Smooth {
  /** The sets of variables outside which the Hessian is 0. */
  links(): (readonly number[])[];
  addHessian(x: Float64Array, weight: number, matrix: SymmetricMatrix): void;
}

/** An objective as a function of all its variables. */
export class DenseSmooth implements Smooth {
  readonly effort: number;
  readonly variables: readonly number[];
  readonly partials: Float64Array;
  magnitude = 0;

  constructor(
    private readonly objective: Objective & { readonly magnitude?: number },
    dimension: number,
  ) {
    this.effort = objective.effort;
    this.partials = new Float64Array(dimension);
    this.variables = [...this.partials.keys()];
  }

  evaluate(x: Float64Array): number {
    const value = this.objective.evaluate(x, this.partials);
    this.magnitude = this.objective.magnitude ?? Math.abs(value);
    return value;
  }
}
