import type { Address } from './kernels.js';
import { RESIDUE_BYTES, slice, type Lanes, type Vector } from './lanes.js';

/** Residues, with the address of their increasing 32-bit column numbers. */
export interface SparseRow extends Vector {
  readonly columns: Address;
}

const ROW_BYTES = 12;

/** Reduces sparse rows by a table of monic pivot rows. */
export class Eliminator {
  readonly #lanes: Lanes;
  readonly #dense: Address;
  readonly #pivots: Address;
  readonly #source: Address;
  readonly #rest: Address;
  readonly #factors: Address;
  readonly #inverse: Address;
  #width: number;
  /** A random vector, but for its entries at the pivots' columns. */
  #probe: Address | undefined;
  #random: Vector | undefined;

  constructor(
    lanes: Lanes,
    readonly maxWidth: number,
  ) {
    const newRow = (): Address => lanes.store([lanes.zeros(maxWidth).address, lanes.allocate(4 * maxWidth), 0]);
    this.#lanes = lanes;
    this.#width = maxWidth;
    this.#dense = lanes.allocate(2 * RESIDUE_BYTES * maxWidth);
    this.#pivots = lanes.allocate(ROW_BYTES * maxWidth);
    this.#source = lanes.allocate(ROW_BYTES);
    this.#rest = newRow();
    this.#factors = newRow();
    this.#inverse = lanes.allocate(RESIDUE_BYTES);
  }

  /** Starts a matrix with no pivots. */
  reset(width: number): void {
    this.#width = width;
    this.#probe = undefined;
    this.#lanes.words.fill(0, this.#pivots / 4, (this.#pivots + ROW_BYTES * width) / 4);
  }

  /** Makes a monic row the pivot of its first column. */
  setPivot(values: Vector, columns: Address): void {
    this.#writeRow(this.#pivots + ROW_BYTES * this.#lanes.words[columns / 4], values, columns);
  }

  /** What the pivots from column `firstReduced` on leave of a row. The next call overwrites it. */
  reduce(values: Vector, columns: Address, firstReduced = 0): SparseRow {
    const lanes = this.#lanes;
    this.#writeRow(this.#source, values, columns);
    lanes.products += lanes.kernels.eliminate(
      this.#dense,
      this.#width,
      this.#pivots,
      this.#source,
      firstReduced,
      this.#rest,
      this.#factors,
    );
    lanes.products += 2 * this.#width + 200;
    return this.#readRow(this.#rest);
  }

  /** Draws a random vector that is orthogonal to the pivots. That costs about as much as one `reduce`. */
  renewProbe(): void {
    const lanes = this.#lanes;
    this.#random ??= lanes.random(2 * this.maxWidth);
    if (this.#probe === undefined) {
      this.#probe = slice(this.#random, this.maxWidth).address;
      lanes.move(this.#probe, slice(this.#random, 0, this.#width));
    }
    lanes.products += lanes.kernels.makeOrthogonal(this.#probe, this.#width, this.#pivots) + this.#width;
  }

  /**
   * True for each row that the pivots at the last `renewProbe` reduce to zero. For any other row the chance is one in
   * the product of the primes, if those are distinct.
   */
  passesProbe(values: Vector, columns: Address): boolean {
    if (this.#probe === undefined) return false;
    this.#writeRow(this.#source, values, columns);
    this.#lanes.products += values.length;
    return this.#lanes.kernels.isOrthogonal(this.#probe, this.#source) !== 0;
  }

  /** The multiple of each pivot that the last `reduce` subtracted. */
  get factors(): SparseRow {
    return this.#readRow(this.#factors);
  }

  /** A copy of the residues, divided by the first. */
  monic(values: Vector): Vector {
    const result = this.#lanes.zeros(values.length);
    this.#lanes.invert(this.#inverse, values.address);
    this.#lanes.scale(result.address, values, this.#inverse);
    return result;
  }

  /** What the last `monic` multiplied by. */
  get inverse(): Address {
    return this.#inverse;
  }

  /** A copy of a row's column numbers. */
  columnsOf({ columns, length }: SparseRow): Int32Array {
    return this.#lanes.words.slice(columns / 4, columns / 4 + length);
  }

  hasColumns({ columns, length }: SparseRow, expected: Address, expectedLength: number): boolean {
    return length === expectedLength && this.#lanes.kernels.areEqual(columns, expected, length) !== 0;
  }

  #writeRow(row: Address, { address, length }: Vector, columns: Address): void {
    const { words } = this.#lanes;
    words[row / 4] = address;
    words[row / 4 + 1] = columns;
    words[row / 4 + 2] = length;
  }

  #readRow(row: Address): SparseRow {
    const { words } = this.#lanes;
    return { address: words[row / 4], columns: words[row / 4 + 1], length: words[row / 4 + 2] };
  }
}
