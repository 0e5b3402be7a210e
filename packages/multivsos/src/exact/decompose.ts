import { shifted } from '@sos/numeric';
import { bitLength, Rational } from '@sos/rational';
import { abs } from '@sos/rational/internal';
import { productEffort, type Work } from '@sos/runtime/internal';

/** weight·(Σ factors[i]·basis[i])² */
export interface Square {
  readonly weight: Rational;
  readonly factors: readonly bigint[];
}

/** The squares of matrix/denominator by fraction-free elimination, or `undefined` if it is not positive semidefinite. */
export async function eliminationSquares(
  matrix: readonly bigint[],
  n: number,
  denominator: bigint,
  work: Work,
): Promise<Square[] | undefined> {
  const rows = Array.from({ length: n }, (_, i) => matrix.slice(i * n, (i + 1) * n));
  const waiting = new Set(rows.keys());
  const squares: Square[] = [];
  for (let previous = 1n; ;) {
    for (const i of waiting) {
      if (rows[i].every((entry) => entry === 0n)) waiting.delete(i);
      else if (rows[i][i] <= 0n) return undefined;
    }
    if (waiting.size === 0) return squares;
    // The sparsest row fills in least, and of those the smallest pivot gives the smallest numbers.
    const terms = rows.map((row) => row.filter((entry) => entry !== 0n).length);
    const k = [...waiting].reduce((a, b) =>
      terms[b] < terms[a] || (terms[b] === terms[a] && rows[b][b] < rows[a][a]) ? b : a,
    );
    const factors = rows[k];
    const pivot = factors[k];
    squares.push({ weight: Rational.of(1n, pivot * previous * denominator), factors });
    waiting.delete(k);
    const effort = 1 + n * (0.1 + 4 * productEffort(bitLength(pivot), bitLength(pivot)));
    for (const i of waiting) {
      const pause = work.spend(effort);
      if (pause) await pause;
      rows[i] = rows[i].map((entry, j) => (pivot * entry - factors[i] * factors[j]) / previous);
    }
    previous = pivot;
  }
}

/**
 * The squares of matrix/denominator, if its diagonal can pay for the other entries: each of those becomes the square
 * of a binomial. The diagonal entry i is about 4^shifts[i] times a common size, and the binomials are scaled to match.
 */
export function dominantSquares(
  matrix: readonly bigint[],
  shifts: readonly number[],
  denominator: bigint,
): Square[] | undefined {
  const n = shifts.length;
  const spread = Math.max(...shifts) - Math.min(...shifts);
  const zeros = shifts.map(() => 0n);
  const unspent = shifts.map((_, i) => shifted(matrix[i * n + i], spread));
  const parts: { numerator: bigint; factors: bigint[] }[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const entry = matrix[i * n + j];
      if (entry === 0n) continue;
      const [large, small] = shifts[i] > shifts[j] ? [i, j] : [j, i];
      const ratio = shifts[large] - shifts[small];
      const numerator = shifted(abs(entry), spread - ratio);
      unspent[large] -= shifted(numerator, 2 * ratio);
      unspent[small] -= numerator;
      parts.push({ numerator, factors: zeros.with(large, shifted(1n, ratio)).with(small, entry > 0n ? 1n : -1n) });
    }
  }
  if (unspent.some((rest) => rest < 0n)) return undefined;
  unspent.forEach((numerator, i) => numerator > 0n && parts.push({ numerator, factors: zeros.with(i, 1n) }));
  return parts.map(({ numerator, factors }) => ({
    weight: Rational.of(numerator, shifted(denominator, spread)),
    factors,
  }));
}
