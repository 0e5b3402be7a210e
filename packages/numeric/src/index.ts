export { factorInPlace, solveFactored, solveTransposed } from './cholesky/dense.js';
export { Envelope } from './cholesky/envelope.js';
export { LeastFirst } from './cholesky/least-first.js';
export { allocate } from './doubles/allocate.js';
export { dot, innerProduct } from './doubles/dot.js';
export { doubleToInteger, dyadicToDouble, log2Of, shifted, timesPowerOfTwo } from './doubles/dyadic.js';
export { diagonalMatrix, diagonalPlus, plusMultiple, productWithTransposed, transpose } from './doubles/matrices.js';
export { addMultiple, Elimination, type RationalVector } from './exact/elimination.js';
export { noChange, reduceLattice, type BasisChange, type ReducedBasis } from './exact/lattice.js';
