import { parsePolynomial } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import { describe, expect, test } from 'vitest';
import { FloatPolynomial } from '../evaluate/float-polynomial.js';
import type { Objective } from '../evaluate/smooth.js';
import { Approach } from './approach.js';
import { descend } from './descend.js';
import { LocalSolver } from './local-solver.js';
import { minimiseByGradients } from './minimise-by-gradients.js';

const variables = ['a', 'b', 'c', 'd'];
const float = (text: string): FloatPolynomial => FloatPolynomial.of(parsePolynomial(text, { variables }));
const conditionsOf = (inequalities: string[], equations: string[]): { g: FloatPolynomial; isEquality: boolean }[] => [
  ...inequalities.map((g) => ({ g: float(g), isEquality: false })),
  ...equations.map((g) => ({ g: float(g), isEquality: true })),
];
const START = Float64Array.of(-1.2, 1, 0.5, 0.3);
const near = (x: number[], digits: number): unknown[] => x.map((each) => expect.closeTo(each, digits));

describe.each([
  ["Rosenbrock's valley", '100*(b - a^2)^2 + (1 - a)^2 + c^2 + d^2', [], [], [1, 1, 0, 0]],
  ['a linear function on a ball', 'a + 2*b + 2*c + 4*d', ['1 - a^2 - b^2 - c^2 - d^2'], [], [-0.2, -0.4, -0.4, -0.8]],
  ['the foot on a plane', 'a^2 + b^2 + c^2 + d^2', ['9 - a'], ['a + 2*b + 3*c + 4*d - 30'], [1, 2, 3, 4]],
  [
    'the problem of Rosen and Suzuki',
    'a^2 + b^2 + 2*c^2 + d^2 - 5*a - 5*b - 21*c + 7*d',
    [
      '8 - a^2 - b^2 - c^2 - d^2 - a + b - c + d',
      '10 - a^2 - 2*b^2 - c^2 - 2*d^2 + a + d',
      '5 - 2*a^2 - b^2 - c^2 - 2*a + b + d',
    ],
    [],
    [0, 1, 2, -1],
  ],
])('%s', (_, f, inequalities, equations, minimiser) => {
  const conditions = conditionsOf(inequalities, equations);

  test('is solved with Hessians', () =>
    withWork({}, async (work) => {
      const solver = new LocalSolver({ f: float(f), conditions }, 4);
      const rough = await solver.solve(START, { tolerance: 1e-7, penalty: 10 }, work);
      const sharp = await solver.solve(rough!, { tolerance: 1e-14, penalty: 1e4 }, work);
      expect([...sharp!.x]).toEqual(near(minimiser, 11));
    }));

  test('is solved with gradients', () =>
    withWork({}, async (work) => {
      const { x, isActive } = (await minimiseByGradients(float(f), conditions, START, 10, work))!;
      expect([...x]).toEqual(near(minimiser, 5));
      expect(isActive).toEqual(conditions.map(({ g }) => Math.abs(g.valueAt(minimiser)) < 1e-12));
    }));
});

test('a descent finds a minimum in a kink', () =>
  withWork({}, async (work) => {
    const kinked: Objective = {
      effort: 0,
      evaluate([x, y], gradient) {
        const side = 8 * Math.sign(y - x * x);
        gradient.set([2 * (x - 1) - 2 * x * side, side]);
        return (x - 1) ** 2 + side * (y - x * x);
      },
    };
    expect([...(await descend(kinked, Float64Array.of(-1, 2), { steps: 400 }, work)).x]).toEqual(near([1, 1], 4));
  }));

test('an empty set gives no point', () =>
  withWork({}, async (work) => {
    const [f, conditions] = [float('a'), conditionsOf(['1 - a^2 - b^2', 'a + b - 2'], [])];
    expect(
      await new LocalSolver({ f, conditions }, 4).solve(START, { tolerance: 1e-7, penalty: 10 }, work),
    ).toBeUndefined();
    expect(await minimiseByGradients(f, conditions, START, 10, work)).toBeUndefined();
    expect(await new Approach(conditions, 4).from(START.slice(), [0, 0], work)).toBe(false);
  }));

test('without a lower bound there is no local minimum, but gradients lead far down', () =>
  withWork({}, async (work) => {
    const f = float('a^3 + b^2');
    expect(
      await new LocalSolver({ f, conditions: [] }, 4).solve(START, { tolerance: 1e-7, penalty: 10 }, work),
    ).toBeUndefined();
    expect(f.valueAt((await minimiseByGradients(f, [], START, 10, work))!.x)).toBeLessThan(-1e20);
  }));

test('an approach ends inside the margins, whatever the scales of the conditions', () =>
  withWork({}, async (work) => {
    const conditions = conditionsOf(['10^9*(a - 3)', '(b - a)/10^9'], ['a^2 + b^2 - 25', 'c*d - 7']);
    const x = START.slice();
    expect(await new Approach(conditions, 4).from(x, [0.1, 0.1, 0, 0], work)).toBe(true);
    const [a, b, c, d] = x;
    expect(Math.min(a - 3, b - a)).toBeGreaterThan(0.04);
    expect([a * a + b * b, c * d]).toEqual(near([25, 7], 10));
  }));
