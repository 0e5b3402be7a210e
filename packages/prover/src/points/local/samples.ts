import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Goal } from '../../kernel/goal.js';
import { Model, relativeValue } from './model.js';

const SAMPLES = 40;
const DESCENTS = 4;
const ROUNDING = 1e-9;

const FLAT = { effort: 0, evaluate: (_: Float64Array, gradient: Float64Array): number => (gradient.fill(0), 0) };

/** Points of the goal's set in doubles, by which to guess what is worth proving. Its choices are ignored. */
export async function samplesOf(goal: Goal, work: Work): Promise<Float64Array[]> {
  const model = new Model(goal);
  const conditions = goal.constraints.filter(({ spare }) => !spare);
  const strict = conditions.flatMap(({ polynomial, relation }) => (relation === '>' ? relativeValue(polynomial) : []));
  const samples: Float64Array[] = [];
  for (let start = 0; start < 3 * SAMPLES && samples.length < (model.free.length > 0 ? SAMPLES : 1); start++) {
    const sample = await model.minimise(FLAT, conditions, model.randomStart(work), work);
    if (sample && strict.every((valueAt) => valueAt(sample.values) > ROUNDING)) samples.push(sample.values);
  }
  return samples;
}

/** 1 if p is nowhere negative among the samples, −1 if nowhere positive, and else 0. */
export function signAmong(p: Polynomial, samples: readonly Float64Array[]): number {
  const values = samples.map(relativeValue(p));
  return values.every((x) => x > -ROUNDING) ? 1 : values.every((x) => x < ROUNDING) ? -1 : 0;
}

export async function signAtSamples(p: Polynomial, goal: Goal, work: Work): Promise<number> {
  return signAmong(p, await samplesOf({ ...goal, f: p }, work));
}

/** Whether a few descents on the set all stay where p ≥ 0. */
export async function isNeverNegative(p: Polynomial, goal: Goal, work: Work): Promise<boolean> {
  const model = new Model({ ...goal, f: p });
  const [objective, valueAt] = [model.measure(p), relativeValue(p)];
  for (let start = 0; start < DESCENTS && model.free.length > 0; start++) {
    const sample = await model.minimise(objective, goal.constraints, model.randomStart(work), work);
    if (sample ? valueAt(sample.values) < -1e-6 : goal.constraints.every((c) => c.defines ?? c.implied)) return false;
  }
  return true;
}
