import { describe, expect, test } from 'vitest';
import { saved } from '../../test/saved.js';
import { certify } from '../certify.js';
import { maximize, minimize } from '../minimize/minimize.js';
import { verifyResult } from './load.js';

// Each forgery says something false, with certificates that are valid in themselves.

const reasonOf = async (result) => (await verifyResult(result)).reason;
const withProblem = (result, change) => ({ ...result, problem: { ...result.problem, ...change } });

test.each([
  ['x^4 - x + 1', []],
  ['x/(x^2 + 1)', []],
  ['sqrt(x) + sqrt(1 - x)', []],
  ['x + y', ['x^2 = 2', 'y^2 <= 1']],
  ['1/x + sqrt(x + 2)', ['x^2 = 2']],
  ['abs(x - 1)', ['x <= 0 or x >= 3', 'x^2 <= 16']],
  ['sqrt(2)', []],
  ['3', []],
  ['x', ['x^2 < 0']],
  ['sqrt(x)', ['x < 0']],
  ['1/x', []],
])('both ends of %s given %j are valid, and so is each result on the way', async (f, given) => {
  for (const search of [minimize, maximize]) {
    const results = [];
    results.push(await search(f, { given, digits: 3, onBounds: (each) => results.push(each) }));
    for (const result of results)
      expect(await verifyResult(JSON.stringify(result), { reference: true })).toEqual({ valid: true });
  }
});

describe.each([
  [minimize, 'x^2 + 1', 'lower', 'upper', (x) => String(x)],
  [maximize, '-x^2 - 1', 'upper', 'lower', (x) => String(-x)],
])('a result of %o', async (search, f, everywhere, atPoint, signed) => {
  const exact = await search(f, { given: ['x >= 1'] });
  const partial = { ...exact, kind: 'partial', reason: '' };

  test('has the bound of its certificate', async () => {
    expect(exact).toMatchObject({ lower: signed(2), upper: signed(2), point: ['1'] });
    expect(await reasonOf({ ...partial, [everywhere]: signed(3) })).toMatch('another polynomial');
    expect(await reasonOf({ ...partial, certificate: undefined })).toMatch('the certificate');
    expect(await reasonOf({ ...partial, [everywhere]: undefined })).toMatch(`no ${everywhere} bound`);
    const claim = `${f} ${everywhere === 'lower' ? '>=' : '<='} ${signed(3)}`;
    const certificate = await certify(claim, { given: ['x >= 1'] });
    expect(await reasonOf({ ...partial, [everywhere]: signed(3), certificate })).toMatch('verdict negative');
  });

  test('has a point of the set that reaches the other bound', async () => {
    expect(await reasonOf({ ...partial, [atPoint]: signed(1) })).toMatch('the point');
    expect(await reasonOf({ ...exact, point: ['2'] })).toMatch('the point');
    expect(await reasonOf({ ...exact, point: ['-1'] })).toMatch('the point: constraint 0');
    expect(await reasonOf({ ...exact, point: ['1', '1'] })).toMatch('a list of 1');
    expect(await reasonOf({ ...exact, point: undefined })).toMatch('the point');
    expect(await reasonOf({ ...partial, [atPoint]: undefined })).toMatch(`no ${atPoint} bound`);
    expect(await reasonOf({ ...exact, point: ['7'], witness: { kind: 'point', point: ['1'] } })).toMatch(
      'another point',
    );
  });

  test('is bounded only with both bounds, as near as it says', async () => {
    const loose = { ...exact, point: ['2'], [atPoint]: signed(5) };
    expect(await reasonOf({ ...loose, kind: 'partial' })).toBeUndefined();
    expect(await reasonOf(loose)).toMatch('not as near');
    expect(await reasonOf({ ...loose, gap: 0.6 })).toMatch('not as near');
    expect(await reasonOf({ ...loose, gap: 0.61 })).toBeUndefined();
    expect(await reasonOf({ ...loose, gap: 5 })).toMatch('out of range');
    expect(await reasonOf({ ...loose, digits: -1 })).toMatch('out of range');
    expect(await reasonOf({ ...exact, [atPoint]: undefined, point: undefined })).toMatch('a bound is missing');
  });

  test('is about its problem', async () => {
    const other = search === minimize ? 'maximize' : 'minimize';
    expect(await reasonOf(withProblem(exact, { sense: other }))).toMatch('another polynomial');
    expect(await reasonOf(withProblem(exact, { sense: 'both' }))).toMatch('neither');
    expect(await reasonOf(withProblem(exact, { objective: signed(2) }))).toMatch('another polynomial');
    expect(await reasonOf(withProblem(exact, { given: [] }))).toMatch('not given');
    expect(await reasonOf(withProblem(exact, { objective: 'y' }))).toMatch('the problem');
    expect(await reasonOf({ ...exact, attained: true })).toMatch('unexpected field');
  });
});

test('a point must lie in the domain, and its roots be enclosed', async () => {
  const result = JSON.parse(saved('version-1/maximum-roots'));
  const at = (point, roots) => ({ ...result, point, witness: { kind: 'point', point, roots } });
  const [one, zero] = [
    ['1', '1'],
    ['0', '0'],
  ];
  expect(await reasonOf(at(['1/2'], [one, one]))).toMatch('not seen to hold the root');
  expect(await reasonOf(at(['4'], [['2', '2'], zero]))).toMatch('may be negative');
  expect(await reasonOf({ ...result, witness: undefined })).toMatch('roots');
});

test('an algebraic point is the root that it names', async () => {
  const result = JSON.parse(saved('version-1/minimum-algebraic'));
  const conjugate = { ...result.point, interval: ['1', '2'] };
  expect(await reasonOf({ ...result, point: conjugate })).toMatch('the point');
  const witness = { kind: 'algebraic-point', ...result.point };
  expect(await reasonOf({ ...result, point: conjugate, witness })).toMatch('another point');
});

test('no bound and no point need their own evidence', async () => {
  const [falling, empty] = [await minimize('x^3'), await minimize('sqrt(x)', { given: ['x < 0'] })];
  expect(await reasonOf(withProblem(falling, { objective: 'x^2' }))).toMatch('another polynomial');
  expect(await reasonOf(withProblem(falling, { given: [['>=', 'x', '0']] }))).toMatch('lacks a condition');
  const dip = { ...withProblem(falling, { objective: 'x^2-1' }), evidence: await certify('x^2 - 1') };
  expect(await reasonOf(dip)).toMatch('verdict negative');
  expect(await reasonOf(withProblem(empty, { objective: 'x' }))).toMatch('another domain');
  expect(await reasonOf(withProblem(empty, { given: [] }))).toMatch('not given');
  const certificate = await certify('sqrt(x) >= sqrt(x) + 1');
  expect(await reasonOf({ ...withProblem(empty, { given: [] }), certificate })).toMatch('verdict negative');
});

test('a result without a version is held to its figures too', async () => {
  const old = (name) => JSON.parse(saved(`unversioned/${name}`));
  expect(await reasonOf({ ...old('minimum'), point: ['1'] })).toMatch('the point');
  expect(await reasonOf({ ...old('minimum'), variables: ['y'] })).toMatch('other variables');
  expect(await reasonOf({ ...old('maximum'), upper: '1/3' })).toMatch('another polynomial');
  expect(await reasonOf({ ...old('maximum'), point: ['2'] })).toMatch('the point');
  expect(await reasonOf({ ...old('maximum-roots'), lower: '58/41' })).toMatch('the point');
  const result = old('minimum-algebraic-quotient');
  const point = { w: 't^2-2', interval: ['1', '2'], denominator: '1', numerators: ['t'] };
  expect(await reasonOf({ ...result, point })).toMatch('the point');
  expect(await reasonOf({ ...result, point: { ...point, interval: ['-2', '-1'] } })).toBeUndefined();
});
