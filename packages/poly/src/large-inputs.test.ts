import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { Polynomial } from './polynomial.js';
import { halves, onOctave } from './real-roots/bernstein.js';
import { sized } from './real-roots/sized.js';
import { resultantOfBoxes } from './resultant/modular.js';

/** How often a computation could have been cancelled. */
async function pausesIn(run) {
  let pauses = 0;
  await withWork({}, (work) => run(work.branch(() => void pauses++)));
  return pauses;
}

test('the subdivision of a polynomial of high degree gives way as it goes', async () => {
  const p = sized(new Array(2002).fill(1n));
  expect(await pausesIn((work) => onOctave(p, 0, work))).toBeGreaterThan(100);
  const ones = { values: new Float64Array(2002).fill(1), radii: new Float64Array(2002) };
  expect(await pausesIn((work) => halves(ones, work))).toBeGreaterThan(100);
});

test('a long resultant gives way within one prime', async () => {
  const box = { coefficients: Array.from({ length: 1600 }, (_, i) => BigInt(i % 7)), lengths: [40, 40] };
  expect(await pausesIn((work) => resultantOfBoxes(box, box, [3500], 1, work))).toBeGreaterThan(100);
});

test('numbers are put for thousands of variables at once', () => {
  const names = Array.from({ length: 5000 }, (_, i) => `x${i}`);
  const variables = [...names, 'y'];
  const y = Polynomial.variable('y', variables);
  const squares = Polynomial.sum(names.map((name) => Polynomial.variable(name, y.variables).pow(2)));
  const values = Object.fromEntries(names.map((name, i) => [name, Polynomial.constant(`${i % 2}/2`)]));
  expect(String(squares.mul(y.add(1n)).scale('1/3').substitute(values))).toBe('625/3*y+625/3');
});
