import { expect, test } from 'vitest';
import { certify } from '../certify.js';
import { find } from '../find/find.js';
import { verifyResult } from './load.js';

// Each forgery says something false, with certificates that are valid in themselves.

const reasonOf = async (result) => (await verifyResult(result)).reason;
const contradiction = (variables, ...given) => certify('-1 >= 0', { variables, given });
const infeasible = (problem, points, certificate, more = {}) => ({
  kind: 'infeasible',
  problem,
  evidence: { kind: 'points', points, domain: [], certificate, ...more },
});

test('a result that is changed is invalid', async () => {
  const result = await find({ claims: ['x^2 + 1 >= k*x'], maximize: 'k' });
  const loose = await find({ claims: ['x^2 + 1 >= k*x', 'k <= 1'], maximize: 'k' });
  const lower = { values: { k: '1' }, objective: '1', certificates: loose.certificates.slice(0, 1) };
  expect(await reasonOf({ ...result, values: { k: '3' }, objective: '3' })).toMatch('another polynomial');
  expect(await reasonOf({ ...result, objective: '3' })).toMatch('another value');
  expect(await reasonOf({ ...result, certificates: [] })).toMatch('should have 1');
  expect(await reasonOf({ ...result, ...lower })).toMatch('not as near');
  expect(await reasonOf({ ...result, ...lower, provedBest: 'to-digits' })).toMatch('not as near');
  expect(await reasonOf({ ...result, ...lower, bound: '1' })).toMatch('another polynomial');
  expect(await reasonOf({ ...result, ...lower, bound: undefined })).toMatch('no bound');
  const refutation = await certify('x^2 + 1 >= 3*x');
  expect(await reasonOf({ ...result, values: { k: '3' }, certificates: [refutation] })).toMatch('verdict negative');
});

test('a point outside the set or the domain asks nothing', async () => {
  const points = [{ claim: 0, point: { x: '0' } }];
  const outside = { unknowns: ['k'], claims: [{ claim: 'k*x >= 1', given: ['x >= 1'] }] };
  expect(await reasonOf(infeasible(outside, points, await contradiction(['k'], '0 >= 1')))).toMatch('not given');
  const pole = { unknowns: ['k'], claims: ['k/x^2 >= 0'] };
  expect(await reasonOf(infeasible(pole, points, await contradiction(['k'], '0 >= 1')))).toMatch('evidence.domain');
});

test('a root must exist', async () => {
  const root = { name: 't', polynomial: 't^2+1', interval: ['0', '1'] };
  const certificate = await contradiction(['k', 't'], 't^2 + 1 = 0', 't >= 0', 't <= 1');
  const forged = infeasible({ unknowns: ['k'], claims: ['k >= 0'] }, [], certificate, { root });
  expect(await reasonOf(forged)).toMatch('need not hold a root');
  forged.evidence.root = { name: 'k', polynomial: 'k+1', interval: ['-1', '-1'] };
  expect(await reasonOf(forged)).toMatch('needs a new name');
});

test('a counterexample bounds only an interval, and only beyond the value', async () => {
  const forged = async (claim, value, bound) => ({
    kind: 'found',
    problem: { claims: [claim], maximize: 'k' },
    values: { k: value },
    objective: value,
    provedBest: 'no',
    bound,
    certificates: [await certify(claim.replace('k', `(${value})`))],
    evidence: { kind: 'counterexample', claim: 0, certificate: await certify(claim.replace('k', `(${bound})`)) },
  });
  expect(await reasonOf(await forged('k^2 >= 1', '-1', '0'))).toMatch('enters linearly');
  expect(await reasonOf(await forged('abs(k) >= 1', '-1', '0'))).toMatch('enters linearly');
  expect(await reasonOf(await forged('k >= 1', '1', '0'))).toMatch('wrong side');
  expect(await reasonOf(await forged('k >= 1', '1', '1'))).toMatch('not beyond');
});

test('a curve must rise, in a parameter of its own', async () => {
  const forged = {
    kind: 'unbounded',
    problem: { claims: ['k <= 0'], maximize: 'k' },
    parameter: 't',
    curve: { k: '-t' },
  };
  const certificates = [await certify('t >= 0', { given: ['t >= 0'] })];
  expect(await reasonOf({ ...forged, certificates })).toMatch('has a bound');
  const captured = { ...forged, problem: { claims: ['k <= t'], maximize: 'k' }, curve: { k: 't' } };
  expect(await reasonOf({ ...captured, certificates: [await certify('t <= t', { given: ['t >= 0'] })] })).toMatch(
    'new name',
  );
});
