import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import { evaluateOnCurve } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import { expect } from 'vitest';
import type { Parametrization, Solutions } from '../src/index.js';

export function finite<T extends Solutions>(solutions: T): Exclude<T, { kind: 'infinite' }> {
  if (solutions.kind === 'infinite') throw new Error('infinitely many solutions');
  return solutions as Exclude<T, { kind: 'infinite' }>;
}

/** The points are distinct, and solve the equations. */
export async function expectToSolve(points: Parametrization, equations: readonly Polynomial[]): Promise<void> {
  const { w, denominator, numerators, form } = points;
  expect([w.gcd(w.derivative()).degree, w.gcd(denominator).degree]).toEqual([0, 0]);
  const sum = numerators.reduce((total, n, i) => total.add(n.scale(form[i])), UnivariatePolynomial.of([]));
  expect(String(sum)).toBe(String(denominator.mul(UnivariatePolynomial.of([0n, 1n]))));
  const values = await withWork({}, (work) => evaluateOnCurve(equations, numerators, denominator, work));
  expect(values.filter((value) => !value.exactQuotient(w))).toEqual([]);
}

/** Equations, the number of distinct solutions, whether all are simple, and the form. */
export const knownSystems: [string[], number, boolean, string][] = [
  [['x^2 - 2', 'y - x/3'], 2, true, '1,0'],
  [['3*x - 1', '7*y - 2', '0'], 1, true, '1,0'],
  [['x^2 - 1', 'y^2 - 1'], 4, true, '1,2'],
  [['x^3 - x', 'y^3 - y', 'z^3 - z'], 27, true, '1,3,9'],
  [['x^3', 'y^3'], 1, false, '1,0'],
  [['(x - 1)^2', '(y - 2)^2', '(z - x*y)^2'], 1, false, '1,0,0'],
  [['(x^2 - 2)^2/5', '(y^2 - 3)^3'], 4, false, '1,1'],
  [['x^2 + y^2 - 1', 'y - 1 + 2*x^2'], 3, false, '1,0'],
  [['x^2 + y + z - 1', 'x + y^2 + z - 1', 'x + y + z^2 - 1'], 5, false, '1,2,4'],
  [['(x^3 - x - 1)^3'], 3, false, '1'],
  [['x*y - 1', 'x^2/2'], 0, true, '1,0'],
  [['x + y', '2/3'], 0, true, '1,0'],
];
