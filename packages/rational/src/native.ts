import { arithmeticOver } from './arithmetic.js';
import { nativeIntegers } from './integers.js';
import type { EuclidRows } from './euclid.js';
import type { IntegerLike, RationalClass, RationalOver } from './rational-types.js';

const native = arithmeticOver(nativeIntegers);

/** An exact rational number on `bigint`: immutable, and always in lowest terms. */
export type Rational = RationalOver<bigint>;
/** Makes rationals: `Rational.from('3/4')`, `Rational.of(3, 4)`. */
export const Rational: RationalClass<bigint> = native.Rational;
/** The greatest common divisor, never negative; gcd(0, 0) is 0. */
export const gcd: (a: IntegerLike, b: IntegerLike) => bigint = native.gcd;
/** The least common multiple, never negative. */
export const lcm: (a: IntegerLike, b: IntegerLike) => bigint = native.lcm;
/** The floor of the square root of n ≥ 0. */
export const isqrt: (n: IntegerLike) => bigint = native.isqrt;
/** The k-th root of n, rounded towards zero. A negative n needs an odd k. */
export const iroot: (n: IntegerLike, k: number) => bigint = native.iroot;
/** The number of binary digits of |n|, which is 0 for 0. */
export const bitLength: (n: IntegerLike) => number = native.bitLength;

export const abs: (n: bigint) => bigint = native.abs;
/** The exponent of 2 in n. For 0 it is 0. */
export const trailingZeros: (n: bigint) => number = native.trailingZeros;
/**
 * Walks the remainder sequence a, b, a mod b, … of a, b ≥ 0. `current` is the first member from b on that has at most
 * `bits` bits, and `previous` is the one before it. With 0 bits, `previous` is the gcd with its Bézout cofactors.
 */
export const partialEuclid: (a: bigint, b: bigint, bits: number) => EuclidRows = native.partialEuclid;
