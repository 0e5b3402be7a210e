import { describe, expect, test } from 'vitest';
import { SAMPLES, samplesIn, saved } from '../../test/saved.js';
import { certify } from '../certify.js';
import { find } from '../find/find.js';
import { describeResult, openResult } from './index.js';
import { verifyResult } from './load.js';

const linesOf = async (result) => describeResult(await openResult(result, {})).join('\n');

describe('a saved result', () => {
  test.each(SAMPLES)('%s opens whole, and so does its upgrade', async (path) => {
    const { valid, result } = await openResult(saved(path), { reference: true });
    const { problem, system, point, ...rest } = JSON.parse(saved(path));
    expect([valid, result]).toMatchObject([
      true,
      { ...rest, version: 1, [system ? 'system' : 'problem']: expect.anything() },
    ]);
    expect(result.system?.length).toBe(system?.length);
    if (!point?.w) expect(result.point).toEqual(point);
    if (problem?.claims) expect(result.problem.claims).toHaveLength(problem.claims.length);
    expect(await verifyResult(JSON.stringify(result))).toEqual({ valid: true });
  });

  test.each(samplesIn('uncheckable'))('%s is neither valid nor called broken', async (path) => {
    expect(await openResult(saved(path), {})).toMatchObject({
      valid: false,
      isCheckable: false,
      reason: expect.stringContaining('holds no certificate'),
    });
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
    ['minimum', 'f(x) = x^4 - x + 1\n  Note: The file does not say whether'],
    ['maximum-polynomial', 'sup f <= 3.472972972973'],
    ['maximum', 'max f = 1/2'],
    ['minimum-algebraic-quotient', 'exactly -sqrt(2)'],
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

describe('the results of a batch', () => {
  const linesFor = async (...claims) =>
    Promise.all(claims.map(async (claim, name) => ({ name, certificate: await certify(claim) })));
  const fileOf = (lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join('');

  test('open as a file, as a list and line by line', async () => {
    const lines = [...(await linesFor('x^2 + 1', 'x^2 - 1')), { name: 'typo', error: 'all is proved' }];
    for (const batch of [fileOf(lines), lines, fileOf([lines[0]]), lines[1]])
      expect(await verifyResult(batch)).toEqual({ valid: true });
    expect(await linesOf(lines)).toBe(
      '3 results: 1 nonnegative, 1 negative, 1 not answered\n\n  1. 0: nonnegative\n  2. 1: negative\n  3. "typo": not answered',
    );
  });

  test('are invalid if one is', async () => {
    const [good, other] = await linesFor('x^2 + 1', 'x^2');
    const reasonOf = async (line) => (await verifyResult(fileOf([good, line]))).reason;
    expect(await reasonOf({ ...other, certificate: { ...other.certificate, polynomial: '-x^2' } })).toMatch(
      /^result 2: /,
    );
    expect(await reasonOf({ ...other, error: 'none' })).toMatch('neither an error nor');
    expect(await reasonOf({ ...other, certificate: JSON.stringify(other.certificate) })).toMatch('not an object');
    expect(await reasonOf({ ...other, verdict: 'negative' })).toMatch('unexpected field');
    await expect(verifyResult(`${fileOf([good])}{"name":`)).rejects.toThrow('line 2 is not JSON');
  });
});
