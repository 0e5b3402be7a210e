import { bitLength } from '@sos/rational';

/** x·2^exponent, in two steps so that the power alone cannot overflow. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return x === 0 ? 0 : x * 2 ** half * 2 ** (exponent - half);
}

/** integer·2^exponent, as a double. */
export function dyadicToDouble(integer: bigint, exponent: number): number {
  const direct = Number(integer);
  if (Number.isFinite(direct)) return timesPowerOfTwo(direct, exponent);
  const excess = bitLength(integer) - 64;
  return timesPowerOfTwo(Number(integer >> BigInt(excess)), exponent + excess);
}

/** The integer nearest to x·2^bits. What is not finite gives 0: the solver notices such values by other means. */
export function doubleToInteger(x: number, bits: number): bigint {
  if (x === 0 || !Number.isFinite(x)) return 0n;
  const scaled = timesPowerOfTwo(x, bits);
  if (Number.isFinite(scaled)) return BigInt(Math.round(scaled));
  const exact = 60 - Math.floor(Math.log2(Math.abs(x)));
  return BigInt(timesPowerOfTwo(x, exact)) << BigInt(bits - exact);
}

/** The integer nearest to integer·2^exponent. */
export function shifted(integer: bigint, exponent: number): bigint {
  return exponent >= 0 ? integer << BigInt(exponent) : ((integer >> BigInt(-exponent - 1)) + 1n) >> 1n;
}

export function log2Of(integer: bigint): number {
  const bits = bitLength(integer);
  return bits + Math.log2(Math.abs(dyadicToDouble(integer, -bits)));
}
