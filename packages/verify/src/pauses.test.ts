import { DEFAULT_LIMITS, parsePolynomial } from '@sos/poly';
import { withinEffort, withWork } from '@sos/runtime/internal';
import { expect, test, vi } from 'vitest';
import { Field } from './field.js';
import { paced } from './paced.js';
import { Translator } from './translate.js';
import { unlimitedArithmetic } from './trusted.js';
import { checkCertificate } from './verify.js';

// A check can be cancelled only where it spends effort.

const range = (length, itemOf) => Array.from({ length }, (_, i) => itemOf(i));
const within = (effort, run) => withWork({}, (work) => withinEffort(work, effort, run));

test('a translation can stop between auxiliaries', async () => {
  const variables = range(200, (i) => `x${i}`);
  const claim = ['>=', ['+', ...variables.map((name) => ['abs', name])], '0'];
  const nameFor = vi.fn((_, taken) => `m${taken.length}`);
  await within(1000, (work) => {
    const math = unlimitedArithmetic(work);
    return paced(new Translator(variables, nameFor, math.expander).statement(new Field(claim, math.guard), []), work);
  });
  expect(nameFor.mock.calls.length).toBeLessThan(50);
});

test('the check of a point can stop between conditions', async () => {
  const certificate = {
    format: 'sos-certificate',
    version: 1,
    variables: ['x'],
    polynomial: '-x',
    constraints: range(200, (i) => ({ polynomial: `x^2+${i + 1}`, relation: '>=' })),
    verdict: 'negative',
    proof: { kind: 'point', point: ['1'] },
  };
  const check = (work) => checkCertificate(certificate, undefined, DEFAULT_LIMITS, work);
  expect(await within(100, check)).toBeUndefined();
  expect(await within(Infinity, check)).toMatchObject({ valid: true });
});

test('a long sparse product is made in parts', async () => {
  const sumOver = (x, y) => range(400, (i) => `${i + 1}/7*${x}^${i % 20}*${y}^${Math.floor(i / 20)}`).join(' + ');
  const [a, b] = [parsePolynomial(sumOver('u', 'v')), parsePolynomial(sumOver('x', 'y'))];
  const meter = vi.fn();
  const product = await withWork({}, (work) => unlimitedArithmetic(work.branch(meter)).multiply(a, b));
  expect(product.variables).toEqual(['u', 'v', 'x', 'y']);
  expect(product.equals(a.mul(b))).toBe(true);
  expect(meter.mock.calls.length).toBeGreaterThan(1);
});
