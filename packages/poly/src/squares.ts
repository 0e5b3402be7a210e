import type { Rational } from '@sos/rational';
import { Polynomial } from './polynomial.js';
import { UnivariatePolynomial } from './univariate.js';

/** weight·base², with a positive weight. */
export interface WeightedSquare<P> {
  readonly weight: Rational;
  readonly base: P;
}

export function sumOfSquares(squares: readonly WeightedSquare<Polynomial>[]): Polynomial {
  return Polynomial.sum(squares.map(({ weight, base }) => base.mul(base).scale(weight)));
}

/** Adds by halves: most of a long list is short squares, which then meet the long ones only once. */
export function sumOfUnivariateSquares(squares: readonly WeightedSquare<UnivariatePolynomial>[]): UnivariatePolynomial {
  if (squares.length === 0) return UnivariatePolynomial.of([]);
  if (squares.length === 1) return squares[0].base.pow(2).scale(squares[0].weight);
  const half = squares.length >> 1;
  return sumOfUnivariateSquares(squares.slice(0, half)).add(sumOfUnivariateSquares(squares.slice(half)));
}
