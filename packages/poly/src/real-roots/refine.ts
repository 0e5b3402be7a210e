import { bitLength, Rational, SosError } from '@sos/rational';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import type { UnivariatePolynomial } from '../univariate.js';
import type { Bracket } from './positive-roots.js';
import { approximateValue, largestTerm, octaveOf, sized } from './sized.js';

/** An interval with exactly one real root. If the ends are equal they are that root, and otherwise neither is a root. */
export interface RootInterval {
  readonly lower: Rational;
  readonly upper: Rational;
}

/** Shrinks the interval around a root of the square-free p until it is no wider than `width` > 0. */
export async function refineRoot(
  p: UnivariatePolynomial,
  interval: RootInterval,
  width: Rational,
  work: Work,
): Promise<RootInterval> {
  if (interval.upper.sub(interval.lower).compare(width) <= 0) return interval;
  const logWidth = bitLength(width.numerator) - bitLength(width.denominator) - 1;
  return toInterval(await narrowed(await toBracket(p, interval, work), logWidth, work));
}

/** The exact sign of q at the root that the interval isolates of the square-free p. */
export async function signAtRoot(
  q: UnivariatePolynomial,
  p: UnivariatePolynomial,
  interval: RootInterval,
  work: Work,
): Promise<-1 | 0 | 1> {
  if (q.degree <= 0 || interval.lower.equals(interval.upper)) return q.signAt(interval.lower);
  const target = sized(q.numerators);
  let bracket = await toBracket(p, interval, work);
  const scale = octaveOf(bracket.upper.sub(bracket.lower));
  for (let bits = 32; ; bits *= 2) {
    bracket = await narrowed(bracket, scale - bits, work);
    const { lower, upper } = bracket;
    const value = await approximateValue(target, lower, 2, work);
    if (lower.compare(upper) === 0) return value.sign();
    const logRadius = Math.max(lower.log2(), upper.log2());
    const logSlope = largestTerm(target, logRadius) - logRadius + 2 * Math.log2(q.degree + 1);
    if (value.log2() > upper.sub(lower).log2() + logSlope + 2) return value.sign();
    // Refinement alone cannot show a zero, but it is cheaper than the gcd for all values that are not tiny.
    if (bits === 512) {
      const common = p.gcd(q);
      if (common.signAt(interval.lower) !== common.signAt(interval.upper)) return 0;
    }
  }
}

export function toInterval({ lower, upper }: Bracket): RootInterval {
  return { lower: lower.toRational(), upper: upper.toRational() };
}

/**
 * Abbott's quadratic refinement, down to a width of 2^logWidth. The secant picks one of about 2^gain parts.
 * The gain doubles when the root is in that part, and is halved, down to plain bisection, when it is not.
 */
export async function narrowed(bracket: Bracket, logWidth: number, work: Work): Promise<Bracket> {
  const { p } = bracket;
  let { lower, upper } = bracket;
  for (let gain = 2; upper.sub(lower).compare(Float.of(1n, logWidth)) > 0;) {
    const width = upper.sub(lower);
    const grid = Math.max(octaveOf(width) - 1 - gain, logWidth - 1);
    const bits = octaveOf(width) - grid + 4;
    const [low, high] = [await approximateValue(p, lower, bits, work), await approximateValue(p, upper, bits, work)];
    const share = gain > 1 ? low.div(low.sub(high), bits) : Float.of(1n, -1);
    let x = Float.of(lower.add(width.mul(share)).inUnits(grid), grid);
    for (let probe = 0; probe < 2; probe++) {
      let isAbove = x.compare(lower) <= 0;
      if (!isAbove && x.compare(upper) < 0) {
        const sign = (await approximateValue(p, x, 0, work)).sign();
        if (sign === 0) return { p, lower: x, upper: x };
        isAbove = sign === low.sign();
        [lower, upper] = isAbove ? [x, upper] : [lower, x];
      }
      x = x.add(Float.of(isAbove ? 1n : -1n, grid));
    }
    gain = upper.sub(lower).compare(Float.of(1n, grid)) <= 0 ? 2 * gain : Math.ceil(gain / 2);
  }
  return { p, lower, upper };
}

/** Moves the ends inwards onto binary fractions, as fine as is needed to keep the root between them. */
async function toBracket(polynomial: UnivariatePolynomial, interval: RootInterval, work: Work): Promise<Bracket> {
  const p = sized(polynomial.numerators);
  const scale = Math.floor(Float.from(interval.upper.sub(interval.lower), 8).log2());
  for (let bits = 4; ; bits *= 2) {
    const unit = Rational.from(2).pow(scale - bits);
    const lower = Float.of(interval.lower.div(unit).ceil(), scale - bits);
    const upper = Float.of(interval.upper.div(unit).floor(), scale - bits);
    const [low, high] = [await approximateValue(p, lower, 0, work), await approximateValue(p, upper, 0, work)];
    if (low.sign() === 0) return { p, lower, upper: lower };
    if (high.sign() === 0) return { p, lower: upper, upper };
    if (low.sign() !== high.sign()) return { p, lower, upper };
    if (bits === 64 && polynomial.signAt(interval.lower) * polynomial.signAt(interval.upper) >= 0) {
      throw new SosError('invalid-argument', 'the polynomial does not change sign in the interval');
    }
  }
}
