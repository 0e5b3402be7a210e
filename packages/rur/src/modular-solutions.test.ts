import { toPolynomials } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polynomials } from '../../groebner/test/systems.js';
import { listModularSolutions } from './modular-solutions.js';
import { withoutRepeatedFactors } from './square-free.js';

async function modularPoints(p: number, ...texts: string[]): Promise<unknown> {
  const found = await listModularSolutions(toPolynomials(texts), p, {});
  return found.kind === 'finite' ? found.points : found.kind;
}

test('a repeated factor is taken once, and the content stays', async () => {
  const equations = toPolynomials(['6*(x*y - 1)^3*(x + y)', 'x^2 - y', '0', '4']);
  const reduced = await withWork({}, (work) => withoutRepeatedFactors(equations, work));
  expect(reduced).toEqual(toPolynomials(['6*(x*y - 1)*(x + y)', 'x^2 - y', '0', '4']));
  expect(await modularPoints(3, '3x^2')).toBe('infinite');
});

test('the points modulo a prime are those that trying all of them finds', async () => {
  const planar = polynomials(['x', 'y'], 3, 5);
  await fc.assert(
    fc.asyncProperty(planar, planar, fc.constantFrom(2, 3, 5, 7, 31), async (first, second, p) => {
      const equations = [first.primitive(), second.primitive()];
      const found = await listModularSolutions(equations, p, {});
      if (found.kind === 'infinite') return fc.pre(false);
      const plane = Array.from({ length: p * p }, (_, i) => [Math.floor(i / p), i % p]);
      expect(found.points).toEqual(plane.filter((point) => equations.every((f) => f.evaluate(point).mod(p).isZero())));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('the greatest prime has its square roots and cube roots', async () => {
  const p = 2 ** 31 - 1;
  expect(await modularPoints(p, 'x^2 = 2', '2y = 1')).toEqual([
    [2 ** 16, 2 ** 30],
    [p - 2 ** 16, 2 ** 30],
  ]);
  expect(await modularPoints(p, 'x^2 = -1')).toEqual([]);
  expect(await modularPoints(p, 'x^3 = 1')).toHaveLength(3);
});
