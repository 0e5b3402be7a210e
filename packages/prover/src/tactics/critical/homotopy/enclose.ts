import { bitLength, Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import {
  derivativesAt,
  exactInverse,
  holdsOneSolution,
  isOffTheReals,
  isPositiveAtSolution,
  majorant,
  newtonAt,
  normOf,
  roughInverse,
  type Box,
  type Derivatives,
  type Newton,
} from '@sos/verify/internal/enclosures';
import { log2 } from './frame.js';
import type { System } from './system.js';

/** In a box's own units. Rounding the center takes up half of it. */
export const RADIUS = 2;
/**
 * A box is made so small that one this many times as wide would hold just one solution, twice over. So two boxes meet only
 * if they hold the same solution, and one that meets the real points holds a real one.
 */
export const ROOM = 8;
/** A value that centers of this many more bits do not tell from 0 is taken to be 0. */
const BITS_FOR_A_SIGN = 1024;
/** Near a solution that is not simple, Newton's method gains about one bit a step, or asks for ever more bits. */
const MOST_SLOW_STEPS = 4;

/** A box that holds one critical point. `sign` is f's: at the center if it is negative, and otherwise at that point. */
export interface Enclosure extends Box {
  readonly sign?: 'positive' | 'negative' | 'zero';
}

export function floatOf(x: number): Float {
  const { numerator, denominator } = Rational.from(x);
  return Float.of(numerator, 1 - bitLength(denominator));
}

/** Newton's method in exact arithmetic, with as many bits as the box needs. It fails where it does not converge quickly. */
export async function enclose(
  { plan, scales, origin = [] }: System,
  near: readonly Float[],
  precision: number,
): Promise<Enclosure | undefined> {
  // The point is measured from the frame's origin, and has that precision in the frame.
  const size = Math.max(0, ...near.map((part, i) => part.log2() - scales[i % scales.length]));
  let bits = Math.max(0, Math.round(precision - size - Math.min(...scales)));
  let center = near.map(
    (part, i) =>
      part.inUnits(-bits) +
      Rational.from(origin[i] ?? 0)
        .mul(1n << BigInt(bits))
        .round(),
  );
  const finest = bits + BITS_FOR_A_SIGN;
  for (let slowSteps = 0, lastStep = Infinity; slowSteps < MOST_SLOW_STEPS;) {
    const isReal = center.slice(plan.unknowns).every((part) => part === 0n);
    const box: Box = { bits, center, radius: BigInt(RADIUS), isReal };
    const derivatives = derivativesAt(plan, center, bits);
    const newton = await newtonFor(derivatives);
    if (!newton) return undefined;
    const curvature = majorant(plan, 3, normOf(center) + BigInt(ROOM * RADIUS), bits);
    let more = Math.max(
      0,
      Math.ceil(log2(newton.norm * curvature * BigInt(2 * ROOM * RADIUS)) - log2(newton.denominator)),
    );

    if (more === 0 && holdsOneSolution(plan, box, newton)) {
      if (isOffTheReals(box)) return box;
      if (!isReal) {
        center = center.fill(0n, plan.unknowns);
        slowSteps++;
        continue;
      }
      if (derivatives.value < 0n) return { ...box, sign: 'negative' };
      if (isPositiveAtSolution(plan, box, derivatives)) return { ...box, sign: 'positive' };
      [more, lastStep] = [32 + (bits >> 2), Infinity];
      if (bits + more > finest) return { ...box, sign: 'zero' };
    } else {
      const step = log2(normOf(newton.step)) - log2(newton.denominator) - bits;
      if (bits + more > finest) return undefined;
      if (more > 0 || !(step < lastStep - 2)) slowSteps++;
      lastStep = step;
    }
    const shift = BigInt(more);
    center = center.map((part, i) => (part << shift) - nearest(newton.step[i] << shift, newton.denominator));
    bits += more;
  }
  return undefined;
}

async function newtonFor(derivatives: Derivatives): Promise<Newton | undefined> {
  const rough = roughInverse(derivatives.hessian);
  const newton = rough && newtonAt(derivatives, rough);
  if (newton && 1024n * newton.residual < newton.denominator) return newton;
  const exact = await exactInverse(derivatives.hessian);
  return exact && newtonAt(derivatives, exact);
}

function nearest(numerator: bigint, denominator: bigint): bigint {
  return ((2n * numerator) / denominator + (numerator < 0n ? -1n : 1n)) / 2n;
}
