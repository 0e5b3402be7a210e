import { parsePolynomial, Polynomial } from '@sos/poly';
import { fromPowers } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { Random } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { FloatPolynomial } from './float-polynomial.js';
import { balancingScales } from './scales.js';

const namesOf = (length: number): string[] => Array.from({ length }, (_, i) => `x${i}`);

function randomPolynomial(variables: string[], degree: number, random: Random): Polynomial {
  const monomials = Array.from({ length: 12 }, () =>
    Array.from({ length: random.int(5) }, () => [random.int(variables.length), 1 + random.int(degree)]).flat(),
  );
  return fromPowers(
    variables,
    monomials,
    monomials.map(() => BigInt(random.int(199) - 99)),
    7n,
  );
}

test.each([
  [1, 3],
  [3, 4],
  [4, 70],
  [40, 2],
])('in %i variables with exponents up to %i, it agrees with exact arithmetic', (n, degree) => {
  const [variables, random] = [namesOf(n), new Random(n)];
  for (let trial = 0; trial < 8; trial++) {
    const p = randomPolynomial(variables, degree, random);
    // Some coordinates are 0, where a derivative cannot be had by division.
    const x = Float64Array.from(variables, () => (random.int(9) - 4) / 4);
    const point = Array.from(x, (each) => Rational.from(each));
    const near = (q: Polynomial): unknown => expect.closeTo(q.evaluate(point).toNumber(), 7);
    const [float, gradient, hessian] = [FloatPolynomial.of(p), new Float64Array(n).fill(NaN), new Float64Array(n * n)];
    expect([float.valueAt(x), float.evaluate(x, gradient)]).toEqual([near(p), near(p)]);
    expect([...gradient]).toEqual(p.gradient().map(near));
    const linked = float.links();
    float.addHessian(x, 3, {
      add(i, j, value) {
        expect(linked.some((link) => link.includes(i) && link.includes(j))).toBe(true);
        for (const at of new Set([i * n + j, j * n + i])) hessian[at] += value / 3;
      },
    });
    expect([...hessian]).toEqual(p.gradient().flatMap((partial) => partial.gradient().map(near)));
    expect(float.along(x)).toEqual(Array.from({ length: p.degree + 1 }, (_, d) => near(p.homogeneousPart(d))));
  }
});

test('the magnitude is the sum of the sizes of the terms', () => {
  const float = FloatPolynomial.of(parsePolynomial('x^2 - 2*x*y + y^2'));
  expect([float.valueAt([3, 3]), float.magnitude]).toEqual([0, 36]);
});

test('the cost does not grow with the variables that are absent', () => {
  const [few, many] = [2, 5000].map((n) => FloatPolynomial.of(fromPowers(namesOf(n), [[0, 2, n - 1, 1]], [3n])));
  expect([many.effort, many.variables]).toEqual([few.effort, [0, 4999]]);
  expect(many.evaluate(new Float64Array(5000).fill(2))).toBe(24);
  expect([...many.partials]).toEqual([24, 12]);
});

test('scaling brings coefficients beyond doubles into their range', () => {
  const p = parsePolynomial('2^3000*x^2 - 3*2^2000*x + 2*2^1000');
  const scales = balancingScales([p]);
  const float = FloatPolynomial.normalised(p, scales);
  const roots = [1, 2].map((root) => [root * 2 ** (-1000 - scales[0])]);
  expect(roots.map((root) => float.valueAt(root))).toEqual([0, 0]);
  expect(float.magnitude).toBeGreaterThan(0.5);
});
