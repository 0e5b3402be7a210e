import { allocate } from '@sos/numeric';

/** How one symmetric matrix enters the equations: each entry is added, with each of the weights, to one row. */
export interface BlockMap {
  readonly size: number;
  readonly weights: Float64Array;
  /** For the entries on and below the diagonal, in order, the row for each weight. */
  readonly rows: Int32Array;
  /** A single number of either sign, in place of a positive semidefinite matrix. */
  readonly isFree: boolean;
}

/** Symmetric matrices U and V, for the map from Z to the symmetric part of U·Z·V. Mostly both are the scaling W. */
export type Weight = readonly [Float64Array, Float64Array];

/** image += A(x) */
export function addImage(image: Float64Array, { size, weights, rows }: BlockMap, x: Float64Array): void {
  for (let i = 0, k = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = i === j ? x[i * size + j] : 2 * x[i * size + j];
      for (let t = 0; t < weights.length; t++) image[rows[k++]] += weights[t] * entry;
    }
  }
}

/** Aᵀ(y) */
export function adjoint({ size, weights, rows }: BlockMap, y: Float64Array): Float64Array {
  const matrix = allocate(size * size);
  for (let i = 0, k = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let entry = 0;
      for (let t = 0; t < weights.length; t++) entry += weights[t] * y[rows[k++]];
      matrix[i * size + j] = matrix[j * size + i] = entry;
    }
  }
  return matrix;
}

/**
 * Adds to `out` a matrix m with m + mᵀ = ⟨Aᵣ, U·Aₛ·V⟩, on `count` rows. It has one row more, as scratch.
 * Entries (i, j) and (k, l) meet in U[i][k]·V[j][l] and its three mirror images, and each such pair is visited once.
 */
export function addHalfSchur(
  out: Float64Array,
  count: number,
  { size, weights, rows }: BlockMap,
  [u, v]: Weight,
): void {
  const terms = weights.length;
  for (let i = 0, pair = 0; i < size; i++) {
    for (let j = 0; j <= i; j++, pair += terms) {
      // With one weight, the sums go straight to their row.
      const at = (terms === 1 ? rows[pair] : count) * count;
      const factor = (i === j ? 0.5 : 1) * (terms === 1 ? weights[0] ** 2 : 1);
      for (let k = 0, other = 0; k <= i; k++) {
        const uik = factor * u[i * size + k];
        const vik = factor * v[i * size + k];
        const ujk = factor * u[j * size + k];
        const vjk = factor * v[j * size + k];
        const last = k === i ? j : k;
        for (let l = 0, p = i * size, q = j * size; l <= last; l++, p++, q++) {
          let value = uik * v[q] + vik * u[q] + (ujk * v[p] + vjk * u[p]);
          if (l === last) value *= (l === k ? 0.5 : 1) * (k === i ? 0.5 : 1);
          if (terms === 1) out[at + rows[other++]] += value;
          else for (let t = 0; t < terms; t++) out[at + rows[other++]] += weights[t] * value;
        }
      }
      if (terms === 1) continue;
      for (let t = 0; t < terms; t++) {
        for (let s = 0, to = rows[pair + t] * count; s < count; s++) out[to + s] += weights[t] * out[at + s];
      }
      out.fill(0, at, at + count);
    }
  }
}
