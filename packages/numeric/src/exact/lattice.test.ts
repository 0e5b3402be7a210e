import { iroot } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noChange, reduceLattice, type IntegerMatrix } from './lattice.js';

const dot = (a: readonly bigint[], b: readonly bigint[]) => a.reduce((sum, x, i) => sum + x * b[i], 0n);
const times = (a: IntegerMatrix, b: IntegerMatrix) =>
  a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0n)));

test('a scrambled orthogonal basis comes back, by a change that has an integer inverse', () => {
  const lengths = [1n, 10n, 100n, 1000n, 10000n];
  const index = fc.nat(lengths.length - 1);
  const shears = fc.array(fc.tuple(index, index, fc.bigInt(-30n, 30n)), { maxLength: 20, size: 'max' });
  return fc.assert(
    fc.asyncProperty(shears, async (moves) => {
      const start = noChange(lengths.length);
      const vectors = start.rows.map((unit, i) => unit.map((x) => x * lengths[i]));
      for (const [i, j, factor] of moves)
        if (i !== j) vectors[i] = vectors[i].map((x, k) => x + factor * vectors[j][k]);
      const { rows, dualRows, logLengths } = (await withWork({}, (work) =>
        reduceLattice(vectors, (vector) => Float64Array.from(vector, Number), start, work),
      ))!;
      expect(rows.map((row) => dualRows.map((column) => dot(row, column)))).toEqual(start.rows);
      expect(times(rows, vectors).map((vector, i) => vector[i] ** 2n)).toEqual(lengths.map((x) => x * x));
      logLengths.forEach((length, i) => expect(length).toBeCloseTo(Math.log2(Number(lengths[i])), 2));
    }),
    { seed: 1 },
  );
});

test('the shortest vector is the minimal polynomial of 1 + ∛2', async () => {
  const root = (1n << 200n) + iroot(2n << 600n, 3);
  const vectors = noChange(4).rows.map((unit, k) => [...unit, ((root ** BigInt(k)) << 45n) >> BigInt(200 * k)]);
  const { rows } = (await withWork({}, (work) =>
    reduceLattice(vectors, (vector) => Float64Array.from(vector, Number), noChange(4), work),
  ))!;
  expect(rows[0].map((c) => c * rows[0][3])).toEqual([-3n, 3n, -3n, 1n]);
});
