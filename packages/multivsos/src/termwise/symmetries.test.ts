import { parsePolynomial } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { symmetriesOf } from './symmetries.js';

const variables = ['a', 'b', 'c'];
const read = (text) => parsePolynomial(text, { variables });

async function orderOf(f, { inequalities = [], equalities = [], unit = undefined } = {}) {
  const sum = {
    variables,
    constants: [],
    summands: [{ numerator: read(f), divisor: read('1') }],
    inequalities: inequalities.map(read),
    equalities: equalities.map(read),
    unit: unit && read(unit),
  };
  return (await withWork({}, (work) => symmetriesOf(sum, work))).length;
}

test.each([
  ['terms that cancel', '((a - b)*(b - c)*(c - a))^4', 6],
  ['coefficients beyond the doubles', '10^400*(a^2*b + b^2*c + c^2*a)', 3],
  ['a difference below their precision', '10^30*(a^2 + b^2 + c^2) + a', 2],
])('the group is exact, with %s', async (_, f, order) => {
  expect(await orderOf(f)).toBe(order);
});

test('an equality may change its sign, but an inequality and the form that is 1 may not', async () => {
  const f = 'a^2 + b^2 + c^2';
  expect(await orderOf(f, { equalities: ['a - b'] })).toBe(2);
  expect(await orderOf(f, { inequalities: ['a - b'] })).toBe(1);
  expect(await orderOf(f, { unit: 'a - b' })).toBe(1);
});
