export { polynomialGcd, squareFreeFactors } from './factors.js';
export { Polynomial, type Term } from './polynomial.js';
export type { Factor } from './square-free.js';
export type { WeightedSquare } from './squares.js';
export { UnivariatePolynomial } from './univariate.js';
export { decodeText } from './parse/decode-text.js';
export { DEFAULT_LIMITS, LimitError, type Limits } from './parse/limits.js';
export { ParseError, type InputName } from './parse/parse-error.js';
export {
  parseClaim,
  parsePolynomial,
  type Claim,
  type ClaimOptions,
  type Constraint,
  type ParseOptions,
  type PolynomialLike,
} from './parse/read.js';
export { realRoots, type RealRootsOptions } from './real-roots/real-roots.js';
export type { RootInterval } from './real-roots/refine.js';
