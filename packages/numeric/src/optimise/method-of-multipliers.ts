import type { Work } from '@sos/runtime/internal';
import type { Smooth } from '../evaluate/smooth.js';
import { Lagrangian, type Sizes } from './lagrangian.js';
import type { Accuracy, LocalProblem, Solution } from './problem.js';

/** What the method needs to know of a kind of function. */
export interface Rounds<Function extends Smooth> {
  sizesAt(x: Float64Array): Sizes;
  /** A local minimum with no conditions, or nothing if the descent runs off to infinity. */
  minimise(lagrangian: Lagrangian<Function>, start: Float64Array, work: Work): Promise<Float64Array | undefined>;
}

const ROUNDS = 20;
const STEEPEST_PENALTY = 1e10;

/**
 * The augmented Lagrangian method, which needs no regular or interior point. An earlier solution as the start brings
 * its multipliers along. `violation` bounds how far a condition is broken at the end.
 */
export async function methodOfMultipliers<Function extends Smooth>(
  problem: LocalProblem<Function>,
  rounds: Rounds<Function>,
  start: Float64Array | Solution,
  accuracy: Accuracy,
  work: Work,
): Promise<{ x: Float64Array; lagrangian: Lagrangian<Function>; violation: number }> {
  const earlier = 'x' in start ? start : undefined;
  let [x, violation] = ['x' in start ? start.x : start, Infinity];
  const { f, conditions } = rounds.sizesAt(x);
  let lagrangian = new Lagrangian(
    problem,
    { f, conditions: earlier?.sizes ?? conditions },
    accuracy,
    earlier?.multipliers,
  );
  for (let round = 0; round < ROUNDS && violation > accuracy.tolerance; round++) {
    const [next, before] = [await rounds.minimise(lagrangian, x, work), violation];
    if (next) [x, violation] = [next, lagrangian.updateMultipliers(next)];
    else if (problem.conditions.length === 0) return { x, lagrangian, violation: Infinity };
    const sizes = earlier ? lagrangian.sizes : rounds.sizesAt(x);
    if (isFarFlatter(sizes, lagrangian.sizes)) {
      lagrangian = new Lagrangian(problem, sizes, { ...accuracy, penalty: lagrangian.penalty });
      violation = Infinity;
    } else if (!(violation < before / 8)) {
      if (lagrangian.penalty >= STEEPEST_PENALTY) break;
      lagrangian.penalty *= next ? 10 : 100;
    }
  }
  return { x, lagrangian, violation };
}

/** Far out, a polynomial of high degree is so steep that the tolerances would mean nothing further in. */
function isFarFlatter(now: Sizes, before: Sizes): boolean {
  return 1000 * now.f < before.f || now.conditions.some((size, i) => 100 * size < before.conditions[i]);
}
