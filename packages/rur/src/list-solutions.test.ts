import { expect, test } from 'vitest';
import { listSolutions, type Interval, type ListOptions } from './index.js';

const shown = ({ lower, upper }: Interval): string =>
  lower.equals(upper) ? String(lower) : `~${lower.toPrecision(4)}`;

/** Each coordinate exactly, or after a ~ to four digits. */
async function rows(texts: string[], options: ListOptions = {}): Promise<string[]> {
  return (await listSolutions(texts, options)).solutions.map(
    ({ real, imaginary, multiplicity = 1 }) =>
      real.map((part, i) => shown(part) + (imaginary ? `,${shown(imaginary[i])}` : '')).join(' ') +
      (multiplicity > 1 ? ` ×${multiplicity}` : ''),
  );
}

const realPoints = (...texts: string[]): Promise<string[]> => rows(texts);

test('rational coordinates are exact, beside irrational ones too', async () => {
  expect(await realPoints('x^2 = 2', '(3y - 1)*(y - x)')).toEqual([
    '~-1.414 ~-1.414',
    '~-1.414 1/3',
    '~1.414 1/3',
    '~1.414 ~1.414',
  ]);
  expect(await realPoints('x*(7x + 2)*(x^2 + 1)', 'y = 3x')).toEqual(['-2/7 -6/7', '0 0']);
  expect(await realPoints('x^2 = 2', '3^200*y = 1')).toEqual([`~-1.414 1/${3n ** 200n}`, `~1.414 1/${3n ** 200n}`]);
});

test('a coordinate very near a fraction is not taken for it', async () => {
  expect(await realPoints('x^64 = 2', '3y = 1 + x/10^200')).toEqual(['~-1.011 ~0.3333', '~1.011 ~0.3333']);
});

test('in a box too, a coordinate very near a fraction is not taken for it, and one beside it is', async () => {
  expect(await realPoints('x^2 = 2', '3y = 1 + x/10^200', 'z = 5')).toEqual(['~-1.414 ~0.3333 5', '~1.414 ~0.3333 5']);
  expect(await realPoints('x^2 = 2', 'y = x/10^200')).toEqual(['~-1.414 ~-1.414e-200', '~1.414 ~1.414e-200']);
});

test('only Bézout’s number of boxes proves that none is missing', async () => {
  expect(await listSolutions(['x^2 + y^2 = 5', 'x*y = 2'])).toMatchObject({
    count: 4,
    certainty: { each: 'proved', all: 'proved' },
  });
  expect(await listSolutions(['x*y = 2', 'x*y + x = 3'])).toMatchObject({
    count: 1,
    certainty: { each: 'proved', all: 'probable' },
  });
  expect(await listSolutions(['x = 1', 'x = 2'])).toMatchObject({ kind: 'none', count: 0, solutions: [] });
});

test('complex solutions come in pairs, with their multiplicities', async () => {
  expect(await rows(['(x - 1)^3*(x^2 + 1)^2', 'y = 2x'], { complex: true })).toEqual([
    '1 2 ×3',
    '0,-1 0,-2 ×2',
    '0,1 0,2 ×2',
  ]);
  // No linear form generates the local algebra of this point.
  expect(await rows(['x^2*(x - 1)', 'y^2', 'z^2'], { complex: true })).toEqual(['0 0 0 ×8', '1 0 0 ×4']);
});

test('simple solutions beside a curve are found, with any number of equations and unknowns', async () => {
  expect(await realPoints('u*(u^2 - 2)', 'u*(v - 2)')).toEqual(['~-1.414 2', '~1.414 2']);
  expect(await realPoints('u*(u - 1)', 'u*(v - 2)', 'u*(u + v - 3)')).toEqual(['1 2']);
  expect(await realPoints('a*(a^2 - 2)', 'a*(b - 2)', 'a*c', 'a*(d - a)')).toEqual([
    '~-1.414 2 0 ~-1.414',
    '~1.414 2 0 ~1.414',
  ]);
  expect(await listSolutions(['x^2 + y^2 = 1'])).toMatchObject({ kind: 'infinite', dimension: 1, solutions: [] });
});

test('thousands of digits are right', async () => {
  const [{ real }] = (await listSolutions(['x^2 + x*y = 6', 'y = 2x'], { digits: 3000 })).solutions;
  [2n, 8n].forEach((square, i) => {
    const { lower, upper } = real[i];
    expect([lower.pow(2).compare(square), upper.pow(2).compare(square)]).toEqual([1, -1]);
    expect(
      upper
        .sub(lower)
        .mul(10n ** 3000n)
        .compare(3n),
    ).toBe(-1);
  });
});
