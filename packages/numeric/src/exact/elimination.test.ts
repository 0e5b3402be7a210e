import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Elimination } from './elimination.js';

const sparse = (entries: readonly (bigint | Rational)[]) =>
  new Map(entries.map((x, i) => [i, Rational.from(x)] as const).filter(([, x]) => !x.isZero()));

/** The oracle: determinants by Laplace's expansion, and the rank as the size of the largest minor that is not 0. */
const determinant = (m: bigint[][]): bigint =>
  m.length === 0
    ? 1n
    : m.reduce((sum, [x], i) => sum + (i % 2 ? -x : x) * determinant(m.toSpliced(i, 1).map((row) => row.slice(1))), 0n);
const subsets = <T>(list: T[]): T[][] => list.reduce((all, x) => [...all, ...all.map((s) => [...s, x])], [[]] as T[][]);
const rank = (columns: bigint[][]) =>
  Math.max(
    ...subsets(columns).flatMap((some) =>
      subsets([0, 1, 2, 3])
        .filter((rows) => rows.length === some.length)
        .map((rows) => (determinant(some.map((column) => rows.map((i) => column[i]))) === 0n ? 0 : rows.length)),
    ),
  );

const vector = fc.array(fc.constantFrom(0n, 0n, 0n, 1n, -1n, 2n, -3n, 7n), { minLength: 4, maxLength: 4 });

test('the rank, and whether a system has a solution, are as the minors say', () =>
  fc.assert(
    fc.asyncProperty(fc.array(vector, { maxLength: 5 }), vector, (columns, target) =>
      withWork({}, async (work) => {
        const elimination = await Elimination.of(columns.map(sparse), work);
        expect(elimination.pivots.size).toBe(rank(columns));
        const weights = await elimination.solve(sparse(target), work);
        expect(weights !== undefined).toBe(rank([...columns, target]) === rank(columns));

        const rest = await elimination.remainder(sparse(target), work);
        expect([...rest.keys()].filter((row) => elimination.pivots.has(row))).toEqual([]);
        const shares = elimination.weightsOf(sparse(target));
        const sum = target.map((_, i) =>
          columns.reduce((total, column, j) => total.add(shares[j].mul(column[i])), rest.get(i) ?? Rational.ZERO),
        );
        expect(sum.map(String)).toEqual(target.map(String));
      }),
    ),
    { numRuns: 300 },
  ));

test("the first column of the inverse of Hilbert's matrix has its closed form", () =>
  withWork({}, async (work) => {
    const n = 12;
    const indices = Array.from({ length: n }, (_, i) => i);
    const columns = indices.map((j) => sparse(indices.map((i) => Rational.of(1n, BigInt(i + j + 1)))));
    const binomial = (a: number, b: number): bigint =>
      b === 0 ? 1n : (binomial(a - 1, b - 1) * BigInt(a)) / BigInt(b);
    const expected = indices.map((i) => BigInt((-1) ** i * (i + 1)) * binomial(n + i, n - 1) * binomial(n, i + 1));
    const weights = await (await Elimination.of(columns, work)).solve(sparse([1n]), work);
    expect(weights!.map(String)).toEqual(expected.map(String));
  }));

test('equations are solved for their steepest unknown, and one that contradicts the others is passed over', () =>
  withWork({}, async (work) => {
    const CONSTANT = 0;
    const system = new Elimination<number>((row, entry) => (row === CONSTANT ? -Infinity : entry.abs().toNumber()));
    // x + 2y = 4, 2x + 4y = 9, and x = 2
    expect(await system.add(sparse([-4n, 1n, 2n]), work)).toBe(true);
    expect([...system.pivots.keys()]).toEqual([2]);
    expect(await system.add(sparse([-9n, 2n, 4n]), work)).toBe(false);
    expect(await system.add(sparse([-2n, 1n]), work)).toBe(true);
    expect([1, 2].map((x) => String(system.pivots.get(x)!.get(CONSTANT)!.neg()))).toEqual(['2', '1']);
  }));
