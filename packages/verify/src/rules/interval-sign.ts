import { UnivariatePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Arithmetic } from '../arithmetic.js';

/**
 * The strict sign that p is seen to have on a closed interval, or 0 if none is seen. A missing end is infinite.
 * The interval is mapped to s ≥ 0, where coefficients of one sign give that sign.
 */
export async function signOnInterval(
  p: UnivariatePolynomial,
  lower: Rational | undefined,
  upper: Rational | undefined,
  math: Arithmetic,
): Promise<number> {
  const start = lower ?? upper;
  if (!start) return p.degree === 0 ? p.signAt(0n) : 0;
  const step = lower && upper ? upper.sub(lower) : Rational.from(lower ? 1n : -1n);
  let image = await math.compose(p, UnivariatePolynomial.from([start, step]));
  const sign = image.signAt(0n);
  if (lower && upper) {
    // (1 + s)ⁿ·image(1/(1 + s)) covers the interval but for its lower end, which has the sign above.
    const reversed = UnivariatePolynomial.of(image.numerators.toReversed());
    image = await math.compose(reversed, UnivariatePolynomial.of([1n, 1n]));
  }
  return image.signAt(0n) === sign && image.numerators.every((c) => c * BigInt(sign) >= 0n) ? sign : 0;
}
