import type { Integers } from './integers.js';

export interface Bits<T> {
  abs(this: void, n: T): T;
  bitLength(this: void, n: T): number;
  trailingZeros(this: void, n: T): number;
}

const WORD = 2 ** 32;
/** Integers of this many bits convert to a finite double. */
const DOUBLE_RANGE_BITS = 512;

const view = new DataView(new ArrayBuffer(8));

/** The number of bits of a whole double that is not negative. */
export function bitLengthOfDouble(x: number): number {
  if (x < WORD) return 32 - Math.clz32(x);
  view.setFloat64(0, x);
  return (view.getUint32(0) >>> 20) - 1022;
}

export function bitsOver<T>(Z: Integers<T>): Bits<T> {
  const doubleRange = Z.shiftLeft(Z.one, DOUBLE_RANGE_BITS);
  const mediumBits = 8192;
  const mediumRange = Z.shiftLeft(Z.one, mediumBits);

  const abs = (n: T): T => (Z.less(n, Z.zero) ? Z.neg(n) : n);

  function bitLength(n: T): number {
    let top = abs(n);
    let dropped = 0;
    // Bisect from above: a shift costs only as much as its result is long, so all of them cost less than one copy.
    if (!Z.less(top, doubleRange)) {
      for (let shift = Z.less(top, mediumRange) ? mediumBits / 2 : 2 ** 29; shift >= DOUBLE_RANGE_BITS; shift /= 2) {
        const shifted = Z.shiftRight(top, shift);
        if (Z.equal(shifted, Z.zero)) continue;
        top = shifted;
        dropped += shift;
      }
    }
    const rounded = Z.toNumber(top);
    const length = bitLengthOfDouble(rounded);
    if (length <= 53) return dropped + length;
    const isPowerOfTwo = (view.getUint32(0) & 0xfffff) === 0 && view.getUint32(4) === 0;
    const wasRoundedUp = isPowerOfTwo && Z.less(top, Z.from(rounded));
    return dropped + length - (wasRoundedUp ? 1 : 0);
  }

  function trailingZeros(n: T): number {
    if (Z.equal(n, Z.zero)) return 0;
    const word = Z.toNumber(Z.lowBits(n, 30));
    if (word !== 0) return 31 - Math.clz32(word & -word);
    let width = 128;
    while (Z.equal(Z.lowBits(n, width), Z.zero)) width *= 4;
    let low = Z.lowBits(abs(n), width);
    let zeros = 0;
    for (width /= 2; width >= 32; width /= 2) {
      const half = Z.lowBits(low, width);
      const isEmpty = Z.equal(half, Z.zero);
      low = isEmpty ? Z.shiftRight(low, width) : half;
      if (isEmpty) zeros += width;
    }
    const last = Z.toNumber(low) | 0;
    return zeros + 31 - Math.clz32(last & -last);
  }

  return { abs, bitLength, trailingZeros };
}
