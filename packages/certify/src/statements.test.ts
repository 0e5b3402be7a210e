import { certify, summarize, verify } from '@sos/certify';
import { readAssertion, resolveLimits } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import { verifyByReference } from '@sos/verify/reference';
import { describe, expect, test } from 'vitest';
import { checked } from '../../prover/src/search/checked.js';
import { problemOf } from '../../prover/src/search/problem.js';
import { written } from '../../prover/src/kernel/goal.js';
import { searchFor } from '../../prover/src/search/dispatch.js';
import { inReciprocals } from '../../prover/src/tactics/rewrite/reciprocals.js';
import { removeParameter } from '../../prover/src/tactics/rewrite/parameter.js';
import { corpus } from '../test/corpus.js';

const POSITIVE = ['a, b, c > 0'];

/** Decides a claim, and has both checkers confirm the file. */
async function decided(claim, given = [], options = {}) {
  const certificate = JSON.parse(JSON.stringify(await certify(claim, { given, ...options })));
  expect(await verify(certificate, { claim, given })).toEqual({ valid: true, verdict: certificate.verdict });
  expect(verifyByReference(certificate)).toEqual({ valid: true, verdict: certificate.verdict });
  return certificate;
}

const kindsIn = (certificate) => new Set(JSON.stringify(certificate).match(/(?<="kind":")[a-z-]+/g));

describe('statements with a known truth', () => {
  test.each(corpus('statements'))('$name', async ({ polynomial, given, truth }) => {
    if (truth === 'refused') return expect(certify(polynomial, { given })).rejects.toMatchObject({ code: 'syntax' });
    const expected = truth === 'holds' ? ['nonnegative', 'holds'] : ['negative', 'fails'];
    expect(expected).toContain((await decided(polynomial, given)).verdict);
  });
});

test('a root that is supposed not to be positive is no power of a new variable', async () => {
  expect((await decided('sqrt(x) > 0', ['x/y > 0', 'x*y^2 >= 0'])).verdict).toBe('holds');
});

describe('true claims are proved by squares', () => {
  test.each([
    ['a divisor of unknown sign', '(x^2 + y^2)/(x - y)^2 >= 1/2', []],
    ['a divisor whose sign takes a proof', 'cyc(a^3/(a^2 - a*b + b^2)) >= (a + b + c)/3', POSITIVE],
    [
      'a symmetric numerator whose terms nearly cancel',
      'cyc(1/(a + 2*b)/(a + 2*c)) >= 1/(a + b + c)^2 + 2/(a*b + b*c + c*a)/3',
      ['a, b, c >= 0'],
    ],
    ['nested quotients', '1/(1 + 1/(1 + x)) >= 1/2', ['x >= 0']],
    ['a cyclic sum in five variables', 'cyc(a/(b + c)) >= 5/2', ['a, b, c, d, e > 0']],
    ['an equality that makes it homogeneous', 'cyc(1/(a^2 + 1)) >= 3/2', [...POSITIVE, 'a + b + c = 3']],
    ['abc = 1', 'cyc(1/(a^2 + a + 1)) >= 1', [...POSITIVE, 'a*b*c = 1']],
    ['roots bounded from below', 'cyc(a/sqrt(a^2 + 8*b*c)) >= 1', POSITIVE],
    ['roots that are irrational where it is tight', 'cyc(sqrt(a^2 + b^2)) >= sqrt(2)*(a + b + c)', POSITIVE],
    ['a fractional degree', 'cyc(sqrt(a + b)) <= sqrt(6*(a + b + c))', ['a, b, c >= 0']],
    ['a tangent of high degree', 'cyc(a/sqrt(2 - a^4)) >= 2', ['a, b, c, d >= 0', 'a^3 + b^3 + c^3 + d^3 = 2']],
    ['cube roots', 'cyc(cbrt(a + 7*b)) <= 6', ['a, b, c >= 0', 'a + b + c = 3']],
    ['a surd as a coefficient', 'x^2 + y^2 + z^2 >= sqrt(2)*(x*y + y*z)', []],
    ['equality at a multiple of a surd', 'a*b*c >= 3*sqrt(3)', [...POSITIVE, 'a + b + c = a*b*c']],
    ['roots of variables', 'a + b + c - 3*cbrt(a*b*c) >= (sqrt(a) - sqrt(c))^2', ['a >= b >= c >= 0']],
    ['a strict claim whose infimum is 0', 'cyc(sqrt(a/(b + c))) > 2', POSITIVE],
  ])('%s', async (_, claim, given) => {
    expect(['nonnegative', 'holds']).toContain((await decided(claim, given, { method: 'sdp' })).verdict);
  });

  test('powers of both sides make a claim homogeneous', async () => {
    const certificate = await certify('cyc(a^5/b) >= 3', { given: ['a, b, c > 0', 'a^6 + b^6 + c^6 = 3'] });
    expect(kindsIn(certificate)).toContain('cases');
  });

  test.each([
    ['reciprocals', inReciprocals, 'a + b + c >= 9', ['2*a > 0', 'b, c > 0', 'a*b + b*c + c*a = a*b*c']],
    ['Bernstein coefficients', removeParameter, 'a^2 + t^2*b^2 + b^2 >= 2*t*a*b + t*b^2/2', ['2*t >= -1', '3*t <= 1']],
  ])('the step to %s gives a proof that the checker accepts', async (_, step, claim, given) => {
    await withWork({}, async (work) => {
      const problem = await problemOf(readAssertion(claim, { given }), resolveLimits(), work);
      const settings = { method: 'auto', univariate: 'auto' };
      const { proof } = written(problem.goal, await step(problem.goal, searchFor('', { ...settings, path: [] }), work));
      const certificate = await checked(problem, 'nonnegative', proof, work);
      expect(verifyByReference(certificate)).toEqual({ valid: true, verdict: 'nonnegative' });
    });
  });

  test('ordering the variables proves a form of high degree', async () => {
    const certificate = await decided('cyc(a^14*(a - b)*(a - c)) >= 0', ['a, b, c >= 0'], { method: 'sdp' });
    expect(kindsIn(certificate)).toContain('symmetry');
  });
});

describe('counterexamples', () => {
  test.each([
    ['cyc(a/(b + c)) >= 3/2 + 1/10^9', POSITIVE],
    ['cyc(sqrt(a/(b + c))) >= 2 + 1/10^9', POSITIVE],
    ['cyc(sqrt(a^2 + 1)) >= 3*sqrt(2) + 1/10^9', ['a^2 + b^2 + c^2 = 3', 'a, b, c >= 0']],
  ])('%s is false, if only just', async (claim, given) => {
    const { verdict, variables, proof } = await decided(claim, given);
    expect([verdict, variables, proof.kind, proof.point.length]).toEqual(['negative', ['a', 'b', 'c'], 'point', 3]);
  });

  test('one at which surds cancel exactly is algebraic', async () => {
    const { verdict, proof } = await decided('sqrt(x) + sqrt(4*x) != sqrt(18)');
    expect([verdict, proof.kind]).toEqual(['fails', 'algebraic-point']);
  });
});

test.each([
  ['a^3 + b^3 + c^3 >= 3*a*b*c', POSITIVE, 1],
  ['cyc(a/(b + c)) >= 3/2', POSITIVE, 4],
  ['cyc(a*(a - b)*(a - c)) >= 0', ['a, b, c >= 0'], 4],
  ['(a^2 + b^2 + c^2)^2 >= 3*cyc(a^3*b)', [], 4],
  ['(a*b + b*c + c*a)*cyc(1/(a + b)^2) >= 9/4', POSITIVE, 4],
])('the proof of %s is short', async (claim, given, most) => {
  const lines = summarize(await decided(claim, given));
  expect(lines.length).toBeLessThanOrEqual(most);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(lines.join('\n')).toMatch(/f\s+= .*\^2/);
});

test('a polynomial claim keeps its own fields, in the version that every claim has', async () => {
  const constraints = [{ polynomial: 'x', relation: '>=' }];
  expect(await decided('x^3 >= -x', ['x >= 0'])).toMatchObject({ version: 2, polynomial: 'x^3+x', constraints });
  expect(await decided('x + 1/x >= 2', ['x > 0'])).toMatchObject({ version: 2, claim: expect.any(Array) });
});

test('a statement that is out of time gets a file that opens', async () => {
  expect((await decided('cyc(a/sqrt(a^2 + 8*b*c)) >= 1', POSITIVE, { timeoutSeconds: 0 })).verdict).toBe('unknown');
});

describe('cheap attempts come first', () => {
  const names = Array.from({ length: 500 }, (_, i) => `x${i}`);
  test.each([
    [`${names.join(' + ')} - 1`],
    [`${names.join(' + ')} + 1`],
    [`${names.map((x) => `${x}^2`).join(' + ')} - 1`],
    [`${names.map((x) => `${x}^4`).join(' + ')} + x0*y + 1`],
  ])('in 500 variables (%#)', async (claim) => {
    expect((await certify(claim)).verdict).toBe('negative');
  });

  test('a product of two conditions needs no semidefinite program', async () => {
    const stages = new Set();
    const onProgress = ({ stage }) => stages.add(stage);
    const { proof } = await decided('-1', ['x, y > 1', 'x*y <= x + y - 1'], { onProgress });
    expect(proof).toMatchObject({ kind: 'cone', multiplier: [{ factors: [0, 1] }], terms: [{ factors: [2] }] });
    expect([...stages].join()).not.toMatch(/squares/);
  });
});
