/** All that the algorithms of this package ask of an integer type. */
export interface Integers<T> {
  readonly zero: T;
  readonly one: T;
  is(this: void, value: unknown): value is T;
  /** From a whole double, or from unsigned digits, decimal or after `0x`. */
  from(this: void, value: number | string): T;
  /** The nearest double. */
  toNumber(this: void, n: T): number;
  toString(this: void, n: T): string;
  add(this: void, a: T, b: T): T;
  sub(this: void, a: T, b: T): T;
  mul(this: void, a: T, b: T): T;
  /** Rounds towards zero. */
  div(this: void, a: T, b: T): T;
  /** Has the sign of `a`. */
  rem(this: void, a: T, b: T): T;
  neg(this: void, n: T): T;
  pow(this: void, n: T, exponent: number): T;
  shiftLeft(this: void, n: T, bits: number): T;
  shiftRight(this: void, n: T, bits: number): T;
  /** n modulo 2^bits. */
  lowBits(this: void, n: T, bits: number): T;
  equal(this: void, a: T, b: T): boolean;
  less(this: void, a: T, b: T): boolean;
}

export const nativeIntegers: Integers<bigint> = {
  zero: 0n,
  one: 1n,
  is: (value) => typeof value === 'bigint',
  from: (value) => BigInt(value),
  toNumber: (n) => Number(n),
  toString: (n) => n.toString(),
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  rem: (a, b) => a % b,
  neg: (n) => -n,
  pow: (n, exponent) => n ** BigInt(exponent),
  shiftLeft: (n, bits) => n << BigInt(bits),
  shiftRight: (n, bits) => n >> BigInt(bits),
  lowBits: (n, bits) => BigInt.asUintN(bits, n),
  equal: (a, b) => a === b,
  less: (a, b) => a < b,
};

/** floor(n / d), for d > 0. */
export function floorDivide<T>(Z: Integers<T>, n: T, d: T): T {
  return Z.div(Z.less(n, Z.zero) ? Z.add(Z.sub(n, d), Z.one) : n, d);
}
