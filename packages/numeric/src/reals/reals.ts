import { allocate } from '../doubles/allocate.js';

/** A sparse matrix, as the row, column and value of each entry. */
export interface SparseMatrix {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly values: Reals;
}

/**
 * A mutable array of real numbers in some precision. The solver is written once over these few kernels.
 * The operands of a kernel have the precision of the array that it changes.
 */
export interface Reals {
  readonly length: number;
  readonly precision: Precision;
  /** this[at] ≈ integer·2^exponent */
  setInteger(at: number, integer: bigint, exponent: number): void;
  /** this[at] ≈ value */
  setDouble(at: number, value: number): void;
  /** this[at] = source[from] */
  copy(at: number, source: Reals, from: number): void;
  /** this[at]·2^bits, to the nearest integer or so. */
  integerAt(at: number, bits: number): bigint;
  doubleAt(at: number): number;
  clear(): void;
  /** this[at] += sign·Σ a[i + k]·b[j + k] over k < count */
  addDot(at: number, sign: 1 | -1, a: Reals, i: number, b: Reals, j: number, count: number): void;
  /**
   * this[rows[i]·stride + rows[j]] −= (row i of panel)·(row j of panel), for first ≤ i < first + count and j ≤ i.
   * `first` is a multiple of 3, and the panel has two spare rows. Only doubles have this: they wait on memory.
   */
  subtractGram?(
    stride: number,
    rows: readonly number[],
    first: number,
    count: number,
    panel: Reals,
    width: number,
  ): void;
  /** this[at + targets[from + k]] += a[i]·b[j + k] over k < count */
  addScattered(
    at: number,
    targets: Int32Array,
    from: number,
    a: Reals,
    i: number,
    b: Reals,
    j: number,
    count: number,
  ): void;
  /** this += matrix·x */
  addProduct(matrix: SparseMatrix, x: Reals): void;
  /** this += factor·x */
  addMultiple(factor: number, x: Reals): void;
  /** this[at] /= a[i] */
  divide(at: number, a: Reals, i: number): void;
  /** this[at] = √this[at] */
  takeRoot(at: number): void;
}

export interface Precision {
  readonly bits: number;
  /** The effort of one multiplication and addition. */
  readonly effort: number;
  zeros(length: number): Reals;
}

export function fromDoubles(precision: Precision, values: Float64Array): Reals {
  const result = precision.zeros(values.length);
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) result.setDouble(i, values[i]);
  return result;
}

export function toDoubles(reals: Reals): Float64Array {
  const result = allocate(reals.length);
  for (let i = 0; i < result.length; i++) result[i] = reals.doubleAt(i);
  return result;
}

export function converted(reals: Reals, precision: Precision): Reals {
  const result = precision.zeros(reals.length);
  const bits = 2 * precision.bits;
  for (let i = 0; i < reals.length; i++) result.setInteger(i, reals.integerAt(i, bits), -bits);
  return result;
}

/** a·bᵀ, for matrices stored by rows, each row of the given width. */
export function timesTransposed(a: Reals, b: Reals, width: number): Reals {
  const [rows, columns] = [a.length / width, b.length / width];
  const product = a.precision.zeros(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) product.addDot(i * columns + j, 1, a, i * width, b, j * width, width);
  }
  return product;
}

/** a·bᵀ, when that is known to be symmetric. */
export function symmetricProduct(a: Reals, b: Reals, width: number): Reals {
  const size = a.length / width;
  const product = a.precision.zeros(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      product.addDot(i * size + j, 1, a, i * width, b, j * width, width);
      product.copy(j * size + i, product, i * size + j);
    }
  }
  return product;
}

/** a·s·aᵀ, for a symmetric s of the given size. */
export function congruent(a: Reals, s: Reals, size: number): Reals {
  return symmetricProduct(timesTransposed(a, s, size), a, size);
}

/** Replaces a square matrix by its symmetric part. */
export function symmetrise(matrix: Reals, size: number): void {
  const scratch = fromDoubles(matrix.precision, Float64Array.of(0.5, 0));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      scratch.setDouble(1, 0);
      scratch.addDot(1, 1, scratch, 0, matrix, i * size + j, 1);
      scratch.addDot(1, 1, scratch, 0, matrix, j * size + i, 1);
      matrix.copy(i * size + j, scratch, 1);
      matrix.copy(j * size + i, scratch, 1);
    }
  }
}

export function transposed(a: Reals, width: number): Reals {
  const height = a.length / width;
  const result = a.precision.zeros(a.length);
  for (let i = 0; i < height; i++) for (let j = 0; j < width; j++) result.copy(j * height + i, a, i * width + j);
  return result;
}
