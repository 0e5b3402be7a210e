import { Polynomial, type WeightedSquare } from '@sos/poly';
import fc from 'fast-check';
import { expect } from 'vitest';
import { monomialsIn } from '../src/program/monomials.js';

export const MOTZKIN = 'x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1';

/** Every monomial up to the degree, with a small coefficient. */
export function dense(variables: readonly string[], degree: number): fc.Arbitrary<Polynomial> {
  const monomials = monomialsIn({ powers: variables.map(() => degree), lowestDegree: 0, highestDegree: degree }, 1000)!;
  const coefficients = fc.array(fc.noBias(fc.bigInt(-4n, 4n)), {
    minLength: monomials.length,
    maxLength: monomials.length,
  });
  return coefficients.map((numerators) => Polynomial.of(variables, monomials, numerators));
}

/** The sum of the squares, whose weights must be positive. */
export function total(squares: readonly WeightedSquare<Polynomial>[]): Polynomial {
  expect(squares.filter(({ weight }) => weight.sign() <= 0)).toEqual([]);
  return squares.reduce((sum, { weight, base }) => sum.add(base.pow(2).scale(weight)), Polynomial.constant(0n));
}
