import { DEFAULT_LIMITS } from '@sos/poly';
import { readAssertion } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { certify } from '../certify.js';
import { isEqualityCase } from './confirm.js';
import { fraction, recognise, type Coordinate } from './coordinate.js';
import { describeEqualityCases, findEqualityCases } from './index.js';
import { mayBeTight } from './load.js';

async function sentence(claim: string, ...given: string[]): Promise<string | undefined> {
  const cases = await findEqualityCases(readAssertion(claim, { given }));
  return cases && describeEqualityCases(cases).join(' ');
}

const [POSITIVE, NONNEGATIVE] = ['a, b, c > 0', 'a, b, c >= 0'];

test.each([
  ['x^4 + y^4 + 2 >= 4xy', [], '(x, y) = (1, 1) and (-1, -1)'],
  ['x^2 + y^2', [], '(x, y) = (0, 0)'],
  ['cyc(a(a-b)(a-c)) >= 0', [NONNEGATIVE], '(a, b, c) = (1, 1, 1) and (1, 1, 0), up to scaling and symmetry'],
  ['cyc(a(a-b)(a-c)) >= 0', [POSITIVE], '(a, b, c) = (1, 1, 1), up to scaling'],
  [
    '(a*b + b*c + c*a) * cyc(1/(a+b)^2) >= 9/4',
    [NONNEGATIVE],
    '(a, b, c) = (1, 1, 1) and (1, 1, 0), up to scaling and symmetry',
  ],
  ['cyc(a^2*b) <= 4/27', [NONNEGATIVE, 'a + b + c = 1'], '(a, b, c) = (2/3, 1/3, 0), up to cyclic symmetry'],
  ['cyc(a/sqrt(a^2 + 8b*c)) >= 1', [POSITIVE], '(a, b, c) = (1, 1, 1), up to scaling'],
  ['cyc(sqrt(a + b)) <= sqrt(6)', [NONNEGATIVE, 'a + b + c = 1'], '(a, b, c) = (1/3, 1/3, 1/3)'],
  ['(x^2 - x - 1)^2', ['x < 0'], 'x = (1 - sqrt(5))/2'],
  ['x + y >= -sqrt(2)', ['x^2 + y^2 = 1'], '(x, y) = (-sqrt(2)/2, -sqrt(2)/2)'],
  ['(x*y)^2 + (x + y - z)^2 + (z - 1)^2', [], '(x, y, z) = (1, 0, 1), up to symmetry in (x, y)'],
])('%s given %j', async (claim, given, cases) => {
  expect(await sentence(claim, ...given)).toBe(`Equality holds at ${cases}; there may be other cases.`);
});

test("Vasc's inequality is tight at the ratios of sin²(4π/7), sin²(2π/7) and sin²(π/7)", async () => {
  const [a, b] = [4, 2].map((k) => String((Math.sin((k * Math.PI) / 7) / Math.sin(Math.PI / 7)) ** 2).slice(0, 7));
  const text = await sentence('(a^2 + b^2 + c^2)^2 >= 3 cyc(a^3*b)');
  expect(text).toContain(`(${a}..., ${b}..., 1), up to scaling and cyclic symmetry`);
  expect(text).toContain('a root of t^3 - 6*t^2 + 5*t - 1 or t^3 - 5*t^2 + 6*t - 1.');
});

test.each([
  ['x^2 + 1', []],
  ['x >= 0', ['x > 0']],
  ['(x - 1)^3/(x - 1) >= 0', []],
  ['x^2 + 0*sqrt(x - 1) >= 0', []],
  ['x^2 >= 0', ['x >= 1 or x <= -1']],
  ['(x - 1)^2 + 1/10^30', []],
  ['(x^2 - 2)^2 + 1/10^30', []],
  ['x^2 + 1 > 0', []],
])('%s given %j has no case, however near it comes', async (claim, given) => {
  expect(await sentence(claim, ...given)).toBeUndefined();
});

test.each([
  ['(x*y)^2 >= 0', ['x >= y'], /symmetry/],
  ['(x*y)^2 >= 0', ['x >= 1 or y >= 2'], /symmetry|scaling/],
  ['(x*y)^2 + 0/x >= 0', [], /symmetry/],
  ['(x - y)^2 + 0*sqrt(2 - x) >= 0', [], /scaling/],
  ['(x - y)^2 >= 0', ['x <= 5'], /scaling/],
])('a condition or the domain breaks an invariance of %s given %j', async (claim, given, words) => {
  const text = await sentence(claim, ...given);
  expect(text).toMatch(/^Equality holds/);
  expect(text).not.toMatch(words);
});

test.each([
  ['x^4 + y^4 + 2 >= 4xy', true],
  ['x^4 + y^4 + 3 >= 4xy', false],
  ['x^4 + y^4 + 1 >= 4xy', false],
])('the certificate for %s leaves room for equality: %s', async (claim, expected) => {
  expect(mayBeTight(await certify(claim))).toBe(expected);
});

test('the checker is asked about the very point, not its conjugate', async () => {
  const assertion = readAssertion('(x - sqrt(2))^2 >= 0', {});
  const holdsAt = (x: Coordinate): Promise<boolean> =>
    withWork({}, (work) => isEqualityCase(assertion, new Map([['x', x]]), DEFAULT_LIMITS, work));
  expect(await holdsAt({ coefficients: [-2, 0, 1], value: Math.SQRT2 })).toBe(true);
  expect(await holdsAt({ coefficients: [-2, 0, 1], value: -Math.SQRT2 })).toBe(false);
  expect(await holdsAt(fraction(665857, 470832))).toBe(false);
});

test.each([
  [-7 / 13, [7, 13]],
  [(3 - Math.sqrt(17)) / 4, [-1, -3, 2]],
  [Math.cbrt(2), [-2, 0, 0, 1]],
  [5 ** 0.25, [-5, 0, 0, 0, 1]],
])('%f is recognised from eight digits', (x, coefficients) => {
  expect(recognise(x + 1e-8, 4)?.coefficients.map((c) => c + 0)).toEqual(coefficients);
});
