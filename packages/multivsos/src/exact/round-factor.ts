import { shifted } from '@sos/numeric';
import type { Reals } from '@sos/numeric/reals';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { dominantSquares, type Square } from './decompose.js';
import type { Equations } from './equations.js';
import { factorWithMargin, type Estimate } from './estimate.js';

/** An estimate as L·Lᵀ + 2^−margin·I. */
export interface Perturbed extends Estimate {
  readonly margin: number;
  readonly lower: Reals;
}

/**
 * The exact step of multivsos. Each Gram matrix is split as L·Lᵀ + ε·I, and L is rounded. The exact rest of the
 * identity is then small, and the ε terms absorb it. More bits of L are kept until they do.
 */
export async function roundFactor(
  estimates: readonly Estimate[],
  equations: Equations,
  work: Work,
): Promise<Square[][] | undefined> {
  const perturbed: Perturbed[] = [];
  for (const estimate of estimates) {
    const part = await perturb(estimate, work);
    if (!part) return undefined;
    perturbed.push(part);
  }
  const margin = Math.max(...perturbed.map((part) => part.margin));
  const available = estimates[0].matrix.precision.bits;
  for (let extra = 4; ; extra = Math.ceil(1.7 * extra)) {
    const squares = await absorb(perturbed, Math.min(margin + extra, available), equations, work);
    if (squares || margin + extra >= available) return squares;
  }
}

/** Takes ε between a quarter and a half of the least eigenvalue. */
export async function perturb(estimate: Estimate, work: Work): Promise<Perturbed | undefined> {
  const { precision } = estimate.matrix;
  let [tooLarge, margin] = [0, precision.bits];
  while (margin - tooLarge > 1) {
    const middle = Math.min((tooLarge + margin) >> 1, 2 * tooLarge + 2);
    if (await factorWithMargin(estimate, middle, work)) margin = middle;
    else tooLarge = middle;
  }
  const lower = await factorWithMargin(estimate, margin + 1, work);
  return lower && { ...estimate, margin: margin + 1, lower };
}

async function absorb(
  perturbed: readonly Perturbed[],
  bits: number,
  equations: Equations,
  work: Work,
): Promise<Square[][] | undefined> {
  // The columns of L are integers over 2^point, and the matrices are integers over 4^point.
  const point = Math.max(0, bits - Math.min(...perturbed.flatMap(({ shifts }) => shifts)));
  const denominator = shifted(1n, 2 * point);
  const parts: Rounded[] = [];
  for (const part of perturbed) {
    await work.spend(0.03 * (part.shifts.length + 5) ** 3);
    parts.push(rounded(part, bits, point));
  }
  const correction = await equations.correction(parts.map(gramOf), work);
  if (!correction) return undefined;

  const squares: Square[][] = [];
  for (const [b, { columns, diagonal }] of parts.entries()) {
    const rest = [...correction.matrices[b]];
    diagonal.forEach((entry, i) => (rest[i * diagonal.length + i] += entry * correction.denominator));
    await work.spend(rest.length);
    const absorbed = dominantSquares(rest, perturbed[b].shifts, denominator * correction.denominator);
    if (!absorbed) return undefined;
    squares.push([...columns.map((factors) => ({ weight: Rational.of(1n, denominator), factors })), ...absorbed]);
  }
  return squares;
}

export interface Rounded {
  readonly columns: readonly bigint[][];
  readonly diagonal: readonly bigint[];
}

export function rounded({ matrix, shifts, margin, lower }: Perturbed, bits: number, point: number): Rounded {
  const n = shifts.length;
  // A single entry needs no factor, and a multiplier of 1 then stays exactly 1.
  if (n === 1) return { columns: [], diagonal: [shifted(matrix.integerAt(0, bits), 2 * (shifts[0] + point) - bits)] };
  return {
    columns: shifts.map((_, j) =>
      shifts.map((shift, i) => shifted(lower.integerAt(i * n + j, bits), shift + point - bits)),
    ),
    diagonal: shifts.map((shift) => shifted(1n, 2 * (shift + point) - margin)),
  };
}

export function gramOf({ columns, diagonal }: Rounded): bigint[] {
  const n = diagonal.length;
  const gram = new Array<bigint>(n * n).fill(0n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = i === j ? diagonal[i] : 0n;
      for (let k = 0; k <= j && k < columns.length; k++) sum += columns[k][i] * columns[k][j];
      gram[i * n + j] = gram[j * n + i] = sum;
    }
  }
  return gram;
}
