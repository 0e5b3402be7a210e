import { execFileSync } from 'node:child_process';
import { certify, parseClaim } from '../../../../certify/dist/index.js';
import { withWork } from '@sos/runtime/internal';
import { verify } from '@sos/verify';
import { verifyByReference } from '@sos/verify/reference';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writePari } from '../../../../export/src/pari/script.js';
import { runOn } from '../../../../export/test/exports.js';
import { writeStatement } from '../../search/statement.js';
import { decompose } from './decompose.js';

/** Whether z3 finds a counterexample, unless it runs out of time. The denominator is positive, so the numerators have the sign. */
function z3Verdict({ variables, polynomial, constraints }) {
  const term = (p, k) =>
    `(* ${p.numerators[k] < 0n ? `(- ${-p.numerators[k]})` : p.numerators[k]} 1 ${p.exponents[k].flatMap((e, i) => new Array(e).fill(variables[i])).join(' ')})`;
  const assert = (p, relation) =>
    `(assert (${relation} (+ 0 0 ${p.numerators.map((_, k) => term(p, k)).join(' ')}) 0))`;
  const input = [
    ...variables.map((name) => `(declare-const ${name} Real)`),
    ...constraints.map((c) => assert(c.polynomial, c.relation)),
    assert(polynomial, '<'),
    '(check-sat-using qfnra-nlsat)',
  ].join('\n');
  return { sat: 'negative', unsat: 'nonnegative' }[
    execFileSync('z3', ['-in', '-T:10'], { input, encoding: 'utf8' }).trim()
  ];
}

function sparse(variables: string[], degree: number, terms: number) {
  const monomial = fc.array(fc.constantFrom(...variables), { maxLength: degree });
  return fc
    .array(fc.tuple(fc.constantFrom(-3, -2, -1, -1, 1, 1, 2, 3), monomial), { minLength: 2, maxLength: terms })
    .map((list) => `(${list.map(([c, names]) => [`(${c})`, ...names].join('*')).join(' + ')})`);
}

const relation = fc.constantFrom('>=', '>=', '>', '=');
const compared = (g) => fc.tuple(g, relation).map(([p, sign]) => `${p} ${sign} 0`);

/** Products, repeated factors, and sets that are thin though no equation says so. */
function degenerate(variables: string[], degree: number) {
  const [p, line] = [sparse(variables, degree, 3), sparse(variables, 1, 3)];
  return fc.oneof(
    compared(p),
    compared(p),
    compared(fc.tuple(p, line).map(([a, b]) => `${a}*${b}`)),
    compared(fc.tuple(line, line).map(([a, b]) => `${a}^2*${b}`)),
    compared(fc.tuple(p, line).map(([a, b]) => `${a}*${variables.at(-1)} + ${b}`)),
    fc.tuple(p, line).map(([a, b]) => `${a}^2 + ${b}^2 <= 0`),
    fc.constantFrom(...variables).map((x) => `${x}^2 = 2`),
  );
}

const problem = (f, condition, most) => fc.noBias(fc.tuple(f, fc.array(condition, { minLength: 1, maxLength: most })));
const [xy, xyz] = [
  ['x', 'y'],
  ['x', 'y', 'z'],
];
const shifted = (f) => fc.tuple(f, fc.integer({ min: 0, max: 12 })).map(([p, c]) => `${p} + ${c}`);
const ball = fc.integer({ min: 1, max: 4 }).map((r) => `x^2 + y^2 + z^2 <= ${r}`);
const form = (degree: number) =>
  fc
    .array(
      fc.tuple(
        fc.integer({ min: -2, max: 3 }),
        fc.array(fc.constantFrom(...xyz), { minLength: degree, maxLength: degree }),
      ),
      { minLength: 2, maxLength: 5 },
    )
    .map((list) => list.map(([c, names]) => [`(${c})`, ...names].join('*')).join(' + '));

const FAMILIES = {
  'in one variable': problem(sparse(['x'], 6, 4), degenerate(['x'], 4), 3),
  'in two variables': problem(shifted(sparse(xy, 4, 5)), degenerate(xy, 3), 3),
  'in three variables': problem(shifted(sparse(xyz, 3, 5)), fc.oneof(compared(sparse(xyz, 3, 4)), ball), 4),
  'on thin sets in three variables': problem(shifted(sparse(xyz, 2, 4)), degenerate(xyz, 2), 3),
  'on cones': problem(form(4), compared(fc.oneof(form(1), form(2))), 3),
};
const DRAW = { seed: 7, numRuns: 40 };

test.each(['auto', 'critical'].flatMap((method) => Object.keys(FAMILIES).map((family) => [method, family])))(
  '%s decides every claim %s, and agrees with z3',
  async (method, family) => {
    const seen = new Set();
    for (const [f, given] of fc.sample(FAMILIES[family], DRAW)) {
      const [{ verdict }, expected] = [await certify(f, { method, given }), z3Verdict(parseClaim(f, { given }))];
      expect(expected ? [expected] : ['negative', 'nonnegative'], `${f} given ${given.join(', ')}`).toContain(verdict);
      seen.add(expected);
    }
    expect([...seen]).toEqual(expect.arrayContaining(['negative', 'nonnegative']));
  },
);

/** The proof is offered whether or not the claim is true, so each checker has to decide the claim itself. */
test.each([
  ['in one variable', FAMILIES['in one variable']],
  ['in two variables', problem(sparse(xy, 2, 3), degenerate(xy, 2), 2)],
  ['in three variables', problem(sparse(xyz, 1, 3), degenerate(xyz, 1), 2)],
  ['on cones', problem(form(2), compared(fc.oneof(form(1), form(2))), 2)],
])('the three checkers accept cells just for the true claims %s', async (_, problems) => {
  const seen = new Set();
  for (const [f, given] of fc.sample(problems, DRAW)) {
    const claim = parseClaim(f, { given });
    const conditions = [{ polynomial: claim.polynomial.neg(), relation: '>' }, ...claim.constraints];
    const { proof } = await withWork({}, (work) => decompose(conditions, claim.variables, work));
    const file = { ...writeStatement(claim), version: 2, verdict: 'nonnegative', proof };
    const isTrue = (z3Verdict(claim) ?? (await certify(f, { given })).verdict) === 'nonnegative';
    const expected = isTrue ? { valid: true } : { rule: 'samples' };
    expect(await verify(file), JSON.stringify(file)).toMatchObject(expected);
    expect(verifyByReference(file), JSON.stringify(file)).toMatchObject(expected);
    const { out } = runOn('gp', ['-q', '-f'], 'proof.gp', writePari(file));
    expect(out, JSON.stringify(file)).toMatch(isTrue ? /\nvalid\n$/ : /the rule samples fails/);
    seen.add(isTrue);
  }
  expect(seen.size).toBe(2);
});
