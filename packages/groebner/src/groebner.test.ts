import { parsePolynomial, Polynomial } from '@sos/poly';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { buchberger } from '../test/buchberger.js';
import { cyclic, katsura, polynomials } from '../test/systems.js';
import { primeField } from './field.js';
import { eliminate, groebner, membership, normalForm, type GroebnerOptions, type MonomialOrder } from './index.js';

const variables = ['x', 'y', 'z'];
const orders: MonomialOrder[] = ['grevlex', 'deglex', 'lex', { eliminate: 1 }, { eliminate: 2 }];
const systems = fc.array(polynomials(variables, 1, 4), { minLength: 1, maxLength: 3 });
const texts = async (generators: string[], options?: GroebnerOptions): Promise<string[]> =>
  (await groebner(generators, options)).basis.map(String);

describe('groebner', () => {
  test.each(orders)('agrees with Buchberger in the order %j', async (order) => {
    const planar = fc.array(polynomials(['x', 'y'], 2, 4), { minLength: 2, maxLength: 2 });
    await fc.assert(
      fc.asyncProperty(fc.oneof(systems, planar), fc.boolean(), async (generators, proved) => {
        const result = await groebner(generators, { order, proved });
        expect(result.basis.map(String)).toEqual(buchberger(generators, order).map(String));
        expect(result.proved).toBe(proved);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test.each([
    ['Katsura-6', katsura(6), 0, 64n],
    ['Cyclic-4', cyclic(4), 1, 4n],
    ['Cyclic-5', cyclic(5), 0, 70n],
    ['Cyclic-6', cyclic(6), 0, 156n],
    ['the twisted cubic', ['y - x^2', 'z - x^3'], 1, 3n],
    ['a plane and a line', ['x*z', 'y*z'], 2, 1n],
    ['the edges of a 60-gon', Array.from({ length: 60 }, (_, i) => `x${i}*x${(i + 1) % 60}`), 30, 2n],
    ['a huge staircase', ['x^100000', 'y^100000', 'z^100000'], 0, 10n ** 15n],
  ])('knows the dimension and degree of %s', async (_, generators, dimension, degree) => {
    expect(await groebner(generators)).toMatchObject({ dimension, degree });
  });

  test.each(orders.slice(0, 3))('takes zero, repeated, constant and no generators in the order %j', async (order) => {
    for (const options of [
      { order, proved: true },
      { order, characteristic: 2 },
    ]) {
      expect(await groebner([], { ...options, variables })).toMatchObject({
        basis: [],
        variables,
        dimension: 3,
        degree: 1n,
      });
      expect(await groebner(['0'], options)).toMatchObject({ basis: [], dimension: 0 });
      expect(await texts(['x*y + 1', '0', 'x*y + 1'], options)).toEqual(['x*y+1']);
      expect(await texts(['x + y', '3'], options)).toEqual(['1']);
      expect(await groebner(['5'], options)).toMatchObject({ dimension: -1, degree: 0n });
    }
  });

  test.each([32003, 2147483647])('modulo the lucky prime %i, gives the image of the rational basis', async (p) => {
    for (const order of orders) {
      const { basis } = await groebner(katsura(3), { order });
      const expected = basis.map((g) => String(primeField(p).normalize(g)));
      expect(await texts(katsura(3), { order, characteristic: p })).toEqual(expected);
    }
  });

  test('sees what holds only in a prime field', async () => {
    expect(await texts(['x^2 + y^2', '(x + y)^2'], { characteristic: 2 })).toEqual(['x^2+y^2']);
    expect(await texts(['3*x^2 + x/2 - 1'], { characteristic: 3 })).toEqual(['x+1']);
  });

  test.each<[GroebnerOptions, RegExp]>([
    [{ characteristic: 6 }, /prime/],
    [{ characteristic: 2 ** 31 + 11 }, /prime below/],
    [{ characteristic: 7 }, /denominator/],
    [{ order: 'revlex' as MonomialOrder }, /order/],
    [{ order: { eliminate: 3 } }, /order/],
    [{ variables: ['x'] }, /y/],
  ])('refuses %j', async (options, message) => {
    await expect(groebner(['x/7 + y'], options)).rejects.toThrow(message);
  });

  test('stops when it is cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(groebner(cyclic(9), options)).rejects.toMatchObject({ code: 'cancelled' });
  });
});

describe.each([0, 2, 101])('in characteristic %i', (characteristic) => {
  const canonical = (p: Polynomial): string => String(characteristic ? primeField(characteristic).normalize(p) : p);
  const combine = (cofactors: readonly Polynomial[], generators: Polynomial[]): Polynomial =>
    Polynomial.sum(generators.map((g, i) => g.mul(cofactors[i])));
  const three = fc.array(polynomials(variables, 2, 3), { minLength: 3, maxLength: 3 });

  test('a normal form is reduced, and depends only on the class of the polynomial', async () => {
    await fc.assert(
      fc.asyncProperty(
        systems,
        three,
        polynomials(variables, 3, 4),
        fc.constantFrom(...orders),
        async (generators, cofactors, f, order) => {
          const basis = await groebner(generators, { order, characteristic });
          const rest = await normalForm(f, basis);
          expect(String(await normalForm(f.add(combine(cofactors, generators)), basis))).toBe(String(rest));
          expect(
            rest.exponents.filter((m) => basis.leadingMonomials.some((l) => l.every((e, i) => e <= m[i]))),
          ).toEqual([]);
          expect((await membership(f.sub(rest), generators, { characteristic })).kind).toBe('member');
        },
      ),
      { seed: 2, numRuns: 30 },
    );
  });

  test('a member comes with cofactors that give it', async () => {
    await fc.assert(
      fc.asyncProperty(systems, three, async (generators, cofactors) => {
        const member = combine(cofactors, generators);
        const result = await membership(member, generators, { characteristic });
        expect(result.kind === 'member' && canonical(combine(result.cofactors, generators))).toBe(canonical(member));
      }),
      { seed: 3, numRuns: 30 },
    );
  });

  test('cofactors give each element of a basis, in every order', async () => {
    await fc.assert(
      fc.asyncProperty(systems, fc.constantFrom(...orders), async (generators, order) => {
        const { basis, cofactors } = await groebner(generators, { order, characteristic, cofactors: true });
        expect(cofactors!.map((row) => canonical(combine(row, generators)))).toEqual(basis.map(String));
      }),
      { seed: 4, numRuns: 30 },
    );
  });

  test('cofactors come only when asked for, with one for each generator, even if that is 0 or repeated', async () => {
    expect(await groebner(['x'], { characteristic })).not.toHaveProperty('cofactors');
    expect((await groebner([], { characteristic, cofactors: true })).cofactors).toEqual([]);
    const generators = ['0', 'x*y-1', 'x', 'x'].map((text) => parsePolynomial(text));
    const [row, ...others] = (await groebner(generators, { characteristic, cofactors: true })).cofactors!;
    expect([row.length, canonical(combine(row, generators)), others]).toEqual([4, '1', []]);
  });

  test('a member of the radical alone is not a member', async () => {
    const result = await membership('x + y^2', ['x^2', 'y'], { characteristic });
    expect(result).toMatchObject({ kind: 'not-member', proved: characteristic > 0 });
    expect(result.kind === 'not-member' && String(result.normalForm)).toBe('x');
  });
});

test('elimination gives the equation of a parametrized curve', async () => {
  const circle = await eliminate(['x*(1 + t^2) = 1 - t^2', 'y*(1 + t^2) = 2*t'], ['t'], { proved: true });
  expect(circle.basis.map(String)).toEqual(['x^2+y^2-1']);
  expect(circle).toMatchObject({ variables: ['x', 'y'], dimension: 1, degree: 2n, proved: true });
  expect(String(await normalForm('x^2', circle))).toBe('-y^2+1');
  expect(await eliminate(['x - y'], ['x', 'y'])).toMatchObject({ basis: [], variables: [] });
  await expect(eliminate(['x'], ['u'])).rejects.toThrow('u is not among the variables');
});

test('normal forms that start together share their kernels, and keep their own answers', async () => {
  const bases = await Promise.all([2, 3].map((k) => groebner([`x^2 - ${k}`, 'y - x'])));
  const { Instance } = WebAssembly;
  const instances = vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (...args) {
    return new Instance(...args);
  });
  const rests = await Promise.all(Array.from({ length: 200 }, (_, i) => normalForm(`x*y + ${i}`, bases[i % 2])));
  expect(rests.map(String)).toEqual(rests.map((_, i) => String(i + 2 + (i % 2))));
  // A call that is slow enough to pause keeps its table meanwhile.
  expect(instances.mock.calls.length).toBeLessThan(50);
  instances.mockRestore();
});
