import { allocate } from './allocate.js';
import { dot } from './dot.js';

// Square matrices of doubles, stored by rows.

export function diagonalMatrix(diagonal: Float64Array): Float64Array {
  const matrix = allocate(diagonal.length ** 2);
  diagonal.forEach((value, i) => (matrix[i * diagonal.length + i] = value));
  return matrix;
}

/** a + factor·b */
export function plusMultiple(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = allocate(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + factor * b[i];
  return sum;
}

/** diag(diagonal) + factor·b */
export function diagonalPlus(diagonal: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = allocate(b.length);
  for (let i = 0; i < b.length; i++) sum[i] = factor * b[i];
  for (let i = 0; i < diagonal.length; i++) sum[i * diagonal.length + i] += diagonal[i];
  return sum;
}

/** a·bᵀ */
export function productWithTransposed(a: Float64Array, b: Float64Array, n: number): Float64Array {
  const product = allocate(n * n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) product[i * n + j] = dot(a, i * n, b, j * n, n);
  return product;
}

export function transpose(a: Float64Array, n: number): Float64Array {
  const result = allocate(n * n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) result[j * n + i] = a[i * n + j];
  return result;
}
