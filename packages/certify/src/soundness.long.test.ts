import { certify, parsePolynomial, verify } from '@sos/certify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MOTZKIN } from '../test/corpus.js';
import { dense } from '../test/random-polynomials.js';

const xy = ['x', 'y'];
const small = fc.integer({ min: -3, max: 3 });
const positive = dense(xy, 1).map((p) => `(1 + ${p}^2)`);

/** Non-negative by construction, each with the infimum 0. */
const FAMILIES = {
  'with a rational zero': fc
    .tuple(small, small, dense(xy, 1), dense(xy, 1), positive)
    .map(([a, b, p, q, r]) => `((3*x - (${a}))*${p} + (2*y - (${b}))*${q})^2 + (3*x - (${a}))^2*${r}`),
  'with an irrational zero': fc
    .tuple(fc.constantFrom(2, 3, 5), dense(['x'], 2))
    .map(([n, p]) => `(x^2 - ${n})^2 + (y - ${p})^2`),
  'with a curve of zeros': fc.tuple(dense(['x'], 2), positive).map(([p, r]) => `(y - ${p})^2*${r}`),
  'with no minimum': fc
    .tuple(small, small, fc.integer({ min: 1, max: 5 }))
    .map(([a, b, c]) => `(x - (${a}))^2 + ((x - (${a}))*(y + (${b})*x) - ${c})^2`),
  'that are no sum of squares': fc
    .tuple(small, small)
    .map(([a, b]) => String(parsePolynomial(MOTZKIN).substitute({ x: parsePolynomial(`x + (${a})*y + (${b})`) }))),
};

describe.each(['auto', 'critical'])('the method %s, on polynomials', (method) => {
  test.each(Object.keys(FAMILIES))('%s, proves them and refutes them less 10⁻³⁰', (family) =>
    fc.assert(
      fc.asyncProperty(FAMILIES[family], async (f) => {
        expect((await certify(f, { method })).verdict).toBe('nonnegative');
        expect((await certify(`${f} - 1/10^30`, { method })).verdict).toBe('negative');
      }),
      { seed: 3, numRuns: 5, endOnFailure: true },
    ),
  );
});

test('no altered field makes a proof fit a false claim', async () => {
  // Each of these has the infimum 0, so subtracting any constant makes it false.
  const certificates = await Promise.all([
    certify('x^4 + y^4 - 4*x*y + 2', { method: 'critical' }),
    certify('x^4 + y^4 - 4*x*y + 2', { method: 'gradient' }),
    certify('x^2 + (x*y - 1)^2', { method: 'critical' }),
    certify(MOTZKIN, { method: 'sdp' }),
    certify('x', { method: 'sdp', given: ['x^3 >= y^2'] }),
    certify('x + y + 2', { method: 'critical', given: ['x^2 + y^2 <= 2'] }),
  ]);
  const places = (node) =>
    Object.keys(node).flatMap((key) => [[node, key], ...(typeof node[key] === 'object' ? places(node[key]) : [])]);
  const alterations = [
    (value, dip) => `${value}-${dip}`,
    (value, dip) => `${value}+${dip}`,
    (value, dip) => (Array.isArray(value) ? [...value, { weight: `-${dip}`, base: '1' }] : 0),
    (value) => (Array.isArray(value) ? value.slice(1) : typeof value === 'number' ? value - 1 : `-${value}`),
    () => '0',
    () => '1',
    () => [],
    () => undefined,
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...certificates),
      fc.constantFrom('1', '1/2', `1/${10n ** 30n}`),
      fc.nat(),
      fc.constantFrom(...alterations),
      async (original, dip, where, alter) => {
        const forged = { ...structuredClone(original), polynomial: `${original.polynomial}-${dip}` };
        expect((await verify(forged)).valid).toBe(false);
        const [parent, key] = places(forged.proof)[where % places(forged.proof).length];
        parent[key] = alter(parent[key], dip);
        expect((await verify(forged)).valid).toBe(false);
      },
    ),
    { seed: 3, numRuns: 600 },
  );
});
