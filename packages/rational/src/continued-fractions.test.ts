import { expect, test } from 'vitest';
import { bitsOver } from './bits.js';
import { continuedFractionsOver } from './continued-fractions.js';
import { nativeIntegers } from './integers.js';

test('the terms of long ends do not each take a long division', () => {
  const long = 1n << 2000n;
  let divisions = 0;
  const div = (a: bigint, b: bigint): bigint => {
    if (b > long) divisions++;
    return a / b;
  };
  const Z = { ...nativeIntegers, div };
  // Neighbouring quotients of Fibonacci numbers, whose terms are all 1.
  let [a, b] = [1n, 1n];
  for (let i = 0; i < 20_000; i++) [a, b] = [b, a + b];
  expect(continuedFractionsOver(Z, bitsOver(Z)).simplestBetween([b, a], [a + b, b])).toEqual([b, a]);
  expect(divisions).toBeLessThan(200);
});
