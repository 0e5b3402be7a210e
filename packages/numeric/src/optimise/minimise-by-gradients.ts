import type { Work } from '@sos/runtime/internal';
import { DenseSmooth, type Objective, type Smooth } from '../evaluate/smooth.js';
import { descend } from './descend.js';
import { methodOfMultipliers, type Rounds } from './method-of-multipliers.js';
import type { LocalProblem } from './problem.js';

/** A condition this near to 0, beside 1 or its terms, counts as 0. */
const NEAR_ZERO = 1e-7;
/** An asinh this low is running off to −∞. */
const RUNAWAY = -60;

/**
 * A local minimum in a few variables, and the conditions that are 0 there. The functions may have kinks, and their
 * coefficients should be near 1. If the objective has no lower bound, this gives a point of the set far out.
 */
export async function minimiseByGradients(
  objective: Objective,
  conditions: LocalProblem['conditions'],
  start: Float64Array,
  penalty: number,
  work: Work,
): Promise<{ x: Float64Array; isActive: boolean[] } | undefined> {
  const sizes = { f: 1, conditions: new Float64Array(conditions.length).fill(1) };
  const descent = { steps: conditions.length > 0 ? 60 : 400, enough: RUNAWAY };
  const rounds: Rounds<Smooth> = {
    sizesAt: () => sizes,
    minimise: async (lagrangian, from, part) => (await descend(lagrangian, from, descent, part)).x,
  };
  const problem = { f: new DenseSmooth(squashed(objective), start.length), conditions };
  const { x } = await methodOfMultipliers(problem, rounds, start, { tolerance: 1e-12, penalty }, work);
  const slacks = conditions.map(({ g }) => g.evaluate(x) / Math.max(1, g.magnitude));
  const isMet = slacks.every((slack, i) => (conditions[i].isEquality ? Math.abs(slack) : -slack) < NEAR_ZERO);
  return isMet && x.every(Number.isFinite) ? { x, isActive: slacks.map((slack) => slack < NEAR_ZERO) } : undefined;
}

/** asinh keeps the minimisers, and lets the penalty outgrow an objective of any degree. */
function squashed(objective: Objective): Objective {
  return {
    effort: objective.effort,
    evaluate(x, gradient) {
      const value = objective.evaluate(x, gradient);
      for (let k = 0, slope = 1 / Math.hypot(1, value); k < x.length; k++) gradient[k] *= slope;
      return Math.asinh(value);
    },
  };
}
