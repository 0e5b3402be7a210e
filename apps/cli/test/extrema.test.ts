import { expect, test } from 'vitest';
import { sos } from './sos.js';

test('minimize repeats an expression with its domain and the notes', async () => {
  const { status, out } = await sos(['minimize', 'cyc(a^2, a, b) + 1/a^2']);
  expect(status).toBe(0);
  expect(out).toMatch(
    /^bounded\n {2}f\(a, b\) = a\^2 \+ b\^2 \+ 1\/a\^2\n {2}where .*!= 0\n {2}Note: cyc.* is read as.*\n\nmin f = 2\n/,
  );
});

test('minimize gives an algebraic point in decimals and closed forms', async () => {
  const { out } = await sos(['minimize', 'x*y', '--given', 'x^2+y^2 = 3', '--given', 'x + 2y = 1']);
  expect(out).toMatch(
    /x ≈ -1\.29666\d+, exactly \(1 - 2\*sqrt\(14\)\)\/5\n {2}y ≈ 1\.14833\d+, exactly \(2 \+ sqrt\(14\)\)\/5/,
  );
});

test('the certificate of maximize is that of expression <= upper', async () => {
  const { status, out } = await sos(['maximize', 'x/(x^2 + 1)', '--json']);
  const { lower, upper, point, certificate } = JSON.parse(out);
  expect([status, lower, upper, point]).toEqual([0, '1/2', '1/2', ['1']]);
  expect((await sos(['verify', '-', '--claim', 'x/(x^2 + 1) <= 1/2'], JSON.stringify(certificate))).status).toBe(0);
});

test.each([
  [['maximize', 'x - x^4'], 0, /sup f >= 0\.47247039\d+\nsup f <= 0\.47247039\d+/],
  [['maximize', 'x^2'], 1, /\n\nf rises without bound along x = /],
  [['minimize', '1/x'], 1, /\n\nf falls without bound along x = /],
  [['maximize', 'sqrt(-1 - x^2)'], 1, /No point meets the conditions and lies in the domain/],
])('%j has the status %i', async (args, expected, text) => {
  const { status, out } = await sos(args);
  expect([status, out]).toEqual([expected, expect.stringMatching(text)]);
});

test.each(['0', '1', '5%'])('--gap %s is refused', async (gap) => {
  const { status, err } = await sos(['minimize', 'x^2', '--gap', gap]);
  expect([status, err]).toEqual([2, expect.stringContaining('Expected a number between 0 and 1')]);
});
