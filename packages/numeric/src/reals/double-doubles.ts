import { allocate } from '../doubles/allocate.js';
import { doubleToInteger, dyadicToDouble } from '../doubles/dyadic.js';
import type { Precision, Reals, SparseMatrix } from './reals.js';

export const DOUBLE_DOUBLES: Precision = { bits: 106, effort: 0.007, zeros: (length) => new DoubleDoubles(length) };

const SPLITTER = 2 ** 27 + 1;

/** a·b − product exactly, where product is the rounded a·b (Dekker). */
function productError(a: number, b: number, product: number): number {
  const s = SPLITTER * a;
  const a1 = s - (s - a);
  const a2 = a - a1;
  const t = SPLITTER * b;
  const b1 = t - (t - b);
  const b2 = b - b1;
  return a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2;
}

/** a + b − sum exactly, where sum is the rounded a + b (Knuth). */
function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** Each number is the unevaluated sum of two doubles. */
class DoubleDoubles implements Reals {
  readonly precision = DOUBLE_DOUBLES;
  readonly length: number;
  /** The high part of number k is at 2k, and its low part follows. */
  readonly parts: Float64Array;

  constructor(length: number) {
    this.length = length;
    this.parts = allocate(2 * length);
  }

  setInteger(at: number, integer: bigint, exponent: number): void {
    const high = dyadicToDouble(integer, exponent);
    this.parts[2 * at] = high;
    this.parts[2 * at + 1] = dyadicToDouble(integer - doubleToInteger(high, -exponent), exponent);
  }

  setDouble(at: number, value: number): void {
    this.parts[2 * at] = value;
    this.parts[2 * at + 1] = 0;
  }

  copy(at: number, source: DoubleDoubles, from: number): void {
    this.parts[2 * at] = source.parts[2 * from];
    this.parts[2 * at + 1] = source.parts[2 * from + 1];
  }

  integerAt(at: number, bits: number): bigint {
    return doubleToInteger(this.parts[2 * at], bits) + doubleToInteger(this.parts[2 * at + 1], bits);
  }

  doubleAt(at: number): number {
    return this.parts[2 * at];
  }

  clear(): void {
    this.parts.fill(0);
  }

  addDot(at: number, sign: 1 | -1, a: DoubleDoubles, i: number, b: DoubleDoubles, j: number, count: number): void {
    const x = a.parts;
    const y = b.parts;
    let high = 0;
    let low = 0;
    for (let p = 2 * i, q = 2 * j, end = p + 2 * count; p < end; p += 2, q += 2) {
      const u = x[p];
      const v = y[q];
      const product = u * v;
      const sum = high + product;
      low += sumError(high, product, sum) + (productError(u, v, product) + (u * y[q + 1] + x[p + 1] * v));
      high = sum;
    }
    accumulate(this.parts, 2 * at, sign * high, sign * low);
  }

  addScattered(
    at: number,
    targets: Int32Array,
    from: number,
    a: DoubleDoubles,
    i: number,
    b: DoubleDoubles,
    j: number,
    count: number,
  ): void {
    const out = this.parts;
    const y = b.parts;
    const high = a.parts[2 * i];
    const low = a.parts[2 * i + 1];
    for (let k = 0, q = 2 * j; k < count; k++, q += 2) {
      const v = y[q];
      const product = high * v;
      const error = productError(high, v, product) + (high * y[q + 1] + low * v);
      accumulate(out, 2 * (at + targets[from + k]), product, error);
    }
  }

  addProduct({ rows, columns, values }: SparseMatrix, vector: DoubleDoubles): void {
    const x = (values as DoubleDoubles).parts;
    const y = vector.parts;
    for (let k = 0; k < rows.length; k++) {
      const u = x[2 * k];
      const v = y[2 * columns[k]];
      const product = u * v;
      const error = productError(u, v, product) + (u * y[2 * columns[k] + 1] + x[2 * k + 1] * v);
      accumulate(this.parts, 2 * rows[k], product, error);
    }
  }

  addMultiple(factor: number, vector: DoubleDoubles): void {
    const y = vector.parts;
    for (let q = 0; q < y.length; q += 2) {
      const product = factor * y[q];
      accumulate(this.parts, q, product, productError(factor, y[q], product) + factor * y[q + 1]);
    }
  }

  divide(at: number, a: DoubleDoubles, i: number): void {
    const divisor = a.parts[2 * i];
    const quotient = this.parts[2 * at] / divisor;
    const product = quotient * divisor;
    const rest = this.parts[2 * at] - product - productError(quotient, divisor, product);
    const correction = (rest + this.parts[2 * at + 1] - quotient * a.parts[2 * i + 1]) / divisor;
    this.setDouble(at, quotient);
    accumulate(this.parts, 2 * at, correction, 0);
  }

  takeRoot(at: number): void {
    const root = Math.sqrt(this.parts[2 * at]);
    const square = root * root;
    const rest = this.parts[2 * at] - square - productError(root, root, square) + this.parts[2 * at + 1];
    this.setDouble(at, root);
    accumulate(this.parts, 2 * at, rest / (2 * root), 0);
  }
}

function accumulate(parts: Float64Array, p: number, high: number, low: number): void {
  const before = parts[p];
  const sum = before + high;
  const error = sumError(before, high, sum) + (low + parts[p + 1]);
  const total = sum + error;
  parts[p] = total;
  parts[p + 1] = error - (total - sum);
}
