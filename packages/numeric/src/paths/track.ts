import type { JacobianPlan } from './homotopy.js';

/**
 * A point on a path, in some precision. Its coordinate numbered `chart` is held fixed. Small changes need no more than
 * doubles, so they are vectors of n + 1 complex doubles, each as its real and then its imaginary part.
 */
export interface Tracked {
  /** Sizes below this, relative to the point, are taken for rounding errors. */
  readonly noise: number;
  readonly offset: Float64Array;
  readonly correction: Float64Array;
  readonly velocity: Float64Array;
  /** Starts at a point whose last coordinate is 1. */
  reset(start: Float64Array): void;
  /** Sets Newton's correction and dz/ds, at the point plus the offset. */
  solve(s: number): void;
  /** Adds the offset to the point, and clears it. Tells whether that has led to another chart. */
  advance(): boolean;
}

/** A path changes its chart when another coordinate has outgrown the fixed one by this factor. */
const OUTGROWN = 2;
/** Of Newton's second correction to its first, and of the first to the step. Each level of care divides both by 8. */
const MOST_CONTRACTION = 0.05;
const MOST_DEVIATION = 0.1;
const FIRST_STEP = 0.1;
const SHORTEST_STEP = 1e-9;
const MOST_STEPS = 500;

/** The start of the path with this number, whose digits choose the roots of unity. Each degree is the base of one. */
export function startOf(path: number, { unknowns, degrees }: Pick<JacobianPlan, 'unknowns' | 'degrees'>): Float64Array {
  const start = new Float64Array(2 * unknowns + 2);
  for (let i = 0, rest = path; i < unknowns; rest = Math.floor(rest / degrees[i++])) {
    start[2 * i] = Math.cos((2 * Math.PI * (rest % degrees[i])) / degrees[i]);
    start[2 * i + 1] = Math.sin((2 * Math.PI * (rest % degrees[i])) / degrees[i]);
  }
  start[2 * unknowns] = 1;
  return start;
}

/** Follows a path from s = 1 to s = 0 by Runge and Kutta's prediction and two Newton steps. Tells whether it got there. */
export function track(point: Tracked, start: Float64Array, care: number): boolean {
  const { offset, correction, velocity, noise } = point;
  const [tangent, sum] = [new Float64Array(offset.length), new Float64Array(offset.length)];
  const [strictness, mostSteps] = [8 ** care, MOST_STEPS * 4 ** care];
  point.reset(start);
  point.solve(1);
  tangent.set(velocity);
  for (let s = 1, step = FIRST_STEP, steps = 0; s > 0; steps++) {
    if (steps > mostSteps || step < SHORTEST_STEP * s || s < noise / 1000) return false;
    const next = step < s ? s - step : 0;
    const ds = next - s;
    for (let i = 0; i < sum.length; i++) offset[i] = (ds / 2) * (sum[i] = tangent[i]);
    for (let stage = 1; stage <= 2; stage++) {
      point.solve(s + ds / 2);
      for (let i = 0; i < sum.length; i++) {
        sum[i] += 2 * velocity[i];
        offset[i] = ((stage * ds) / 2) * velocity[i];
      }
    }
    point.solve(next);
    for (let i = 0; i < sum.length; i++) offset[i] = (ds / 6) * (sum[i] + velocity[i]);

    const length = sizeOf(offset);
    const floor = Math.max(noise, 1e-14 * length);
    const first = correct(point, next);
    const second = correct(point, next);
    const deviation = first / (MOST_DEVIATION * length + floor);
    const contraction = second <= floor ? 0 : second / (MOST_CONTRACTION * first);
    const error = strictness * Math.max(deviation, contraction);
    if (error <= 1) {
      s = next;
      if (point.advance()) point.solve(s);
      tangent.set(velocity);
    }
    // The error of a prediction goes with the fifth power of the step. It may also be no number at all.
    step = -ds * (error < 20 ? Math.min(2, (0.3 / error) ** 0.2) : 0.4);
  }
  for (let last = Infinity, size = sizeOf(correction); size > noise && size < last / 2; point.advance()) {
    [last, size] = [size, correct(point, 0)];
  }
  return true;
}

function correct(point: Tracked, s: number): number {
  const { offset, correction } = point;
  point.solve(s);
  for (let i = 0; i < offset.length; i++) offset[i] += correction[i];
  return sizeOf(correction);
}

function sizeOf(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * vector[i];
  return Math.sqrt(sum);
}

/** The coordinate to hold fixed from now on. */
export function chartFor(point: ArrayLike<number>, chart: number): number {
  const squareOf = (i: number): number => point[2 * i] * point[2 * i] + point[2 * i + 1] * point[2 * i + 1];
  let largest = 0;
  for (let i = 1; 2 * i < point.length; i++) if (squareOf(i) > squareOf(largest)) largest = i;
  return squareOf(largest) > OUTGROWN ** 2 ? largest : chart;
}
