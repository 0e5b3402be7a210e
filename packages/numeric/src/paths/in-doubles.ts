import { Float } from '@sos/rational/float';
import { chartFor, type Tracked } from './track.js';
import { kernelsWith, type Kernels } from '../simd/kernels.js';
import type { Arc, Homotopy } from './homotopy.js';

const COMPLEX = 16;
/** A block's head, and each of its terms. */
const RECORD = 40;
/** The addresses for `configureHomotopy` come first, and then a place for results that nobody wants. */
const [LAYOUT, NOWHERE, VECTORS] = [0, 32, 48];

/** A point on a path, in the kernel's doubles. */
export class PointInDoubles implements Tracked {
  readonly noise = 1e-12;
  readonly point: Float64Array;
  readonly offset: Float64Array;
  readonly correction: Float64Array;
  readonly velocity: Float64Array;
  /** The derivatives of F where `solve` was last called, in rows of n + 1. */
  readonly jacobian: Float64Array;
  /** The calls of `solve` so far. */
  solves = 0;
  readonly #constants: Float64Array;
  readonly #kernel: Kernels;
  #chart = 0;

  constructor(private readonly homotopy: Homotopy) {
    const { unknowns: n } = homotopy.scaled;
    this.#kernel = kernelsWith(0).kernels;
    const { jacobian, constants } = layOut(homotopy, this.#kernel);
    this.#kernel.configureHomotopy(n, LAYOUT);
    const { buffer } = this.#kernel.memory;
    [this.point, this.offset, this.correction, this.velocity] = [0, 1, 2, 3].map(
      (k) => new Float64Array(buffer, VECTORS + k * (n + 1) * COMPLEX, 2 * (n + 1)),
    );
    this.jacobian = new Float64Array(buffer, jacobian, 2 * (n + 1) ** 2);
    this.#constants = new Float64Array(buffer, constants, 4 + 6 * n);
    this.follow(undefined);
  }

  /** Chooses the homotopy: along an arc, or else from the roots of unity. */
  follow(arc: Arc | undefined): void {
    const { gamma, scaled } = this.homotopy;
    const [re, im] = arc ? [Math.cos(arc.angle), Math.sin(arc.angle)] : [0, 0];
    this.#constants.set([re, im, ...(arc ? [0, 0] : gamma)]);
    for (let i = 0; i < scaled.unknowns; i++) {
      const [x, y] = arc?.from.slice(2 * i, 2 * i + 2) ?? [];
      const rights = arc ? [re * x - im * y, re * y + im * x, arc.to[2 * i], arc.to[2 * i + 1]] : [...gamma, 0, 0];
      this.#constants.set([...rights, scaled.degrees[i]], 4 + 6 * i);
    }
  }

  reset(start: Float64Array): void {
    this.point.set(start);
    this.offset.fill(0);
    this.#chart = start.length / 2 - 1;
  }

  solve(s: number): void {
    this.solves++;
    this.#kernel.solveHomotopy(s, this.#chart);
  }

  advance(): boolean {
    const { point, offset } = this;
    for (let i = 0; i < point.length; i++) {
      point[i] += offset[i];
      offset[i] = 0;
    }
    const chart = chartFor(point, this.#chart);
    if (chart === this.#chart) return false;
    this.useChart(chart);
    return true;
  }

  /** Divides the point by that coordinate. */
  useChart(chart: number): void {
    const { point } = this;
    const square = point[2 * chart] ** 2 + point[2 * chart + 1] ** 2;
    const [re, im] = [point[2 * chart] / square, -point[2 * chart + 1] / square];
    for (let i = 0; i < point.length; i += 2) {
      const real = point[i];
      point[i] = real * re - point[i + 1] * im;
      point[i + 1] = real * im + point[i + 1] * re;
    }
    this.#chart = chart;
  }
}

/** Writes the plan into the kernel's memory as assembly/paths.ts describes, and gives two of the addresses. */
function layOut({ scaled, height }: Homotopy, { memory }: Kernels): { jacobian: number; constants: number } {
  const { unknowns: n, isSymmetric, products, entries } = scaled;
  const constants = VECTORS + 4 * (n + 1) * COMPLEX;
  const slots = constants + (2 + 3 * n) * COMPLEX;
  const jacobian = slots + (n + 2 + products.length) * COMPLEX;
  const matrix = jacobian + (n + 1) ** 2 * COMPLEX;
  const pairs = matrix + n * (n + 2) * COMPLEX;
  const blocks = pairs + 8 * products.length;
  const records = entries.reduce((sum, entry) => sum + entry.slots.length + 1, 1);
  memory.grow(Math.ceil((blocks + RECORD * records) / 2 ** 16));
  const [words, doubles] = [new Uint32Array(memory.buffer), new Float64Array(memory.buffer)];
  const addressOf = (slot: number): number => slots + slot * COMPLEX;
  const placeOf = (row: number, column: number): number => jacobian + (row * (n + 1) + column) * COMPLEX;

  words.set([VECTORS, slots, jacobian, matrix, pairs, blocks, constants], LAYOUT / 4);
  doubles[addressOf(n + 1) / 8] = 1;
  words.set(products.flat().map(addressOf), pairs / 4);
  for (let first = 0, block = blocks; first < entries.length; first += 4) {
    const terms = new Map<number, number>();
    words.fill(NOWHERE, block / 4, block / 4 + 8);
    for (const [k, { row, column, slots: used, coefficients }] of entries.slice(first, first + 4).entries()) {
      words.set([placeOf(row, column), isSymmetric ? placeOf(column, row) : NOWHERE], block / 4 + 2 * k);
      used.forEach((slot, i) => {
        const term = terms.get(slot) ?? block + RECORD * (terms.size + 1);
        terms.set(slot, term);
        words[term / 4] = addressOf(slot);
        doubles[term / 8 + 1 + k] = Float.of(coefficients[i], -height).toNumber();
      });
    }
    block = words[block / 4 + 8] = block + RECORD * (terms.size + 1);
  }
  return { jacobian, constants };
}
