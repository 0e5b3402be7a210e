import { parseClaim } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { goalOf } from '../../kernel/goal.js';
import { write } from '../../kernel/write.js';
import { checked } from '../../search/checked.js';
import { problemOfClaim } from '../../search/problem.js';
import { asSum } from './as-sum.js';
import { weightsInRoot } from './weights-in-root.js';

/** The proof of f ≥ 0, once the checker has accepted it. */
function proofOf(f, given, extrasOf = () => 'products') {
  const claim = parseClaim(f, { given });
  const goal = goalOf(claim);
  return withWork({ threads: 1 }, async (work) => {
    const argument = await asSum(goal.f, goal.constraints, extrasOf(goal.constraints), work);
    return argument && (await checked(problemOfClaim(claim), 'nonnegative', write(argument, goal), work)).proof;
  });
}

test.each([
  ['x + y - 1', ['2*x >= 1', 'y = x'], 'cone'],
  ['x - 1 + 1/10^40', ['x > 1'], 'cone'],
  ['1 - x^3', ['-1 <= x <= 1'], 'cone'],
  ['x*y + x^2 + z^4', ['x + y >= 1', 'x >= 0'], 'cone'],
  ['x^2 - x*y', ['x = y'], 'cone'],
  ['z', ['x > y', 'y >= x'], 'empty'],
  ['z', ['x >= 1', 'y >= 1', 'x*y <= 1/2'], 'empty'],
])('%s ≥ 0 under %j is one identity, with no lemma', async (f, given, kind) => {
  expect((await proofOf(f, given)).kind).toBe(kind);
});

test('a claim that is false by a hair has no sum', async () => {
  expect(await proofOf('x - 1 - 1/10^40', ['x > 1'])).toBeUndefined();
});

test('weights may be polynomials in a root', async () => {
  // t·(t·x − 1) = 2x − t
  const [f, given] = ['2*x - t', ['t^2 = 2', '1.4 <= t <= 1.5', 't*x >= 1']];
  expect(await proofOf(f, given, () => [])).toBeUndefined();
  expect((await proofOf(f, given, weightsInRoot)).kind).toBe('cone');
});
