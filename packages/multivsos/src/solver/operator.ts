import { congruent, symmetricProduct, type Precision, type Reals, type SparseMatrix } from '@sos/numeric/reals';
import type { Work } from '@sos/runtime/internal';

/**
 * How one symmetric matrix X enters the equations. The entries of basis·X·basisᵀ fall into classes, which for a Gram
 * matrix are the products of two monomials. The sum over each class is added to some of the equations.
 */
export interface BlockData {
  /** X is size × size, and `basis` is height × size. */
  readonly size: number;
  readonly height: number;
  readonly basis: Reals;
  /** The class of each of the height × height entries. */
  readonly classes: Int32Array;
  readonly classCount: number;
  /** The weight of each class (a column) in each equation (a row). */
  readonly weights: SparseMatrix;
}

/** Find a block diagonal X ⪰ 0 of the greatest rank with A(X) = 0. The dual is to find S = −Aᵀ(y) ⪰ 0. */
export interface ProgramData {
  readonly equations: number;
  /** How many of the equations are independent. */
  readonly rank: number;
  readonly blocks: readonly BlockData[];
  /** With these the program is to minimise ⟨C, X⟩ under A(X) = right, and S = C − Aᵀ(y). C has a matrix for each block. */
  readonly right?: Reals;
  readonly costs?: readonly Reals[];
}

/** The linear map A on one block, in the coordinates Z with basis·X·basisᵀ = R·Z·Rᵀ for some frame R. */
export class BlockOperator {
  readonly data: BlockData;
  readonly #precision: Precision;
  readonly #sums: SparseMatrix;
  /** The entries on or below the diagonal in each class. */
  readonly #members: number[][];
  /** The places in `weights` of each class. */
  readonly #uses: number[][];
  /** The equations that the block enters, and the weights with those as their only rows. */
  readonly #equations: Int32Array;
  readonly #localWeights: SparseMatrix;

  constructor(data: BlockData) {
    const { height, classes, classCount, weights } = data;
    this.data = data;
    this.#precision = data.basis.precision;
    const ones = this.#precision.zeros(classes.length);
    for (let k = 0; k < classes.length; k++) ones.setDouble(k, 1);
    this.#sums = { rows: classes, columns: Int32Array.from(classes.keys()), values: ones };
    this.#members = Array.from({ length: classCount }, () => []);
    for (let i = 0; i < height; i++)
      for (let j = 0; j <= i; j++) this.#members[classes[i * height + j]].push(i * height + j);
    this.#uses = Array.from({ length: classCount }, () => []);
    weights.columns.forEach((column, k) => this.#uses[column].push(k));
    this.#equations = Int32Array.from(new Set(weights.rows)).sort();
    const local = new Map(Array.from(this.#equations, (row, k) => [row, k]));
    this.#localWeights = { ...weights, rows: weights.rows.map((row) => local.get(row) ?? 0) };
  }

  /** Adds A(R·Z·Rᵀ) to the image. */
  addImage(image: Reals, frame: Reals, z: Reals): void {
    const sums = this.#precision.zeros(this.data.classCount);
    sums.addProduct(this.#sums, congruent(frame, z, this.data.size));
    image.addProduct(this.data.weights, sums);
  }

  /** Rᵀ·Aᵀ(y)·R */
  adjoint(transposedFrame: Reals, y: Reals): Reals {
    const { height, classes, classCount, weights } = this.data;
    const perClass = this.#precision.zeros(classCount);
    perClass.addProduct({ rows: weights.columns, columns: weights.rows, values: weights.values }, y);

    const matrix = this.#precision.zeros(classes.length);
    for (let k = 0; k < classes.length; k++) matrix.copy(k, perClass, classes[k]);
    return congruent(transposedFrame, matrix, height);
  }

  /**
   * Adds a matrix whose symmetric part is ⟨Aᵢ, W·Aⱼ·W⟩, where W = R·Rᵀ, to the Schur complement.
   * Entries (i, j) and (k, l) meet in W[i][k]·W[j][l]. By symmetry only j ≤ i and k, l ≤ i are visited.
   */
  async addSchur(schur: Reals, equations: number, frame: Reals, work: Work): Promise<void> {
    const { size, height, classes, classCount, weights } = this.data;
    const w = symmetricProduct(frame, frame, size);
    const multiples = [1, 2, 4].map((factor) => {
      const multiple = this.#precision.zeros(w.length);
      multiple.addMultiple(factor, w);
      return multiple;
    });
    const perClass = this.#precision.zeros(classCount);
    const perEquation = this.#precision.zeros(this.#equations.length);
    for (let c = 0; c < classCount; c++) {
      const [members, uses] = [this.#members[c], this.#uses[c]];
      if (uses.length === 0) continue;
      const products =
        (members.length * height * (height + 8)) / 2 + weights.rows.length + uses.length * perEquation.length;
      const pause = work.spend(1.5 * products * this.#precision.effort);
      if (pause) await pause;
      perClass.clear();
      perEquation.clear();
      for (const member of members) {
        const j = member % height;
        const i = (member - j) / height;
        const onEdge = multiples[i === j ? 0 : 1];
        const inside = multiples[i === j ? 1 : 2];
        for (let k = 0; k < i; k++)
          perClass.addScattered(0, classes, k * height, inside, i * height + k, w, j * height, i);
        perClass.addScattered(0, classes, i * height, onEdge, i * height + i, w, j * height, i + 1);
        perClass.addScattered(0, classes, i * height, onEdge, j * height + i, w, i * height, i);
      }
      perEquation.addProduct(this.#localWeights, perClass);
      for (const k of uses) {
        schur.addScattered(
          weights.rows[k] * equations,
          this.#equations,
          0,
          weights.values,
          k,
          perEquation,
          0,
          perEquation.length,
        );
      }
    }
  }
}
