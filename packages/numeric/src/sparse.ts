export { eliminationFronts } from './cholesky/fronts.js';
export { SparseCholesky } from './cholesky/sparse.js';
export { congruence, product, symmetricPart } from './simd/products.js';
