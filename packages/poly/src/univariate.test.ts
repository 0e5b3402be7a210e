import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coefficients, rational, univariate } from '../test/arbitraries.js';
import { addShifted, trimmed } from './coefficients.js';
import { multiplyPacked, multiplyPlainly, sumOfProducts } from './kronecker.js';
import { UnivariatePolynomial } from './univariate.js';

fc.configureGlobal({ seed: 1, numRuns: 100 });
const nonZero = (length) => univariate(length).filter((p) => !p.isZero());
const one = UnivariatePolynomial.of([1n]);

describe('products', () => {
  test('packing agrees with the schoolbook, also when it must split', () =>
    fc.assert(
      fc.property(coefficients(40), coefficients(40), (a, b) => {
        expect(multiplyPacked(a, b)).toEqual(multiplyPlainly(a, b));
        expect(multiplyPacked(a, a)).toEqual(multiplyPlainly(a, a));
        expect(multiplyPacked(a, b, 3000)).toEqual(multiplyPlainly(a, b));
      }),
    ));

  test('a packed sum of products agrees with the schoolbook', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(coefficients(120), coefficients(120)), { maxLength: 4 }), async (pairs) => {
        const expected = pairs.reduce((sum, [a, b]) => addShifted(sum, multiplyPlainly(a, b)), []);
        expect(trimmed(await withWork({}, (work) => sumOfProducts(pairs, work)))).toEqual(trimmed(expected));
      }),
      { numRuns: 25 },
    ));

  test('the largest coefficients fit their slots', () => {
    for (const length of [2, 3, 4, 7, 8, 31, 32]) {
      const a = new Array(length).fill(2n ** 64n - 1n);
      const b = a.map((c) => -c);
      expect(multiplyPacked(a, a)).toEqual(multiplyPlainly(a, a));
      expect(multiplyPacked(a, b)).toEqual(multiplyPlainly(a, b));
    }
  });

  test('evaluation respects sums, products and composition', () =>
    fc.assert(
      fc.property(univariate(50), univariate(5), rational, (a, b, x) => {
        expect(a.sub(b).evaluate(x)).toEqual(a.evaluate(x).sub(b.evaluate(x)));
        expect(a.mul(b).evaluate(x)).toEqual(a.evaluate(x).mul(b.evaluate(x)));
        expect(b.compose(a).evaluate(x)).toEqual(b.evaluate(a.evaluate(x)));
        expect(a.signAt(x)).toBe(a.evaluate(x).sign());
      }),
    ));
});

describe('division', () => {
  test('leaves a remainder of lower degree', () =>
    fc.assert(
      fc.property(univariate(50), nonZero(25), (a, b) => {
        const { quotient, remainder } = a.divide(b);
        expect(quotient.mul(b).add(remainder).equals(a)).toBe(true);
        expect(remainder.degree).toBeLessThan(b.degree);
      }),
    ));

  test('is exact for multiples alone', () =>
    fc.assert(
      fc.property(univariate(70), nonZero(50), (a, b) => {
        expect(a.mul(b).exactQuotient(b)).toEqual(a);
        if (b.degree > 0) expect(a.mul(b).add(one).exactQuotient(b)).toBeUndefined();
      }),
    ));
});

describe('gcd', () => {
  test('finds a planted factor', () =>
    fc.assert(
      fc.property(nonZero(8), nonZero(8), (a, common) => {
        expect(a.mul(common).gcd(a.add(one).mul(common))).toEqual(common.primitive());
      }),
    ));

  test('survives primes at which coprime polynomials meet', () => {
    const firstPrimes = 67108859n * 67108837n * 67108819n;
    const [a, b, common] = [
      [0n, 1n],
      [firstPrimes, 1n],
      [3n, 2n],
    ].map((c) => UnivariatePolynomial.of(c));
    expect(a.gcd(b)).toEqual(one);
    expect(a.mul(common).gcd(b.mul(common))).toEqual(common);
  });

  test('square-free factors multiply back', () =>
    fc.assert(
      fc.property(nonZero(4), nonZero(4), nonZero(3), (a, b, c) => {
        const f = a.mul(b.pow(2)).mul(c.pow(5));
        const { content, factors } = f.squareFreeFactors();
        expect(factors.reduce((p, x) => p.mul(x.factor.pow(x.multiplicity)), one.scale(content))).toEqual(f);
        const radical = factors.reduce((p, x) => p.mul(x.factor), one);
        expect(radical.gcd(radical.derivative())).toEqual(one);
      }),
    ));
});

test('prints each coefficient in lowest terms', () => {
  expect(String(UnivariatePolynomial.from(['1/6', -1, 0, '-3/4', 1], 'x'))).toBe('x^4-3/4*x^3-x+1/6');
  expect(String(UnivariatePolynomial.of([]))).toBe('0');
});

test('refuses to mix variables', () => {
  const t = UnivariatePolynomial.of([0n, 1n]);
  expect(() => t.add(t.withVariable('x'))).toThrow(/in t, the other in x/);
});
