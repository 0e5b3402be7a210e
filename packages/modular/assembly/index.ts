export { accumulateProduct, applyMatrix, derivative, gather, quotient, scale, scatter, trimmedLength } from './dense';
export { invert, usePrimes } from './field';
export { combineResidues, tabulateCofactors } from './remainders';
export { eliminate } from './sparse';

/** The first address after the kernels' own tables. */
export function heapBase(): usize {
  return __heap_base;
}
