import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { polynomial, rational, univariate } from '../test/arbitraries.js';
import { evaluateOnCurve } from './curve.js';
import { factorSquareFree, gcdOfPolynomials } from './multivariate-gcd.js';
import { Polynomial } from './polynomial.js';

fc.configureGlobal({ seed: 1, numRuns: 60 });
const xyz = ['x', 'y', 'z'];
const many = Array.from({ length: 30 }, (_, i) => `x${i}`);
const pointIn = (variables) => fc.tuple(...variables.map(() => rational));
const nonZero = (...shape) => polynomial(...shape).filter((p) => !p.isZero());
const one = Polynomial.constant(1);

describe.each([
  ['sparse', xyz, 4, 8],
  ['dense', ['x', 'y'], 7, 150],
  ['in many variables', many, 3, 6],
])('arithmetic, %s', (_, variables, maxExponent, maxLength) => {
  const any = polynomial(variables, maxExponent, maxLength);

  test('evaluation respects sums and products', () =>
    fc.assert(
      fc.property(any, any, pointIn(variables), (a, b, x) => {
        expect(a.sub(b).evaluate(x)).toEqual(a.evaluate(x).sub(b.evaluate(x)));
        expect(a.mul(b).evaluate(x)).toEqual(a.evaluate(x).mul(b.evaluate(x)));
        expect(a.pow(2).evaluate(x)).toEqual(a.evaluate(x).pow(2));
      }),
    ));

  test('division undoes multiplication', () =>
    fc.assert(
      fc.property(any, any, (a, b) => {
        fc.pre(b.degree > 0);
        expect(a.mul(b).exactQuotient(b)).toEqual(a);
        expect(a.mul(b).add(one).exactQuotient(b)).toBeUndefined();
      }),
    ));
});

test("derivatives obey Leibniz's rule across different variable lists", () =>
  fc.assert(
    fc.property(polynomial(xyz), polynomial(['z', 'u', 'x']), (a, b) => {
      const expected = a.derivative('x').mul(b).add(b.derivative('x').mul(a));
      expect(b.mul(a).derivative('x').equals(expected)).toBe(true);
    }),
  ));

test('substitution is simultaneous', () =>
  fc.assert(
    fc.property(polynomial(xyz), polynomial(xyz, 1, 3), polynomial(xyz, 1, 3), pointIn(xyz), (f, x, y, point) => {
      const expected = f.evaluate([x.evaluate(point), y.evaluate(point), point[2]]);
      expect(f.substitute({ x, y }).evaluate(point)).toEqual(expected);
    }),
  ));

test('the value on a curve is Dᵉ·p(N/D)', () =>
  fc.assert(
    fc.asyncProperty(
      nonZero(['x', 'y']),
      univariate(5),
      univariate(5),
      univariate(5),
      rational,
      async (p, x, y, d, t) => {
        const scale = d.evaluate(t);
        fc.pre(!scale.isZero());
        const [value] = await withWork({}, (work) => evaluateOnCurve([p], [x, y], d, work));
        expect(value.evaluate(t)).toEqual(
          p.evaluate([x, y].map((n) => n.evaluate(t).div(scale))).mul(scale.pow(p.degree)),
        );
      },
    ),
  ));

test('the gcd finds a planted factor', () =>
  fc.assert(
    fc.asyncProperty(nonZero(xyz, 2, 4), nonZero(xyz, 2, 4), async (a, common) => {
      const gcd = await withWork({}, (work) => gcdOfPolynomials(a.mul(common), a.add(one).mul(common), work));
      expect(gcd).toEqual(common.primitive());
    }),
  ));

test('square-free factors have their multiplicities', async () => {
  const [x, y, z] = xyz.map((name) => Polynomial.variable(name, xyz));
  const f = x.mul(y).add(one).mul(y.sub(z).mul(x).pow(2)).mul(z.pow(2).add(one).pow(5)).scale('-2/3');
  const { content, factors } = await withWork({}, (work) => factorSquareFree(f, work));
  expect(String(content)).toBe('-2/3');
  expect(factors.map(({ factor, multiplicity }) => `${factor}:${multiplicity}`)).toEqual([
    'x*y+1:1',
    'x*y-x*z:2',
    'z^2+1:5',
  ]);
});

test('prints in falling grevlex order', () => {
  const terms = [
    [[0, 0, 0], 1],
    [[1, 0, 1], -1],
    [[0, 2, 0], '3/4'],
  ];
  const f = Polynomial.fromTerms(
    xyz,
    terms.map(([exponents, coefficient]) => ({ exponents, coefficient })),
  );
  expect(String(f)).toBe('3/4*y^2-x*z+1');
});

test('refuses malformed input', () => {
  expect(() => Polynomial.of(['x', 'x'], [], [])).toThrow(/twice/);
  expect(() => Polynomial.of(['x'], [[-1]], [1n])).toThrow(/exponent/);
  expect(() => Polynomial.variable('x').withVariables(['y'])).toThrow(/x occurs/);
});

test('an operand may be text or a number', () => {
  const x = Polynomial.variable('x', ['x', 'y']);
  expect(String(x.mul('x + 2xy').sub(1).substitute({ y: 'z/2' }))).toBe('x^2*z+x^2-1');
  expect(String(x.toUnivariate().mul('x - 1').add(3).divide('x + 1').remainder)).toBe('5');
});
