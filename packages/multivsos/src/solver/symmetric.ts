import { diagonalPlus, dot, factorInPlace, productWithTransposed, transpose } from '@sos/numeric';

// The matrices here are the scaled ones of the solver, in doubles, which are well conditioned.

/** Nearly the largest step ≤ limit that keeps diag(diagonal) + step·direction positive definite. */
export function longestStep(diagonal: Float64Array, direction: Float64Array, limit: number): number {
  const fits = (step: number): boolean => factorInPlace(diagonalPlus(diagonal, step, direction), diagonal.length);
  if (fits(limit)) return limit;
  let [low, high] = [0, limit];
  for (let round = 0; round < 24 && high - low > 0.01 * high; round++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Rotates pairs of rows of a until all are orthogonal (one-sided Jacobi). Their lengths are then the singular values. */
export function orthogonaliseRows(a: Float64Array, n: number): void {
  for (let sweep = 0, rotated = true; rotated && sweep < 30; sweep++) {
    rotated = false;
    const lengths = Float64Array.from({ length: n }, (_, i) => dot(a, i * n, a, i * n, n));
    for (let i = 1; i < n; i++) {
      for (let j = 0; j < i; j++) {
        const overlap = dot(a, i * n, a, j * n, n);
        if (!(Math.abs(overlap) > 1e-14 * Math.sqrt(lengths[i]) * Math.sqrt(lengths[j]))) continue;
        rotated = true;
        const cotangent = (lengths[j] - lengths[i]) / (2 * overlap);
        const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
        const cosine = 1 / Math.sqrt(1 + tangent * tangent);
        const sine = cosine * tangent;
        for (let p = i * n, q = j * n, end = p + n; p < end; p++, q++) {
          const x = a[p];
          const y = a[q];
          a[p] = cosine * x - sine * y;
          a[q] = sine * x + cosine * y;
        }
        lengths[i] -= tangent * overlap;
        lengths[j] += tangent * overlap;
      }
    }
  }
}

/**
 * The Nesterov–Todd scaling of positive definite x and s: R⁻¹·x·R⁻ᵀ = Rᵀ·s·R = diag(spectrum).
 * With x = L·Lᵀ and s = K·Kᵀ, the rows of Kᵀ·L turn into those of Σ·Vᵀ, and then R = L·V·Σ^(−1/2).
 * Both arguments are overwritten.
 */
export function nesterovTodd(
  x: Float64Array,
  s: Float64Array,
  n: number,
): { transposedScaling: Float64Array; spectrum: Float64Array } | undefined {
  if (!factorInPlace(x, n) || !factorInPlace(s, n)) return undefined;
  const rows = productWithTransposed(transpose(s, n), transpose(x, n), n);
  orthogonaliseRows(rows, n);
  const spectrum = Float64Array.from({ length: n }, (_, i) => Math.sqrt(dot(rows, i * n, rows, i * n, n)));
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) rows[i * n + j] /= spectrum[i] * Math.sqrt(spectrum[i]);
  return { transposedScaling: productWithTransposed(rows, x, n), spectrum };
}
