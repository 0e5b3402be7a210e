import type { UnivariatePolynomial } from '@sos/poly';
import { evaluateScaled, maxBits, refineRoot, type RootInterval } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { productEffort, type Work } from '@sos/runtime/internal';
import type { Curve } from '../../kernel/finding.js';

/** The curve's point at a root of w, to ever more bits. */
export async function* approximations(
  curve: Curve,
  w: UnivariatePolynomial,
  root: RootInterval,
  work: Work,
): AsyncGenerator<Rational[], void> {
  for (let [bits, interval] = [32, root]; ; bits *= 2) {
    interval = await refineRoot(w, interval, Rational.of(1n, 1n << BigInt(bits)), work);
    const point = await pointOnCurve(curve, interval.lower, bits, work);
    if (point) yield point;
  }
}

/** To that many bits, unless the denominator is zero at t. */
export async function pointOnCurve(
  curve: Curve,
  t: Rational,
  bits: number,
  work: Work,
): Promise<Rational[] | undefined> {
  const valueOf = async (p: UnivariatePolynomial): Promise<Float> => {
    const size = maxBits(p.numerators) + p.degree * maxBits([t.numerator, t.denominator]);
    await work.spend(5 + p.degree + 10 * productEffort(size, size));
    const scale = p.denominator * t.denominator ** BigInt(Math.max(p.degree, 0));
    return Float.of(evaluateScaled(p.numerators, t.numerator, t.denominator)).div(Float.of(scale), bits + 4);
  };
  const denominator = await valueOf(curve.denominator);
  if (denominator.sign() === 0) return undefined;
  const point: Rational[] = [];
  for (const numerator of curve.numerators) point.push((await valueOf(numerator)).div(denominator, bits).toRational());
  return point;
}
