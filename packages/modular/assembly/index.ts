export {
  accumulateProduct,
  applyMatrix,
  derivative,
  evaluateLimbs,
  gather,
  quotient,
  scale,
  scatter,
  trimmedLength,
} from './dense';
export { invert, usePrimes } from './field';
export { recur } from './fixed-point';
export { combineResidues, tabulateCofactors } from './remainders';
export { areEqual, eliminate, isOrthogonal, makeOrthogonal } from './sparse';
export { accumulatePointwise, extendRoots, readLimbs, transform, transformBack, writeLimbs } from './transform';

/** The first address after the kernels' own tables. */
export function heapBase(): usize {
  return __heap_base;
}
