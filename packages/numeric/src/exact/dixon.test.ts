import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveExactly } from './dixon.js';
import { ModularSpan, residueOf } from './modular-span.js';

const vector = (n: number, bound: bigint): fc.Arbitrary<bigint[]> =>
  fc.array(fc.bigInt(-bound, bound), { minLength: n, maxLength: n });

test('lifting solves a system exactly, or says that it has no solution', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.noBias(vector(5, 10n ** 12n)), { minLength: 6, maxLength: 6 }),
    async ([right, ...dense]) => {
      const solveWith = (columns: bigint[][]) => {
        const span = new ModularSpan(5);
        fc.pre(columns.every((column) => span.add(Float64Array.from(column, residueOf))));
        return withWork({}, (work) =>
          solveExactly(
            columns.map((values) => ({ rows: [...values.keys()], values })),
            span,
            right,
            work,
          ),
        );
      };
      const { numerators, denominator } = (await solveWith(dense))!;
      const reached = right.map((_, i) => dense.reduce((sum, column, k) => sum + column[i] * numerators[k], 0n));
      expect(reached).toEqual(right.map((entry) => entry * denominator));
      expect(await solveWith(dense.slice(1))).toBeUndefined();
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
