import type { Work } from '@sos/runtime/internal';
import { dot } from '../doubles/dot.js';
import type { Front } from './fronts.js';
import { kernelsWith, type Kernels } from '../simd/kernels.js';

/** So many columns are factored at once. They then stay in the cache while they are subtracted from the rest. */
const PANEL = 48;
/** The share of itself that is added to the diagonal, so that rounding errors leave the matrix positive definite. */
const SHIFT = 2 ** -48;
const EFFORT_OF_A_PRODUCT = 0.0003;

/** Consecutive columns of the factor, as a dense matrix of the rows that are not zero. It starts with its own rows. */
interface Panel {
  readonly rows: Int32Array;
  readonly columns: number;
  /** The columns, rounded up to an even number for SIMD. */
  readonly width: number;
  readonly offset: number;
}

/** A symmetric matrix of a fixed pattern, and then its Cholesky factor in its place. */
export class SparseCholesky {
  /** The place of each row in the order of elimination. All methods number the rows by their places. */
  readonly places: Int32Array;
  readonly #panels: Panel[] = [];
  readonly #panelOf: Panel[] = [];
  readonly #kernels: Kernels;
  readonly #values: Float64Array;
  readonly #floors: Float64Array;
  /** Where the rows of one run are in its panel. */
  readonly #positions: Int32Array;

  constructor(fronts: readonly Front[]) {
    const order = fronts.flatMap(({ pivots }) => pivots);
    const size = order.length;
    this.places = new Int32Array(size);
    order.forEach((row, place) => (this.places[row] = place));
    let offset = 0;
    for (const { pivots, rest } of fronts) {
      const rows = Int32Array.from([...pivots, ...rest], (row) => this.places[row]).sort();
      for (let first = 0; first < pivots.length; first += PANEL) {
        const columns = Math.min(PANEL, pivots.length - first);
        const panel = { rows: rows.subarray(first), columns, width: columns + (columns % 2), offset };
        offset += panel.rows.length * panel.width;
        this.#panels.push(panel);
        for (let j = 0; j < columns; j++) this.#panelOf.push(panel);
      }
    }
    const { kernels, values } = kernelsWith(offset + 2 * size);
    this.#kernels = kernels;
    this.#values = values.subarray(0, offset);
    this.#floors = values.subarray(offset, offset + size);
    this.#positions = new Int32Array(values.buffer, values.byteOffset + 8 * (offset + size), size);
  }

  clear(): void {
    this.#values.fill(0);
  }

  /** Adds m + mᵀ on the rising rows of one clique, for a matrix m that is stored with this stride. */
  addSymmetrised(rows: Int32Array, matrix: Float64Array, stride: number): void {
    const values = this.#values;
    const positions = this.#positions;
    for (let first = 0; first < rows.length;) {
      const { offset, width } = this.#panelOf[rows[first]];
      const columns = this.#locate(rows, first);
      for (let i = first; i < rows.length; i++) {
        const at = offset + positions[i - first] * width;
        for (let j = first, end = Math.min(i + 1, first + columns); j < end; j++) {
          values[at + positions[j - first]] += matrix[i * stride + j] + matrix[j * stride + i];
        }
      }
      first += columns;
    }
  }

  /** An equation that depends on the earlier ones is left out. */
  async factor(work: Work): Promise<void> {
    const [values, floors, kernels] = [this.#values, this.#floors, this.#kernels];
    for (const { rows, columns, width, offset } of this.#panels) {
      for (let j = 0; j < columns; j++) {
        const shift = SHIFT * values[offset + j * width + j];
        values[offset + j * width + j] += shift;
        floors[rows[j]] = shift / 4;
      }
    }
    const addressOf = (offset: number): number => values.byteOffset + 8 * offset;
    for (const { rows, columns, width, offset } of this.#panels) {
      const pause = work.spend(1 + rows.length ** 2 * (width + 8) * (EFFORT_OF_A_PRODUCT / 2));
      if (pause) await pause;
      kernels.factorPanel(addressOf(offset), width, rows.length, columns, floors.byteOffset + 8 * rows[0]);
      for (let first = columns; first < rows.length;) {
        const target = this.#panelOf[rows[first]];
        const [count, source] = [this.#locate(rows, first), addressOf(offset + first * width)];
        kernels.subtractProducts(
          addressOf(target.offset),
          target.width,
          this.#positions.byteOffset,
          source,
          width,
          rows.length - first,
          count,
        );
        first += count;
      }
    }
  }

  /** Overwrites the right side by the solution. */
  async solve(x: Float64Array, work: Work): Promise<void> {
    await work.spend(this.#values.length * 0.003 + this.#panels.length / 10);
    const values = this.#values;
    for (const { rows, columns, width, offset } of this.#panels) {
      const own = rows[0];
      for (let i = 0, at = offset; i < rows.length; i++, at += width) {
        x[rows[i]] -= dot(values, at, x, own, Math.min(i, columns));
        if (i < columns) x[own + i] *= values[at + i];
      }
    }
    for (const { rows, columns, width, offset } of this.#panels.toReversed()) {
      const own = rows[0];
      for (let i = rows.length - 1, at = offset + i * width; i >= 0; i--, at -= width) {
        if (i < columns) x[own + i] *= values[at + i];
        const known = x[rows[i]];
        for (let j = 0, end = Math.min(i, columns); j < end; j++) x[own + j] -= values[at + j] * known;
      }
    }
  }

  /** Finds the rows from `first` on in the panel of that row, and counts those that are its columns. */
  #locate(rows: Int32Array, first: number): number {
    const { rows: within, columns } = this.#panelOf[rows[first]];
    let count = 0;
    for (let i = first, position = 0; i < rows.length; i++) {
      while (within[position] < rows[i]) position++;
      this.#positions[i - first] = position;
      if (position < columns) count++;
    }
    return count;
  }
}
