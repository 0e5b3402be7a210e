import type { Work } from '@sos/runtime/internal';
import { innerProduct } from '../doubles/dot.js';
import { allocate } from '../doubles/allocate.js';
import { plusMultiple } from '../doubles/matrices.js';
import type { Objective } from '../evaluate/smooth.js';

export interface Sample {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
}

/** Where a step may end. */
export interface StepRule {
  /** Wolfe's condition: the range of the slope there, as a share of the slope at its start. */
  readonly slopes: readonly [least: number, most: number];
  /** A step that is this many times the proposed one is long enough. */
  readonly longest: number;
  /** A rise that is only rounding errors. If it is 0, every step must lead down. */
  readonly noise: number;
}

export interface Step {
  readonly next: Sample;
  /** As a multiple of the proposed one. */
  readonly length: number;
}

const TRIALS = 30;
/** Trials are counted after the step. Longer ones than this also give way one by one. */
const LONG_TRIAL = 500;

export function sampleOf(objective: Objective, x: Float64Array): Sample {
  const gradient = allocate(x.length);
  return { x, value: objective.evaluate(x, gradient), gradient };
}

/** The lowest point found on the way from here to here − length·ascent. It stops at a value that is `enough`. */
export async function searchLine(
  objective: Objective,
  here: Sample,
  ascent: Float64Array,
  rule: StepRule,
  enough: number,
  work: Work,
): Promise<Step | undefined> {
  const descent = innerProduct(here.gradient, ascent);
  let [low, high, length, trials, lowSlope, highSlope] = [0, Infinity, 1, 0, 1, NaN];
  let step: Step | undefined;
  // A step that promises less than the rounding error cannot be seen to lead down.
  const leastGain = rule.noise > 0 ? 0 : (Number.EPSILON * Math.abs(here.value)) / 16;
  while (length * descent > leastGain && trials++ < TRIALS) {
    if (objective.effort > LONG_TRIAL) await work.spend(0);
    const next = sampleOf(objective, plusMultiple(here.x, -length, ascent));
    const slope = innerProduct(next.gradient, ascent) / descent;
    const isLower = Number.isFinite(next.value) && next.value < (step?.next ?? here).value + rule.noise;
    if (isLower) step = { next, length };
    const isLevel = slope > rule.slopes[0] && slope < rule.slopes[1];
    if (isLower && (isLevel || length >= rule.longest || next.value <= enough)) break;
    if (isLower && slope > 0) [low, lowSlope] = [length, slope];
    else [high, highSlope] = [length, slope];
    const secant = highSlope < 0 && trials % 2 === 1 ? lowSlope / (lowSlope - highSlope) : low === 0 ? 0.1 : 0.5;
    const share = Math.min(0.9, Math.max(low === 0 ? 0.01 : 0.1, secant));
    length = high === Infinity ? 3 * length : low + share * (high - low);
  }
  await work.spend(trials * (objective.effort + 0.5));
  return step;
}
