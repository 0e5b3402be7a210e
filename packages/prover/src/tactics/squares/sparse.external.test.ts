import { certify } from '../../../../certify/dist/index.js';
import { expect, test } from 'vitest';

const list = (n, item) => Array.from({ length: n }, (_, i) => item(`x${i}`, `x${i + 1}`));
const chain = (n) => list(n, (x, y) => `(${y} - ${x}^2)^2 + (1 - ${x})^2`).join(' + ');
const box = list(121, (x) => `-1 <= ${x} <= 1`);
const path = list(120, (x, y) => `${x}*${y}`).join(' + ');

test.each([
  ['a chain', `${chain(120)} >= -1/100`, [], 'nonnegative'],
  ['a chain with a zero', chain(120), [], 'nonnegative'],
  [
    'a sum that is least at a corner',
    `${path} + ${list(121, (x) => `3*${x}`).join(' + ')} >= -243`,
    box,
    'nonnegative',
  ],
  ['a chain that dips', `${chain(120)} >= 1/100`, [], 'negative'],
  ['a path on a box', `${path} >= -120.01`, box, 'nonnegative'],
  ['a variable of an odd degree', `${chain(120)} + x7^5*x9`, [], 'negative'],
])('%s in over 100 variables is decided', async (_, claim, given, verdict) => {
  expect((await certify(claim, { given, threads: 1 })).verdict).toBe(verdict);
});
