import { dot } from '../doubles/dot.js';

/** Of a matrix whose rows start with zeros. Row i starts in the column `first[i]`, and has entry j at `offset[i] + j`. */
export interface Profile {
  readonly first: Int32Array;
  readonly offset: Int32Array;
}

/**
 * Overwrites a symmetric matrix, of which only the lower triangle is read, by its lower Cholesky factor. False if a
 * pivot keeps no more than `leastShare` of its diagonal entry, so by default if the matrix is not positive definite.
 */
export function factorInPlace(a: Float64Array, n: number, profile?: Profile, leastShare = 0): boolean {
  for (let i = 0; i < n; i++) {
    const row = profile ? profile.offset[i] : i * n;
    const first = profile ? profile.first[i] : 0;
    for (let j = first; j < i; j++) {
      const other = profile ? profile.offset[j] : j * n;
      const from = profile ? Math.max(first, profile.first[j]) : 0;
      a[row + j] = (a[row + j] - dot(a, row + from, a, other + from, j - from)) / a[other + j];
    }
    const pivot = a[row + i] - dot(a, row + first, a, row + first, i - first);
    if (!(pivot > leastShare * a[row + i])) return false;
    a[row + i] = Math.sqrt(pivot);
    if (!profile) a.fill(0, row + i + 1, row + n);
  }
  return true;
}

/** Overwrites x by (L·Lᵀ)⁻¹·x. */
export function solveFactored(lower: Float64Array, x: Float64Array, profile?: Profile): Float64Array {
  for (let i = 0; i < x.length; i++) {
    const row = profile ? profile.offset[i] : i * x.length;
    const first = profile ? profile.first[i] : 0;
    x[i] = (x[i] - dot(lower, row + first, x, first, i - first)) / lower[row + i];
  }
  return solveTransposed(lower, x, profile);
}

/** Overwrites x by L⁻ᵀ·x. */
export function solveTransposed(lower: Float64Array, x: Float64Array, profile?: Profile): Float64Array {
  for (let i = x.length - 1; i >= 0; i--) {
    const row = profile ? profile.offset[i] : i * x.length;
    x[i] /= lower[row + i];
    for (let j = profile ? profile.first[i] : 0; j < i; j++) x[j] -= x[i] * lower[row + j];
  }
  return x;
}
