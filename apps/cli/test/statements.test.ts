import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch, sos, start } from './sos.js';

const QUOTIENT = ['x + 1/x >= 2', '--given', 'x > 0'];
const certificateOf = async (...args: string[]) => (await sos(['certify', ...args, '--json'])).out;

describe('a statement', () => {
  test.each([
    [QUOTIENT, 'nonnegative', 0, 0],
    [['x + 1/x >= 2'], 'negative', 1, 4],
    [['x^2 + 1 > 0'], 'holds', 0, 0],
    [['x^2 > 0'], 'fails', 1, 4],
    [['-1', '--given', 'x > 0 & y > 0'], 'negative', 1, 4],
  ])('%j is %s, with status %d, and %d from each checker', async (args, verdict, decided, checked) => {
    const { status, out } = await sos(['certify', ...args, '--json']);
    expect([JSON.parse(out).verdict, status]).toEqual([verdict, decided]);
    const fast = await sos(['verify', '-', '--claim', ...args], out);
    expect([fast.status, fast.out.split('\n')[0]]).toEqual([checked, `valid: ${verdict}`]);
    expect(await sos(['verify', '-', '--reference', '--claim', ...args], out)).toEqual(fast);
  });

  test('is shown as it was read, with its domain', async () => {
    const { out } = await sos(['certify', '(x^2-1)/(x-1) != 2']);
    expect(out).toMatch(/^holds\n {2}claim \(x\^2 - 1\)\/\(x - 1\) != 2\n {2}where x - 1 != 0\n\n./);
  });

  test('is exported', async () => {
    const { status, out } = await sos(['export', '-', '--to', 'text'], await certificateOf(...QUOTIENT));
    expect([status, out]).toEqual([0, expect.stringContaining('x + 1/x >= 2')]);
  });
});

describe('a note', () => {
  test.each([
    ['cyc(a^2) >= b', 'is read as a'],
    ['psd([[x^2]])', 'v_1'],
  ])('on %j stands under the claim', async (claim, note) => {
    const { out, err } = await sos(['certify', claim]);
    expect([out.split('\n')[2], err]).toEqual([expect.stringMatching(`^  Note: .*${note}`), '']);
  });

  test('goes to standard error beside JSON', async () => {
    const { out, err } = await sos(['certify', 'cyc(a^2) >= b', '--json']);
    expect([JSON.parse(out).verdict, err]).toEqual(['negative', expect.stringMatching(/^sos: note: cyc/)]);
  });
});

describe.each([[[]], [['--reference']]])('verify %j', (flags: string[]) => {
  test('rejects a forgery, another claim and other conditions', async () => {
    const certificate = await certificateOf(...QUOTIENT);
    const runs = [
      await sos(['verify', '-', ...flags], certificate.replace(',"2"]', ',"3"]')),
      await sos(['verify', '-', ...flags, '--claim', 'x + 1/x > 2', '--given', 'x > 0'], certificate),
      await sos(['verify', '-', ...flags, '--given', 'x > -1'], certificate),
    ];
    for (const run of runs) expect(run).toMatchObject({ status: 1, out: expect.stringMatching(/^invalid: /) });
  });
});

describe('the reference checker, on hours of arithmetic,', () => {
  const base = Array.from({ length: 40_000 }, (_, i) => `${7n ** 50n + BigInt(i)}*x^${40_001 - i}`).join('+');
  const proof = { kind: 'squares', squares: new Array(10).fill({ weight: '1', base }) };
  const statement = { format: 'sos-certificate', version: 1, variables: ['x'], polynomial: 'x^2' };
  const endless = JSON.stringify({ ...statement, verdict: 'nonnegative', proof });

  test('is ended by --timeout, with no verdict', async () => {
    const { status, out } = await sos(['verify', '-', '--reference', '--timeout', '5'], endless);
    expect([status, out]).toEqual([3, expect.stringMatching(/^not checked\n\nout of time/)]);
  });

  test('is ended by Ctrl-C', async () => {
    const { child, ended } = start(['verify', '-', '--reference']);
    child.stdin!.end(endless, () => setTimeout(() => child.kill('SIGINT'), 1000));
    expect((await ended).signal).toBe('SIGINT');
  });
});

test('a batch of statements is tallied, and resumes only what is unchanged', async () => {
  const path = join(scratch(), 'results.jsonl');
  const run = (...rows: object[]) =>
    sos(
      ['certify', '--batch', '-', '--threads', '1', '--output', path],
      rows.map((row, name) => JSON.stringify({ name, ...row })).join('\n'),
    );
  const rows = [
    { polynomial: 'x^2 + 1 > 0' },
    { polynomial: '1/x >= 0', given: 'x > 0' },
    { polynomial: 'cyc(a^2, a, b) > 0' },
  ];
  expect(await run(...rows)).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^line 3: note: cyc.*\n3 problems: 1 nonnegative, 0 negative, 1 holds, 1 fails, 0 und/),
  });
  const saved = readFileSync(path, 'utf8');
  expect(await run(...rows)).toMatchObject({ status: 1, err: expect.stringContaining('(3 from the earlier run)') });
  expect(readFileSync(path, 'utf8')).toBe(saved);
  expect((await run(rows[0], { polynomial: '1/x >= 0' }, { polynomial: 'cyc(a^2, a, b) > -1' })).err).toMatch(
    /0 nonnegative, 1 negative, 2 holds, 0 fails, 0 undecided, 0 bad \(1 from/,
  );
});
