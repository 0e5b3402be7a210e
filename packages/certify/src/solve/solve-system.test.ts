import { describe, expect, test } from 'vitest';
import { solveSystem, verify, type SolveOptions } from '../index.js';

/** Each coordinate exactly, or after a ~ to four digits. */
async function rows(statements: string | string[], options: SolveOptions = {}): Promise<string[]> {
  const result = await solveSystem(statements, { digits: 4, ...options });
  return result.solutions.map((point) => point.map(({ exact, decimal }) => exact ?? `~${decimal}`).join(' '));
}

test.each<[string, string[]]>([
  ['u = 6/(5 - u)', ['2', '3']],
  ['x/(x - 1) = 1/(x - 1)', []],
  ['(x^2 - 1)/(x - 1) = 2', []],
  ['x/y = 2; x + y = x*y', ['3 3/2']],
  ['sqrt(u) + sqrt(u + 7) = 7', ['9']],
  ['sqrt(x) = x - 2', ['4']],
  ['x^(1/3) = -2', ['-8']],
  ['x^2 + y^2 = 1; y = sqrt(3)/2', ['-1/2 ~0.8660', '1/2 ~0.8660']],
  ['|x| = x^2', ['-1', '0', '1']],
  ['|x| = 1\n|y| = x', ['1 -1', '1 1']],
  ['min(x, y) = 1, x + y = 3', ['1 2', '2 1']],
  ['x = 1 or x^2 = 1', ['-1', '1']],
  ['x^2 = 2 or x^4 = 4', ['~-1.414', '~1.414']],
  ['x^2 = 2; y^2 = 2; x*y >= 2', ['~-1.414 ~-1.414', '~1.414 ~1.414']],
  ['x^2 = 2; y^2 = 2; x*y > 2', []],
  ['x^2 = 2; y^2 = 2; x*y > 2 - 10^-100; x > 0', ['~1.414 ~1.414']],
  ['x^3 = x; 0 <= x < 1', ['0']],
  ['x*y = 0; x*(x - 1) = 0; x != 0', ['1 0']],
  ['x^2 = 2, y = 1/3', ['~-1.414 1/3', '~1.414 1/3']],
  ['x^2 - 1 and y - x', ['-1 -1', '1 1']],
  ['2\n x**2 + 4*ab**2 - 4;\n 2*ab**2 - 2.0E+00;\n\nTITLE : two; curves\n', ['-1 0', '1 0']],
])('%j has the solutions %j', async (text, solutions) => {
  expect(await rows(text)).toEqual(solutions);
});

test('a list of names has one meaning as a statement and as a condition', async () => {
  const circle = ['x^2 + y^2 = 25', 'x^2 = 9'];
  expect(await rows([...circle, 'x, y > 0'])).toEqual(['3 4']);
  expect(await rows([...circle, '0 < x, y < 5'])).toEqual(['3 4']);
  expect(await rows(circle, { given: ['x, y < 0'] })).toEqual(['-3 -4']);
});

test.each<[string, RegExp, SolveOptions?]>([
  ['x = 1 or 2', /needs a relation/],
  ['x^2 + y^2 - 1, x > 0', /ambiguous/],
  ['x = y, 0 < x, y < 1', /ambiguous/],
  ['x > 1,5', /comma|decimal/],
  ['2\n x - 1;\n', /promises 2/],
  ['1\n x - 1;\n y - 2;', /there are more/],
  ['1\n x - 2*i;', /imaginary unit/],
  ['', /empty/],
  ['sqrt(x) = 1', /root of an unknown/, { complex: true }],
  ['x^2 = 1; x > 0', /inequality/, { complex: true }],
  ['x = 1', /digits/, { digits: 0 }],
])('%j is refused', async (text, cause, options) => {
  await expect(solveSystem(text, options)).rejects.toThrow(cause);
});

test('a tiny part of a complex coordinate has all its digits', async () => {
  const { complex } = await solveSystem(['(x - y/10^12)^2 = -1', 'y^2 = 2'], { complex: true });
  expect(complex.map(({ real }) => real[0].decimal.replace(/^-/, ''))).toEqual(Array(4).fill('1.414213562e-12'));
});

test('complex solutions keep the real value of a surd, and leave out poles', async () => {
  expect(await solveSystem('x^2 = -sqrt(2)', { complex: true, digits: 4 })).toMatchObject({
    count: 2,
    solutions: [],
    complex: ['-1.189', '1.189'].map((decimal) => ({ real: [{ decimal: '0' }], imaginary: [{ decimal }] })),
  });
  expect(await solveSystem('x = 2^(1/3)', { complex: true })).toMatchObject({ count: 1 });
  expect(await solveSystem('(x^3 - 1)/(x - 1)', { complex: true })).toMatchObject({ count: 2, solutions: [] });
});

describe('among infinitely many complex solutions', () => {
  test.each<[string, string, string[]]>([
    ['x^2 + y^2 = -1', 'none', []],
    ['x^2 + y^2 = 0', 'finite', ['0 0']],
    ['(x^2 - 2)^2 + (y - x)^2', 'finite', ['~-1.414 ~-1.414', '~1.414 ~1.414']],
    ['x^2 + y^2 = 2; x*y >= 1', 'finite', ['-1 -1', '1 1']],
  ])('a certificate shows that those of %j which are real are %s', async (text, real, solutions) => {
    const result = await solveSystem(text);
    expect([result.kind, result.real, await rows(text)]).toEqual(['infinite', real, solutions]);
    expect(await verify(result.certificate)).toMatchObject({ valid: true });
  });

  test('a tiny circle far away has a point', async () => {
    const { real, point } = await solveSystem('(x - 100)^2 + (y - 50)^2 = 10^-6', { digits: 14 });
    const [x, y] = point.map(({ decimal }) => Number(decimal));
    expect([real, Math.hypot(x - 100, y - 50)]).toEqual(['infinite', expect.closeTo(1e-3, 9)]);
  });

  test('an isolated one is listed, and the point lies on the line', async () => {
    expect(await solveSystem(['u*(u - 1)', 'u*(v - 2)'])).toMatchObject({
      real: 'infinite',
      solutions: [[{ exact: '1' }, { exact: '2' }]],
      point: [{ exact: '0' }, {}],
    });
  });
});

test('the parametrization comes only on request, and the threads change nothing', async () => {
  const equations = ['x^3 + y^2 = z', 'y^3 - x*z = 1', 'z^3 + x*y = 2'];
  const [one, two] = await Promise.all([1, 2].map((threads) => solveSystem(equations, { threads })));
  expect(one).toEqual(two);
  expect(one).toMatchObject({ count: 27, proved: true });
  expect(one.parametrization).toBeUndefined();
  expect((await solveSystem(equations, { parametrization: true })).parametrization.w).toMatch(/^t\^27/);
});
