import { describe, expect, test } from 'vitest';
import { denseQuartic, sos } from './sos.js';

describe('solve', () => {
  test('shows the system as it was read, and its real solutions', async () => {
    const { status, out } = await sos(['solve', '-x^4 + 4', '3y = 1', '--digits', '20']);
    expect([status, out.split('\n')]).toEqual([
      0,
      [
        'finite',
        '  2 equations in x, y',
        '  given -x^4 + 4 = 0',
        '    and 3*y - 1 = 0',
        '',
        '4 complex solutions, of which 2 real:',
        '  x ≈ -1.4142135623730950488, y = 1/3',
        '  x ≈ 1.4142135623730950488, y = 1/3',
        '',
        'This is proved.',
        '',
      ],
    ]);
  });

  test.each<[string, object]>([
    ['x^2 = 1/9', { count: 2, solutions: [[{ exact: '-1/3' }], [{ lower: '0.3333333333', upper: '0.3333333334' }]] }],
    ['x, x - 1', { kind: 'none', proved: true, solutions: [] }],
    ['(x + y + z)^2', { kind: 'infinite', dimension: 2 }],
    [
      'y,x\n7\nx^3-2*x,\ny-1',
      { variables: ['y', 'x'], characteristic: 7, proved: true, solutions: [0, 3, 4].map((x) => [1, x]) },
    ],
  ])('%j gives %j', async (text, answer) => {
    const { status, out } = await sos(['solve', '-', '--json'], text);
    expect([status, JSON.parse(out)]).toMatchObject([0, answer]);
  });

  test('lists complex solutions, and leaves the parametrization out on request', async () => {
    const { out } = await sos(['solve', '(x^2 + 1)^2*(2x - 1)', '--complex']);
    expect(out).toContain('  x = 1/2\n  x = -i (multiplicity 2)\n  x = i (multiplicity 2)\n');
    const saved = async (...flags: string[]): Promise<unknown> =>
      JSON.parse((await sos(['solve', 'x^2 = 2', '--json', ...flags])).out).parametrization;
    expect([await saved(), await saved('--no-parametrization')]).toEqual([
      expect.objectContaining({ w: 't^2-2' }),
      undefined,
    ]);
  });

  test('ends at the timeout', async () => {
    const equations = Array.from({ length: 6 }, (_, i) => `${denseQuartic(6)} + x${i + 1}^4`);
    const { status, out } = await sos(['solve', ...equations, '--timeout', '2', '--threads', '1', '--json']);
    expect([status, JSON.parse(out).kind]).toEqual([3, 'unknown']);
  });
});

test.each<[string[], object]>([
  [['--order', 'lex', '--proved'], { basis: ['y^3-z^2', 'x*z-y^2', 'x*y-z', 'x^2-y'], dimension: 1, proved: true }],
  [['--characteristic', '7'], { basis: ['y^2+6*x*z', 'x*y+6*z', 'x^2+6*y'], degree: '3' }],
  [['--eliminate', 'x'], { variables: ['y', 'z'], basis: ['y^3-z^2'], proved: false }],
])('groebner %j gives the basis of the twisted cubic', async (args, answer) => {
  const { status, out } = await sos(['groebner', 'y = x^2, z = x^3', ...args, '--json']);
  expect([status, JSON.parse(out)]).toMatchObject([0, answer]);
});

test.each<[string[], string, RegExp]>([
  [['solve'], '', /give equations/],
  [['solve', '-'], '# nothing', /no equation/],
  [['solve', 'x^2 = 1', '--given', 'x >'], '', /condition/],
  [['solve', 'x > 1', '--characteristic', '7'], '', /expected a polynomial/],
  [['groebner', '-'], 'x,\ny >= 1', /standard input: line 2, column 3: .*\n {2}y >= 1\n {4}\^\^\n/],
  [['solve', '-'], 'x\n- y', /line 2, column 1: it is ambiguous/],
  [['groebner', 'x', 'y +'], '', /argument 2: line 1, column 4/],
  [['solve', 'x', '--characteristic', '6'], '', /prime/],
  [['solve', 'x/7', '--characteristic', '7'], '', /denominator/],
])('%j on %j is bad input', async (args, input, cause) => {
  expect(await sos(args, input)).toMatchObject({ status: 2, out: '', err: expect.stringMatching(cause) });
});
