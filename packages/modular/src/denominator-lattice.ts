import { bitLength } from '@sos/rational';
import { abs } from '@sos/rational/internal';
import type { Image } from './chinese-remainders.js';
import { inverseModulo, multiplyModulo } from './primes.js';

/** With k entries, the primes need 1 + 1/k times the bits of the denominator. The work grows as k³. */
const ENTRIES = 4;
const MAX_SWAPS = 400;

/**
 * Guesses the denominator that some entries share, from little more than half the primes that one entry would need.
 *
 * It keeps a reduced basis of the lattice of all (d, n₁, …, nₖ) with d·xᵢ ≡ nᵢ modulo every prime so far. Each new
 * congruence lengthens the vectors, except for the true one. So a vector that a new prime leaves alone is the guess.
 */
export class DenominatorLattice {
  readonly #entries: number[] = [];
  #basis: bigint[][];

  /** Chooses among the first `length` entries, passing over those that are 0 or 1. */
  constructor({ residues }: Image, length: number) {
    for (let i = 0; i < length && this.#entries.length < ENTRIES; i++) if (residues[4 * i] > 1) this.#entries.push(i);
    this.#basis = identity(this.#entries.length + 1).map((row) => row.map(BigInt));
  }

  /** The effort of the next `add`. */
  get effort(): number {
    return 1000 + bitLength(this.#basis[0][0]) / 10;
  }

  add({ primes, residues }: Image): bigint | undefined {
    for (const [lane, p] of primes.entries()) {
      const defectOf = (row: readonly bigint[], i: number): number => {
        const defect = Number((row[0] * BigInt(residues[4 * this.#entries[i] + lane]) - row[i + 1]) % BigInt(p));
        return defect < 0 ? defect + p : defect;
      };
      const [shortest] = this.#basis;
      if (shortest[0] !== 0n && this.#entries.every((_, i) => defectOf(shortest, i) === 0)) return abs(shortest[0]);
      this.#entries.forEach((_, i) =>
        this.#restrict(
          this.#basis.map((row) => defectOf(row, i)),
          p,
        ),
      );
    }
    return undefined;
  }

  /** Goes to the sublattice where the defect, a linear function that is given on the basis, is a multiple of p. */
  #restrict(defects: readonly number[], p: number): void {
    const pivot = defects.findIndex((defect) => defect !== 0);
    if (pivot < 0) return;
    const inverse = inverseModulo(defects[pivot], p);
    const change = identity(defects.length);
    change.forEach((row, j) => (row[pivot] = j === pivot ? p : -multiplyModulo(defects[j], inverse, p)));

    const basis = this.#basis;
    const largest = basis.flat().reduce((most, x) => (abs(x) > most ? abs(x) : most));
    const shift = BigInt(bitLength(largest) - 400);
    const leading = basis.map((row) => row.map((x) => Number(x >> shift)));
    const vectors = change.map((row) => row.map((_, i) => row.reduce((sum, c, j) => sum + c * leading[j][i], 0)));
    reduceLattice(vectors, change);
    this.#basis = change
      .map((row) => row.map(BigInt))
      .map((row) => row.map((_, i) => row.reduce((sum, c, j) => sum + c * basis[j][i], 0n)));
  }
}

function identity(size: number): number[][] {
  return Array.from({ length: size }, (_, i) => new Array<number>(size).fill(0).with(i, 1));
}

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function subtractMultiple(a: number[], factor: number, b: readonly number[]): void {
  for (let i = 0; i < a.length; i++) a[i] -= factor * b[i];
}

/** LLL in doubles, in place, with the same row operations on `change`. It stops early where doubles fall short. */
function reduceLattice(vectors: number[][], change: number[][]): void {
  const orthogonal = vectors.map((vector) => [...vector]);
  const norms = orthogonal.map((vector) => dot(vector, vector));
  for (let k = 1, swaps = 0; k < vectors.length && swaps < MAX_SWAPS;) {
    for (let j = k - 1; j >= 0; j--) {
      const quotient = Math.round(dot(vectors[k], orthogonal[j]) / norms[j]);
      if (!(Math.abs(quotient) < 2 ** 40) || change[k].some((c) => Math.abs(c) > 2 ** 52)) return;
      subtractMultiple(vectors[k], quotient, vectors[j]);
      subtractMultiple(change[k], quotient, change[j]);
    }
    const orthogonalize = (i: number): void => {
      const vector = (orthogonal[i] = [...vectors[i]]);
      for (let j = 0; j < i; j++) subtractMultiple(vector, dot(vector, orthogonal[j]) / norms[j], orthogonal[j]);
      norms[i] = dot(vector, vector);
    };
    orthogonalize(k);
    if (2 * norms[k] >= norms[k - 1]) {
      k++;
      continue;
    }
    for (const rows of [vectors, change]) [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    orthogonalize(k - 1);
    k = Math.max(k - 1, 1);
    swaps++;
  }
}
