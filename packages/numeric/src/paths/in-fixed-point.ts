import { Float } from '@sos/rational/float';
import { abs } from '@sos/rational/internal';
import { chartFor, type Tracked } from './track.js';
import { doubleToInteger } from '../doubles/dyadic.js';
import type { Homotopy } from './homotopy.js';

type Complex = readonly [re: bigint, im: bigint];

/** The derivatives A + iB of F at a point of integers: the n real parts, the n imaginary parts, and zₙ. */
export type ExactJacobian = (
  parts: readonly bigint[],
  last: Complex,
) => { A: readonly (readonly bigint[])[]; B: readonly (readonly bigint[])[] };

const ZERO: Complex = [0n, 0n];
const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
const minus = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];

/** A point on a path, in integer multiples of 2⁻ᵇⁱᵗˢ. It does what the kernel does, a few hundred times more slowly. */
export class PointInFixedPoint implements Tracked {
  readonly noise: number;
  readonly offset: Float64Array;
  readonly correction: Float64Array;
  readonly velocity: Float64Array;
  readonly #shift: bigint;
  #point: Complex[] = [];
  #chart = 0;

  constructor(
    private readonly homotopy: Homotopy,
    private readonly jacobianAt: ExactJacobian,
    private readonly bits: number,
  ) {
    this.noise = 2 ** (-0.6 * bits);
    this.#shift = BigInt(bits);
    const length = 2 * homotopy.scaled.unknowns + 2;
    [this.offset, this.correction, this.velocity] = [0, 1, 2].map(() => new Float64Array(length));
  }

  reset(start: Float64Array): void {
    this.#point = this.#fromDoubles(start);
    this.offset.fill(0);
    this.#chart = this.#point.length - 1;
  }

  solve(s: number): void {
    const solved = this.offset.every(Number.isFinite) && this.#eliminate(this.#linearise(this.#moved(), s));
    for (const [k, result] of [this.correction, this.velocity].entries()) {
      const column = solved && solved.map((row) => row[solved.length + k]);
      if (column) result.set(this.#toDoubles([...column, column[this.#chart] ?? ZERO].with(this.#chart, ZERO)));
      else result.fill(NaN);
    }
  }

  advance(): boolean {
    if (this.offset.every(Number.isFinite)) this.#point = this.#moved();
    this.offset.fill(0);
    const chart = chartFor(this.#toDoubles(this.#point), this.#chart);
    if (chart === this.#chart) return false;
    this.#point = this.#divided(this.#point, chart)!;
    this.#chart = chart;
    return true;
  }

  /** The real and then the imaginary parts of the point, each times 2 to its scale, or `undefined` if it is at infinity. */
  coordinates(scales: readonly number[]): Float[] | undefined {
    const affine = this.#divided(this.#point, scales.length);
    return affine && [0, 1].flatMap((part) => scales.map((scale, i) => Float.of(affine[i][part], scale - this.bits)));
  }

  #linearise(z: readonly Complex[], s: number): Complex[][] {
    const { scaled, height } = this.homotopy;
    const n = scaled.unknowns;
    const parts = [0, 1].flatMap((part) => z.slice(0, n).map((coordinate) => coordinate[part]));
    const { A, B } = this.jacobianAt(parts, z[n]);
    const [gamma, weight] = this.#fromDoubles([...this.homotopy.gamma, s, 0]);
    const mixed = (target: Complex, start: Complex): Complex => plus(target, this.#times(weight, minus(start, target)));
    return A.slice(0, n).map((real, i) => {
      const [degree, excess] = [BigInt(scaled.degrees[i]), BigInt(height + (scaled.degrees[i] - 2) * this.bits)];
      const [own, last] = [i, n].map((j) => this.#times(gamma, this.#raised(z[j], scaled.degrees[i] - 1)));
      const entries = real.map((a, j): Complex => [a >> excess, B[i][j] >> excess]);
      const [re, im] = entries.map((entry, j) => this.#times(entry, z[j])).reduce(plus);
      const [target, start] = [
        [re / degree, im / degree] as const,
        minus(this.#times(own, z[i]), this.#times(last, z[n])),
      ];
      const row = entries.map((entry, j) => {
        const slope = j === i ? own : j === n ? minus(ZERO, last) : ZERO;
        return mixed(entry, [degree * slope[0], degree * slope[1]]);
      });
      return [...row.with(this.#chart, row[n]).slice(0, n), minus(ZERO, mixed(target, start)), minus(target, start)];
    });
  }

  #eliminate(rows: Complex[][]): Complex[][] | undefined {
    for (let k = 0; k < rows.length; k++) {
      const sizes = rows.map((row) => abs(row[k][0]) + abs(row[k][1]));
      const best = sizes.reduce((most, size, i) => (i > k && size > sizes[most] ? i : most), k);
      const pivotRow = this.#divided(rows[best], k);
      if (!pivotRow) return undefined;
      [rows[best], rows[k]] = [rows[k], pivotRow];
      for (const row of rows.toSpliced(k, 1)) {
        for (let j = k + 1; j < row.length; j++) row[j] = minus(row[j], this.#times(row[k], pivotRow[j]));
      }
    }
    return rows;
  }

  #divided(vector: readonly Complex[], by: number): Complex[] | undefined {
    const [re, im] = vector[by];
    const square = re * re + im * im;
    if (square === 0n) return undefined;
    const inverse: Complex = [(re << (2n * this.#shift)) / square, (-im << (2n * this.#shift)) / square];
    return vector.map((entry) => this.#times(entry, inverse));
  }

  #times(a: Complex, b: Complex): Complex {
    return [(a[0] * b[0] - a[1] * b[1]) >> this.#shift, (a[0] * b[1] + a[1] * b[0]) >> this.#shift];
  }

  #raised(z: Complex, exponent: number): Complex {
    if (exponent === 0) return [1n << this.#shift, 0n];
    const half = this.#raised(this.#times(z, z), exponent >> 1);
    return exponent % 2 === 0 ? half : this.#times(half, z);
  }

  #moved(): Complex[] {
    return this.#fromDoubles(this.offset).map((change, i) => plus(this.#point[i], change));
  }

  #fromDoubles(parts: ArrayLike<number>): Complex[] {
    const inUnits = (x: number): bigint => doubleToInteger(x, this.bits);
    return Array.from({ length: parts.length / 2 }, (_, i) => [inUnits(parts[2 * i]), inUnits(parts[2 * i + 1])]);
  }

  #toDoubles(vector: readonly Complex[]): number[] {
    return vector.flat().map((part) => Number(part) * 2 ** -this.bits);
  }
}
