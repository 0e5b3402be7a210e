import { certify, exportCertificate, parsePolynomial, Polynomial } from '../../certify/dist/index.js';
import { expect, test, vi } from 'vitest';
import { AWKWARD, AWKWARD_NAMES, sample, samples } from '../test/exports.js';
import { STATEMENTS } from '../test/proofs.js';

/** The displayed definitions `name = …` of a text export. */
function definitions(text) {
  const rows = text.replace(/\n {5,}/g, ' ').matchAll(/^ {4}(\w+) = (.*?)(?: >?= 0)?$/gm);
  return Object.fromEntries([...rows].map(([, name, value]) => [name, value]));
}

const read = (text, variables) => parsePolynomial(text, { variables });

test.each(['text', 'latex', 'pari', 'coq'])('%s refuses forgeries, and a certificate with no proof', async (format) => {
  for (const [, forged] of samples('forged')) {
    await expect(exportCertificate(forged, format)).rejects.toMatchObject({ code: 'invalid-certificate' });
  }
  const unknown = JSON.stringify({ ...sample('point'), verdict: 'unknown', proof: undefined, reason: 'out of time' });
  await expect(exportCertificate(unknown, format)).rejects.toMatchObject({ code: 'no-export' });
});

test('Coq refuses clauses by name', () =>
  expect(exportCertificate(new Map(STATEMENTS).get('clauses'), 'coq')).rejects.toThrow('"clauses"'));

test('Coq gets the library of Zeq_bool by name, as Rocq 9 requires', async () => {
  const source = await exportCertificate(await certify('x^4 + y^4 + 2 >= 4xy'), 'coq');
  expect(source).toMatch(/^Require Import ZArith\b.*\bZeq_bool\b/ms);
});

test.each(['shape', 'scheiderer-roots', 'active-sets', 'algebraic-point', 'descent'])('%s has no Coq export', (name) =>
  expect(exportCertificate(sample(name), 'coq')).rejects.toMatchObject({ code: 'no-export' }),
);

test('takes JSON text, and refuses an unknown format', async () => {
  const text = `\uFEFF${JSON.stringify(sample('point'))}`;
  expect(await exportCertificate(text, 'text')).toBe(await exportCertificate(sample('point'), 'text'));
  await expect(exportCertificate(text, 'toString')).rejects.toMatchObject({ code: 'invalid-argument' });
});

test('warns of an unknown option', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  await exportCertificate(sample('point'), 'text', { limit: {} });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('The nearest is "limits"')]]);
  warn.mockRestore();
});

test('says that a conditional proof is one', async () => {
  const text = await exportCertificate(sample('conditional-but-negative'), 'text');
  expect(text.replace(/\s+/g, ' ')).toMatch(/IF its infimum is attained.*PROOF.*NOT proved/);
});

test.each(['scheiderer-curve', 'shape'])("the paper's identity for %s is true as printed", async (name) => {
  const proved = sample(name);
  const text = await exportCertificate(proved, 'text');
  const [named, variables] = [definitions(text), [...proved.variables, 't']];
  const form = read(/With t = (.*?),/.exec(text)[1], variables);
  const [D, h, N, phi] = ['D', 'h', 'N_2', 'phi_2'].map((key) => read(named[key], variables).substitute({ t: form }));
  const f = read(proved.polynomial, variables);
  const gap = D.mul(Polynomial.variable(variables[1])).sub(N);
  expect(text).toContain(`D^${f.degree}*f = h + phi_2*(${variables[1]} - N_2/D)`);
  expect(
    D.pow(f.degree + 1)
      .mul(f)
      .equals(D.mul(h).add(phi.mul(gap))),
  ).toBe(true);
});

test("the paper's theorem is true as printed, for a certificate that was saved without it", async () => {
  const proved = sample('shape');
  const [before, after] = (await exportCertificate(proved, 'text')).split("The paper's identity");
  const named = { ...definitions(before), ...definitions(after) };
  const [S, psi1, psi2] = ['S', 'psi_1', 'psi_2'].map((key) => read(named[key], proved.variables));
  const f = read(proved.polynomial, proved.variables);
  const [[x, y], [E1, E2]] = [proved.variables, f.gradient()];
  expect(named.f).toBe(`S + psi_1*(df/d${x}) + psi_2*(df/d${y})`);
  expect(String(S.add(psi1.mul(E1)).add(psi2.mul(E2)))).toBe(String(f));
  expect(await exportCertificate(proved, 'latex')).toContain('\\frac{\\partial f}');
});

test('says why there is no such identity for an ideal that is not radical', async () => {
  const text = await exportCertificate(await certify('x^6 + y^6 + x^2*y^2 + 1', { method: 'shape' }), 'text');
  expect(text.replace(/\s+/g, ' ')).toContain('the gradient ideal is radical. This one is not');
  expect(text).not.toContain('psi_1');
});

test('the identity of the roots sign is true as printed', async () => {
  const named = definitions(await exportCertificate(sample('motzkin-weighted'), 'text'));
  const [D, v, S, u, w] = ['D', 'v', 'S', 'u', 'w'].map((key) => read(named[key], ['t']));
  const z = read(named.z ?? '1', ['t']);
  expect(D.mul(v).sub(S).mul(z).equals(u.mul(w))).toBe(true);
});

test("the proof's own letters give way to the variables", async () => {
  const named = definitions(await exportCertificate(await certify('f^4+t^4-4*f*t+3', { method: 'gradient' }), 'text'));
  expect(read(named.F).equals(read('f^4+t^4-4*f*t+3'))).toBe(true);
  expect(read(named.w).variables).toEqual(['tau']);
});

test('no name becomes a TeX command, and no two look the same', async () => {
  const source = await exportCertificate(AWKWARD, 'latex');
  const listed = /For real \$(.*?)\$/s.exec(source)[1].replace(/\s/g, '').split(',\\allowbreak\\;');
  expect(new Set(listed).size).toBe(AWKWARD_NAMES.length);
  expect(source).not.toMatch(/\\(?:input|sum)|[^\n -~]/);
});
