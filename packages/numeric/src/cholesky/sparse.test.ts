import { Random, withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { SparseCholesky } from './sparse.js';
import { eliminationFronts } from './fronts.js';

const range = (from, length) => Array.from({ length }, (_, i) => from + i);
const random = new Random(1);

test.each([
  ['a chain', 64, range(0, 20).map((i) => range(3 * i, 7))],
  ['a star', 41, range(0, 20).map((i) => [0, 2 * i + 1, 2 * i + 2])],
  ['one clique of several panels', 111, [range(0, 111)]],
  ['random cliques', 90, range(0, 90).map((i) => [...new Set([i, ...range(0, 3).map(() => random.int(90))])])],
])('solves a system whose pattern is %s', (_, size, cliques) =>
  withWork({}, async (work) => {
    const factor = new SparseCholesky(await eliminationFronts(size, cliques, Infinity, work));
    const solution = range(0, size).map(() => random.int(19) - 9);
    const right = new Float64Array(size);
    for (const clique of cliques) {
      const rows = Int32Array.from(clique, (row) => factor.places[row]).sort();
      const n = rows.length;
      const half = Float64Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? 3 * n : random.int(5) - 2));
      factor.addSymmetrised(rows, half, n);
      rows.forEach((a, i) => rows.forEach((b, j) => (right[a] += (half[i * n + j] + half[j * n + i]) * solution[b])));
    }
    await factor.factor(work);
    await factor.solve(right, work);
    expect([...right]).toEqual(solution.map((x) => expect.closeTo(x, 9)));
  }),
);

test('a chain and a star are eliminated with no fill', () =>
  withWork({}, async (work) => {
    for (const cliques of [range(0, 99).map((i) => [i, i + 1]), range(1, 99).map((i) => [0, i])]) {
      const fronts = await eliminationFronts(100, cliques, Infinity, work);
      expect(Math.max(...fronts.map(({ pivots, rest }) => pivots.length + rest.length))).toBe(2);
      expect(await eliminationFronts(100, cliques, 100, work)).toBeUndefined();
    }
  }));
