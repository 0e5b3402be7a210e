import { mix, type Address } from '@sos/modular/internal';
import { totalDegree, type Exponents } from '@sos/poly/internal';
import { instantiateKernels, type List, type Monomial } from './kernels.js';
import type { BlockOrder } from './order.js';

export type { Monomial };

/** Far above the kernels' limit on degrees, and far from overflowing a word. */
const HUGE_DEGREE = 2 ** 30;

/** A table that has grown larger is not kept for the next computation. */
const SPARE_BYTES = 2 ** 20;

/** The kernels take longer to start than a short division, and a process has room for only some thousands of them. */
let spare: { readonly key: string; readonly table: MonomialTable } | undefined;

/** A table for a computation without pairs. It is the caller's alone until `giveBack`. */
export function borrowTable(order: BlockOrder): { table: MonomialTable; giveBack: () => void } {
  const key = JSON.stringify(order);
  const table = spare?.key === key ? spare.table : new MonomialTable(order);
  spare = undefined;
  const giveBack = (): void => {
    if (table.kernels.memory.buffer.byteLength <= SPARE_BYTES) spare = { key, table };
  };
  return { table, giveBack };
}

/** The monomials of one computation, which the kernels hold. */
export class MonomialTable {
  readonly kernels = instantiateKernels();
  readonly variables: number;
  readonly one: Monomial;
  #words = new Int32Array(this.kernels.memory.buffer);

  constructor({ blocks, graded }: BlockOrder) {
    const { kernels } = this;
    this.variables = blocks.reduce((sum, size) => sum + size, 0);
    for (const size of blocks) kernels.addBlock(size);
    for (let i = 0; i < this.variables; i++) kernels.addVariable(mix(mix(i, 1), i + 2));
    kernels.startTable(graded);
    this.one = this.of([]);
  }

  of(exponents: Exponents): Monomial {
    this.write(this.kernels.draft(), totalDegree(exponents) < HUGE_DEGREE ? exponents : [HUGE_DEGREE]);
    return this.kernels.internDraft();
  }

  exponents(m: Monomial): number[] {
    const [words, start] = [this.#memory, this.kernels.exponentsOf(m) >>> 2];
    const exponents: number[] = [];
    for (let i = 0; i < this.variables; i++) exponents.push(words[start + i]);
    return exponents;
  }

  degree(m: Monomial): number {
    return this.kernels.degreeOf(m);
  }

  product(a: Monomial, b: Monomial): Monomial {
    return this.kernels.product(a, b);
  }

  quotient(a: Monomial, b: Monomial): Monomial {
    return this.kernels.quotient(a, b);
  }

  divides(a: Monomial, b: Monomial): boolean {
    return this.kernels.divides(a, b) !== 0;
  }

  /** Positive when a is greater. */
  compare(a: Monomial, b: Monomial): number {
    return this.kernels.compare(a, b);
  }

  write(address: Address, words: ArrayLike<number>): void {
    this.#memory.set(words, address >>> 2);
  }

  /** A copy. */
  read(list: List): Int32Array {
    const words = this.#memory;
    const start = words[list / 4] >>> 2;
    return words.slice(start, start + words[list / 4 + 1]);
  }

  /** Growing the memory empties the old view. */
  get #memory(): Int32Array {
    if (this.#words.length === 0) this.#words = new Int32Array(this.kernels.memory.buffer);
    return this.#words;
  }
}
