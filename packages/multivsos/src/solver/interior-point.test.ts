import { diagonalMatrix, productWithTransposed } from '@sos/numeric';
import { DOUBLES, fromDoubles, symmetrise, toDoubles } from '@sos/numeric/reals';
import { Random, withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { denseProgram, solve, type Equation } from '../../test/programs.js';
import { BlockOperator } from './operator.js';
import { nesterovTodd } from './symmetric.js';

const random = new Random(1);
const square = (n: number): Float64Array => Float64Array.from({ length: n * n }, () => random.normal());
const congruent = (a: Float64Array, s: Float64Array, n: number): Float64Array =>
  productWithTransposed(productWithTransposed(a, s, n), a, n);
const close = (values: Iterable<number>): unknown[] => [...values].map((value) => expect.closeTo(value, 8));

test('the Nesterov–Todd scaling makes both matrices the same diagonal one', () => {
  const n = 6;
  const [x, s] = [square(n), square(n)].map((root) => productWithTransposed(root, root, n));
  const { transposedScaling, spectrum } = nesterovTodd(x.slice(), s.slice(), n)!;
  const scaling = transposedScaling.map((_, k) => transposedScaling[(k % n) * n + Math.floor(k / n)]);
  expect([...congruent(transposedScaling, s, n)]).toEqual(close(diagonalMatrix(spectrum)));
  expect([...congruent(scaling, diagonalMatrix(spectrum), n)]).toEqual(close(x));
});

test('the Schur complement is ⟨Aᵢ, W·Aⱼ·W⟩', async () => {
  const n = 5;
  const matrices = [square(n), square(n), square(n)].map((root) => productWithTransposed(root, root, n));
  const equations = matrices.map((a) => [Array.from({ length: n }, (_, i) => [...a.subarray(i * n, (i + 1) * n)])]);
  const frame = square(n);
  const schur = DOUBLES.zeros(9);
  const operator = new BlockOperator(denseProgram(equations, DOUBLES).blocks[0]);
  await withWork({}, (work) => operator.addSchur(schur, 3, fromDoubles(DOUBLES, frame), work));
  symmetrise(schur, 3);
  const w = productWithTransposed(frame, frame, n);
  const expected = matrices.flatMap((a) =>
    matrices.map((b) => congruent(w, b, n).reduce((sum, x, k) => sum + x * a[k], 0)),
  );
  expect([...toDoubles(schur)]).toEqual(close(expected));
});

/** X = [[a, b], [b, c]] with a = b and b = c − margin·a, so that det X = margin·a². */
const nearlySingular = (margin: number): Equation[] => [
  [
    [
      [1, -0.5],
      [-0.5, 0],
    ],
  ],
  [
    [
      [margin, 0.5],
      [0.5, -1],
    ],
  ],
];

test.each([1, 1e-6, 1e-20, 1e-60])('a margin of ±%d is told apart', async (margin) => {
  const inside = await withWork({}, (work) => solve(nearlySingular(margin), work));
  const outside = await withWork({}, (work) => solve(nearlySingular(-margin), work));
  expect([inside.verdict, outside.verdict]).toEqual(['feasible', 'infeasible']);
  expect(inside.bits > 53).toBe(margin < 1e-16);
});
