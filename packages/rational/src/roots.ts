import type { Bits } from './bits.js';
import type { Integers } from './integers.js';
import { SosError } from './sos-error.js';

export interface Roots<T> {
  isqrt(this: void, n: T): T;
  iroot(this: void, n: T, k: number): T;
}

/** A root of this many bits is estimated in doubles to well within 1. */
const ESTIMATED_BITS = 40;

export function rootsOver<T>(Z: Integers<T>, { bitLength }: Bits<T>): Roots<T> {
  /** A number at or just above the root: from doubles, or from the root of the top half of n. */
  function estimateFromAbove(n: T, k: number, length: number): T {
    const rootBits = Math.ceil(length / k);
    if (rootBits <= ESTIMATED_BITS) {
      const shift = Math.max(0, length - 64);
      return Z.from(Math.ceil(2 ** ((Math.log2(Z.toNumber(Z.shiftRight(n, shift))) + shift) / k)) + 1);
    }
    const dropped = Math.floor(rootBits / 2) - 2;
    return Z.shiftLeft(Z.add(floorRoot(Z.shiftRight(n, dropped * k), k), Z.one), dropped);
  }

  /** Newton's iteration never falls below the root's floor, so the first x with x^k ≤ n is the answer. */
  function floorRoot(n: T, k: number): T {
    const length = bitLength(n);
    if (length <= k) return length === 0 ? Z.zero : Z.one;
    let x = estimateFromAbove(n, k, length);
    for (;;) {
      const power = Z.pow(x, k - 1);
      const excess = Z.sub(Z.mul(power, x), n);
      if (!Z.less(Z.zero, excess)) return x;
      x = Z.sub(Z.sub(x, Z.one), Z.div(Z.sub(excess, Z.one), Z.mul(Z.from(k), power)));
    }
  }

  function iroot(n: T, k: number): T {
    if (!Number.isSafeInteger(k) || k < 1) {
      throw new SosError('invalid-argument', `the index of a root must be a positive integer, not ${String(k)}`);
    }
    if (k === 1) return n;
    if (!Z.less(n, Z.zero)) return floorRoot(n, k);
    if (k % 2 === 0) throw new SosError('invalid-argument', 'a negative number has no real root of even index');
    return Z.neg(floorRoot(Z.neg(n), k));
  }

  return { iroot, isqrt: (n) => iroot(n, 2) };
}
