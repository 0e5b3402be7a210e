import { certify, exportCertificate, minimize, verify } from '../../certify/dist/index.js';
import { verifyByReference } from '@sos/verify/reference';
import { expect, test } from 'vitest';
import { table } from '../../certify/test/corpus.js';
import { alterations } from '../../verify/test/alterations.js';
import { FORGED, SAMPLES, VALID } from '../../verify/test/certificates.js';
import { longCone, manyLemmas } from '../../verify/test/large.js';
import { randomTrials } from '../../verify/test/random-statements.js';
import { picker } from '../../verify/test/random.js';
import { AWKWARD, runOn, sample } from '../test/exports.js';
import { writePari } from './pari/script.js';

const gp = (script) => runOn('gp', ['-q', '-f'], 'proof.gp', script);

/** The export runs the fast checker, so all three see the certificate. */
async function expectValid(proved) {
  expect(verifyByReference(proved)).toEqual({ valid: true, verdict: proved.verdict });
  const run = gp(await exportCertificate(proved, 'pari'));
  expect(run).toMatchObject({ status: 0, err: '', out: expect.stringMatching(/\nvalid\n$/) });
  expect(run.out).toContain(`\n${proved.verdict}: `);
}

function expectFailure(script) {
  const run = gp(script);
  expect(run.status).toBe(1);
  expect(run.out).not.toMatch(/^valid/m);
  return run.out;
}

test.each([
  ...VALID,
  ['awkward names', AWKWARD],
  ['40,000 cone terms', longCone(40_000)],
  ['900 lemmas', manyLemmas(900)],
])('accepts %s', (_, proved) => expectValid(proved));

test.each([
  ['a(a-b)(a-c) + b(b-c)(b-a) + c(c-a)(c-b)', { given: ['a, b, c >= 0'], method: 'sdp' }],
  ['x + y + 2 - x y z', { given: ['x^2 + y^2 = 1', '0 <= z < 1'], method: 'critical' }],
  ['t^4 + s^4 - 4 t s + 3', { method: 'gradient' }],
  ['I^2 + (I*Pi - 1)^2', { method: 'critical', variables: ['I', 'Pi'] }],
  ['(1 + x + y + z)^8 + (x - y z)^2', { method: 'sdp' }],
  [table('table1-n3-s1'), { method: 'critical' }],
  [table('table1-n3-s1'), { method: 'gradient' }],
  ['0', {}],
])('accepts what certify finds (%#)', async (claim, options) => expectValid(await certify(claim, options)));

test('accepts a descent under constraints', async () => {
  await expectValid((await minimize('x', { given: ['x y = 1', 'y < 0'] })).evidence);
});

// GP reads polynomials by its own grammar and never sees the JSON text, so only the export can refuse these.
const isAboutText = ([name, rule, forged]) =>
  typeof forged === 'string' || (rule === 'grammar' && /spelling|exponent/.test(name));

test.each(FORGED.filter(isAboutText))('does not export %s', async (_, rule, forged) => {
  await expect(exportCertificate(forged, 'pari')).rejects.toThrow(`the rule "${rule}"`);
});

// The export itself refuses a forgery, so these go to the writer.
test.each(FORGED.filter((each) => !isAboutText(each)))('rejects %s by the rule %s', (_, rule, forged) => {
  expect(expectFailure(writePari(forged))).toContain(`the rule ${rule} fails`);
});

test('shows the statement that it checked', async () => {
  const [, proved] = SAMPLES.find(([name]) => name === 'version-2/quotient');
  const script = await exportCertificate(proved, 'pari');
  expect(gp(script).out).toMatch(/^claim \(x \+ \(1 \/ x\)\) >= 2\ngiven x > 0\n/);
  expect(expectFailure(script.replace('["/", 1, x]', '["/", -1, x]'))).toContain('the rule identity fails');
});

test('translates random statements as a naive evaluator reads them', async () => {
  for await (const { outcome, certificates } of randomTrials(2, 200)) {
    for (const offered of certificates) {
      const verdict = outcome === 'false' ? /\nvalid\n$/ : /the rule (?:domain|root-enclosure|\w+-point) fails/;
      expect(gp(writePari(offered)).out, JSON.stringify(offered)).toMatch(verdict);
    }
  }
});

test('a script with one altered coefficient fails', async () => {
  const script = await exportCertificate(sample('multiplier'), 'pari');
  expect(expectFailure(script.replace('-3*x^2*y^2', '-4*x^2*y^2'))).toContain('the rule identity fails');
});

test.each([
  ['a float', '1.0*x^4*y^2'],
  ['a fraction', 'x^4/y^2'],
  ['a division by zero', 'x^4/0'],
  ['a syntax error', 'x^4*)'],
  ['an unknown function', 'missing(x)'],
])('%s in the data is a failure', async (_, term) => {
  expectFailure((await exportCertificate(sample('multiplier'), 'pari')).replace('x^4*y^2', term));
});

test.each([
  ['an error', 'my(m = 1/0 + if'],
  ['a syntax error', 'my(m = ) if'],
])('%s in a rule is a failure', async (_, code) => {
  expectFailure((await exportCertificate(sample('multiplier'), 'pari')).replace('my(m = if', code));
});

test.each(SAMPLES)('agrees with the checker on alterations of %s', async (_, proved) => {
  const [pick, all] = [picker(3), [...alterations(proved)]];
  for (const altered of Array.from({ length: 25 }, () => pick(all))) {
    const [{ valid }, { status }] = [await verify(altered), gp(writePari(altered))];
    expect(status, JSON.stringify(altered)).toBe(valid ? 0 : 1);
  }
});
