import type { Smooth } from '../evaluate/smooth.js';

/** To minimise f where each g ≥ 0, or g = 0. */
export interface LocalProblem<Function extends Smooth = Smooth> {
  readonly f: Function;
  readonly conditions: readonly { readonly g: Function; readonly isEquality: boolean }[];
  /** The width of each variable's range, where that is finite. It tells only which lengths are small. */
  readonly widths?: Float64Array;
}

export interface Accuracy {
  /** How far a condition may be broken. */
  readonly tolerance: number;
  /** A high one keeps the search near its start. */
  readonly penalty: number;
  /** The slack that each condition must keep. */
  readonly margins?: readonly number[];
}

/** A local minimum in doubles. */
export interface Solution {
  readonly x: Float64Array;
  readonly value: number;
  /** Σ |term| of f there. */
  readonly magnitude: number;
  /** The length that counts as 1, for each variable. */
  readonly units: Float64Array;
  /** For each condition, its value and its multiplier once it is divided by its size. */
  readonly slacks: Float64Array;
  readonly multipliers: Float64Array;
  readonly sizes: Float64Array;
}
