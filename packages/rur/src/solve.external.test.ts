import type { Polynomial } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idealText, singular } from '../../groebner/test/singular.js';
import { fixedPrimes, polynomials, productOf } from '../../groebner/test/systems.js';
import { expectToSolve } from '../test/laws.js';
import { realSolutions, solve, type Solutions } from './index.js';
import { parametrize } from './parametrize.js';

async function compare(equations: readonly Polynomial[], solutions: Solutions): Promise<void> {
  const [dimension, multiplicity, distinct, real] = singular(`
    LIB "primdec.lib"; LIB "rootsmr.lib";
    ring r = 0,(${equations[0].variables.join()}),dp;
    ideal g = std(ideal(${idealText(equations)})); dim(g);
    if (dim(g) == 0) { vdim(g); g = std(radical(g)); vdim(g); nrRootsDeterm(g); }`).map(Number);
  if (solutions.kind === 'infinite') return expect(solutions.dimension).toBe(dimension);
  if (solutions.kind === 'none') return expect(dimension).toBe(-1);
  expect([solutions.w.degree, solutions.radical]).toEqual([distinct, distinct === multiplicity]);
  await expectToSolve(solutions, equations);
  expect(await realSolutions(solutions)).toHaveLength(real);
}

test('random systems have as many complex and real solutions as Singular finds', async () => {
  const square = (variables: string[], power: number): fc.Arbitrary<Polynomial[]> =>
    fc.tuple(...variables.map(() => polynomials(variables, power, 6)));
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(square(['x', 'y'], 3), square(['x', 'y', 'z'], 1)),
      fc.constantFrom(1, 1, 2),
      async ([f, ...rest], power) => {
        const equations = [f.pow(power), ...rest];
        await compare(equations, await solve(equations));
      },
    ),
    { seed: 1, numRuns: 80, unbiased: true },
  );
});

test('so do systems that collapse modulo some of the first primes', async () => {
  const { batches } = fixedPrimes();
  const unlucky = productOf([...batches[0].slice(1), batches[1][0], ...batches[3]]);
  const small = polynomials(['x', 'y'], 2, 5);
  await fc.assert(
    fc.asyncProperty(small, small, small, async (f, g, h) => {
      const equations = [f.add(h.scale(unlucky)), f.add(g.scale(unlucky))];
      await compare(
        equations,
        await withWork({}, (work) => parametrize(equations, work, { primes: fixedPrimes().source })),
      );
    }),
    { seed: 2, numRuns: 25, unbiased: true },
  );
});
