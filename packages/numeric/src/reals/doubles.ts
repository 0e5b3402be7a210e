import { allocate } from '../doubles/allocate.js';
import { doubleToInteger, dyadicToDouble } from '../doubles/dyadic.js';
import type { Precision, Reals, SparseMatrix } from './reals.js';
import { dot } from '../doubles/dot.js';

export const DOUBLES: Precision = { bits: 53, effort: 0.0015, zeros: (length) => new Doubles(length) };

class Doubles implements Reals {
  readonly precision = DOUBLES;
  readonly length: number;
  readonly values: Float64Array;

  constructor(length: number) {
    this.length = length;
    this.values = allocate(length);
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

  /** Three rows against three, so that each number that is loaded is used three times. */
  subtractGram(
    stride: number,
    rows: readonly number[],
    first: number,
    count: number,
    panel: Doubles,
    width: number,
  ): void {
    const out = this.values;
    const a = panel.values;
    const subtract = (i: number, j: number, x: number, y: number, z: number): void => {
      if (i >= first + count) return;
      const at = rows[i] * stride;
      out[at + rows[j]] -= x;
      if (j + 1 <= i) out[at + rows[j + 1]] -= y;
      if (j + 2 <= i) out[at + rows[j + 2]] -= z;
    };
    for (let i = first; i < first + count; i += 3) {
      for (let j = 0; j <= i; j += 3) {
        let s00 = 0,
          s01 = 0,
          s02 = 0,
          s10 = 0,
          s11 = 0,
          s12 = 0,
          s20 = 0,
          s21 = 0,
          s22 = 0;
        for (let p = i * width, q = j * width, end = p + width; p < end; p++, q++) {
          const y0 = a[q],
            y1 = a[q + width],
            y2 = a[q + 2 * width];
          const x0 = a[p],
            x1 = a[p + width],
            x2 = a[p + 2 * width];
          s00 += x0 * y0;
          s01 += x0 * y1;
          s02 += x0 * y2;
          s10 += x1 * y0;
          s11 += x1 * y1;
          s12 += x1 * y2;
          s20 += x2 * y0;
          s21 += x2 * y1;
          s22 += x2 * y2;
        }
        subtract(i, j, s00, s01, s02);
        subtract(i + 1, j, s10, s11, s12);
        subtract(i + 2, j, s20, s21, s22);
      }
    }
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
