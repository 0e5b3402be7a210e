import { expect, test } from 'vitest';
import { valueAt } from './value.js';

const sqrt = (base) => ['^', base, '1/2'];
const digitsOf = (expression) => valueAt(expression, [], () => [])?.value.toPrecision(7);
/** √(1 + 10⁻ⁿ) − 1, which is nearly 10⁻ⁿ/2. */
const excess = (n) => ['+', sqrt(`${10n ** n + 1n}/${10n ** n}`), '-1'];
const zero = ['+', ['*', sqrt('2'), sqrt('3')], ['-', sqrt('6')]];

test.each([100n, 1000n])('a value is right though %i digits cancel', (n) => {
  expect(digitsOf(['+', '1', ['*', `${10n ** n}`, excess(n)]])).toBe('1.500000');
  expect(digitsOf(['max', '1/4', ['*', `${10n ** n}`, excess(n)]])).toBe('0.5000000');
  expect(digitsOf(excess(n))).toBe(`5.000000e-${n + 1n}`);
  expect(digitsOf(['/', '1', excess(n)])).toBe(`2.000000e+${n}`);
});

test('what cancels altogether is about 0, also under a root', () => {
  for (const expression of [zero, sqrt(zero), ['^', zero, '1/3']]) {
    const { value, isExact } = valueAt(expression, [], () => []);
    expect([String(value), isExact]).toEqual(['0', false]);
  }
});

test('there is no value rather than a wrong one', () => {
  expect(digitsOf(['^', ['abs', zero], '1/101'])).toBeUndefined();
  expect(digitsOf(['/', '1', zero])).toBeUndefined();
});
