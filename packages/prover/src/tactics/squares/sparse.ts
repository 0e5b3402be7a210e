import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { gaveUp, pointOf, refuted, type Refuted } from '../../kernel/finding.js';
import { GoodPoints } from '../../points/local/good-points.js';
import { simplestNear } from '../../points/rational/simplest-point.js';
import { shownBy, termCount, type Attempt, type Outcome, type Tactic } from '../../kernel/goal.js';
import { giveUpAtLimit } from '../../kernel/portfolio.js';
import { argumentWithZero, relaxedBounds } from './relaxation.js';

// The methods whose cost follows the terms of a goal, however many variables it has.

const FAILURE = 'no sparse sum of squares was found';
const FIRST_STARTS = 3;
/** Both are for each term. The second is what a chain needs, with room to spare. */
const EFFORT_OF_FIRST_STARTS = 30;
const EFFORT_AT_ONCE = 1500;
/** How near a local minimum is to a rational zero, relative to each coordinate. */
const NEAR = 1e-7;

/**
 * Proves a claim that holds with room to spare. Where a relaxation falls short, its minimiser may lead to a
 * counterexample, or to a rational point at which the claim is tight.
 */
export const bySparseSquares: Tactic = async (goal, _, work) => {
  const points = GoodPoints.of(goal);
  let zero: Rational[] | undefined;
  const refuteFrom = async (start: Float64Array | undefined, part: Work): Promise<Refuted | undefined> => {
    const rough = await points?.descend(start, part);
    if (!points || !rough || !(rough.value < 1e-7 * (1 + rough.magnitude))) return undefined;
    const minimum = await points.sharpen(rough, part);
    const simple = Array.from(minimum.x, (x) =>
      simplestNear(Rational.from(x), Rational.from(NEAR * (1 + Math.abs(x)))),
    );
    const isShort = simple.every(({ denominator }) => denominator <= 100n);
    if (isShort && goal.f.evaluate(simple).isZero()) zero ??= simple;
    const found = minimum.value < 0 ? await points.exactNear(minimum, -minimum.value / 2, part) : undefined;
    return found && found.value.sign() < 0 ? refuted(pointOf(goal.f.variables, found.point)) : undefined;
  };
  const atZero = async (tight: readonly Rational[]): Promise<Outcome> => {
    const argument = await argumentWithZero(goal, tight, work);
    return argument ? shownBy(argument) : gaveUp(FAILURE);
  };

  work.stage('looking for a counterexample');
  // From a bad start, a descent along a chain takes a step for each variable.
  const early = await withinEffort(work, EFFORT_OF_FIRST_STARTS * termCount(goal), async (part) => {
    let refutation: Refuted | undefined;
    for (let start = 0; start < FIRST_STARTS; start++) refutation ??= await refuteFrom(undefined, part);
    return refutation;
  });
  if (early) return early;
  for await (const { point, lower, argumentFor } of relaxedBounds(goal, { enough: Rational.ZERO }, work)) {
    if (argumentFor && lower && lower.sign() >= 0) return shownBy(argumentFor(Rational.ZERO));
    const refutation = await refuteFrom(Float64Array.from(point), work);
    if (refutation) return refutation;
    if (zero) return atZero(zero);
  }
  return zero ? atZero(zero) : gaveUp(FAILURE);
};

/** The same, ahead of the methods whose cost grows with the square of the number of variables. */
export const bySparseSquaresAtOnce = within((terms) => EFFORT_AT_ONCE * terms);

/** The same for a dense polynomial, with about three times the effort that its first program takes. */
export const byDenseSquares = within((terms) => EFFORT_AT_ONCE * terms + terms ** 3 / 300);

function within(effortFor: (terms: number) => number): Tactic {
  return async (goal, search, work) => {
    const run = async (part: Work): Promise<Attempt> => bySparseSquares(goal, search, part);
    const outcome = await withinEffort(work, effortFor(termCount(goal)), run).catch(giveUpAtLimit);
    return outcome?.verdict === 'unknown' ? undefined : outcome;
  };
}
