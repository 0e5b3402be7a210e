import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, sos } from './sos.js';

test('find reads a problem as JSON, and verify checks all of its result', async () => {
  const path = join(scratch(), 'result.json');
  const problem = { unknowns: ['k'], claims: [{ claim: 'x^2 + k*x + 1 >= 0' }, { claim: 'k >= 3' }] };
  const run = await sos(['find', '--file', '-', '--output', path], JSON.stringify(problem));
  expect([run.status, run.out.split('\n')[0]]).toEqual([1, 'infeasible']);
  const check = await sos(['verify', path]);
  expect([check.status, check.out]).toEqual([0, `valid: ${run.out}`]);
  writeFileSync(path, readFileSync(path, 'utf8').replace('"k","3"', '"k","2"'));
  expect(await sos(['verify', path])).toMatchObject({ status: 1, out: expect.stringMatching(/^invalid/) });
});

test('find takes a claim that starts with a minus sign, and refuses by name what is not linear', async () => {
  const run = await sos(['find', '--unknowns', 'a,b', '-a*b >= x']);
  expect([run.status, run.err]).toEqual([2, expect.stringContaining('a*b is not linear')]);
});

test('find refuses a problem with a repeated key', async () => {
  const run = await sos(['find', '--file', '-'], '{"claims": ["x^2 >= k"], "maximize": "k", "maximize": "-k"}');
  expect([run.status, run.err]).toEqual([2, expect.stringContaining('occurs twice')]);
});

test.each([
  ['unversioned/unchecked-reason', 0, /only the best found\.\n$/],
  ['forged/forged-repeated-key', 1, /^invalid\n {2}a field occurs twice/],
])('verify says only its own words of %s', async (name, status, words) => {
  const text = readFileSync(
    new URL(`../../../packages/certify/test/fixtures/results/${name}.json`, import.meta.url),
    'utf8',
  );
  expect(await sos(['verify', '-'], text)).toMatchObject({ status, out: expect.stringMatching(words) });
});

test.each([
  {
    format: 'sos-certificate',
    version: 1,
    variables: [],
    polynomial: '1',
    verdict: 'unknown',
    reason: 'It is proved.',
  },
  { system: ["x' = x"], kind: 'unknown', reason: 'It is proved.' },
])('verify quotes the reason of an undecided file', async (file) => {
  const { status, out } = await sos(['verify', '-'], JSON.stringify(file));
  expect([status, out]).toEqual([3, expect.stringMatching(/\nThe file gives .* not checked: "It is proved."\n$/)]);
});

test('lyapunov shows the system as it was read, and does not call its function after a variable', async () => {
  const { status, out } = await sos(
    ['lyapunov', '--file', '-', '--degree', '2'],
    '# a circuit\r\n\\dot V = I, dI/dt = -V - 2I\r\n',
  );
  expect([status, out]).toEqual([0, expect.stringMatching(/\n {2}V' = I\n {2}I' = -V - 2\*I\n[^]*\n {2}V1 = /)]);
});

test('maximize takes an expression with a name', async () => {
  expect((await sos(['maximize', 'Q = u/(u^2 + 4)'])).out).toContain('max f = 1/4');
});
