import { bitLength } from '@sos/rational';
import { abs, partialEuclid } from '@sos/rational/internal';
import { productEffort, type Work } from '@sos/runtime/internal';
import { PRIME, residueOf, type ModularSpan } from './modular-span.js';

export interface SparseVector {
  readonly rows: readonly number[];
  readonly values: readonly bigint[];
}

export interface RationalVector {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/**
 * The x with Σ x[k]·columns[k] = right, by p-adic lifting (Dixon), or `undefined` if there is none.
 * `span` is that of the columns, which are independent modulo its prime.
 */
export async function solveExactly(
  columns: readonly SparseVector[],
  span: ModularSpan,
  right: readonly bigint[],
  work: Work,
): Promise<RationalVector | undefined> {
  const prime = BigInt(PRIME);
  const entries = columns.reduce((sum, { rows }) => sum + rows.length, 0);
  const lifted = columns.map(() => 0n);
  const rest = [...right];
  let modulus = 1n;
  for (let step = 0, nextTry = 4; rest.some((r) => r !== 0n); step++) {
    await work.spend(span.takeEffort() + 0.06 * entries + (0.3 + step / 200) * rest.length);
    if (step === nextTry) {
      nextTry = Math.ceil(1.5 * step);
      await work.spend((entries + 20 * columns.length) * productEffort(20 * step, 64));
      const guess = reconstruct(lifted, modulus);
      if (guess && solves(columns, guess, right)) return guess;
    }
    const digits = span.solve(Float64Array.from(rest, residueOf));
    if (!digits) return undefined;
    columns.forEach(({ rows, values }, k) => {
      if (digits[k] === 0) return;
      const digit = BigInt(digits[k] > PRIME / 2 ? digits[k] - PRIME : digits[k]);
      lifted[k] += digit * modulus;
      for (let e = 0; e < rows.length; e++) rest[rows[e]] -= digit * values[e];
    });
    rest.forEach((r, i) => (rest[i] = r / prime));
    modulus *= prime;
  }
  return { numerators: lifted, denominator: 1n };
}

/** Small fractions with the given residues. Most share a denominator, so few need Euclid's algorithm. */
function reconstruct(residues: readonly bigint[], modulus: bigint): RationalVector | undefined {
  const bits = (bitLength(modulus) >> 1) - 2;
  const bound = 1n << BigInt(bits);
  const centred = (x: bigint): bigint => {
    const r = x % modulus;
    return 2n * abs(r) <= modulus ? r : r - (r > 0n ? modulus : -modulus);
  };
  let denominator = 1n;
  for (const residue of residues) {
    const scaled = abs(centred(residue * denominator));
    if (scaled < bound) continue;
    denominator *= abs(partialEuclid(modulus, scaled, bits).current.t);
    if (denominator >= bound) return undefined;
  }
  return { numerators: residues.map((residue) => centred(residue * denominator)), denominator };
}

function solves(
  columns: readonly SparseVector[],
  { numerators, denominator }: RationalVector,
  right: readonly bigint[],
): boolean {
  const rest = right.map((r) => r * denominator);
  columns.forEach(({ rows, values }, k) => rows.forEach((row, e) => (rest[row] -= numerators[k] * values[e])));
  return rest.every((r) => r === 0n);
}
