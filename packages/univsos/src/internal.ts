export { decompose, type Algorithm, type Decomposition } from './decompose.js';
export { decomposeOnInterval, type IntervalDecomposition, type IntervalTerm } from './interval.js';
export { decomposeModulo, type ModularDecomposition } from './modulo.js';
export { findNegativePoint, type Range } from './negative-point.js';
