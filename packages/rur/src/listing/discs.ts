import { div, logModulus, real, type Complex } from '@sos/numeric/roots';
import { largestTerm, type Sized } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';

/** The complex numbers within 2^logRadius of z. */
export interface Disc {
  readonly z: Complex;
  readonly logRadius: number;
}

/** A closed interval. */
export interface Interval {
  readonly lower: Rational;
  readonly upper: Rational;
}

/** How many leading bits all its numbers share, roughly. From 1 on, it does not hold 0. */
export const accuracyOf = ({ z, logRadius }: Disc): number => logModulus(z) - logRadius;

/** The values of p on a disc: one value by Horner's rule in fixed point, give or take its error and a bound on the slope. */
export function valueOn(p: Sized, disc: Disc): Disc {
  const { coefficients } = p;
  const n = coefficients.length - 1;
  if (n <= 0) return { z: real(Float.of(coefficients[0] ?? 0n)), logRadius: -Infinity };
  const logReach = Math.max(logModulus(disc.z), disc.logRadius + 20) + 2 ** -18;
  const slopes = { coefficients, sizes: p.sizes.slice(1) };
  const drift = Math.ceil(largestTerm(slopes, logReach) + 2 * Math.log2(n + 1) + disc.logRadius) + 1;
  // With |z|/2^octave below 1, each step adds less than three units of error.
  const [octave, fine] = [Math.ceil(logReach), Math.floor(disc.logRadius) - 1];
  const unit = drift - Math.ceil(Math.log2(3 * (n + 1)));
  const [x, y, shift] = [disc.z.re.inUnits(fine), disc.z.im.inUnits(fine), BigInt(octave - fine)];
  let [re, im] = [0n, 0n];
  for (let j = n; j >= 0; j--) {
    const term = coefficients[j] << BigInt(j * octave - unit);
    if (y === 0n) re = ((re * x) >> shift) + term;
    else [re, im] = [((re * x - im * y) >> shift) + term, (re * y + im * x) >> shift];
  }
  return { z: { re: Float.of(re, unit), im: Float.of(im, unit) }, logRadius: drift + 1 };
}

/** Holds every a/b, unless b is too near to 0 for that. */
export function quotientOf(a: Disc, b: Disc): Disc | undefined {
  if (!(accuracyOf(b) >= 2)) return undefined;
  const [top, bottom] = [logModulus(a.z), logModulus(b.z)];
  const error = Math.ceil(Math.max(a.logRadius, top - bottom + b.logRadius) - bottom);
  if (error === -Infinity) return top === -Infinity ? a : undefined;
  return { z: div(a.z, b.z, Math.max(8, Math.ceil(top - bottom - error) + 2)), logRadius: error + 2 };
}

/** Holds one part of the disc's numbers. Its ends are no finer than its width asks, or than `logUnit`. */
export function intervalOf(part: Float, logRadius: number, logUnit = -Infinity): Interval {
  if (logRadius === -Infinity) return { lower: part.toRational(), upper: part.toRational() };
  const unit = Math.ceil(Math.max(logRadius, logUnit));
  const middle = part.inUnits(unit);
  return { lower: Float.of(middle - 2n, unit).toRational(), upper: Float.of(middle + 2n, unit).toRational() };
}

export const pointInterval = (x: Rational): Interval => ({ lower: x, upper: x });

/** A rational, within 2^logRadius. */
export function discOf(x: Rational, logRadius: number): Disc {
  const unit = Math.floor(logRadius);
  return { z: real(Float.of(x.mul(Rational.from(2n).pow(-unit)).round(), unit)), logRadius };
}
