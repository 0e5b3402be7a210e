import { factorInPlace, log2Of, solveFactored } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { variablesOf } from './blocks.js';
import { weightedDegree } from './monomials.js';

const ROUNDS = 12;
const MAX_VARIABLES = 200;
/** Keeps a scale that the data leave open where it was. */
const RIDGE = 1e-3;

/**
 * Integers sᵢ such that the leading coefficients of each polynomial are alike at xᵢ = 2^sᵢ. They fit a plane to the
 * points (exponents, height) from above, by reweighted least squares, so tiny terms do not tilt it.
 * The heights are log₂ |coefficient| unless others are given.
 */
export async function balancingScales(
  polynomials: readonly Polynomial[],
  n: number,
  work: Work,
  heights = polynomials.map((p) => p.numerators.map(log2Of)),
): Promise<number[]> {
  let scales = new Array<number>(n).fill(0);
  if (n > MAX_VARIABLES) return scales;
  const clouds = polynomials
    .map((p, k) =>
      p.exponents.map((monomial, t) => ({ monomial, used: variablesOf(monomial), height: heights[k][t], weight: 1 })),
    )
    .filter((cloud) => cloud.length > 1);

  for (let round = 0; round < ROUNDS; round++) {
    await work.spend(clouds.reduce((sum, { length }) => sum + length * (0.3 + n / 200), n ** 3 / 3000));
    const normal = new Float64Array(n * n);
    const right = Float64Array.from(scales, (scale) => RIDGE * scale);
    for (let i = 0; i < n; i++) normal[i * n + i] = RIDGE;
    for (const cloud of clouds) {
      const total = cloud.reduce((sum, { weight }) => sum + weight, 0);
      const meanHeight = cloud.reduce((sum, { weight, height }) => sum + weight * height, 0) / total;
      const mean = new Float64Array(n);
      for (const { monomial, used, height, weight } of cloud) {
        for (const i of used) {
          mean[i] += (weight * monomial[i]) / total;
          right[i] -= weight * monomial[i] * (height - meanHeight);
          for (const j of used) normal[i * n + j] += weight * monomial[i] * monomial[j];
        }
      }
      for (let i = 0; i < n; i++)
        if (mean[i] > 0) for (let j = 0; j < n; j++) normal[i * n + j] -= total * mean[i] * mean[j];
    }
    if (!factorInPlace(normal, n)) break;
    scales = [...solveFactored(normal, right)];
    for (const cloud of clouds) {
      const levels = cloud.map(({ monomial, height }) => height + weightedDegree(monomial, scales));
      const top = levels.reduce((a, b) => Math.max(a, b));
      cloud.forEach((point, k) => (point.weight = 1 / (1 + (top - levels[k]) / 2) ** Math.min(2, (round + 1) / 3)));
    }
  }
  return scales.map((scale) => Math.round(scale) | 0);
}
