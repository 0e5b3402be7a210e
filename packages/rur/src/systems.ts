// What solving whole statements needs. It is no part of `internal.ts`, which the searches for proofs load.
export { eliminate, groebner } from '@sos/groebner';
export { printBasis } from '@sos/groebner/internal';
export { parametrize } from './parametrize.js';
export { findIsolated, findSolutions, type FoundSolutions } from './listing/find-solutions.js';
export { checkedDigits, EFFORT_BESIDE_A_CURVE, listAll } from './listing/list.js';
export type { Solution } from './listing/solution.js';
export { listModularSolutions } from './modular-solutions.js';
export { withoutRepeatedFactors } from './square-free.js';
