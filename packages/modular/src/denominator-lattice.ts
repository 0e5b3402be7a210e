import { bitLength } from '@sos/rational';
import { abs, reduceTriangle, triangularForm } from '@sos/rational/internal';
import type { Image } from './chinese-remainders.js';
import { inverseModulo, multiplyModulo } from './primes.js';

/** With k entries, the primes need 1 + 1/k times the bits of the denominator. The work grows as k³. */
const ENTRIES = 4;
const MAX_STEPS = 2000;
/** Beyond this, doubles fall short of the change of basis. */
const MOST_ENTRY = 2 ** 50;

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
    this.#basis = identity(this.#entries.length + 1).map((row) => Array.from(row, BigInt));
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
    const steps = reduceTriangle(triangularForm(vectors), { rows: change, mostEntry: MOST_ENTRY });
    for (let step = 0; step < MAX_STEPS && !steps.next().done; step++);
    this.#basis = change
      .map((row) => Array.from(row, BigInt))
      .map((row) => row.map((_, i) => row.reduce((sum, c, j) => sum + c * basis[j][i], 0n)));
  }
}

function identity(size: number): Float64Array[] {
  return Array.from({ length: size }, (_, i) => new Float64Array(size).fill(1, i, i + 1));
}
