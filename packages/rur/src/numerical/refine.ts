import { log2Of, shifted } from '@sos/numeric';
import { maxBits } from '@sos/poly/internal';
import { bitLength, SosError } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';
import { applied, derivativesAt, evaluationEffort, normOf, rowTimes } from '@sos/verify/internal/enclosures';
import type { Box, Derivatives, Inverse, Plan } from '@sos/verify/internal/enclosures';
import { ROOM, stepFrom, type Proved } from './enclose.js';

/** A better inverse costs about as much as so many steps with the old one. */
const WORTH_AN_INVERSE = 12;
/** So that rounding a center does not undo a step's gain. */
const SPARE_BITS = 12;

/**
 * Ever smaller boxes around one solution. In the first box with its room, z − Y·F(z) contracts by a little over a half.
 * So the solution is within three times that step of any z there, and no further test is needed.
 */
export class Refinement {
  #box: Box;
  /** For the steps, in the units of the first box. Only the first inverse measures the error. */
  #inverse: Inverse;
  /** The bits that a step is expected to gain. */
  #gain: number;

  constructor(
    private readonly plan: Plan,
    private readonly first: Proved,
  ) {
    [this.#box, this.#inverse, this.#gain] = [first.box, first.inverse, first.box.bits];
  }

  /** A box whose radius is at most 2^logRadius. */
  async within(logRadius: number, work: Work): Promise<Box> {
    const { plan, first } = this;
    for (let { center, bits } = this.#box, before = Infinity; logRadiusOf(this.#box) > logRadius;) {
      await work.spend(evaluationEffort(plan, bits) / 8);
      if (!hasRoomFor(first.box, center, bits)) throw new SosError('internal', 'Newton’s method has left its box');
      const derivatives = derivativesAt(plan, center, bits);
      const { values } = derivatives;
      const excess = BigInt((bits - first.box.bits) * (plan.degree - 1));
      const step = applied(first.inverse, values);
      const radius = (3n * normOf(step)) / (first.inverse.denominator << excess) + 1n;
      const box = { ...first.box, center, bits, radius };
      if (logRadiusOf(box) < logRadiusOf(this.#box)) this.#box = box;
      const left = logRadiusOf(box) - logRadius;
      if (left <= 0) break;
      if (left > WORTH_AN_INVERSE * Math.min(this.#gain, before - left))
        await this.#improve(derivatives.jacobian, excess, -logRadiusOf(box), work);
      before = left;
      const more = Math.max(0, Math.ceil(Math.min(left, this.#gain) + SPARE_BITS - log2Of(radius)));
      const own = this.#inverse === first.inverse ? step : applied(this.#inverse, values);
      [center, bits] = [
        stepFrom(center, { step: own, denominator: this.#inverse.denominator << excess }, more),
        bits + more,
      ];
    }
    return this.#box;
  }

  /** Schulz's step Y + (1 − Y·J)·Y, which doubles the correct bits, up to those of the point. */
  async #improve(jacobian: Derivatives['jacobian'], excess: bigint, accuracy: number, work: Work): Promise<void> {
    const { rows, denominator } = this.#inverse;
    const n = rows.length;
    await work.spend(8 * n ** 3 * productEffort(maxBits(rows[0]), maxBits(jacobian[0])));
    const whole = [...rows, ...rows.map((row) => [...row.slice(n).map((entry) => -entry), ...row.slice(0, n)])];
    const one = denominator << excess;
    const negated = rows.map((row, i) => rowTimes(rowTimes(row, jacobian, i, -2n * one), whole, 0, 0n));
    this.#gain = Math.max(this.#gain, Math.min(2 * this.#gain, Math.ceil(accuracy)));
    // Entries of very different sizes must each keep those bits.
    const dropped = Math.max(0, Math.min(...negated.map(maxBits), bitLength(one * denominator)) - this.#gain - 64);
    this.#inverse = {
      rows: negated.map((row) => row.map((entry) => shifted(-entry, -dropped))),
      denominator: shifted(one * denominator, -dropped),
    };
  }
}

function hasRoomFor(box: Box, center: readonly bigint[], bits: number): boolean {
  const shift = BigInt(bits - box.bits);
  return normOf(center.map((part, i) => part - (box.center[i] << shift))) <= (BigInt(ROOM) * box.radius) << shift;
}

const logRadiusOf = ({ radius, bits }: Box): number => bitLength(radius) - bits;
