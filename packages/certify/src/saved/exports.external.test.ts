import { expect, test } from 'vitest';
import { runOn } from '../../../export/test/exports.js';
import { VALID } from '../../../verify/test/certificates.js';
import { SAMPLES, saved } from '../../test/saved.js';
import { exportResult } from './load.js';
import { openResult } from './open.js';

const gp = (script) => runOn('gp', ['-q', '-f'], 'result.gp', script);
const WITH_CERTIFICATES = SAMPLES.filter((path) => !path.includes('no-equilibrium') && !path.includes('unchecked'));
/** One of each kind of answer, since Coq and TeX are slow to start. */
const FEW = [
  'maximum-roots',
  'minimum-algebraic',
  'find-template',
  'find-surd',
  'lyapunov-region',
  'lyapunov-unstable',
].map((name) => `unversioned/${name}`);

test.each(WITH_CERTIFICATES)('PARI/GP confirms every certificate of %s', async (path) => {
  const run = gp(await exportResult(saved(path), 'pari'));
  expect(run).toMatchObject({
    status: 0,
    err: '',
    out: expect.stringMatching(/^The result: [^]*\nNot checked here: [^]*\nvalid\n$/),
  });
  expect(run.out.match(/^(?:nonnegative|negative|holds|fails|unbounded): /gm)).toHaveLength(
    (await openResult(saved(path), {})).parts.length,
  );
});

test('PARI/GP takes every kind of proof in one batch, in either order', async () => {
  const lines = VALID.map(([name, certificate]) => ({ name, certificate }));
  for (const batch of [lines, lines.toReversed()])
    expect(gp(await exportResult(batch, 'pari'))).toMatchObject({ status: 0, err: '' });
});

test('PARI/GP refuses a script whose last claim is changed', async () => {
  const script = await exportResult(saved('unversioned/minimum'), 'pari');
  const run = gp(script.replace(', 2161/4096]', ', 2160/4096]'));
  expect([run.status, run.out]).toEqual([1, expect.not.stringMatching(/^valid/m)]);
});

test.each(FEW)('Coq and TeX take %s', async (path) => {
  const coq = runOn('coqc', ['-q'], 'result.v', await exportResult(saved(path), 'coq'));
  expect(coq).toMatchObject({ status: 0, err: '' });
  expect(coq.out.includes('NOT checked here')).toBe(path.includes('algebraic'));
  const tex = runOn(
    'pdflatex',
    ['-interaction=nonstopmode', '-halt-on-error'],
    'result.tex',
    await exportResult(saved(path), 'latex'),
  );
  expect(tex.status, tex.out).toBe(0);
});

test("Coq's theorems state the bounds of a minimum", async () => {
  const both = `Definition lower : forall x : R, x^4 - x + 1 >= 39/74 := Certificate1.inequality.
    Definition upper : exists x : R, ~ (x^4 - x + 1 > 2161/4096) := Certificate2.counterexample.`;
  const source = await exportResult(saved('unversioned/minimum'), 'coq');
  expect(runOn('coqc', ['-q'], 'result.v', source + both)).toMatchObject({ status: 0, err: '' });
});
