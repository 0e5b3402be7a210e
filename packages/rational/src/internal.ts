export { type EuclidRow, type EuclidRows } from './euclid.js';
export { abs, partialEuclid, trailingZeros } from './native.js';
export { warnOfUnknownOptions, type KnownKeys } from './unknown-options.js';
export { reduceTriangle, triangularForm } from './lll.js';
