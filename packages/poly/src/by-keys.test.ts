import { Rational } from '@sos/rational';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { polynomial, rational } from '../test/arbitraries.js';
import { constantTerm, degreeInKey, fromKeyedTerms, keyedTerms, keysOf, normalFormOf } from './by-keys.js';
import { quotientByKey, termOf, variableKeysOf, withValues } from './by-keys.js';
import { divideKeys, indexOfKey, multiplyKeys, squareRootOfKey, variableKey } from './monomial-key.js';
import { Polynomial } from './polynomial.js';

fc.configureGlobal({ seed: 1, numRuns: 40 });
const few = ['x0', 'x2', 'x3'];

describe.each([4, 50])('over %i variables', (length) => {
  const names = Array.from({ length }, (_, i) => `x${i}`);
  const any = polynomial(few, 3, 8).map((p) => p.withVariables(names));
  const x2 = variableKey(2);

  test('keyed terms multiply as polynomials do', () => {
    fc.assert(
      fc.property(any, any, (a, b) => {
        const products = [...keyedTerms(a)].flatMap(([m, c]) =>
          [...keyedTerms(b)].map(([n, d]) => [multiplyKeys(m, n), c.mul(d)] as const),
        );
        expect(String(fromKeyedTerms(names, products))).toBe(String(a.mul(b)));
        for (const m of keysOf(a)) expect(squareRootOfKey(multiplyKeys(m, m))).toBe(m);
      }),
    );
  });

  test('what is read by keys agrees with what is read by names', () => {
    fc.assert(
      fc.property(any, rational, (p, value) => {
        expect(variableKeysOf(p).map((x) => names[indexOfKey(x)])).toEqual(p.occurringVariables());
        expect(constantTerm(p)).toEqual(p.evaluate(names.map(() => 0)));
        expect(String(termOf(names, x2 + x2, constantTerm(p), Rational.from(value)))).toBe(
          String(Polynomial.variable('x2', names).pow(2).scale(constantTerm(p)).add(value)),
        );
        expect(degreeInKey(p, x2)).toBe(p.degreeIn('x2'));
        expect(String(withValues(p, new Map([[x2, Rational.from(value)]])))).toBe(String(p.substitute({ x2: value })));
      }),
    );
  });

  test('a quotient leaves just the terms that the monomial does not divide', () => {
    const divisor = x2 + variableKey(3);
    fc.assert(
      fc.property(any, (p) => {
        const rest = p.sub(quotientByKey(p, divisor).mul(termOf(names, divisor)));
        expect(keysOf(rest)).toEqual(keysOf(p).filter((key) => divideKeys(key, divisor) === undefined));
      }),
    );
  });

  test('a normal form gives the polynomial back, and ignores its scale and its constant', () => {
    fc.assert(
      fc.property(any, rational, (p, shift) => {
        const { key, form, scale } = normalFormOf(p);
        const terms = form.map(([monomial, c]) => [monomial, scale.mul(c)] as const);
        expect(fromKeyedTerms(names, terms).add(constantTerm(p)).equals(p)).toBe(true);
        expect(normalFormOf(p.scale(Rational.of(-3, 7)).add(shift)).key).toBe(key);
        expect(normalFormOf(p.mul(termOf(names, x2))).key === key).toBe(p.isZero());
      }),
    );
  });
});
