import { parseClaim } from '../../../../certify/dist/index.js';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { checked } from '../../search/checked.js';
import { goalOf, written } from '../../kernel/goal.js';
import { trimHighTerms } from './trim.js';

const BALL = ['x^4 + 3*y^4 + x*y <= 1'];

function trim(f, given) {
  const claim = parseClaim(f, { given });
  return withWork({ threads: 1 }, async (work) => {
    const goal = goalOf(claim);
    const outcome = await trimHighTerms(goal, {}, work);
    return outcome && (await checked(claim, 'nonnegative', written(goal, outcome).proof, work)).verdict;
  });
}

test('small terms of odd and even degree are bounded by lower ones', async () => {
  expect(await trim('2 - x^2 + (x/3 - y/4 + x*y/10)^7 - (y/2)^12 + x^10', BALL)).toBe('nonnegative');
});

test.each([
  ['a false claim', '1/2 - x^2 + (x/3)^9', BALL],
  ['an unbounded set', '2 + x^10 - y^8', ['y^2 <= 1']],
])('%s is declined', async (_, f, given) => {
  expect(await trim(f, given)).toBeUndefined();
});
