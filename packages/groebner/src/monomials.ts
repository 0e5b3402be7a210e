import { mix } from '@sos/modular/internal';
import type { Exponents } from '@sos/poly/internal';
import { SosError } from '@sos/rational';
import { compareExponents, type BlockOrder } from './order.js';

/** The number of a monomial in its table. Equal monomials have equal numbers. */
export type Monomial = number;

const MAX_DEGREE = 2 ** 24;
const MAX_EXPONENTS = 2 ** 28;
/** The top bits of a hash times this give its first slot. */
const SCATTER = 0x9e3779b1 | 0;

/** A small table is kept sparse, since a probe's mispredicted branches cost more than the rest of a product. */
function slotsFor(capacity: number): number {
  return Math.max(2 * capacity, Math.min(8 * capacity, 2 ** 19));
}

function resized(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** A hash table of monomials. The hash is linear in the exponents, so that of a product is a sum. */
export class MonomialTable {
  readonly variables: number;
  readonly one: Monomial;
  size = 0;
  readonly #weights: Int32Array;
  #exponents: Int32Array;
  #hashes = new Int32Array(64);
  #degrees = new Int32Array(64);
  /** Bits that say which exponents pass small thresholds: a divisor has no bit that its multiple lacks. */
  #masks = new Int32Array(64);
  /** The exponents as digits of one double. It names a monomial whose degree is below the radix, and adds like the hash. */
  #keys = new Float64Array(64);
  readonly #radix: number;
  /** Open addressing. A slot holds a monomial plus one, or 0. */
  #slots = new Int32Array(slotsFor(64));

  constructor(readonly order: BlockOrder) {
    this.variables = order.blocks.reduce((sum, size) => sum + size, 0);
    this.#weights = Int32Array.from({ length: this.variables }, (_, i) => mix(mix(i, 1), i + 2));
    this.#radix = Math.floor(2 ** (52 / Math.max(this.variables, 2)));
    this.#exponents = new Int32Array(64 * this.variables);
    this.one = this.of(new Array<number>(this.variables).fill(0));
  }

  of(exponents: Exponents): Monomial {
    checkDegree(exponents.reduce((sum, e) => sum + e, 0));
    this.#exponents.set(exponents, this.size * this.variables);
    return this.#internDraft();
  }

  exponents(m: Monomial): number[] {
    const exponents: number[] = [];
    for (let i = 0, n = this.variables; i < n; i++) exponents.push(this.#exponents[m * n + i]);
    return exponents;
  }

  degree(m: Monomial): number {
    return this.#degrees[m];
  }

  product(a: Monomial, b: Monomial): Monomial {
    const n = this.variables;
    const e = this.#exponents;
    const slots = this.#slots;
    const hash = (this.#hashes[a] + this.#hashes[b]) | 0;
    for (let slot = this.#firstSlot(hash); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const m = slots[slot] - 1;
      if (this.#hashes[m] !== hash) continue;
      let i = 0;
      while (i < n && e[m * n + i] === e[a * n + i] + e[b * n + i]) i++;
      if (i === n) return m;
    }
    for (let i = 0; i < n; i++) e[this.size * n + i] = e[a * n + i] + e[b * n + i];
    return this.#internDraft();
  }

  /** The product of a with each of a list. */
  products(a: Monomial, list: Int32Array, out: Int32Array): void {
    const ownHash = this.#hashes[a];
    const ownKey = this.#keys[a];
    const room = this.#radix - this.#degrees[a];
    for (let i = 0; i < list.length; i++) {
      i = this.#findProducts(ownHash, ownKey, room, list, out, i);
      if (i < list.length) out[i] = this.product(a, list[i]);
    }
  }

  /** Looks products up by their keys, from the index i on. Returns the index of the first that is new or has no key. */
  #findProducts(hash: number, ownKey: number, room: number, list: Int32Array, out: Int32Array, i: number): number {
    const slots = this.#slots;
    const keys = this.#keys;
    const hashes = this.#hashes;
    const degrees = this.#degrees;
    const shift = Math.clz32(slots.length) + 1;
    for (; i < list.length && degrees[list[i]] < room; i++) {
      const key = ownKey + keys[list[i]];
      let slot = Math.imul(hash + hashes[list[i]], SCATTER) >>> shift;
      while (slots[slot] !== 0 && keys[slots[slot] - 1] !== key) slot = (slot + 1) & (slots.length - 1);
      if (slots[slot] === 0) break;
      out[i] = slots[slot] - 1;
    }
    return i;
  }

  quotient(a: Monomial, b: Monomial): Monomial {
    const n = this.variables;
    const e = this.#exponents;
    for (let i = 0; i < n; i++) e[this.size * n + i] = e[a * n + i] - e[b * n + i];
    return this.#internDraft();
  }

  lcm(a: Monomial, b: Monomial): Monomial {
    const n = this.variables;
    const e = this.#exponents;
    for (let i = 0; i < n; i++) e[this.size * n + i] = Math.max(e[a * n + i], e[b * n + i]);
    return this.#internDraft();
  }

  divides(a: Monomial, b: Monomial): boolean {
    if ((this.#masks[a] & ~this.#masks[b]) !== 0) return false;
    const n = this.variables;
    const e = this.#exponents;
    for (let i = 0; i < n; i++) if (e[a * n + i] > e[b * n + i]) return false;
    return true;
  }

  /** The degree of the lcm, which need not enter the table for that. */
  lcmDegree(a: Monomial, b: Monomial): number {
    const n = this.variables;
    const e = this.#exponents;
    let degree = 0;
    for (let i = 0; i < n; i++) degree += Math.max(e[a * n + i], e[b * n + i]);
    return degree;
  }

  /** The index of the last among the first `count` monomials of a list that divides the lcm of a and b, or −1. */
  lastDivisor(list: Int32Array, count: number, a: Monomial, b = a): number {
    const n = this.variables;
    const e = this.#exponents;
    const masks = this.#masks;
    const lacking = ~(masks[a] | masks[b]);
    for (let k = count - 1; k >= 0; k--) {
      const m = list[k];
      if ((masks[m] & lacking) !== 0) continue;
      let i = 0;
      while (i < n && (e[m * n + i] <= e[a * n + i] || e[m * n + i] <= e[b * n + i])) i++;
      if (i === n) return k;
    }
    return -1;
  }

  /** Positive when a is greater. */
  compare(a: Monomial, b: Monomial): number {
    const byDegree = this.order.graded ? this.#degrees[a] - this.#degrees[b] : 0;
    const e = this.#exponents;
    return byDegree || compareExponents(this.order, e, e, a * this.variables, b * this.variables);
  }

  #firstSlot(hash: number): number {
    return Math.imul(hash, SCATTER) >>> (Math.clz32(this.#slots.length) + 1);
  }

  /** Finds or adds the monomial whose exponents were written after those of the last one. */
  #internDraft(): Monomial {
    const n = this.variables;
    const e = this.#exponents;
    const slots = this.#slots;
    const draft = this.size * n;
    let hash = 0;
    for (let i = 0; i < n; i++) hash = (hash + Math.imul(e[draft + i], this.#weights[i])) | 0;
    let slot = this.#firstSlot(hash);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const m = slots[slot] - 1;
      if (this.#hashes[m] !== hash) continue;
      let i = 0;
      while (i < n && e[m * n + i] === e[draft + i]) i++;
      if (i === n) return m;
    }
    const thresholds = Math.max(Math.floor(31 / n), 1);
    let degree = 0;
    let mask = 0;
    let key = 0;
    for (let i = 0; i < n; i++) {
      degree += e[draft + i];
      key = key * this.#radix + e[draft + i];
      mask |= ((1 << Math.min(e[draft + i], thresholds)) - 1) << (i * thresholds);
    }
    checkDegree(degree);
    const m = this.size++;
    this.#hashes[m] = hash;
    this.#degrees[m] = degree;
    this.#masks[m] = mask;
    this.#keys[m] = degree < this.#radix ? key : NaN;
    slots[slot] = m + 1;
    if (this.size === this.#hashes.length) this.#grow(2 * this.size);
    return m;
  }

  #grow(capacity: number): void {
    if (capacity * (this.variables + 7) > MAX_EXPONENTS) {
      throw new SosError('limit', `the Gröbner basis passes the memory limit for monomials, at ${this.size} of them`);
    }
    this.#exponents = resized(this.#exponents, capacity * this.variables);
    this.#hashes = resized(this.#hashes, capacity);
    this.#degrees = resized(this.#degrees, capacity);
    this.#masks = resized(this.#masks, capacity);
    const keys = this.#keys;
    (this.#keys = new Float64Array(capacity)).set(keys);
    const slots = (this.#slots = new Int32Array(slotsFor(capacity)));
    for (let m = 0; m < this.size; m++) {
      let slot = this.#firstSlot(this.#hashes[m]);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = m + 1;
    }
  }
}

function checkDegree(degree: number): void {
  if (degree > MAX_DEGREE) throw new SosError('limit', `a monomial passes the degree limit of ${MAX_DEGREE}`);
}
