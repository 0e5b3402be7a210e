import { parsePolynomial, UnivariatePolynomial, type WeightedSquare } from '@sos/poly';
import { Rational } from '@sos/rational';
import fc from 'fast-check';
import { expect } from 'vitest';

export const poly = UnivariatePolynomial.from;
export const read = (text: string): UnivariatePolynomial => parsePolynomial(text).toUnivariate();
export const tenTo = (k: number): Rational => Rational.from(10).pow(k);
export const product = (factors: UnivariatePolynomial[]): UnivariatePolynomial =>
  factors.reduce((a, b) => a.mul(b), poly([1]));

/** The value of the squares, whose weights must be positive. */
export function total(squares: readonly WeightedSquare<UnivariatePolynomial>[]): UnivariatePolynomial {
  expect(squares.every(({ weight, base }) => weight.sign() > 0 && !base.isZero())).toBe(true);
  return squares.reduce((sum, { weight, base }) => sum.add(base.mul(base).scale(weight)), poly([]));
}

const digit = fc.integer({ min: -9, max: 9 });

/** Simple fractions, points very near to them, and huge ones. */
export const places = fc
  .tuple(digit, fc.constantFrom(1, 2, 3), digit, fc.constantFrom(-40, -12, -1, -1, 0, 0, 9, 30))
  .map(([a, b, c, k]) => Rational.of(a, b).add(tenTo(k).mul(c)));

/** Dense or sparse, with coefficients of very different sizes. */
export const polynomials = (maxDegree: number): fc.Arbitrary<UnivariatePolynomial> =>
  fc
    .array(fc.tuple(digit, fc.constantFrom(0, 0, 0, 0, -1, 3, -25, 25)), { maxLength: maxDegree + 1, size: 'max' })
    .map((list) => poly(list.map(([c, k]) => tenTo(k).mul(c))));

/** Products of (t − a)² + b, where b may be tiny or huge. */
export const positives = (maxFactors: number): fc.Arbitrary<UnivariatePolynomial> =>
  fc
    .array(fc.tuple(places, fc.constantFrom(-90, -20, -1, 0, 0, 1, 50)), { maxLength: maxFactors, size: 'max' })
    .map((pairs) => product(pairs.map(([a, k]) => poly([a.mul(a).add(tenTo(k)), a.mul(-2), 1]))));
