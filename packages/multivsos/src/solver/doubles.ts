import { doubleToInteger, dyadicToDouble } from './dyadic.js';
import type { Precision, Reals, SparseMatrix } from './reals.js';

export const DOUBLES: Precision = { bits: 53, effort: 0.0015, zeros: (length) => new Doubles(length) };

class Doubles implements Reals {
  readonly precision = DOUBLES;
  readonly length: number;
  readonly values: Float64Array;

  constructor(length: number) {
    this.length = length;
    this.values = new Float64Array(length);
  }

  setInteger(at: number, integer: bigint, exponent: number): void {
    this.values[at] = dyadicToDouble(integer, exponent);
  }

  setDouble(at: number, value: number): void {
    this.values[at] = value;
  }

  copy(at: number, source: Doubles, from: number): void {
    this.values[at] = source.values[from];
  }

  integerAt(at: number, bits: number): bigint {
    return doubleToInteger(this.values[at], bits);
  }

  doubleAt(at: number): number {
    return this.values[at];
  }

  clear(): void {
    this.values.fill(0);
  }

  addDot(at: number, sign: 1 | -1, a: Doubles, i: number, b: Doubles, j: number, count: number): void {
    this.values[at] += sign * dot(a.values, i, b.values, j, count);
  }

  addScattered(
    at: number,
    targets: Int32Array,
    from: number,
    a: Doubles,
    i: number,
    b: Doubles,
    j: number,
    count: number,
  ): void {
    const out = this.values;
    const source = b.values;
    const factor = a.values[i];
    for (let k = 0; k < count; k++) out[at + targets[from + k]] += factor * source[j + k];
  }

  addProduct({ rows, columns, values }: SparseMatrix, x: Doubles): void {
    const out = this.values;
    const entries = (values as Doubles).values;
    const source = x.values;
    for (let k = 0; k < rows.length; k++) out[rows[k]] += entries[k] * source[columns[k]];
  }

  addMultiple(factor: number, x: Doubles): void {
    for (let k = 0; k < this.length; k++) this.values[k] += factor * x.values[k];
  }

  divide(at: number, a: Doubles, i: number): void {
    this.values[at] /= a.values[i];
  }

  takeRoot(at: number): void {
    this.values[at] = Math.sqrt(this.values[at]);
  }
}

/** Σ a[i + k]·b[j + k]. Four sums run side by side, so that no addition waits for the one before it. */
export function dot(a: Float64Array, i: number, b: Float64Array, j: number, count: number): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  const end = i + count;
  for (; i + 3 < end; i += 4, j += 4) {
    s0 += a[i] * b[j];
    s1 += a[i + 1] * b[j + 1];
    s2 += a[i + 2] * b[j + 2];
    s3 += a[i + 3] * b[j + 3];
  }
  for (; i < end; i++, j++) s0 += a[i] * b[j];
  return s0 + s1 + (s2 + s3);
}
