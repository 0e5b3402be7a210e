import type { Work } from '@sos/runtime/internal';
import { congruent, symmetricProduct, type Precision, type Reals, type SparseMatrix } from './reals.js';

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
  /** The weight of each class in the objective. */
  readonly costs?: Reals;
}

/** Minimise ⟨C, X⟩ subject to A(X) = right, over block diagonal X ⪰ 0. Without `right` and `costs`, both are zero. */
export interface ProgramData {
  readonly equations: number;
  /** How many of the equations are independent. */
  readonly rank: number;
  readonly blocks: readonly BlockData[];
  readonly right?: Reals;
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

  /** The sum over each class of R·Z·Rᵀ. */
  classSums(frame: Reals, z: Reals): Reals {
    const sums = this.#precision.zeros(this.data.classCount);
    sums.addProduct(this.#sums, congruent(frame, z, this.data.size));
    return sums;
  }

  /** Rᵀ·(Aᵀ(y) − C)·R, where C counts only if `withCosts`. */
  adjoint(transposedFrame: Reals, y: Reals, withCosts: boolean): Reals {
    const { height, classes, classCount, weights, costs } = this.data;
    const perClass = this.#precision.zeros(classCount);
    perClass.addProduct({ rows: weights.columns, columns: weights.rows, values: weights.values }, y);
    if (costs && withCosts) perClass.addMultiple(-1, costs);
    const matrix = this.#precision.zeros(classes.length);
    for (let k = 0; k < classes.length; k++) matrix.copy(k, perClass, classes[k]);
    return congruent(transposedFrame, matrix, height);
  }

  /** Adds ⟨Aᵢ, W·Aⱼ·W⟩ to entry (i, j) of the Schur complement, where W = R·Rᵀ. */
  async addSchur(schur: Reals, equations: number, frame: Reals, work: Work): Promise<void> {
    const { size, height, classes, classCount, weights } = this.data;
    const w = symmetricProduct(frame, frame, size);
    const twiceW = this.#precision.zeros(w.length);
    twiceW.addMultiple(2, w);
    const perClass = this.#precision.zeros(classCount);
    const perEquation = this.#precision.zeros(this.#equations.length);
    for (let c = 0; c < classCount; c++) {
      const [members, uses] = [this.#members[c], this.#uses[c]];
      if (uses.length === 0) continue;
      const products = members.length * height * (height + 5) + weights.rows.length + uses.length * perEquation.length;
      const pause = work.spend(1.5 * products * this.#precision.effort);
      if (pause) await pause;
      perClass.clear();
      perEquation.clear();
      for (const member of members) {
        const j = member % height;
        const i = (member - j) / height;
        for (let k = 0; k < height; k++) {
          perClass.addScattered(0, classes, k * height, i === j ? w : twiceW, i * height + k, w, j * height, height);
        }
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
