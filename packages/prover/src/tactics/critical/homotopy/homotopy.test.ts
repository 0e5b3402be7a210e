import { parsePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import { verify } from '@sos/verify';
import { verifyByReference } from '@sos/verify/reference';
import { describe, expect, test } from 'vitest';
import { namesIn, text } from '../../../../../verify/test/fixtures.js';
import { table } from '../../../../../certify/test/corpus.js';
import { certify } from '../../../../../certify/dist/index.js';
import { decideByHomotopy } from './homotopy.js';

const byHomotopy = (claim, options = {}) => certify(claim, { method: 'homotopy', threads: 1, ...options });

describe('proves, and the reference checker agrees,', () => {
  test.each([
    ['a member of Table 1', table('table1-n3-s1'), 'enclosures'],
    ['with every critical point real', '(x^2-1)^2 + (y^2-1)^2 + x*y/100 + 1', 'enclosures'],
    ['a minimum of 10^-100', 'x^4 + y^4 - 4*x*y + 2 + 1/10^100', 'enclosures'],
    ['variables of unlike size', '(10^9*x)^4 + (y/10^7)^4 - 400*x*y + 3', 'enclosures'],
    ['coefficients beyond doubles', '10^400*(x^4 + y^4 - 4*x*y + 3)', 'enclosures'],
    ['points far from 0', '(x-10^20)^4 + (y+10^20)^4 - 4*(x-10^20)*(y+10^20) + 3', 'enclosures'],
    ['points that doubles cannot part', '(x^2 - 1/10^16)^2 + (y^2 - x - 1)^2 + 1/10^40', 'enclosures'],
    ['a circle of critical points', '(x^2 + y^2 - 1)^2 + 1', 'sum'],
  ])('%s', async (_, claim, kind) => {
    const certificate = await byHomotopy(claim);
    expect(certificate).toMatchObject({ version: 2, proof: { kind } });
    expect(verifyByReference(certificate)).toEqual({ valid: true, verdict: 'nonnegative' });
  });
});

test.each([
  ['x^4 + y^4 - 4*x*y + 2', /seems to be 0 at a critical point/],
  ['x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 2', /positive definite/],
  ['x^1000 + y^1000 - x*y + 1', /999\^2 paths/],
])('says why it leaves %s', async (claim, reason) => {
  const finding = await withWork({}, (work) => decideByHomotopy(parsePolynomial(claim), decideAtOnce, work));
  expect(finding).toMatchObject({ verdict: 'unknown', reason: expect.stringMatching(reason) });
});

test('takes no conditions', async () => {
  await expect(byHomotopy('x', { given: ['x > 0'] })).rejects.toThrow('takes no conditions');
});

async function decideAtOnce(f) {
  const { verdict, proof } = await certify(f, { threads: 1 });
  return { verdict, proof };
}

describe('a member of Table 1, shifted to within 10^-20 of 0,', () => {
  const f = parsePolynomial(table('table1-n3-s1'));
  const tiny = Rational.of(1n, 10n ** 20n);
  // Without the descents, which would also find the point.
  const decide = (p) => withWork({ threads: 1 }, (work) => decideByHomotopy(p, decideAtOnce, work));

  test('is refuted from below, and proved from above', async () => {
    // By Newton's method in PARI/GP, from (14, -54, -62).
    const minimum = Rational.from('944608.276211549350229484293525047154');
    const below = f.sub(minimum).sub(tiny);
    const finding = await decide(below);
    expect(finding.verdict).toBe('negative');
    expect(below.evaluate(f.variables.map((name) => finding.point.get(name))).sign()).toBe(-1);
    expect((await byHomotopy(below)).verdict).toBe('negative');
    expect((await byHomotopy(f.sub(minimum).add(tiny))).verdict).toBe('nonnegative');
  });
});

/** A pool that runs the tasks here, and spoils what the first round of paths gives. */
const faultyPool = (spoil) => ({
  size: 1,
  accepts: () => true,
  async open(task, shared) {
    const run = task.prepare(shared);
    expect(task.name).not.toMatch(/^verify/);
    return {
      run: async (input) => (task.name === 'certify/paths' ? spoil(await run(input), input.care) : run(input)),
      close: async () => undefined,
    };
  },
});
const WIDTH = 1 + 2 * 3;

test.each([
  ['lost', (ends, care) => (care === 0 ? ends.fill(NaN, 0, 20 * WIDTH) : ends)],
  ['doubled', (ends, care) => (care === 0 ? ends.copyWithin(0, 13 * WIDTH) : ends)],
])('paths that are %s are tracked again', async (_, spoil) => {
  const certificate = await byHomotopy(table('table1-n3-s1'), { pool: faultyPool(spoil) });
  expect(certificate).toMatchObject({ verdict: 'nonnegative', proof: { kind: 'enclosures' } });
});

test('wrong ends of paths give no verdict', async () => {
  const pool = faultyPool((ends) => ends.map((x, i) => (i % WIDTH === 1 && ends[i - 1] > 0 ? x + 0.01 : x)));
  await expect(byHomotopy(table('table1-n3-s1'), { pool })).rejects.toThrow(/the checker rejected/);
});

test('the checker sizes a box before it computes', async () => {
  const certificate = JSON.parse(text('version-2/valid/enclosures'));
  certificate.proof.boxes[0].bits = 1e9;
  await expect(verify(certificate)).rejects.toMatchObject({ code: 'limit', limit: 'expandedBytes' });
});

const forgeries = namesIn('version-2/forged').filter(
  (name) => !name.includes('version-1') && text(`version-2/forged/${name}`).includes('"enclosures"'),
);

test.each(forgeries)('the claim of the forgery %s is false', async (name) => {
  const { polynomial } = JSON.parse(text(`version-2/forged/${name}`));
  expect(verifyByReference(await certify(polynomial))).toEqual({ valid: true, verdict: 'negative' });
});
