import type { Address } from './kernels.js';
import { Lanes, RESIDUE_BYTES, type Primes, type Vector } from './lanes.js';
import { inverseModulo, multiplyModulo } from './primes.js';

// Exact products of long integer polynomials, by number-theoretic transforms. The checker relies on this file.

type Integers = readonly bigint[];

/** Each is 1 modulo 2²⁴, and their product M passes 2¹²³. */
const PRIMES: Primes = [2130706433, 2113929217, 2013265921, 1811939329];
/** A root of unity of order 2²⁴ for each. */
const ROOTS = [1791270792, 1722264568, 803698133, 270419129];

const ROOT_BYTES = 32;

export const LIMB_BITS = 48;
/** So many products of two limbs add up to less than M/4. */
export const MAX_LIMB_PRODUCTS = 2 ** 25;
/** The work takes 64 bytes for each place, which is 256 MiB here. */
export const MAX_TRANSFORM_LENGTH = 2 ** 22;

/** How a polynomial becomes one sequence of limbs: each of the result's `count` coefficients gets `slot` places. */
export interface Layout {
  readonly count: number;
  readonly slot: number;
}

export function transformLength({ count, slot }: Layout): number {
  return 2 ** (32 - Math.clz32(count * slot - 1));
}

/** Fresh memory costs a third as much as the product in it, so the last is kept until it is collected. */
let spare: WeakRef<Workspace> | undefined;

/**
 * A sum of products, which is added up in its values at roots of unity. The caller sees to it that each product fits
 * the layout, and that no place of the sum gets more than `MAX_LIMB_PRODUCTS`.
 */
export class TransformedSum {
  readonly #layout: Layout;
  readonly #length: number;
  /** The places that the sum takes. As many values determine it. */
  readonly #used: number;
  readonly #space: Workspace;

  /** Throws a `SosError` where there is no WebAssembly with SIMD, or no memory for it. */
  constructor(layout: Layout) {
    this.#layout = layout;
    this.#length = transformLength(layout);
    this.#used = layout.count * layout.slot;
    const old = spare?.deref();
    spare = undefined;
    this.#space = old && old.length >= this.#length ? old : new Workspace(this.#length);
    this.#clear(this.#space.sum);
  }

  add(a: Integers, b: Integers): this {
    const { lanes, sum, left, right } = this.#space;
    this.#transform(left, a);
    if (a !== b) this.#transform(right, b);
    lanes.kernels.accumulatePointwise(sum, left, a === b ? left : right, this.#used);
    return this;
  }

  /** The coefficients of the sum. Nothing may be added afterwards. */
  finish(): bigint[] {
    const { lanes, sum, roots, text, cofactors } = this.#space;
    const { count, slot } = this.#layout;
    const [length, decoder] = [this.#length, new TextDecoder()];
    lanes.kernels.transformBack(sum, length, roots, 0, this.#used);
    const weights = this.#space.weights(length);
    const digits = new Uint8Array(lanes.words.buffer, text, ((slot + 2) * LIMB_BITS) / 4);
    const coefficients = Array.from({ length: count }, (_, i) => {
      lanes.kernels.writeLimbs(text, sum + i * slot * RESIDUE_BYTES, slot, weights, cofactors);
      return BigInt.asIntN(4 * digits.length, BigInt(`0x${decoder.decode(digits)}`));
    });
    spare = new WeakRef(this.#space);
    return coefficients;
  }

  #transform(target: Address, coefficients: Integers): void {
    const { lanes, roots, text } = this.#space;
    const [encoder, digits] = [new TextEncoder(), new Uint8Array(lanes.words.buffer, text)];
    this.#clear(target);
    lanes.view({ address: text - RESIDUE_BYTES, length: 1 }).fill(0);
    coefficients.forEach((c, i) => {
      const { written } = encoder.encodeInto((c < 0n ? -c : c).toString(16), digits);
      lanes.kernels.readLimbs(target + i * this.#layout.slot * RESIDUE_BYTES, text, written, c < 0n);
    });
    lanes.kernels.transform(target, this.#length, roots, 0, this.#used);
  }

  #clear(address: Address): void {
    this.#space.lanes.view({ address, length: this.#length }).fill(0);
  }
}

/** The tables and the room for transforms of up to one length. */
class Workspace {
  readonly lanes = new Lanes().usePrimes(PRIMES);
  /** In bit-reversed order, so that the table for a length starts with those for all shorter ones. */
  readonly roots: Address;
  readonly sum: Address;
  readonly left: Address;
  readonly right: Address;
  readonly text: Address;
  /** Each M/p, in four words of 24 bits. */
  readonly cofactors: Address;
  readonly #cofactors: readonly bigint[];
  readonly #constant: Vector;

  constructor(readonly length: number) {
    const { lanes } = this;
    const modulus = PRIMES.reduce((product, p) => product * BigInt(p), 1n);
    this.#cofactors = PRIMES.map((p) => modulus / BigInt(p));
    const words = [0n, 24n, 48n, 72n].flatMap((k) => this.#cofactors.map((c) => Number(BigInt.asUintN(24, c >> k))));
    this.cofactors = lanes.store(words);
    this.#constant = lanes.zeros(1);
    const room = (): Address => lanes.reserve((length + 2) * RESIDUE_BYTES);
    [this.roots, this.sum, this.left, this.right] = [room() + ROOT_BYTES, room(), room(), room()];
    lanes.kernels.extendRoots(
      this.roots - ROOT_BYTES,
      0,
      this.#residue((p) => p - 1),
    );
    // The kernels reach up to 16 bytes in front of the text.
    lanes.zeros(1);
    this.text = room();
    for (let count = 0; 2 * count < length; count = 2 * count || 1) {
      const factor = this.#residue((p, lane) => rootOfUnity(4 * count || 1, ROOTS[lane], p));
      lanes.kernels.extendRoots(this.roots, count, factor);
    }
  }

  /** The inverse of length·M/p modulo each p. */
  weights(length: number): Address {
    return this.#residue((p, lane) => inverseModulo(Number((this.#cofactors[lane] * BigInt(length)) % BigInt(p)), p));
  }

  #residue(valueModulo: (p: number, lane: number) => number): Address {
    this.lanes.view(this.#constant).set(PRIMES.map(valueModulo));
    return this.#constant.address;
  }
}

function rootOfUnity(order: number, root: number, p: number): number {
  for (let k = order; k < 2 ** 24; k *= 2) root = multiplyModulo(root, root, p);
  return root;
}
