import { Rational } from '@sos/rational';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { realSolutions, shapeBasis, solve } from './index.js';

const pointsOf = async (texts: string[], variables?: string[]): Promise<(readonly number[])[]> =>
  (await realSolutions(await solve(texts, { variables }))).map(({ point }) => point);

test('gives numbers in the order of the variables, with exact zeros', async () => {
  expect(await pointsOf(['x^2 - 2', 'y^3 - 8', 'z - x^2 + 2'], ['z', 'y', 'x'])).toEqual([
    [0, 2, -Math.SQRT2],
    [0, 2, Math.SQRT2],
  ]);
  expect(await pointsOf(['(x^2 + y^2 - 1)^2', 'x*y'])).toEqual([
    [0, -1],
    [-1, 0],
    [1, 0],
    [0, 1],
  ]);
  expect(await pointsOf(['x^2 = 2^1201', 'x*y = 2'])).toEqual(
    [-1, 1].map((s) => [s * Math.SQRT2 * 2 ** 600, (s * Math.SQRT2) / 2 ** 600]),
  );
});

test('finds none where there are none, and refuses what it cannot list', async () => {
  expect(await pointsOf(['x^2 + 1', 'y'])).toEqual([]);
  expect(await pointsOf(['x', 'x - 1'])).toEqual([]);
  await expect(pointsOf(['x - y'])).rejects.toThrow('infinitely many');
  await expect(realSolutions(await solve(['x']), { width: 0 })).rejects.toThrow('width');
});

test('boxes hold the solutions, and are as narrow as asked', async () => {
  const rational = fc
    .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(1n, 10n ** 30n))
    .map(([a, b]) => Rational.of(a, b));
  await fc.assert(
    fc.asyncProperty(rational, rational, fc.nat(200), fc.boolean(), async (a, b, digits, asShape) => {
      const width = Rational.from(10).pow(-digits);
      const points = await solve([
        `(x - (${a.toString()}))^2 = 3`,
        `(y - (${b.toString()}))^3 = x - (${a.toString()})`,
      ]);
      const solutions = await realSolutions(asShape ? await shapeBasis(points) : points, { width });
      expect(solutions).toHaveLength(2);
      for (const { box } of solutions) {
        [(x: Rational) => x.sub(a).pow(2), (y: Rational) => y.sub(b).pow(6)].forEach((three, i) => {
          const { lower, upper } = box[i];
          expect(three(lower).compare(3) * three(upper).compare(3)).toBe(-1);
          expect(upper.sub(lower).compare(width)).toBeLessThanOrEqual(0);
        });
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('keeps very close solutions apart', async () => {
  const solutions = await realSolutions(await solve(['(x^2 - 2)^2 = 1/10^400', 'y = x^3']));
  expect(solutions.map(({ point }) => point[0])).toEqual([-Math.SQRT2, -Math.SQRT2, Math.SQRT2, Math.SQRT2]);
  const apart = (i: number): boolean =>
    solutions[i].box.some(({ upper }, k) => upper.compare(solutions[i + 1].box[k].lower) < 0);
  expect([0, 1, 2].map(apart)).toEqual([true, true, true]);
});
