import type { Work } from '@sos/runtime/internal';
import type { Objective } from './float-polynomial.js';

export interface Descent {
  readonly steps: number;
  /** Stop once the value is this low. */
  readonly enough?: number;
}

/** Trials are counted after the step. Longer ones than this also give way one by one. */
const LONG_TRIAL = 500;

/** A local minimum in doubles, by BFGS with a weak Wolfe line search. It does not depend on the objective's scale. */
export async function descend(
  objective: Objective,
  start: Float64Array,
  { steps, enough = -Infinity }: Descent,
  work: Work,
): Promise<{ x: Float64Array; value: number }> {
  const n = start.length;
  let here = sample(objective, start);
  const inverseHessian = new Float64Array(n * n);
  for (let i = 0; i < n; i++) inverseHessian[i * n + i] = 0.1 / Math.sqrt(dot(here.gradient, here.gradient));

  for (let step = 0; step < steps && here.value > enough; step++) {
    const direction = times(inverseHessian, here.gradient, -1);
    const { next, trials } = await searchLine(objective, here, direction, enough, work);
    await work.spend(trials * (objective.effort + 0.5) + 1 + 0.005 * n * n);
    if (!next) break;
    update(inverseHessian, plus(next.x, -1, here.x), plus(next.gradient, -1, here.gradient));
    here = next;
  }
  return here;
}

interface Sample {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
}

function sample(objective: Objective, x: Float64Array): Sample {
  const gradient = new Float64Array(x.length);
  return { x, value: objective.evaluate(x, gradient), gradient };
}

async function searchLine(
  objective: Objective,
  here: Sample,
  direction: Float64Array,
  enough: number,
  work: Work,
): Promise<{ next?: Sample; trials: number }> {
  const slope = dot(here.gradient, direction);
  let [low, high, length, trials] = [0, Infinity, 1, 0];
  let next: Sample | undefined;
  const rounding = Number.EPSILON * Math.abs(here.value);
  // A step that promises less than the rounding error would only sample noise.
  while (-length * slope > rounding / 16 && trials++ < 30) {
    if (objective.effort > LONG_TRIAL) await work.spend(0);
    const trial = sample(objective, plus(here.x, length, direction));
    if (Number.isFinite(trial.value) && trial.value < here.value + 1e-4 * length * slope) {
      [next, low] = [trial, length];
      if (dot(trial.gradient, direction) >= 0.9 * slope || trial.value <= enough) break;
    } else high = length;
    length = high === Infinity ? 4 * length : low === 0 ? high / 4 : (low + high) / 2;
  }
  return { next, trials };
}

function update(inverseHessian: Float64Array, moved: Float64Array, turned: Float64Array): void {
  const curvature = dot(moved, turned);
  if (!(curvature > 0)) return;
  const predicted = times(inverseHessian, turned);
  const stretch = 1 + dot(turned, predicted) / curvature;
  for (let i = 0, n = moved.length; i < n; i++) {
    for (let j = 0; j < n; j++) {
      inverseHessian[i * n + j] +=
        (stretch * moved[i] * moved[j] - predicted[i] * moved[j] - moved[i] * predicted[j]) / curvature;
    }
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function plus(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + factor * b[i];
  return sum;
}

function times(matrix: Float64Array, vector: Float64Array, sign = 1): Float64Array {
  const n = vector.length;
  const product = new Float64Array(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) product[i] += sign * matrix[i * n + j] * vector[j];
  return product;
}
