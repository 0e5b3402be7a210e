import { DEFAULT_LIMITS, parseAssertion } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import { verifyByReference } from '@sos/verify/reference';
import { expect, test } from 'vitest';
import { write } from '../../kernel/write.js';
import { checked } from '../../search/checked.js';
import { problemOf } from '../../search/problem.js';
import { atAGlance, estimateAtAGlance } from './at-a-glance.js';

/** The certificate, which both checkers have confirmed, if a glance is enough. */
function glanced(text, given = []) {
  return withWork({}, async (work) => {
    const problem = await problemOf(parseAssertion(text, { given }), DEFAULT_LIMITS, work);
    const argument = await atAGlance(problem.goal, problem.assertion.claim, work);
    const certificate = argument && (await checked(problem, 'nonnegative', write(argument, problem.goal), work));
    if (certificate) expect(verifyByReference(certificate)).toMatchObject({ valid: true });
    return certificate;
  });
}

test.each([
  ['(x + y + z)^10 + 1 > 0'],
  ['(x + y)^2/(x - y)^6 >= 0'],
  ['0 < 1/(1 + (x - y)^8) <= 1'],
  ['(x + y)^6 != -1'],
  ['x/(-1 - y^2) < 0', 'x > 0'],
  ['(x + y + z)^7 >= -1', 'x + y + z >= -1'],
  ['x^3 <= 8', '-5 <= x <= 2'],
  ['x^1000 >= x^999', 'x >= 1'],
  ['x^50*y^50 <= 1', 'x^2 + y^2 <= 1'],
  ['abs(x*y*z)^7 <= 1', '-1 <= x, y, z <= 1'],
  ['min(x, y)^30 <= 1', '0 <= x, y <= 1'],
  ['cbrt(x) >= 2', 'x >= 8'],
  ['cbrt(x) < -2', 'x < -8'],
  ['(1 + x^2)^0.123 >= 1'],
  ['2^0.3333 > 1.2598'],
  ['x^2 < 0 or (x - y)^4 >= 0'],
])('%s is seen at a glance', async (claim, ...given) => {
  expect(await glanced(claim, given)).toBeDefined();
});

test.each([
  ['(x + y)^10 > 0'],
  ['1/(1 + x^2) < 1'],
  ['cbrt(x) > 2', 'x >= 8'],
  ['2^0.3333 > 1.2599'],
  ['x^3 >= -1', 'x <= 2'],
])('%s is false, and is left to the search', async (claim, ...given) => {
  expect(await glanced(claim, given)).toBeUndefined();
});

test('a decimal exponent costs its digits', async () => {
  const [short, long] = await Promise.all(['2^0.33 < 2', '2^0.33333 < 2'].map((claim) => glanced(claim)));
  expect(JSON.stringify(long).length).toBeLessThan(5 * JSON.stringify(short).length);
});

test('every bound that it gives for random expressions passes both checkers', async () => {
  let state = 7;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const pick = (choices) => choices[below(choices.length)];
  const expression = (depth) => {
    if (depth === 0) return pick(['x', 'y', '(x - y)', '(x*y + 1)', '2', '(x^3 - x^2)']);
    const [a, b] = [expression(depth - 1), expression(below(depth))];
    const exponent = pick(['2', '3', '5', '-1', '-2', '(1/2)', '(2/3)', '(-1/3)']);
    return pick([
      `(${a} + ${b})`,
      `(${a} - ${b})`,
      `(${a}*${b})`,
      `(${a}/(${b} + y))`,
      `(${a}^${exponent})`,
      `abs(${a})`,
      `min(${a}, ${b})`,
      `max(${a}, ${b})`,
    ]);
  };
  const RANGES = [
    'v > 0',
    'v >= -1',
    'v <= -1/2',
    '-2 <= v < 3',
    '1 < v <= 2',
    '-3 <= v <= 0',
    'v = 2',
    'v^2 <= 4',
    'v > 1 and v < -1',
  ];
  let bounded = 0;
  for (let round = 0; round < 250; round++) {
    const [text, given] = [expression(1 + below(3)), ['x', 'y'].map((name) => pick(RANGES).replaceAll('v', name))];
    const estimate = await withWork({}, async (work) => {
      const { goal, assertion } = await problemOf(parseAssertion(text, { given }), DEFAULT_LIMITS, work);
      const found = await estimateAtAGlance(goal, assertion.claim[1], work);
      if (!found) return undefined;
      const problem = await problemOf(parseAssertion(`${text} >= ${found.level}`, { given }), DEFAULT_LIMITS, work);
      return checked(problem, 'nonnegative', write(found.argument, goal), work);
    });
    if (estimate) expect(verifyByReference(estimate), text).toMatchObject({ valid: true });
    if (estimate && (await glanced(`${text} > -1000`, given))) bounded++;
  }
  expect(bounded).toBeGreaterThan(100);
});
