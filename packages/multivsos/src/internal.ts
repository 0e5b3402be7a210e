export type { ConeTerm } from './exact/round.js';
export { findSquares, type SquaresResult } from './find-squares.js';
