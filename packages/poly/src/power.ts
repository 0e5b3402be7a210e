import { SosError } from '@sos/rational';

export function power<P extends { mul(other: P): P }>(base: P, exponent: number, one: P): P {
  if (!Number.isSafeInteger(exponent) || exponent < 0) {
    throw new SosError('invalid-argument', `the exponent must be a non-negative integer, not ${String(exponent)}`);
  }
  if (exponent <= 1) return exponent === 0 ? one : base;
  const half = power(base, Math.floor(exponent / 2), one);
  const square = half.mul(half);
  return exponent % 2 === 0 ? square : square.mul(base);
}
