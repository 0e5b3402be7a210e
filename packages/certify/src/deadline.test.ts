import { certify, lyapunov } from '@sos/certify';
import { parsePolynomial } from '@sos/poly';
import { withinEffort, withWork } from '@sos/runtime/internal';
import { expect, test, vi } from 'vitest';
import { decide } from '../../prover/src/search/dispatch.js';
import { assume } from '../../prover/src/kernel/facts.js';
import { goalOf } from '../../prover/src/kernel/goal.js';
import { byEvidence } from '../../prover/src/tactics/squares/evident.js';

const range = (length, itemOf) => Array.from({ length }, (_, i) => itemOf(i));
const decay = (count) => range(count, (i) => `x${i}' = -x${i}`);

test('a sparse system of 100 equations is decided', async () => {
  expect(await lyapunov(decay(100))).toMatchObject({ kind: 'stable', asymptotic: true });
});

test("a system too large for Lyapunov's equation is refused", async () => {
  await expect(lyapunov(decay(301))).rejects.toMatchObject({ code: 'limit' });
});

test('only what is evident is tried on a goal with very many auxiliaries', async () => {
  const variables = [...range(5000, (i) => `x${i}`), ...range(200, (i) => `m${i}`)];
  const read = (text) => parsePolynomial(text, { variables });
  const operands = [read('x0'), read('-x0')];
  const auxiliaries = range(200, (i) => ({ kind: 'max', name: `m${i}`, operands }));
  const constraints = [assume({ polynomial: read('m0'), relation: '>=' })];
  const outcomeOf = (f) => {
    const goal = { f: read(f), constraints, choices: [], auxiliaries };
    const settings = { method: 'auto', univariate: 'auto' };
    return withWork({}, (work) => withinEffort(work, 1000, (part) => decide(goal, settings, part)));
  };
  expect(await outcomeOf('m0 + 1')).toMatchObject({ verdict: 'nonnegative' });
  expect(await outcomeOf('m0 + x0')).toMatchObject({ reason: expect.stringContaining('too many') });
});

test('comparing many conditions with each other counts its effort', async () => {
  const read = (text) => parsePolynomial(text, { variables: ['x', 'y'] });
  const constraints = range(200, (i) => ({ polynomial: read(`x - y + ${i}`), relation: '>=' }));
  const goal = goalOf({ polynomial: read('x*y'), constraints });
  const finish = async (part) => (await byEvidence(goal, undefined, part)) ?? 'declined';
  expect(await withWork({}, (work) => withinEffort(work, 100, finish))).toBeUndefined();
});

test('reading counts toward the timeout', async () => {
  const now = vi.spyOn(Date, 'now').mockReturnValueOnce(Date.now() - 3_600_000);
  const slow = certify('x^6 + y^6 + z^6 + w^6 + 2 >= x*y*z*w + x^3*y - z*w^4', { timeoutSeconds: 3600 });
  now.mockRestore();
  expect((await slow).reason).toMatch('out of time');
});
