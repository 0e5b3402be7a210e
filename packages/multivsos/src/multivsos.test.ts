import { parsePolynomial, Polynomial } from '@sos/poly';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dense, MOTZKIN, total } from '../test/polynomials.js';
import { multivsos, type MultivsosOptions } from './multivsos.js';

/** Expands the identity that is found, and gives the degree of its multiplier. */
async function multiplierDegree(f: Polynomial | string, options?: MultivsosOptions): Promise<number> {
  const result = await multivsos(f, options);
  if (result.kind === 'unknown') return expect.fail(result.reason);
  const multiplier = result.multiplier ? total(result.multiplier) : Polynomial.constant(1n);
  expect(
    multiplier
      .mul(parsePolynomial(String(f)))
      .sub(total(result.squares))
      .toString(),
  ).toBe('0');
  return multiplier.degree;
}

const chain = (n: number, term: (x: string, next: string) => string): string =>
  Array.from({ length: n }, (_, i) => term(`x${i}`, `x${i + 1}`)).join(' + ');

describe('plain sums of squares', () => {
  test.each([
    ['zero', '0'],
    ['a constant', '2/3'],
    ['a square factor', '(x^3 - y - 7)^6*(x^2 + y^2 + x*y + 1)'],
    ['a singular quadratic', '(x + 2*y - z/3)^2 + (10^30*x - z)^2'],
    ['irrational zeros', '(x^2 - 2)^2 + (y^2 - 3)^2'],
    ['a real zero with complex conjugates', '(x^3 - 2)^2 + (y^3 - x - 1)^2'],
    ['a curve of zeros', '(x^2 + y^2 + z^2 - 1)^2 + (x*y - z^3)^2'],
    ['a flat zero', '(x - 1)^4 + (y - 2)^6 + (x*y - 2)^4'],
    ['no minimum', 'x^2 + (x*y - 1)^2'],
    ['a zero far away', '(x - 10^8)^2*(y^2 + 1) + (x*y - 3)^2'],
    ['a tiny margin', '(x^2 - 2)^2 + (y^2 - x - 3)^2 + (x*y)^2/10^30'],
    ['wild scales', '10^60*x^4 - 2*x^2*y + y^2/10^60 + 1/10^90 + (10^15*x)^2/10^45'],
    ["Vasile Cîrtoaje's inequality", '(a^2 + b^2 + c^2)^2 - 3*(a^3*b + b^3*c + c^3*a)'],
    ['scales beyond doubles', '(10^250*x^2 - y^2)^2 + x^2/10^400'],
    ['few terms of high degree', 'x^64 + y^64 + 62 - 64*x*y'],
    ["Rosenbrock's function in 31 variables", chain(30, (x, next) => `100*(${next} - ${x}^2)^2 + (1 - ${x})^2`)],
  ])('%s', async (_, f) => {
    expect(await multiplierDegree(f, { multipliers: false })).toBe(0);
  });

  test.each([2, 3, 7])('a sum of %i random squares is found again', async (count) => {
    const bases = fc.array(dense(['x', 'y', 'z'], 2), { minLength: count, maxLength: count });
    const property = fc.asyncProperty(bases, async (list) => {
      expect(await multiplierDegree(Polynomial.sum(list.map((base) => base.pow(2))), { multipliers: false })).toBe(0);
    });
    await fc.assert(property, { seed: 1, numRuns: 6, endOnFailure: true });
  });

  test('a large Gram matrix is rounded by its factor', async () => {
    const bases = fc.sample(dense(['a', 'b', 'c', 'd', 'e', 'f'], 2), { seed: 1, numRuns: 30 });
    expect(await multiplierDegree(Polynomial.sum(bases.map((base) => base.pow(2))))).toBe(0);
  });

  test('a short proof has small integers', async () => {
    const result = await multivsos('x^4 + y^4 - 4*x*y + 2');
    const squares = result.kind === 'squares' ? result.squares.map(({ weight, base }) => `${weight}*(${base})^2`) : [];
    expect(squares.length).toBeLessThanOrEqual(3);
    expect(squares.join(' + ')).toMatch(/^([12]\*\([-+*xy^12]+\)\^2( \+ )?)+$/);
  });
});

describe('multipliers', () => {
  test.each([
    ['Motzkin', MOTZKIN],
    ['Robinson', 'x^6 + y^6 + z^6 - x^4*(y^2 + z^2) - y^4*(x^2 + z^2) - z^4*(x^2 + y^2) + 3*x^2*y^2*z^2'],
    ['Choi and Lam', 'x^2*y^2 + y^2*z^2 + x^2*z^2 + w^4 - 4*x*y*z*w'],
    ['Delzell, whose multipliers all have zeros', 'x^4*y^2*w^2 + y^4*z^2*w^2 + x^2*z^4*w^2 - 3*x^2*y^2*z^2*w^2 + z^8'],
    ['Motzkin with irrational zeros', 'x^4*y^2 + x^2*y^4 - 6*x^2*y^2 + 8'],
    ['Motzkin with a tiny margin', `${MOTZKIN} + 1/2^100`],
  ])('%s needs one of degree 2', async (_, f) => {
    expect((await multivsos(f, { multipliers: false })).kind).toBe('unknown');
    expect(await multiplierDegree(f)).toBe(2);
  });

  test("Scheiderer's quartic is a sum of real squares, but needs one over the rationals", async () => {
    expect(await multiplierDegree('x^4 + x*y^3 + y^4 - 3*x^2*y - 4*x*y^2 + 2*x^2 + x + y + 1')).toBe(2);
  });
});

test.each(['-1', 'x^3 + y^2', '-x^2 - y^4', 'x*y', 'x^4 + y^4 - 4*x*y + 2 - 1/10^25'])('%s is unknown', async (f) => {
  expect(await multivsos(f, { multipliers: false })).toEqual({
    kind: 'unknown',
    reason: expect.stringContaining('sum of squares'),
  });
});

test('a program that would not fit in memory is refused by name', async () => {
  const result = await multivsos('x^200 + y^200 + z^200 + 1 - x*y*z');
  expect(result).toEqual({ kind: 'unknown', reason: expect.stringContaining('memory') });
});

test('the proof depends on neither the seed nor the threads', async () => {
  expect(JSON.stringify(await multivsos(MOTZKIN, { seed: 5, threads: 1 }))).toBe(
    JSON.stringify(await multivsos(MOTZKIN, { threads: 2 })),
  );
});

test('a signal ends the search', async () => {
  const controller = new AbortController();
  const search = multivsos(`${MOTZKIN} + z^4 - 1/10^99`, {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(search).rejects.toMatchObject({ code: 'cancelled' });
});

test('text that is no polynomial is refused', async () => {
  await expect(multivsos('sin(x)')).rejects.toMatchObject({ code: 'syntax' });
});
