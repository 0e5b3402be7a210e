import { bitsOver, type Bits } from './bits.js';
import { conversionsOver } from './conversions.js';
import { euclidOver, type Euclid } from './euclid.js';
import type { Integers } from './integers.js';
import type { IntegerLike, JsbiValue, RationalClass } from './rational-types.js';
import { rationalsOver } from './rational.js';
import { rootsOver } from './roots.js';

/** The whole package, for one integer type. */
export interface Arithmetic<T> extends Omit<Bits<T>, 'bitLength'>, Omit<Euclid<T>, 'gcd'> {
  readonly Rational: RationalClass<T>;
  readonly gcd: (a: IntegerLike, b: IntegerLike) => T;
  readonly lcm: (a: IntegerLike, b: IntegerLike) => T;
  readonly isqrt: (n: IntegerLike) => T;
  readonly iroot: (n: IntegerLike, k: number) => T;
  readonly bitLength: (n: IntegerLike) => number;
}

export function arithmeticOver<T extends bigint | JsbiValue>(Z: Integers<T>): Arithmetic<T> {
  const bits = bitsOver(Z);
  const { abs, bitLength, trailingZeros } = bits;
  const { gcd, partialEuclid } = euclidOver(Z, bits);
  const { isqrt, iroot } = rootsOver(Z, bits);
  const conversions = conversionsOver(Z, bits);
  const { toInteger } = conversions;
  const lcm = (a: T, b: T): T => (Z.equal(b, Z.zero) ? b : abs(Z.mul(a, Z.div(b, gcd(a, b)))));
  return {
    Rational: rationalsOver(Z, bits, conversions, gcd),
    gcd: (a, b) => gcd(toInteger(a), toInteger(b)),
    lcm: (a, b) => lcm(toInteger(a), toInteger(b)),
    isqrt: (n) => isqrt(toInteger(n)),
    iroot: (n, k) => iroot(toInteger(n), k),
    bitLength: (n) => bitLength(toInteger(n)),
    abs,
    trailingZeros,
    partialEuclid,
  };
}
