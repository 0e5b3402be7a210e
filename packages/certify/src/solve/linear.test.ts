import { Rational, solveSystem } from '@sos/certify';
import { expect, test } from 'vitest';

test('many linear equations get their one solution, exactly and proved', async () => {
  const n = 200;
  const names = Array.from({ length: n }, (_, i) => `x${i}`);
  const equations = names.map((x, i) => `4*${x} - x${(i + 1) % n} + x${(7 * i + 3) % n}/2 = ${i % 5}`);
  const { kind, proved, solutions } = await solveSystem(equations, { variables: names });
  expect([kind, proved, solutions.length]).toEqual(['finite', true, 1]);
  const x = solutions[0].map(({ exact }) => Rational.from(exact));
  const sides = x.map((value, i) =>
    String(
      value
        .mul(4n)
        .sub(x[(i + 1) % n])
        .add(x[(7 * i + 3) % n].div(2n)),
    ),
  );
  expect(sides).toEqual(names.map((_, i) => String(i % 5)));
});

test.each([
  [['x + y = 1', 'x - y = 0', 'x = 1/2'], 'finite', 1],
  [['x + y = 1', 'x - y = 0', 'x = 1/2 + 1048573^3'], 'none', 0],
  [['x + y = 1', 'x - y = 0', 'x > 1/2'], 'finite', 0],
  [['x + y = 1', 'x + 1048574*y = 0'], 'finite', 1],
  [['x + y = 1', '2*x + 2*y = 2'], 'infinite', 0],
])('%j is %s, whatever it is modulo the prime of the lifting', async (equations, kind, count) => {
  const result = await solveSystem(equations);
  expect([result.kind, result.solutions.length]).toEqual([kind, count]);
});
