import { withLuckyPrimes } from '@sos/modular/internal';
import { Polynomial } from '@sos/poly';
import { toPolynomials } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import { describe, expect, test } from 'vitest';
import { buchberger } from '../test/buchberger.js';
import { fixedPrimes, productOf } from '../test/systems.js';
import { reducedBasis } from './basis.js';
import { basisWithCofactors } from './cofactors.js';
import { Division } from './division.js';
import { primesForSystem, rationals } from './field.js';
import { groebner } from './index.js';
import { blockOrderOf, grevlex } from './order.js';
import { provedBasis } from './proof.js';

/** Each behaves differently modulo the divisors of n. */
const traps = (n: bigint): string[][] => [
  [`${n}*x^2 + y - 1`, 'y^2 - x'],
  ['x + y', `x + ${n + 1n}*y`],
  ['x*y - 1', `x*y - ${n + 1n}`],
  [`x^2 + ${n}*y + 1`, 'y^2 - 2'],
  ['x^2 - y', `x^2 - y + ${n}*(x*y - 3)`],
];
const { batches } = fixedPrimes();

describe.each(['grevlex', 'lex'] as const)('unlucky primes in the order %s', (order) => {
  async function expectRight(compute: typeof reducedBasis, unlucky: readonly number[]): Promise<void> {
    for (const texts of traps(productOf(unlucky))) {
      const generators = toPolynomials(texts);
      const ideal = { generators, variables: ['x', 'y'], field: rationals(fixedPrimes().source) };
      const { basis } = await withWork({}, (work) =>
        withLuckyPrimes(() => compute(ideal, blockOrderOf(order, 2), work)),
      );
      expect(basis.map(String)).toEqual(buchberger(generators, order).map(String));
    }
  }

  test('up to three of the first four are found out', async () => {
    for (const count of [1, 2, 3]) await expectRight(reducedBasis, batches[0].slice(0, count));
  });

  test('later ones are dropped', () => expectRight(reducedBasis, [...batches[1], batches[2][3], ...batches[4]]));

  test('a proof is not misled even when the first twelve all are', () =>
    expectRight(provedBasis, batches.slice(0, 3).flat()));

  test('a system built from the primes of another meets other primes', async () => {
    const source = await withWork({}, (work) => primesForSystem(toPolynomials(traps(1n)[1]), work));
    for (const texts of traps(productOf(batches.flatMap(() => source.next())))) {
      expect((await groebner(texts, { order })).basis.map(String)).toEqual(
        buchberger(toPolynomials(texts), order).map(String),
      );
    }
  });
});

test('the exact check tells a Gröbner basis from other generators', async () => {
  const isBasis = (texts: string[]): Promise<boolean> =>
    withWork({}, (work) => new Division(toPolynomials(texts), grevlex(2), 0, work).isGroebnerBasis());
  expect(await isBasis(['x^2 - y/2', 'x*y - 1'])).toBe(false);
  expect(await isBasis(['x^2 - y/2', 'x*y - 1', 'y^2 - 2*x'])).toBe(true);
});

test('each element of a basis comes with its cofactors', async () => {
  const generators = toPolynomials(['x^2/3 + y^2 - 1', '0', 'x*y - 2/5']);
  const elements = await withWork({}, (work) => basisWithCofactors(generators, work));
  const sums = elements.map(({ cofactors }) => Polynomial.sum(cofactors.map((c, i) => c.mul(generators[i]))));
  const expected = buchberger(generators, 'grevlex').map(String);
  expect([elements.map(({ polynomial }) => String(polynomial)), sums.map(String)]).toEqual([expected, expected]);
});
