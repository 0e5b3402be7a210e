import { Rational } from '@sos/rational';
import { verify } from '@sos/verify';
import { describe, expect, test } from 'vitest';
import { verifyResult } from '../saved/load.js';
import { find } from './find.js';

/** The result, which must survive JSON and both checkers. */
async function found(problem, options = {}) {
  const result = JSON.parse(JSON.stringify(await find(problem, options)));
  expect(await verifyResult(result, { reference: true })).toEqual({ valid: true });
  return result;
}
const on = (claim, ...given) => ({ claim, given });
const number = (text) => Rational.from(text).toNumber();

describe('a best constant', () => {
  test.each([
    ['cyc(a^2) >= k*cyc(a*b)', [], '1'],
    ['a/(b+c) + b/(c+a) + c/(a+b) >= k', ['a, b, c > 0'], '3/2'],
    ['x^2 - 2000000*x >= k', [], '-1000000000000'],
  ])('of %s is exact', async (claim, given, k) => {
    const result = await found({ claims: [on(claim, ...given)], maximize: 'k' });
    expect(result).toMatchObject({ kind: 'found', values: { k }, provedBest: 'exactly', bound: k });
    const verification = await verify(result.certificates[0], { claim: claim.replace('k', `(${k})`), given });
    expect(verification).toEqual({ valid: true, verdict: 'nonnegative' });
  });

  test('that is irrational is enclosed to the digits asked', async () => {
    const result = await found({ claims: ['psd([[t - 1, 1], [1, t + 1]])'], minimize: 't' }, { digits: 20 });
    const [value, bound] = [result.values.t, result.bound].map(Rational.from);
    expect(result.provedBest).toBe('to-digits');
    expect([bound.pow(2).compare(2n), value.pow(2).compare(2n), value.sub(bound).compare('1e-20')]).toEqual([
      -1, 1, -1,
    ]);
  });

  test('may stand in a condition, and its good values need not form an interval', async () => {
    const disc = await found({ claims: [on('x <= 1', 'x^2 <= k')], maximize: 'k' }, { digits: 3 });
    expect(disc).toMatchObject({ values: { k: '1' }, provedBest: 'to-digits', evidence: { kind: 'points' } });
    const islands = await found({ claims: ['(k^2 - 1/4)*(k - 7)*(k - 8) <= 0'], maximize: 'k' }, { digits: 3 });
    expect(islands).toMatchObject({ values: { k: '8' }, provedBest: 'to-digits' });
  });
});

describe('several unknowns', () => {
  test("give Chebyshev's best approximation of x^3", async () => {
    const templates = { p: { variables: ['x'], degrees: 2 } };
    const result = await found({
      unknowns: ['r'],
      templates,
      claims: [on('abs(x^3 - p) <= r', '-1 <= x <= 1')],
      minimize: 'r',
    });
    expect(result).toMatchObject({ polynomials: { p: '3/4*x' }, objective: '1/4', provedBest: 'exactly' });
  });

  test('are found where equations tie them together', async () => {
    const templates = { p: { variables: ['x'], degrees: 3 } };
    const result = await found({ templates, claims: ['diff(p, x) == 3*(x + 1)^2', 'p(-1) == 1/7'] });
    expect(result.polynomials).toEqual({ p: 'x^3+3*x^2+3*x+8/7' });
  });

  test('reach an optimum on a curved boundary', async () => {
    const result = await found({
      unknowns: ['a', 'b'],
      claims: ['a*x + b*y <= 1 + (x^2 + y^2)/4'],
      maximize: 'a + 2*b',
    });
    expect(result.provedBest).toBe('to-digits');
    expect(number(result.objective)).toBeCloseTo(Math.sqrt(5), 5);
  });
});

test.each([
  ['at two points', { unknowns: ['k'], claims: ['x^2 + k*x + 1 >= 0', 'k*y^2 >= 3*y^2'] }],
  ['by strictness', { unknowns: ['a', 'b'], claims: ['a > b', 'b >= a'] }],
  ['by strictness alone', { unknowns: ['a', 'b'], claims: ['a > b', 'b > a'] }],
  ['only toward infinity', { claims: ['x^3 >= g'], maximize: 'g' }],
  ['only at an irrational point', { unknowns: ['a'], claims: [on('a*x >= 1', 'x^2 = 2')] }],
  ['for an unknown that is not linear', { unknowns: ['k'], claims: ['x^2 + k*x + 1 >= k^2 + 2'] }],
])('claims that fail %s are infeasible', async (_, problem) => {
  expect((await found(problem)).kind).toBe('infeasible');
});

test.each([
  ['a ray', { claims: ['k*x^2 + 1 >= 0'], maximize: 'k' }],
  ['a parabola', { unknowns: ['a', 'b'], claims: ['x^2 + a*x + b >= 0'], maximize: 'a' }],
])('an objective is unbounded along %s', async (_, problem) => {
  expect((await found(problem)).kind).toBe('unbounded');
});

test('values at which an expression is undefined do not count, however far out they are', async () => {
  const result = await found({ claims: ['sqrt(1000000 - k)*x^2 >= 0'], maximize: 'k' }, { digits: 0 });
  expect(result).toMatchObject({ kind: 'found', values: { k: '1000000' }, provedBest: 'to-digits' });
});

test('a constant objective is best at once', async () => {
  expect(await found({ unknowns: ['a', 'b'], claims: ['x^2 + a >= 0'], maximize: '3' })).toMatchObject({
    provedBest: 'exactly',
  });
});

test('with no time, nothing is claimed', async () => {
  const claims = [on('a^3 + b^3 + c^3 - 3*a*b*c >= k*(a - b)*(b - c)*(c - a)', 'a, b, c >= 0')];
  const result = await find({ claims, maximize: 'k' }, { timeoutSeconds: 0, digits: 300 });
  expect(result.reason).toMatch(/^out of time/);
  expect(result.provedBest ?? 'no').toBe('no');
});
