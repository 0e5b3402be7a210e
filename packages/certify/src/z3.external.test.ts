import { execFileSync } from 'node:child_process';
import { certify, parseClaim } from '@sos/certify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dense } from '../test/random-polynomials.js';

const xy = ['x', 'y'];

/** Whether z3 finds a counterexample. The denominator is positive, so the numerators have the sign. */
function z3Verdict(f, given) {
  const { variables, polynomial, constraints } = parseClaim(f, { given });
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
  return { sat: 'negative', unsat: 'nonnegative' }[execFileSync('z3', ['-in'], { input, encoding: 'utf8' }).trim()];
}

const condition = fc
  .tuple(fc.oneof(dense(xy, 1), dense(xy, 2)), fc.constantFrom('>=', '>=', '>', '='))
  .map(([g, relation]) => `${g} ${relation} 0`);
const disc = fc.integer({ min: 1, max: 5 }).map((r) => `x^2 + y^2 <= ${r}`);
const shift = fc.noBias(fc.integer({ min: 0, max: 12 }));

const PROBLEMS = {
  'with no conditions': fc
    .tuple(dense(xy, 2), dense(xy, 2), dense(xy, 2), shift)
    .map(([p, q, r, c]) => [`${p}^2 + ${q}^2 + ${r} + ${c}/4`, []]),
  'on part of a disc': fc.tuple(dense(xy, 3), shift, disc, condition).map(([f, c, ...given]) => [`${f} + ${c}`, given]),
  'on any set': fc
    .tuple(dense(xy, 2), shift, fc.array(condition, { minLength: 1, maxLength: 3 }))
    .map(([f, c, given]) => [`${f} + ${c}`, given]),
};

test.each(['auto', 'critical'].flatMap((method) => Object.keys(PROBLEMS).map((family) => [method, family])))(
  '%s agrees with z3 %s',
  async (method, family) => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(PROBLEMS[family], async ([f, given]) => {
        const { verdict } = await certify(f, { method, given });
        expect(verdict).toBe(z3Verdict(f, given));
        seen.add(verdict);
      }),
      { seed: 5, numRuns: 40, endOnFailure: true },
    );
    expect([...seen].sort()).toEqual(['negative', 'nonnegative']);
  },
);
