import { isqrt } from '@sos/rational';
import { doubleToInteger, dyadicToDouble, shifted } from '../doubles/dyadic.js';
import type { Precision, Reals, SparseMatrix } from './reals.js';

/** Integer multiples of 2^−bits. */
export function fixedPoint(bits: number): Precision {
  const precision: Precision = {
    bits,
    effort: 0.08 + (bits / 1200) ** 2,
    zeros: (length) => new FixedPoints(precision, length),
  };
  return precision;
}

class FixedPoints implements Reals {
  readonly precision: Precision;
  readonly length: number;
  readonly units: bigint[];
  readonly #point: bigint;

  constructor(precision: Precision, length: number) {
    this.precision = precision;
    this.length = length;
    this.units = new Array<bigint>(length).fill(0n);
    this.#point = BigInt(precision.bits);
  }

  setInteger(at: number, integer: bigint, exponent: number): void {
    this.units[at] = shifted(integer, exponent + this.precision.bits);
  }

  setDouble(at: number, value: number): void {
    this.units[at] = doubleToInteger(value, this.precision.bits);
  }

  copy(at: number, source: FixedPoints, from: number): void {
    this.units[at] = source.units[from];
  }

  integerAt(at: number, bits: number): bigint {
    return shifted(this.units[at], bits - this.precision.bits);
  }

  doubleAt(at: number): number {
    return dyadicToDouble(this.units[at], -this.precision.bits);
  }

  clear(): void {
    this.units.fill(0n);
  }

  addDot(at: number, sign: 1 | -1, a: FixedPoints, i: number, b: FixedPoints, j: number, count: number): void {
    let sum = 0n;
    for (let k = 0; k < count; k++) sum += a.units[i + k] * b.units[j + k];
    this.units[at] += (sign > 0 ? sum : -sum) >> this.#point;
  }

  addScattered(
    at: number,
    targets: Int32Array,
    from: number,
    a: FixedPoints,
    i: number,
    b: FixedPoints,
    j: number,
    count: number,
  ): void {
    const factor = a.units[i];
    for (let k = 0; k < count; k++) this.units[at + targets[from + k]] += (factor * b.units[j + k]) >> this.#point;
  }

  addProduct({ rows, columns, values }: SparseMatrix, x: FixedPoints): void {
    const entries = (values as FixedPoints).units;
    for (let k = 0; k < rows.length; k++) this.units[rows[k]] += (entries[k] * x.units[columns[k]]) >> this.#point;
  }

  addMultiple(factor: number, x: FixedPoints): void {
    const units = doubleToInteger(factor, this.precision.bits);
    for (let k = 0; k < this.length; k++) this.units[k] += (units * x.units[k]) >> this.#point;
  }

  divide(at: number, a: FixedPoints, i: number): void {
    this.units[at] = (this.units[at] << this.#point) / a.units[i];
  }

  takeRoot(at: number): void {
    this.units[at] = isqrt(this.units[at] << this.#point);
  }
}
