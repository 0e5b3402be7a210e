import { readdirSync, readFileSync } from 'node:fs';
import { verify } from '@sos/verify';
import { describe, expect, test } from 'vitest';
import { certify } from '../../certify.js';
import { find, verifyResult } from '../find.js';
import { checkResult } from './check-result.js';

const folder = new URL('../../../test/fixtures/results/', import.meta.url);
const saved = (path) => readFileSync(new URL(`${path}.json`, folder), 'utf8');
const samplesIn = (name) => readdirSync(new URL(name, folder)).map((file) => `${name}/${file.replace('.json', '')}`);
const isExtremum = (path) => /\/m(?:in|ax)imum/.test(path);
const linesOf = async (result) => (await checkResult(result, {})).describe().join('\n');

describe('a saved result', () => {
  const samples = [...samplesIn('unversioned'), ...samplesIn('version-1')];

  test.each(samples.filter((path) => !isExtremum(path)))('%s opens whole, and so does its migration', async (path) => {
    const { valid, result } = await checkResult(saved(path), { reference: true });
    const { problem, system, ...rest } = JSON.parse(saved(path));
    expect([valid, result]).toMatchObject([
      true,
      { ...rest, version: 1, [problem ? 'problem' : 'system']: expect.anything() },
    ]);
    expect(result.system?.length).toBe(system?.length);
    expect(await verifyResult(JSON.stringify(result))).toEqual({ valid: true });
  });

  test.each(samples.filter(isExtremum))('%s has a valid certificate', async (path) => {
    const { certificate, evidence } = JSON.parse(saved(path));
    expect((await verify(certificate ?? evidence)).valid).toBe(true);
  });

  test.each([
    ['find-half', 'claim 1: 1/2*x^2 + 1/2 >= k*x'],
    ['find-constants', 'claim 1: pi^2 + E^2 + 0*I >= k*pi*E'],
    ['find-word', 'claim 1: max^2 + a^2 >= k*max*a'],
    ['find-cycle', 'claim 1: a^2 + b^2 + m^2 >= k*(a*b + b*m + m*a)'],
    ['find-named', 'claim 1: x^2 - k*x + 1 >= 0'],
    ['find-equation', 'claim 1: k == 2'],
    ['find-comma', 'claim 1: x^2 >= 0 and 1 + x^2 >= 2*k\n    given x > 0'],
    ['find-claims', 'claim 1: xy^2 + 1 >= k'],
    ['find-lean-root', 'claim 1: sqrt(x) + x >= k'],
    ['find-condition', 'k > 0 is a condition, so any value that breaks it satisfies the claim'],
    ['lyapunov-stable', "x' = -x + 1/2*x + y"],
    ['hidden-template', 'template k(x), with the terms of degree 1\n  claim 1: k(x) >= 1'],
  ])('%s keeps its reading, and shows it', async (name, line) => {
    expect(await linesOf(saved(`unversioned/${name}`))).toContain(line);
  });

  test('is described without its unchecked reason', async () => {
    expect(await linesOf(saved('unversioned/unchecked-reason'))).not.toMatch('greatest');
  });
});

describe('a forged result', () => {
  const reasonOf = async (result) => (await verifyResult(result)).reason;

  test.each([
    ['forged-captured-vector', 'another polynomial'],
    ['forged-repeated-key', 'occurs twice'],
    ['forged-undefined-value', 'undefined at the values'],
  ])('%s is invalid', async (name, reason) => {
    expect(await reasonOf(saved(`forged/${name}`))).toMatch(reason);
  });

  test('cannot leave out the proof that its values lie in the domain', async () => {
    const result = JSON.parse(saved('version-1/find-domain'));
    const certificates = [await certify('x^2 + sqrt(sqrt(2) - 100) >= 0')];
    const outside = { ...result, values: { k: '100' }, objective: '100', certificates };
    expect(await reasonOf({ ...outside, domain: undefined })).toMatch('domain should have 1');
    expect(await reasonOf(outside)).toMatch('domain[0]');
  });

  test('cannot use values that leave a claim no domain', async () => {
    const problem = { unknowns: ['k'], claims: ['x/(k*x) >= 0'] };
    const certificates = [await certify('x/(0*x) >= 0')];
    expect(await reasonOf({ kind: 'found', problem, values: { k: '0' }, certificates })).toMatch('undefined');
  });

  test('cannot have its bound on the wrong side', async () => {
    const result = await find({ claims: ['x^2 + 1 >= k*x'], maximize: 'k' });
    expect(await reasonOf({ ...result, provedBest: 'to-digits', bound: '1' })).toMatch('wrong side');
  });

  test('cannot be of a version to come', async () => {
    expect(await reasonOf({ ...JSON.parse(saved('version-1/lyapunov')), version: 2 })).toMatch('version 1');
  });

  test.each([
    [['>=', 'x y', '0']],
    [['>=', ['at', 'q', 'x'], '0']],
    [['psd', ['x', 'x']]],
    ['x >= 0'],
    [['>=', 'p', '0']],
  ])('cannot hold %j for a tree', async (claim) => {
    const result = JSON.parse(saved('version-1/find-template'));
    result.problem.claims[0].claim = claim;
    await expect(verifyResult(result)).rejects.toThrow(/claim 1: .* is not a/);
  });
});
