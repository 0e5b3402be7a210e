import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dominantSquares, eliminationSquares, type Square } from './decompose.js';

const vector = (n: number, bound: bigint): fc.Arbitrary<bigint[]> =>
  fc.array(fc.bigInt(-bound, bound), { minLength: n, maxLength: n });
const indices = [0, 1, 2, 3];

function matrixOf(squares: readonly Square[]): string[] {
  const entry = (i: number, j: number): Rational =>
    squares.reduce((sum, { weight, factors }) => sum.add(weight.mul(factors[i] * factors[j])), Rational.ZERO);
  expect(squares.every(({ weight }) => weight.sign() > 0)).toBe(true);
  return indices.flatMap((i) => indices.map((j) => String(entry(i, j))));
}

test('elimination splits a semidefinite matrix of any rank, and refuses one just outside the cone', async () => {
  const property = fc.asyncProperty(fc.array(vector(4, 5n), { maxLength: 3 }), async (roots) => {
    const matrix = indices.flatMap((i) =>
      indices.map((j) => roots.reduce((sum, root) => sum + 1000n * root[i] * root[j], 0n)),
    );
    const squares = await withWork({}, (work) => eliminationSquares(matrix, 4, 7n, work));
    expect(matrixOf(squares!)).toEqual(matrix.map((entry) => String(Rational.of(entry, 7n))));
    const lowered = matrix.map((entry, k) => (k % 5 === 0 ? entry - 1n : entry));
    expect(await withWork({}, (work) => eliminationSquares(lowered, 4, 7n, work))).toBeUndefined();
  });
  await fc.assert(property, { seed: 1 });
});

test('a scaled dominant diagonal absorbs the other entries, and a weak one does not', () => {
  const property = fc.property(
    vector(7, 9n),
    fc.array(fc.nat(30), { minLength: 4, maxLength: 4 }),
    (entries, shifts) => {
      const matrix = (diagonal: bigint): bigint[] =>
        indices.flatMap((i) =>
          indices.map((j) => (i === j ? diagonal : entries[i + j] | 1n) << BigInt(shifts[i] + shifts[j])),
        );
      expect(matrixOf(dominantSquares(matrix(27n), shifts, 1n)!)).toEqual(matrix(27n).map(String));
      expect(dominantSquares(matrix(2n), shifts, 1n)).toBeUndefined();
    },
  );
  fc.assert(property, { seed: 1 });
});
