import { certify, exportCertificate, parsePolynomial, sosGradientShape } from '@sos/certify';
import { expect, test } from 'vitest';
import { runOn } from '../../../export/test/exports.js';
import { QUARTIC, ROBINSON, SCHEIDERER, table } from '../../test/corpus.js';

/** What PARI/GP prints for an expression, after some assignments. It takes the derivatives itself. */
function byPari(assignments: readonly string[], expression: string): string {
  const script = ['default(parisizemax, 2^30);', 'default(debugmem, 0);', ...assignments, `print(${expression});`];
  return runOn('gp', ['-q', '-f'], 'identity.gp', `${script.join('\n')}\n`).out.trim();
}

const CASES = [
  ['the quartic', QUARTIC],
  ["Scheiderer's polynomial", SCHEIDERER],
  ["Robinson's polynomial, where x₁ does not separate", ROBINSON],
  ['Table 1 in two variables', table('table1-n2-s1')],
  ['three variables', 'x^4 + y^4 + z^2 + x*y*z + x*y + z + 3'],
];

test.each([...CASES, ['Table 1 in three variables', table('table1-n3-s1')]])(
  "PARI/GP expands the library's identity for %s",
  async (_, f) => {
    const { variables, identity } = await sosGradientShape(f);
    const { squares, cofactors } = await identity();
    const assignments = [
      `F = ${parsePolynomial(f)}; R = F;`,
      ...squares.map(({ weight, base }) => `if (${weight} <= 0, error()); R -= ${weight}*(${base})^2;`),
      ...cofactors.map((cofactor, i) => `R -= (${cofactor})*deriv(F, ${variables[i]});`),
    ];
    expect(byPari(assignments, '[R == 0, F == 0]')).toBe('[1, 0]');
  },
);

test.each(CASES)("PARI/GP expands the text export's identity for %s", async (_, f) => {
  const certificate = await certify(f, { method: 'shape' });
  const step = (await exportCertificate(certificate, 'text')).split("The paper's identity")[1];
  const [theorem, ...definitions] = step
    .replace(/\n {5,}/g, ' ')
    .match(/^ {4}.*/gm)!
    .map((row) => row.trim());
  const assignments = [`f = ${parsePolynomial(f)};`, ...definitions.map((row) => `${row};`)];
  expect(theorem).toMatch(/^f = S \+ psi_1\*\(df\/d\w+\) \+ psi_2/);
  const equation = theorem.replace('=', '==').replace(/df\/d(\w+)/g, 'deriv(f, $1)');
  expect(byPari(assignments, `[${equation}, f == S]`)).toBe('[1, 0]');
});
