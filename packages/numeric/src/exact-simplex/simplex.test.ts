import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { dot, greatestAtVertices, randomProgram, sumOfRows } from '../../test/linear-programs.js';
import { contradictionAmong, exactOptimum, type Row } from './optimum.js';
import { ExactSimplex, type Bound, type Combination } from './simplex.js';

const constantRow = (value: Rational, { length }: Row): Row =>
  Array.from({ length }, (_, j) => (j === 0 ? value : Rational.ZERO));

test('an optimum is the greatest value at a vertex, and its weights prove it', async () => {
  const kinds = { optimal: 0, infeasible: 0, unbounded: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const { rows, objective } = randomProgram(seed, 1 + (seed % 3), 1 + (seed % 6));
    const optimum = await withWork({}, (work) => exactOptimum(rows, objective, work, seed % 2 ? [0] : []));
    const [near, far] = [10n ** 9n, 10n ** 10n].map((reach) => greatestAtVertices(rows, objective, reach));
    kinds[optimum.kind]++;
    expect(optimum.kind).toBe(!near || !far ? 'infeasible' : near.equals(far) ? 'optimal' : 'unbounded');
    if (optimum.kind === 'unbounded') continue;
    for (const weight of optimum.weights.values()) expect(weight.sign()).toBe(1);
    const zero = constantRow(Rational.ZERO, objective);
    const [start, value] = optimum.kind === 'optimal' ? [objective, near!] : [zero, Rational.from(-1)];
    expect(sumOfRows(start, rows, optimum.weights)).toEqual(constantRow(value, objective));
    if (optimum.kind === 'optimal') expect(optimum.value).toEqual(near);
  }
  expect(Math.min(...Object.values(kinds))).toBeGreaterThan(10);
});

test('Beale’s program, on which the textbook’s rule cycles, has the maximum 5/4', async () => {
  const rowOf = (text: string): Row => text.split(' ').map((x) => Rational.from(x));
  const rows = ['0 1 0 0 0', '0 0 1 0 0', '0 0 0 1 0', '0 0 0 0 1', '0 -1/4 8 1 -9', '0 -1/2 12 1/2 -3', '1 0 0 -1 0'];
  const optimum = await withWork({}, (work) =>
    exactOptimum(rows.map(rowOf), rowOf('0 3/4 -20 1/2 -6'), work, [...rows.keys()]),
  );
  expect(optimum).toMatchObject({ kind: 'optimal', value: Rational.of(5, 4) });
});

test('x ≥ 0 and −x ≥ 0 contradict each other only if one is strict', async () => {
  const rows = [1, -1].map((sign) => [Rational.ZERO, Rational.from(sign)]);
  const weights = (isStrict: boolean) => withWork({}, (work) => contradictionAmong(rows, [isStrict, false], work));
  expect(await weights(false)).toBeUndefined();
  expect([...(await weights(true))!.values()]).toEqual([Rational.ONE, Rational.ONE]);
});

test('as strict and weak bounds come and go, each check ends with a point or with Farkas’s certificate', async () => {
  const ends = { points: 0, conflicts: 0 };
  for (let seed = 0; seed < 60; seed++) {
    const { rows } = randomProgram(seed, 4, 25);
    const simplex = new ExactSimplex<number>();
    const unknowns = rows[0].slice(1).map(() => simplex.unknown());
    const isStrict = (k: number): boolean => (k + seed) % 3 === 0;
    // Rows are bounded from above by turns, and one with a single entry bounds its unknown directly.
    const bounds = rows.map((row, k): Bound<number> => {
      const sum = unknowns.map((x, j) => [x, row[j + 1].numerator] as const).filter(([, c]) => c !== 0n);
      const isOwn = sum.length === 1 && sum[0][1] ** 2n === 1n;
      const side = (isOwn ? sum[0][1] < 0n : k % 2 === 1) ? -1 : 1;
      const unknown = isOwn ? sum[0][0] : simplex.unknown(sum.map(([x, c]) => [x, c * BigInt(side)]));
      return {
        unknown,
        side,
        value: { real: row[0].mul(-side), delta: Rational.from(isStrict(k) ? side : 0) },
        tag: k,
      };
    });
    const held: { k: number; mark: number }[] = [];
    for (const [k, bound] of bounds.entries()) {
      held.push({ k, mark: simplex.mark });
      const conflict: Combination<number> | undefined =
        simplex.assume(bound) ?? (await withWork({}, (work) => simplex.check(work)));
      ends[conflict ? 'conflicts' : 'points']++;
      if (conflict) {
        const weights = new Map(conflict.map(([{ tag }, weight]) => [tag, Rational.from(weight)]));
        const [constant, ...rest] = sumOfRows(constantRow(Rational.ZERO, rows[0]), rows, weights);
        expect(conflict.every(([{ tag }, weight]) => weight > 0n && held.some((each) => each.k === tag))).toBe(true);
        expect(rest.every((c) => c.isZero())).toBe(true);
        expect(constant.sign()).toBeLessThan([...weights.keys()].some(isStrict) ? 1 : 0);
        simplex.backtrack(held.splice(-1 - (k % 3))[0].mark);
        continue;
      }
      const point = [Rational.ONE, ...unknowns.map(({ value }) => value.real.add(value.delta.mul(simplex.delta())))];
      for (const each of held) expect(dot(rows[each.k], point).sign()).toBeGreaterThan(isStrict(each.k) ? 0 : -1);
    }
  }
  expect(Math.min(ends.points, ends.conflicts)).toBeGreaterThan(100);
});

test('a strict bound gives a supremum that is not attained', async () => {
  const simplex = new ExactSimplex<string>();
  const x = simplex.unknown();
  simplex.assume({ unknown: x, side: -1, value: { real: Rational.of(1, 3), delta: Rational.from(-1) }, tag: '3x < 1' });
  expect(await withWork({}, (work) => simplex.maximise([[x, 6n]], work))).toMatchObject({
    value: { real: Rational.from(2), delta: Rational.from(-6) },
    combination: [[{ tag: '3x < 1' }, 6n]],
  });
});
