import fc from 'fast-check';
import { Polynomial } from '../src/polynomial.js';
import { UnivariatePolynomial } from '../src/univariate.js';

const edge = fc.tuple(fc.nat(130), fc.bigInt(-1n, 1n), fc.constantFrom(-1n, 1n));
/** Small, large, and beside a power of two, where carries go wrong. */
export const integer = fc.oneof(
  fc.bigInt(-3n, 3n),
  fc.bigInt(-(2n ** 200n), 2n ** 200n),
  edge.map(([bits, offset, sign]) => sign * ((1n << BigInt(bits)) + offset)),
);

export const coefficients = (maxLength) => fc.array(integer, { maxLength, size: 'max' });

export const univariate = (maxLength = 12) =>
  fc.tuple(coefficients(maxLength), fc.bigInt(1n, 60n)).map(([c, d]) => UnivariatePolynomial.of(c, d));

export const polynomial = (variables, maxExponent = 3, maxLength = 8) => {
  const monomial = fc.tuple(...variables.map(() => fc.nat(maxExponent)));
  const terms = fc.array(fc.tuple(monomial, integer), { maxLength, size: 'max' });
  return fc.tuple(terms, fc.bigInt(1n, 60n)).map(([list, d]) =>
    Polynomial.of(
      variables,
      list.map(([m]) => m),
      list.map(([, c]) => c),
      d,
    ),
  );
};

export const rational = fc
  .tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 7 }))
  .map(([p, q]) => `${p}/${q}`);
