export { solveExactly, type SparseVector } from './exact/dixon.js';
export { ModularSpan, PRIME, reduced, residueOf } from './exact/modular-span.js';
