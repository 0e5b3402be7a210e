import { Random, withWork } from '@sos/runtime/internal';
import { describe, expect, test } from 'vitest';
import { DOUBLE_DOUBLES } from '../reals/double-doubles.js';
import { DOUBLES } from '../reals/doubles.js';
import { fixedPoint } from '../reals/fixed-point.js';
import { fromDoubles, toDoubles } from '../reals/reals.js';
import { factorInPlace, solveFactored, solveTransposed } from './dense.js';
import { Envelope } from './envelope.js';
import { IN_ORDER, pivotedCholesky } from './multiprecision.js';

const N = 9;
const binomial = (n: number, k: number): number => (k > n ? 0 : k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k);
const table = (entry: (i: number, j: number) => number): Float64Array =>
  Float64Array.from({ length: N * N }, (_, k) => entry(Math.floor(k / N), k % N));

/** Its factor is Pascal's triangle and its last pivot is 1, so lowering its last entry by more makes it indefinite. */
const pascal = (lowered = 0): Float64Array => table((i, j) => binomial(i + j, i) - (i + j === 2 * N - 2 ? lowered : 0));
const TRIANGLE = table(binomial);

describe("Pascal's matrix", () => {
  test('has his triangle as its factor, which solves systems', () => {
    const lower = pascal();
    expect([factorInPlace(lower, N), lower]).toEqual([true, TRIANGLE]);
    const x = Float64Array.from({ length: N }, (_, i) => 2 * i - 7);
    const times = (a: Float64Array): Float64Array =>
      x.map((_, i) => x.reduce((sum, c, j) => sum + a[j * N + i] * c, 0));
    expect(solveFactored(lower, times(pascal()))).toEqual(x);
    expect(solveTransposed(lower, times(TRIANGLE))).toEqual(x);
  });

  test('is refused once it is singular', () => {
    expect([0.99, 1, 1.01].map((lowered) => factorInPlace(pascal(lowered), N))).toEqual([true, false, false]);
  });

  test.each([DOUBLES, DOUBLE_DOUBLES, fixedPoint(128)])('behaves the same in $bits bits', (precision) =>
    withWork({}, async (work) => {
      const factor = await pivotedCholesky(fromDoubles(precision, pascal()), N, N, IN_ORDER, work);
      expect(toDoubles(factor!.lower)).toEqual(TRIANGLE);
      expect(await pivotedCholesky(fromDoubles(precision, pascal(1.01)), N, N, IN_ORDER, work)).toBeUndefined();
    }),
  );
});

describe('an envelope', () => {
  test('solves a system of random groups, unless it is indefinite', () => {
    const [size, random] = [60, new Random(1)];
    const groups = Array.from({ length: 40 }, () => [...new Set([0, 1, 2].map(() => random.int(size)))]);
    const [matrix, x] = [new Envelope(size, groups), Array.from({ length: size }, () => random.int(19) - 9)];
    const right = Float64Array.from(x);
    for (const group of groups) {
      for (const i of group) {
        for (const j of group) {
          if (j <= i) matrix.add(i, j, i * j);
          right[i] += i * j * x[j];
        }
      }
    }
    expect([...matrix.solve(new Float64Array(size).fill(1), right)!]).toEqual(x.map((each) => expect.closeTo(each, 8)));
    expect(matrix.solve(new Float64Array(size).fill(-1), right)).toBeUndefined();
  });

  test('of a chain costs in proportion to its length, however it is numbered', () => {
    const effortOf = (size: number): number =>
      new Envelope(
        size,
        Array.from({ length: size - 1 }, (_, i) => [(37 * i) % size, (37 * (i + 1)) % size]),
      ).effort;
    expect(effortOf(2000) / effortOf(200)).toBeCloseTo(10, 0);
  });
});
