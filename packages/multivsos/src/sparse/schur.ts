import { eliminationFronts, SparseCholesky } from '@sos/numeric/sparse';
import type { Work } from '@sos/runtime/internal';
import { addHalfSchur, type BlockMap, type Weight } from './block-map.js';

/** Doubles in the factor, and in the part of one block. */
const MAX_ENTRIES = 50_000_000;

/** A block over just its own equations, in the order of elimination. The objective's row comes after them. */
interface Part {
  readonly places: Int32Array;
  readonly local: BlockMap;
}

/** The matrix ⟨Aᵣ, W·Aₛ·W⟩ of a Newton step, on all rows but row 0. Two equations meet only if some block enters both. */
export class SchurComplement {
  readonly #factor: SparseCholesky;
  readonly #parts: readonly Part[];
  readonly #scratch: Float64Array;

  private constructor(factor: SparseCholesky, blocks: readonly BlockMap[], cliques: readonly Int32Array[]) {
    this.#factor = factor;
    const localOf = new Int32Array(factor.places.length);
    this.#parts = blocks.map((block, b) => {
      const places = cliques[b].map((equation) => factor.places[equation]).sort();
      places.forEach((place, k) => (localOf[place] = k));
      const rows = block.rows.map((row) => (row === 0 ? places.length : localOf[factor.places[row - 1]]));
      return { places, local: { ...block, rows } };
    });
    this.#scratch = new Float64Array(cliques.reduce((most, { length }) => Math.max(most, length + 2), 0) ** 2);
  }

  /** `undefined` if it would not fit in memory. */
  static async of(rows: number, blocks: readonly BlockMap[], work: Work): Promise<SchurComplement | undefined> {
    await work.spend(blocks.reduce((sum, block) => sum + 3 + block.rows.length / 5, rows));
    const cliques = blocks.map((block) =>
      Int32Array.from(new Set(block.rows), (row) => row - 1).filter((row) => row >= 0),
    );
    if (cliques.some(({ length }) => length ** 2 > MAX_ENTRIES)) return undefined;
    const fronts = await eliminationFronts(rows - 1, cliques, MAX_ENTRIES, work);
    return fronts && new SchurComplement(new SparseCholesky(fronts), blocks, cliques);
  }

  /** Forms and factors it, with one weight for each block. */
  async factor(weights: readonly Weight[], work: Work): Promise<void> {
    this.#factor.clear();
    for (const [b, { places, local }] of this.#parts.entries()) {
      const count = places.length + 1;
      const pause = work.spend(0.3 + (local.rows.length * (local.size ** 2 / 4 + count / 2) + count ** 2) * 0.002);
      if (pause) await pause;
      this.#scratch.fill(0, 0, count * (count + 1));
      addHalfSchur(this.#scratch, count, local, weights[b]);
      this.#factor.addSymmetrised(places, this.#scratch, count);
    }
    await this.#factor.factor(work);
  }

  /** Entry 0 of the right side is ignored, and that of the solution is 0. */
  async solve(right: Float64Array, work: Work): Promise<Float64Array> {
    const { places } = this.#factor;
    const x = new Float64Array(places.length);
    for (let k = 0; k < places.length; k++) x[places[k]] = right[k + 1];
    await this.#factor.solve(x, work);
    const solution = new Float64Array(right.length);
    for (let k = 0; k < places.length; k++) solution[k + 1] = x[places[k]];
    return solution;
  }
}
