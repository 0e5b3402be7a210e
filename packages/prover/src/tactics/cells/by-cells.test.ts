import { certify, exportCertificate, parseClaim } from '../../../../certify/dist/index.js';
import { withWork } from '@sos/runtime/internal';
import { verifyByReference } from '@sos/verify/reference';
import { expect, test } from 'vitest';
import { checked } from '../../search/checked.js';
import { writeWitness } from '../../points/refute/witness.js';
import { goalOf, written } from '../../kernel/goal.js';
import { decideBySamples } from './by-samples.js';
import { decideModuloEqualities } from './equalities.js';

function decided(f, given, method = decideBySamples) {
  const claim = parseClaim(f, { given });
  return withWork({}, async (work) => {
    const goal = goalOf(claim);
    const outcome = written(goal, await method(goal, work));
    return checked(claim, outcome.verdict, outcome.proof ?? (await writeWitness(claim, outcome, work)), work);
  });
}

test.each([
  ['a cusp', 'x', ['x^3 >= y^2']],
  ['surfaces that touch along a curve', '1 - z^2', ['x^2 + y^2 + z^2 <= 1', 'x^2 + y^2 >= 1']],
  ['a claim that fails only where a strict condition is 0', 'x', ['x y = 0', 'x^2 y^2 + y^2 > 0']],
  ['a form on the positive orthant', 'a^4(a-b)(a-c) + b^4(b-c)(b-a) + c^4(c-a)(c-b)', ['a, b, c >= 0']],
  ['an empty set', 'x y z', ['x^2 + y^2 < 1', 'x y > 1']],
])('proves %s', async (_, f, given) => {
  expect((await decided(f, given)).verdict).toBe('nonnegative');
});

test('names only the constraints that it needs', async () => {
  const { proof } = await decided('x + 2', ['z^5 + x y z >= w^7', 'x^2 + y^2 <= 1']);
  expect(proof).toMatchObject({ kind: 'using', items: [1], proof: { kind: 'cells' } });
});

test.each([
  ['in a thin open set', 'point', '(x - 1/3)^2 + (y - 5)^2 - 1/10^40', ['x > 0']],
  ['on a circle', 'point', 'x y - 1/3', ['x^2 + y^2 = 1', 'x > 0', 'y > 0']],
  ['at an isolated rational point', 'point', '-1', ['(9x^2 - 1)^2 + (7y - x)^2 <= 0']],
  ['at an isolated point in space', 'algebraic-point', '-1', ['(x^2 - 2)^2 + (y^2 - x)^2 + (z y - 1)^2 <= 0']],
  ['where an equality vanishes identically', 'algebraic-point', '7 - z', ['(x^2 - 2) z = y - x', 'x^2 = 2']],
])('finds a counterexample %s', async (_, kind, f, given) => {
  expect(await decided(f, given)).toMatchObject({ verdict: 'negative', proof: { kind } });
});

test.each([
  ['nonnegative', 'a^2 + b^2 + c^2 - a - b - c', ['a b c = 1', 'a, b > 0', 'c >= 0']],
  ['nonnegative', '4 - a b c', ['a^2 + b^2 + c^2 = 6', 'a + b + c = 0']],
  // The counterexamples lie where the leading coefficient x is 0.
  ['negative', '1 - z^2', ['x z = y', 'y^2 <= x^2']],
])('divides by the equalities, and finds %s for %s', async (verdict, f, given) => {
  expect((await decided(f, given, decideModuloEqualities)).verdict).toBe(verdict);
});

test('decides what critical points cannot, and explains it', async () => {
  const certificate = await certify('x y + 1', { given: ['(x^2 + y^2 - 2)^2 <= 0'], method: 'critical' });
  expect(certificate).toMatchObject({ version: 2, verdict: 'nonnegative', proof: { kind: 'cells' } });
  expect(verifyByReference(certificate).valid).toBe(true);
  expect(await exportCertificate(certificate, 'text')).toContain('Cylindrical cells');
  await expect(exportCertificate(certificate, 'coq')).rejects.toThrow('the kind "cells"');
});
