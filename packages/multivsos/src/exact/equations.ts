import { ModularSpan, reduced, residueOf, solveExactly, type SparseVector } from '@sos/numeric/lifting';
import type { Work } from '@sos/runtime/internal';
import { combination, type Face, type FaceBlock } from '../program/face.js';

/** The entry (i, j), with j ≤ i, of the Gram matrix of a block. */
interface Entry {
  readonly block: number;
  readonly i: number;
  readonly j: number;
}

/** Symmetric integer matrices, one for each block and stored by rows, over a common denominator. */
export interface Gram {
  readonly matrices: readonly (readonly bigint[])[];
  readonly denominator: bigint;
}

/** The exact linear equations of a face, with a choice of Gram entries that they determine from all the others. */
export class Equations {
  readonly #face: Face;
  readonly #span: ModularSpan;
  readonly #pivots: readonly Entry[];
  #columns: SparseVector[] | undefined;

  private constructor(face: Face, span: ModularSpan, pivots: readonly Entry[]) {
    this.#face = face;
    this.#span = span;
    this.#pivots = pivots;
  }

  /** The pivots are the sparsest entries that will do, which keeps the denominators of a correction small. */
  static async of(face: Face, work: Work): Promise<Equations> {
    const { program, blocks } = face;
    const span = new ModularSpan(program.rows.length);
    const vector = new Float64Array(program.rows.length);
    const columnWriters = blocks.map(modularColumns);
    const pivots: Entry[] = [];
    for (const entry of entriesByPreference(face)) {
      if (span.rank === vector.length) break;
      const operations = columnWriters[entry.block](entry, vector.fill(0));
      if (span.add(vector)) pivots.push(entry);
      const pause = work.spend(2 + (operations + vector.length) / 50 + span.takeEffort());
      if (pause) await pause;
    }
    return new Equations(face, span, pivots);
  }

  get rank(): number {
    return this.#pivots.length;
  }

  /** Whether the solutions are the multiples of one, which is not zero in the single entry of the multiplier. */
  get fixSolution(): boolean {
    const { blocks } = this.#face;
    const multipliers = blocks.filter(({ block }) => block.isMultiplier);
    return !this.excludeMultiplier && entriesOf(multipliers) === 1 && entriesOf(blocks) === this.rank + 1;
  }

  /** Whether every solution has a multiplier of zero. The multiplier's entries are the last to become pivots. */
  get excludeMultiplier(): boolean {
    const { blocks } = this.#face;
    const entries = entriesOf(blocks.filter(({ block }) => block.isMultiplier));
    return this.#pivots.filter(({ block }) => blocks[block].block.isMultiplier).length === entries;
  }

  /**
   * The change of the pivots that makes the given integer matrices a solution.
   * It is `undefined` only if the prime was unlucky.
   */
  async correction(matrices: Gram['matrices'], work: Work): Promise<Gram | undefined> {
    const { program, blocks } = this.#face;
    const right = program.rows.map(() => 0n);
    for (const [b, part] of blocks.entries()) {
      const terms = part.basis.reduce((sum, { rows }) => sum + rows.length, 0);
      await work.spend(0.15 * terms * (part.basis.length + part.block.monomials.length) + part.block.images.length);
      subtractImage(right, part, matrices[b]);
    }
    const solution = await solveExactly(await this.#pivotColumns(work), this.#span, right, work);
    if (!solution) return undefined;
    const changes = matrices.map((matrix) => matrix.map(() => 0n));
    this.#pivots.forEach(({ block, i, j }, k) => {
      const n = blocks[block].basis.length;
      changes[block][i * n + j] += solution.numerators[k];
      changes[block][j * n + i] += solution.numerators[k];
    });
    return { matrices: changes, denominator: 2n * solution.denominator };
  }

  async #pivotColumns(work: Work): Promise<SparseVector[]> {
    if (this.#columns) return this.#columns;
    const columns: SparseVector[] = [];
    for (const { block, i, j } of this.#pivots) {
      const {
        basis,
        block: { monomials, classes, images },
      } = this.#face.blocks[block];
      const used = basis[i].rows.flatMap((a) => basis[j].rows.map((c) => images[classes[a * monomials.length + c]]));
      await work.spend(2 + 0.2 * used.length * (1 + used[0].rows.length));
      columns.push(
        combination(
          used,
          basis[i].values.flatMap((x) => basis[j].values.map((y) => x * y)),
        ),
      );
    }
    return (this.#columns = columns);
  }
}

function entriesOf(blocks: readonly FaceBlock[]): number {
  return blocks.reduce((sum, { basis: { length } }) => sum + (length * (length + 1)) / 2, 0);
}

function entriesByPreference({ blocks }: Face): Entry[] {
  const ranked = blocks.flatMap(({ block, basis }, b) => {
    const factorTerms = block.factor.numerators.length + block.constraints.length / 4;
    return basis.flatMap((first, i) =>
      basis.slice(0, i + 1).map((second, j) => {
        const terms = factorTerms * first.rows.length * second.rows.length;
        return { block: b, i, j, cost: (block.isMultiplier ? 1e12 : 0) + terms - (i === j ? 0.1 : 0) };
      }),
    );
  });
  return ranked.sort((a, b) => a.cost - b.cost);
}

/** Writes factor·basis[i]·basis[j] modulo the prime into a vector of zeros, and counts the operations. */
function modularColumns({ block, basis }: FaceBlock): (entry: Entry, vector: Float64Array) => number {
  const { monomials, classes, images } = block;
  const basisResidues = basis.map(({ values }) => values.map(residueOf));
  const imageResidues = images.map(({ values }) => values.map(residueOf));
  const perClass = new Float64Array(images.length);
  return ({ i, j }, vector) => {
    const touched: number[] = [];
    basis[i].rows.forEach((a, p) => {
      basis[j].rows.forEach((c, q) => {
        const index = classes[a * monomials.length + c];
        if (perClass[index] === 0) touched.push(index);
        perClass[index] += basisResidues[i][p] * basisResidues[j][q];
      });
    });
    let operations = basis[i].rows.length * basis[j].rows.length;
    for (const index of touched) {
      const factor = reduced(perClass[index]);
      perClass[index] = 0;
      images[index].rows.forEach((row, k) => (vector[row] = reduced(vector[row] + factor * imageResidues[index][k])));
      operations += images[index].rows.length;
    }
    return operations;
  };
}

/** Subtracts factor·basisᵀ·matrix·basis from the coefficients in `sums`. */
function subtractImage(sums: bigint[], { block, basis }: FaceBlock, matrix: readonly bigint[]): void {
  const { monomials, classes, images } = block;
  const n = basis.length;
  const perClass = images.map(() => 0n);
  basis.forEach((first, i) => {
    const second = combination(basis, matrix.slice(i * n, (i + 1) * n));
    first.rows.forEach((a, p) => {
      second.rows.forEach(
        (c, q) => (perClass[classes[a * monomials.length + c]] += first.values[p] * second.values[q]),
      );
    });
  });
  images.forEach(({ rows, values }, c) => rows.forEach((row, k) => (sums[row] -= perClass[c] * values[k])));
}
