import { extentOf } from '@sos/groebner/internal';
import { Polynomial } from '@sos/poly';
import { toPolynomials } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cyclic, polynomials } from '../../groebner/test/systems.js';
import { finite, knownSystems } from '../test/laws.js';
import { deriveCompleteness } from './completeness.js';
import { countSolutions } from './count.js';
import { parametrize } from './parametrize.js';

function expectDerivation(equations: readonly Polynomial[]): Promise<void> {
  return withWork({}, async (work) => {
    const points = finite(await parametrize(equations, work));
    const items = [...equations];
    for (const { polynomial, power, combination } of await deriveCompleteness(equations, points, work)) {
      const sum = Polynomial.sum(combination.map(({ item, multiplier }) => multiplier.mul(items[item])));
      expect(sum.sub(polynomial.pow(power)).isZero()).toBe(true);
      items.push(polynomial);
    }
    const leading = items.flatMap((item) => item.exponents.slice(0, 1));
    const { dimension, degree } = await extentOf(leading, points.variables.length, work);
    expect([dimension, Number(degree)]).toEqual([points.kind === 'none' ? -1 : 0, points.w.degree]);
  });
}

test.each([...knownSystems.map(([texts]) => [texts]), [cyclic(5)]])('derives the count of %j', (texts) =>
  expectDerivation(toPolynomials(texts)),
);

test('derives the count of random systems, simple or not', async () => {
  const planar = polynomials(['x', 'y'], 3, 4);
  await fc.assert(
    fc.asyncProperty(planar, planar, fc.constantFrom(1, 2), async (f, g, power) => {
      fc.pre((await withWork({}, (work) => countSolutions([f, g], work))).dimension <= 0);
      await expectDerivation([f.pow(power), g]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('needs no step when the equations already bound the count', () =>
  withWork({}, async (work) => {
    const equations = toPolynomials(['x^3 - y + 1', 'y^2 - x']);
    expect(await deriveCompleteness(equations, finite(await parametrize(equations, work)), work)).toEqual([]);
  }));
