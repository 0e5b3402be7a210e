import { allocate } from '../doubles/allocate.js';
import { productWithTransposed, transpose } from '../doubles/matrices.js';
import { kernelsWith, type Workspace } from './kernels.js';

/** Below this size, copying to the kernels' memory costs more than SIMD saves. */
const LEAST_FOR_KERNELS = 5;

let shared: Workspace | undefined;

/** a·b */
export function product(a: Float64Array, b: Float64Array, n: number): Float64Array {
  if (n < LEAST_FOR_KERNELS) return productWithTransposed(a, transpose(b, n), n);
  const { kernels, values } = workspaceWith(a, b);
  const [base, bytes] = [values.byteOffset, a.byteLength];
  kernels.multiply(base + 2 * bytes, base, base + bytes, n, false);
  return copyOf(values, 2 * a.length, a.length);
}

/** a·s·aᵀ, for a symmetric s. */
export function congruence(a: Float64Array, s: Float64Array, n: number): Float64Array {
  if (n < LEAST_FOR_KERNELS) return symmetricPart(productWithTransposed(productWithTransposed(a, s, n), a, n), n);
  const { kernels, values } = workspaceWith(s, a);
  const [base, bytes] = [values.byteOffset, a.byteLength];
  kernels.congruence(base, base + bytes, base + 2 * bytes, n);
  return copyOf(values, 0, a.length);
}

/** Overwrites a by (a + aᵀ)/2. */
export function symmetricPart(a: Float64Array, n: number): Float64Array {
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) a[i * n + j] = a[j * n + i] = (a[i * n + j] + a[j * n + i]) / 2;
  }
  return a;
}

function workspaceWith(first: Float64Array, second: Float64Array): Workspace {
  if (!shared || shared.values.length < 3 * first.length) shared = kernelsWith(6 * first.length + 4096);
  shared.values.set(first);
  shared.values.set(second, first.length);
  return shared;
}

function copyOf(values: Float64Array, start: number, length: number): Float64Array {
  const copy = allocate(length);
  for (let k = 0; k < length; k++) copy[k] = values[start + k];
  return copy;
}
