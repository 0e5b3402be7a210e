// What the command line needs. It is no part of `internal.ts`, which the searches for proofs load.
export { eliminate, groebner } from '@sos/groebner';
export { printBasis } from '@sos/groebner/internal';
export { readEquations } from '@sos/poly/internal';
export { listModularSolutions, listRealSolutions } from './list-solutions.js';
