export {
  IN_ORDER,
  leastDependent,
  pivotedCholesky,
  solveCholesky,
  type Cholesky,
  type Pivoting,
} from './cholesky/multiprecision.js';
export { DOUBLE_DOUBLES } from './reals/double-doubles.js';
export { DOUBLES } from './reals/doubles.js';
export { fixedPoint } from './reals/fixed-point.js';
export {
  congruent,
  converted,
  fromDoubles,
  symmetricProduct,
  symmetrise,
  timesTransposed,
  toDoubles,
  transposed,
  type Precision,
  type Reals,
  type SparseMatrix,
} from './reals/reals.js';
