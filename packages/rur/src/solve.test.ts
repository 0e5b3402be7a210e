import { withWork } from '@sos/runtime/internal';
import { evaluateOnCurve, toPolynomials } from '@sos/poly/internal';
import { solve as builtSolve } from '@sos/rur';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cyclic, fixedPrimes, katsura, polynomials, productOf } from '../../groebner/test/systems.js';
import { expectToSolve, finite, knownSystems } from '../test/laws.js';
import { shapeBasis, solve } from './index.js';
import { countSolutions } from './count.js';
import { parametrize } from './parametrize.js';

test.each([...knownSystems, [katsura(4), 16, true, '1,0,0,0,0'], [cyclic(5), 70, true, '1,2,4,8,16']])(
  'solves %j',
  async (texts, count, radical, form) => {
    const points = finite(await solve(texts));
    expect([points.w.degree, points.radical, points.form.join()]).toEqual([count, radical, form]);
    expect(points.kind).toBe(count > 0 ? 'finite' : 'none');
    expect(String(points.w)).toBe(String(points.w.primitive()));
    expect(String(points.denominator)).toBe(count > 0 ? String(points.w.derivative()) : '1');
    await expectToSolve(points, toPolynomials(texts));
    const shape = await shapeBasis(points);
    expect([String(shape.denominator), String(shape.w)]).toEqual(['1', String(points.w.monic())]);
    await expectToSolve(shape, toPolynomials(texts));
  },
);

test.each([
  [['(x^2 - 2)^2', 'y - x'], false],
  [['x^2*(x - 1)', 'x^2 - x', 'y'], true],
  [['(x - y)^2*(x - 1)', 'x - 1', 'y - 2'], true],
])('a repeated factor in %j leaves the answer as it is', async (texts, radical) => {
  const plain = await withWork({}, (work) => parametrize(toPolynomials(texts), work));
  expect({ ...(await solve(texts)), values: [] }).toEqual({ ...plain, radical });
});

test('squaring an equation keeps the solutions, and the values at them are right', async () => {
  const planar = polynomials(['x', 'y'], 3, 5);
  await fc.assert(
    fc.asyncProperty(planar, planar, planar, (f, g, h) =>
      withWork({}, async (work) => {
        const points = await parametrize([f, g], work, { values: [h] });
        fc.pre(points.kind === 'finite' && h.degree > 0);
        const { w, numerators, denominator, values } = finite(points);
        await expectToSolve(finite(points), [f, g]);
        const [scaled] = await evaluateOnCurve([h], numerators, denominator, work);
        expect(scaled.sub(values[0].mul(denominator.pow(h.degree - 1))).exactQuotient(w)).toBeDefined();
        expect(await parametrize([f.pow(2), g], work, { values: [h] })).toEqual({ ...points, radical: false });
      }),
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('uses a given form as it is, or says that it does not separate', async () => {
  for (const texts of [
    ['x^2 - 1', 'y^2 - 1'],
    ['(x^2 - 1)^2', 'y^2 - 1'],
  ]) {
    const points = finite(await solve(texts, { form: ['1/2', 3] }));
    expect(String(points.w)).toBe('16*t^4-296*t^2+1225');
    await expectToSolve(points, toPolynomials(texts));
    await expect(solve(texts, { form: [1, 1] })).rejects.toThrow('same value at two solutions');
  }
  await expectToSolve(
    finite(await solve(['x - y^2', 'y^3 - 2'], { form: [0, 1] })),
    toPolynomials(['x - y^2', 'y^3 - 2']),
  );
  await expect(solve(['x', 'y'], { form: [1] })).rejects.toThrow('2 coefficients');
  await expect(solve(['x', 'y'], { form: [0, 0] })).rejects.toThrow('zero');
});

test('reports infinitely many solutions, and too many', async () => {
  expect(await solve(cyclic(4))).toMatchObject({ kind: 'infinite', dimension: 1 });
  expect(await solve([], { variables: ['x', 'y'] })).toEqual({ kind: 'infinite', variables: ['x', 'y'], dimension: 2 });
  await expect(shapeBasis(await solve(['x*y']))).rejects.toThrow('infinitely many');
  const huge = ['x^1000 - 1', 'y^1000 - 1'];
  expect(await withWork({}, (work) => countSolutions(toPolynomials(huge), work))).toEqual({
    dimension: 0,
    degree: 10n ** 6n,
  });
  await expect(solve(huge)).rejects.toMatchObject({ code: 'limit' });
});

test('is not misled by primes at which solutions merge, escape or appear', async () => {
  const { batches } = fixedPrimes();
  const n = productOf([...batches[0].slice(1), batches[1][2], ...batches[3]]);
  for (const texts of [
    [`x*(x - ${n})`, 'y - x'],
    [`${n}*x^2 + x - 1`, 'y^2 - x'],
    ['x^2 - y', `x^2 - y + ${n}*(x - 1)`],
    ['y^2 - 1', `x - ${n}*y`],
  ]) {
    const primes = fixedPrimes().source;
    const points = await withWork({}, (work) => parametrize(toPolynomials(texts), work, { primes }));
    expect(points).toEqual({ ...(await solve(texts)), values: [] });
    await expectToSolve(finite(points), toPolynomials(texts));
  }
});

test('gives the same result on two threads', async () => {
  const texts = katsura(7).with(0, 'x0 + 3^130*x1 + 5^70*x2 - x3 + 7^60*x4 + x5 - 2^190*x6 + x7 = 1');
  let started = false;
  process.once('worker', () => (started = true));
  const [one, two] = [await builtSolve(texts, { threads: 1 }), await builtSolve(texts, { threads: 2 })];
  expect(started).toBe(true);
  expect(finite(one).w.degree).toBe(128);
  expect(two).toEqual(one);
});
