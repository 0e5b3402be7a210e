import { UnivariatePolynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import { dependentVariable } from './form.js';

/**
 * The distinct complex solutions of a finite system: the points numerators(t)/denominator(t), at the roots t of `w`.
 * Σ formᵢ·numeratorsᵢ = t·denominator, so t is the value of the form, and a point is real exactly when t is.
 */
export interface Parametrization {
  /** With `none` there is no solution, and `w` is 1. */
  readonly kind: 'finite' | 'none';
  readonly variables: readonly string[];
  /** The coefficients of a linear form that takes a different value at each solution. */
  readonly form: readonly Rational[];
  /** Square-free. Its degree is the number of solutions. */
  readonly w: UnivariatePolynomial;
  readonly denominator: UnivariatePolynomial;
  /** One for each variable. */
  readonly numerators: readonly UnivariatePolynomial[];
  /** Whether every solution is simple. */
  readonly radical: boolean;
}

export interface InfinitelyMany {
  readonly kind: 'infinite';
  readonly variables: readonly string[];
  /** The dimension of the set of complex solutions. */
  readonly dimension: number;
}

export type Solutions = Parametrization | InfinitelyMany;

/** All the numerators, from those of the independent variables. */
export function completeNumerators(
  form: readonly Rational[],
  independent: readonly UnivariatePolynomial[],
  denominator: UnivariatePolynomial,
): UnivariatePolynomial[] {
  const dependent = dependentVariable(form);
  if (dependent < 0) return [];
  const rest = form
    .toSpliced(dependent, 1)
    .reduce(
      (sum, c, i) => (c.isZero() ? sum : sum.sub(independent[i].scale(c))),
      UnivariatePolynomial.of([0n, ...denominator.numerators], denominator.denominator),
    );
  return independent.toSpliced(dependent, 0, rest.scale(form[dependent].inverse()));
}
