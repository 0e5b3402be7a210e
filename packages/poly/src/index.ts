export { Polynomial, type Term } from './polynomial.js';
export type { Factor } from './square-free.js';
export type { WeightedSquare } from './squares.js';
export { UnivariatePolynomial } from './univariate.js';
