import { allocate, diagonalMatrix, diagonalPlus, factorInPlace, transpose } from '@sos/numeric';
import { congruence, product } from '@sos/numeric/sparse';

/** One block of an iterate: X = T·Λ·Tᵀ and S = T⁻ᵀ·Λ·T⁻¹, with T = `scaling`. A free number has Λ = 0. */
export interface Pair {
  readonly scaling: Float64Array;
  readonly spectrum: Float64Array;
}

/** The share of itself by which S may be off. The next step mends that, as it does any dual residual. */
const DUAL_ERROR = 0.02;

/** The Nesterov–Todd pair for the scaled matrices Λ + primalStep·dX and Λ + dualStep·dS, if both are positive definite. */
export function movedPair(
  { scaling, spectrum }: Pair,
  primalStep: number,
  dX: Float64Array,
  dualStep: number,
  dS: Float64Array,
): Pair | undefined {
  const n = spectrum.length;
  const lower = diagonalPlus(spectrum, primalStep, dX);
  if (!factorInPlace(lower, n)) return undefined;
  const rows = transpose(lower, n);
  const squares = congruence(rows, diagonalPlus(spectrum, dualStep, dS), n);
  diagonalise(squares, rows, n);
  const next = allocate(n);
  for (let i = 0; i < n; i++) {
    next[i] = Math.sqrt(squares[i * n + i]);
    if (!(next[i] > 0)) return undefined;
    for (let j = 0, factor = 1 / Math.sqrt(next[i]); j < n; j++) rows[i * n + j] *= factor;
  }
  return { scaling: product(scaling, transpose(rows, n), n), spectrum: next };
}

/** Jacobi's rotations, until c is roughly diagonal. They also turn the rows of a. Near the central path few are needed. */
function diagonalise(c: Float64Array, a: Float64Array, n: number): void {
  const tolerance = DUAL_ERROR ** 2 / n;
  for (let sweep = 0, rotated = true; rotated && sweep < 30; sweep++) {
    rotated = false;
    for (let i = 1; i < n; i++) {
      for (let j = 0; j < i; j++) {
        const overlap = c[i * n + j];
        const first = c[i * n + i];
        const second = c[j * n + j];
        if (!(overlap * overlap > tolerance * first * second)) continue;
        rotated = true;
        const cotangent = (second - first) / (2 * overlap);
        const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
        const cosine = 1 / Math.sqrt(1 + tangent * tangent);
        const sine = cosine * tangent;
        for (let k = 0, p = i * n, q = j * n; k < n; k++, p++, q++) {
          const x = a[p];
          const y = a[q];
          a[p] = cosine * x - sine * y;
          a[q] = sine * x + cosine * y;
          if (k === i || k === j) continue;
          const u = c[p];
          const v = c[q];
          c[p] = c[k * n + i] = cosine * u - sine * v;
          c[q] = c[k * n + j] = sine * u + cosine * v;
        }
        c[i * n + i] = first - tangent * overlap;
        c[j * n + j] = second + tangent * overlap;
        c[i * n + j] = c[j * n + i] = 0;
      }
    }
  }
}

/** Q = (I + (TᵀT/cap)²)⁻¹. It is about I where the eigenvalues of W = T·Tᵀ are below the cap, and about 0 where they are above. */
export function dampingOf({ scaling, spectrum: { length: n } }: Pair, cap: number): Float64Array | undefined {
  const gram = product(transpose(scaling, n), scaling, n);
  const ones = new Float64Array(n).fill(1);
  const lower = diagonalPlus(ones, cap ** -2, product(gram, gram, n));
  if (!factorInPlace(lower, n)) return undefined;
  const inverse = diagonalMatrix(ones);
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < i; k++)
      for (let j = 0; j <= k; j++) inverse[i * n + j] -= lower[i * n + k] * inverse[k * n + j];
    for (let j = 0; j <= i; j++) inverse[i * n + j] /= lower[i * n + i];
  }
  return product(transpose(inverse, n), inverse, n);
}
