import { readFileSync } from 'node:fs';
import { verify } from '@sos/verify';
import { verifyByReference } from '@sos/verify/reference';
import { beforeAll, expect, test } from 'vitest';
import { certify } from '../../../../certify/dist/index.js';

// With 81 points the checker's products are long enough for transforms, which those of the samples are not.
let text: string;
beforeAll(async () => {
  const f = readFileSync(new URL('../../../../../apps/bench/data/table1-n4.txt', import.meta.url), 'utf8');
  text = JSON.stringify(await certify(f, { method: 'critical', threads: 1 }));
});

/** Changes the last digit of the first number. */
const altered = (polynomial: string) => polynomial.replace(/\d(?=\D|$)/, (digit) => (digit === '1' ? '2' : '1'));

test('the reference checker accepts a long proof', () => {
  expect(verifyByReference(text)).toMatchObject({ valid: true, verdict: 'nonnegative' });
});

test.each([
  ['points-solve', ({ points }) => (points.numerators[2] = altered(points.numerators[2]))],
  ['roots-value', ({ sign }) => (sign.value = altered(sign.value))],
  ['roots-sign', ({ sign }) => (sign.multiple = altered(sign.multiple))],
  ['roots-sign', ({ sign }) => (sign.squares[0].base = altered(sign.squares[0].base))],
  ['roots-sign', ({ sign }) => (sign.squares[9].weight = altered(sign.squares[9].weight))],
  ['positive-weights', ({ sign }) => sign.squares.push({ weight: '0/7', base: 't' })],
])('one wrong digit in a long proof breaks the rule %s', async (rule, damage) => {
  const certificate = JSON.parse(text);
  damage(certificate.proof);
  expect(await verify(certificate)).toMatchObject({ valid: false, rule });
});
