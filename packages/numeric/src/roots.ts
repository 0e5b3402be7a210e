export { add, conjugate, div, logModulus, mul, pack, real, roundTo, sqrt, sub, unpack } from './roots/complex.js';
export type { Complex, Packed } from './roots/complex.js';
export { envelope } from './roots/envelope.js';
export { evaluate, evaluationEffort, inBatches, termScale } from './roots/evaluate.js';
export { toWide } from './roots/nodes.js';
export { polishRoots } from './roots/polish.js';
export { MAX_DEGREE, separateRoots, type Root } from './roots/separate.js';
