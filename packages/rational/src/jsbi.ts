import { arithmeticOver } from './arithmetic.js';
import { jsbiIntegers, type JSBI } from './jsbi-integers.js';
import type { IntegerLike, RationalClass, RationalOver } from './rational-types.js';

export type { IntegerLike, JsbiValue, RationalClass, RationalLike, RationalOver, Rounding } from './rational-types.js';
export { SosError, type SosErrorCode } from './sos-error.js';

const portable = arithmeticOver(jsbiIntegers);

/** An exact rational number on JSBI: immutable, and always in lowest terms. */
export type Rational = RationalOver<JSBI>;
/** Makes rationals: `Rational.from('3/4')`, `Rational.of(3, 4)`. */
export const Rational: RationalClass<JSBI> = portable.Rational;
/** The greatest common divisor, never negative; gcd(0, 0) is 0. */
export const gcd: (a: IntegerLike, b: IntegerLike) => JSBI = portable.gcd;
/** The least common multiple, never negative. */
export const lcm: (a: IntegerLike, b: IntegerLike) => JSBI = portable.lcm;
/** The floor of the square root of n ≥ 0. */
export const isqrt: (n: IntegerLike) => JSBI = portable.isqrt;
/** The k-th root of n, rounded towards zero. A negative n needs an odd k. */
export const iroot: (n: IntegerLike, k: number) => JSBI = portable.iroot;
/** The number of binary digits of |n|, which is 0 for 0. */
export const bitLength: (n: IntegerLike) => number = portable.bitLength;
