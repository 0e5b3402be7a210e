import type { Constraint } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { descend } from './descend.js';
import type { Objective } from './float-polynomial.js';

export interface FloatConstraint {
  /** `magnitude` is Σ |term| at the last point evaluated. */
  readonly g: Objective & { readonly magnitude: number };
  readonly relation: Constraint['relation'];
}

const ROUNDS = 10;
/** A constraint this near to 0, in units of its largest coefficient or of its terms, counts as 0. */
const TOLERANCE = 1e-7;
/** An objective this low is running off to −∞. */
const RUNAWAY = -60;

/** A local minimum in doubles, by the augmented Lagrangian method, and the constraints that are 0 there. */
export async function minimiseOnSet(
  objective: Objective,
  conditions: readonly FloatConstraint[],
  start: Float64Array,
  firstPenalty: number,
  work: Work,
): Promise<{ x: Float64Array; isActive: boolean[] } | undefined> {
  const relations = conditions.map(({ relation }) => relation);
  const constraints = conditions.map(({ g }) => g);
  const multipliers = relations.map(() => 0);
  const scratch = new Float64Array(start.length);
  let [x, penalty, slacks] = [start, firstPenalty, multipliers];
  const force = (i: number, value: number): number =>
    Math.max(multipliers[i] - penalty * value, relations[i] === '=' ? -Infinity : 0);
  const lagrangian: Objective = {
    effort: constraints.reduce((effort, g) => effort + g.effort, objective.effort),
    evaluate: (at, gradient) => {
      // asinh keeps the minimisers, and lets the penalty outgrow an f of any degree.
      const f = objective.evaluate(at, gradient);
      for (let k = 0, slope = 1 / Math.hypot(1, f); k < at.length; k++) gradient[k] *= slope;
      let value = Math.asinh(f);
      constraints.forEach((g, i) => {
        const pull = force(i, g.evaluate(at, scratch));
        value += (pull * pull) / (2 * penalty);
        for (let k = 0; k < at.length; k++) gradient[k] -= pull * scratch[k];
      });
      return value;
    },
  };
  const violation = (): number =>
    Math.max(0, ...slacks.map((slack, i) => (relations[i] === '=' ? Math.abs(slack) : -slack)));

  for (let round = 0, moved = Infinity; round < ROUNDS && moved > 1e-12; round++, penalty *= 8) {
    ({ x } = await descend(lagrangian, x, { steps: relations.length > 0 ? 60 : 400, enough: RUNAWAY }, work));
    const values = constraints.map((g) => g.evaluate(x, scratch));
    slacks = values.map((value, i) => value / Math.max(1, constraints[i].magnitude));
    moved = Math.max(0, ...values.map((value, i) => Math.abs(force(i, value) - multipliers[i]) / penalty));
    values.forEach((value, i) => (multipliers[i] = force(i, value)));
  }
  if (!x.every(Number.isFinite) || !(violation() < TOLERANCE)) return undefined;
  return { x, isActive: slacks.map((slack) => slack < TOLERANCE) };
}
