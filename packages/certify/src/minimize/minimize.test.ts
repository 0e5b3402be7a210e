import { minimize, parseClaim, Rational, verify } from '@sos/certify';
import { expect, test } from 'vitest';
import { corpus, table } from '../../test/corpus.js';

async function bounded(f, options = {}) {
  const result = await minimize(f, options);
  expect(result.kind).toBe('bounded');
  const [lower, upper] = [result.lower, result.upper].map(Rational.from);
  expect(upper.sub(lower).compare(`1e-${options.digits ?? 10}`)).toBe(-1);
  expect(await verify(result.certificate, { claim: `${f} >= ${lower}`, given: options.given })).toEqual({
    valid: true,
    verdict: 'nonnegative',
  });
  if (Array.isArray(result.point)) expect(parseClaim(f, options).polynomial.evaluate(result.point)).toEqual(upper);
  return { lower, upper };
}

test.each([
  ['7', [], '7'],
  ['(x - 1)^2 + (x + 3)^2', [], '8'],
  ['x^2*y^2*(x^2 + y^2 - 1)', [], '-1/27'],
  ['x^2 + (1 - x*y)^2', [], '0'],
  ['-x*y*z', ['x, y, z >= 0', 'x + y + z = 1'], '-1/27'],
  ['x - y', ['x^2 = x', 'y^2 = y'], '-1'],
  ['x', ['x > 0'], '0'],
  ['x', ['x*y = 1', 'x >= 0'], '0'],
])('the infimum of %s given %s is exactly %s', async (f, given, infimum) => {
  expect(String((await bounded(f, { given })).lower)).toBe(infimum);
});

test.each([
  ['x + y', ['x^2 + y^2 = 1'], 10, 2, '2'],
  ['x + y', ['x^2 + y^2 = 3'], 25, 2, '6'],
  ['-x', ['x^3 = 2'], 10, 3, '2'],
  ['x^4 - x', [], 60, 3, '27/256'],
])('encloses the irrational minimum of %s given %s to %i digits', async (f, given, digits, root, radicand) => {
  const { lower, upper } = await bounded(f, { given, digits });
  expect([lower, upper].map((bound) => bound.neg().pow(root).compare(radicand))).toEqual([1, -1]);
});

test.each([
  ['x + x^2*y', []],
  ['(y - x^2)^2 - x', []],
  ['(x^2 - 2*y^2)^2 - x', []],
  ['x - y', ['y = x^2 + 1']],
  ['-x', ['y^2 = 2', 'x >= y']],
  ['-x', ['100*y >= 71*x + 5', '100*y <= 72*x']],
  [table('table2-d4-n5-s1'), []],
])('%s given %s is unbounded', async (f, given) => {
  const { kind, evidence } = await minimize(f, { given });
  expect(kind).toBe('unbounded');
  expect(await verify(evidence, { claim: f, given })).toEqual({ valid: true, verdict: 'unbounded' });
});

test('an empty set comes with a certificate', async () => {
  const given = ['x^2 + y^2 <= 1', 'x + y >= 2'];
  const { kind, certificate } = await minimize('x', { given });
  expect(kind).toBe('infeasible');
  expect(await verify(certificate, { claim: '-1', given })).toEqual({ valid: true, verdict: 'nonnegative' });
});

test('bounds are reported as they are proved, and a timeout gives a partial result', async () => {
  const kinds = [];
  await minimize('x^4 - x', { onBounds: ({ kind }) => kinds.push(kind) });
  expect([kinds[0], kinds.at(-1)]).toEqual(['partial', 'bounded']);
  const rosenbrock = corpus('degenerate').at(-1).polynomial;
  expect(await minimize(rosenbrock, { timeoutSeconds: 0 })).toMatchObject({
    kind: 'partial',
    reason: expect.stringMatching(/out of time/),
  });
});
