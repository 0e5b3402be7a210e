import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polynomial, rational } from '../test/arbitraries.js';
import { fromPowers, powersOf } from './by-powers.js';
import { parsePolynomial, toPolynomials } from './parse/read.js';
import { Polynomial } from './polynomial.js';

fc.configureGlobal({ seed: 1, numRuns: 40 });
const many = Array.from({ length: 50 }, (_, i) => `x${i}`);
const few = ['x0', 'x7', 'x8', 'x49'];

test.each([6, 40])('every operation on up to %i terms gives the same over a long list of variables', (length) => {
  const any = polynomial(few, 3, length);
  const results = (a, b) => [
    ...[a.add(b), a.sub(a), a.mul(b), a.mul(a), a.primitive(), a.homogeneousPart(4), a.derivative('x8')],
    ...a.gradient().filter((_, i) => few.includes(a.variables[i])),
    ...[a.substitute({ x7: b.homogeneousPart(2), x0: 2 }), b.isZero() || a.mul(b).exactQuotient(b)],
    ...[a.degree, a.degreeIn('x49'), a.isHomogeneous(), a.occurringVariables(), a.equals(b)],
  ];
  fc.assert(
    fc.property(any, any, fc.tuple(...many.map(() => rational)), (a, b, point) => {
      const [wideA, wideB] = [a, b].map((p) => p.withVariables(many));
      expect(results(wideA, wideB).map(String)).toEqual(results(a, b).map(String));
      expect(wideA.evaluate(point)).toEqual(a.evaluate(point.filter((_, i) => few.includes(many[i]))));
      expect(wideA.withVariables(few)).toEqual(a);
      expect(parsePolynomial(String(a), { variables: many })).toEqual(wideA);
    }),
    { numRuns: 240 / length },
  );
});

test('a product in many occurring variables has the product of the values', () => {
  const any = polynomial(many, 1, 30);
  fc.assert(
    fc.property(any, any, fc.tuple(...many.map(() => rational)), (a, b, x) => {
      expect(a.mul(b).evaluate(x)).toEqual(a.evaluate(x).mul(b.evaluate(x)));
    }),
    { numRuns: 10 },
  );
});

test('a polynomial in many variables has its exponents, also after a structured clone', () => {
  const p = parsePolynomial('3*x7^2*x49 - 1', { variables: many });
  expect(p.exponents).toEqual([many.map((name) => ({ x7: 2, x49: 1 })[name] ?? 0), many.map(() => 0)]);
  expect(Object.keys(p)).toEqual(Object.keys(Polynomial.constant(1)));
  expect(toPolynomials([structuredClone(p)], many)[0].equals(p)).toBe(true);
});

test.each([[few], [many]])('powers may be unsorted, repeated or zero', (variables) => {
  const p = fromPowers(variables, [[2, 1, 0, 1, 2, 3, 1, 0], [3, 0], []], [1n, 2n, 3n]);
  expect([powersOf(p), p.numerators]).toEqual([
    [[0, 1, 2, 4], []],
    [1n, 5n],
  ]);
});

test('a list that the caller changes later is read anew', () => {
  const names = [...many];
  const before = Polynomial.variable('x3', names);
  names[3] = 'y';
  expect([before, Polynomial.variable('y', names)].map(String)).toEqual(['x3', 'y']);
});
