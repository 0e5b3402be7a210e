import { bitLength, Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { encloseNear, stepFrom } from '@sos/rur/internal';
import { isPositiveAtSolution, type Box } from '@sos/verify/internal/enclosures';
import type { System } from './system.js';

/** A value that centers of this many more bits do not tell from 0 is taken to be 0. */
const BITS_FOR_A_SIGN = 1024;

/** A box that holds one critical point. `sign` is f's: at the center if it is negative, and otherwise at that point. */
export interface Enclosure extends Box {
  readonly sign?: 'positive' | 'negative' | 'zero';
}

export function floatOf(x: number): Float {
  const { numerator, denominator } = Rational.from(x);
  return Float.of(numerator, 1 - bitLength(denominator));
}

/** The box near a point, which is made smaller until it shows f's sign, if it is real. */
export async function enclose(
  { plan, scales, origin = [] }: System,
  near: readonly Float[],
  precision: number,
): Promise<Enclosure | undefined> {
  // The point is measured from the frame's origin, and has that precision in the frame.
  const size = Math.max(0, ...near.map((part, i) => part.log2() - scales[i % scales.length]));
  const bits = Math.max(0, Math.round(precision - size - Math.min(...scales)));
  const center = near.map(
    (part, i) =>
      part.inUnits(-bits) +
      Rational.from(origin[i] ?? 0)
        .mul(1n << BigInt(bits))
        .round(),
  );
  let found = await encloseNear(plan, center, bits);
  while (found?.box.isReal) {
    const { box, derivatives } = found;
    if (derivatives.potential! < 0n) return { ...box, sign: 'negative' };
    if (isPositiveAtSolution(plan, box, derivatives)) return { ...box, sign: 'positive' };
    const more = 32 + (box.bits >> 2);
    if (box.bits + more > bits + BITS_FOR_A_SIGN) return { ...box, sign: 'zero' };
    found = await encloseNear(plan, stepFrom(box.center, found.newton, more), box.bits + more);
  }
  return found?.box;
}
