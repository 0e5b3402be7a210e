import fc from 'fast-check';
import { expect, test } from 'vitest';
import { typesetAssertion } from '../screen.js';
import { describeStatement } from './describe.js';
import { restrictionsOf } from './domain.js';

const sqrt = (base) => ['^', base, '1/2'];
const lines = (claim, ...given) => describeStatement({ variables: ['x', 'y'], claim, given });
const domain = (expression, ...given) =>
  lines(['>=', expression, '0'], ...given)
    .slice(1 + given.length)
    .map((line) => line.slice(8));

test('a polynomial claim is named, by a letter that is free', () => {
  const statement = { polynomial: 'x^2-2*ab', constraints: [{ polynomial: 'x-1', relation: '>' }] };
  expect(describeStatement({ variables: ['x', 'ab'], ...statement })).toEqual([
    '  f(x, ab) = x^2 - 2*ab',
    '  given x - 1 > 0',
    '  (ab is one variable here; for a product, write a*b)',
  ]);
  expect(describeStatement({ variables: ['f'], polynomial: 'f^2' })).toEqual(['  F(f) = f^2']);
});

test('a statement keeps its shape, with the brackets that it needs', () => {
  const left = ['+', ['/', 'x-1', '2*y'], ['-', 'x+y'], '-x+1', ['*', '-2', ['^', ['abs', 'x'], '2/3']]];
  expect(lines(['implies', ['not', ['=', 'x', 'y']], ['>', left, ['^', '1/2', '3']]], ['>', 'x', '0'])).toEqual([
    '  claim (not (x == y)) implies (x - 1)/(2*y) - (x + y) - x + 1 + (-2)*abs(x)^(2/3) > (1/2)^3',
    '  given x > 0',
    '  where 2*y != 0',
  ]);
});

test('a restriction is named unless it plainly follows', () => {
  const positive = [['and', ['>', 'x', 'y'], ['<', '0', 'y']]];
  expect(domain(['/', '1', ['+', 'x', sqrt('x*y')]], ...positive)).toEqual([]);
  expect(domain(['/', '1', 'y-x'], ...positive)).toEqual([]);
  expect(domain(['/', '1', 'x*y'], ['!=', 'x', '0'], ['<', 'y', '0'])).toEqual([]);
  expect(domain(['/', sqrt(['+', ['^', 'x-3', '2'], '4']), ['+', sqrt('5'), '-1']])).toEqual([]);
  expect(domain(['/', '1', 'x+y'], ['>=', 'x', '0'], ['>=', 'y', '0'])).toEqual(['x + y != 0']);
  expect(domain(['/', '1', 'x'], ['or', ['>', 'x', '0'], ['>', 'y', '0']])).toEqual(['x != 0']);
  expect(domain(['/', sqrt('x'), ['*', sqrt('y'), ['^', 'x-1', '2']]])).toEqual(['x >= 0', 'y > 0', 'x - 1 != 0']);
  expect(domain(['+', ['^', 'x', '-1/3'], sqrt('-1')])).toEqual(['x != 0', '-1 >= 0']);
});

test('a power 0 is never 0, but its base must be defined', () => {
  expect(domain(['/', 'x^2', ['^', 'x+1', '0']])).toEqual([]);
  expect(domain(['/', '1', ['^', sqrt('x'), '0']])).toEqual(['x >= 0']);
});

test('a negative constant is not taken for a positive one where digits cancel', () => {
  // 1/4 − 1/2, nearly
  const big = 10n ** 100n;
  const radicand = ['+', '1/4', ['*', `${big}`, ['+', '1', ['-', sqrt(`${big + 1n}/${big}`)]]]];
  expect(restrictionsOf({ variables: [], claim: ['>', sqrt(radicand), '1'], given: [] })).toEqual([
    ['>=', radicand, '0'],
  ]);
});

test('the restrictions hold just where the expression is defined', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', 'y', 'x+1', 'x-y', 'x*y', 'x^2', '-1', '0', '4'),
      fc.tuple(fc.constantFrom('+', '*', '/', '/', 'min', 'max'), tie('expression'), tie('expression')),
      fc.tuple(fc.constantFrom('-', 'abs'), tie('expression')),
      fc.tuple(fc.constant('^'), tie('expression'), fc.constantFrom('0', '2', '3', '-1', '-2', '1/2', '-1/2')),
    ),
  }));
  const finite = (value) => (Number.isFinite(value) ? value : NaN);
  const at = (x, y) => {
    const leaves = { x, y, 'x+1': x + 1, 'x-y': x - y, 'x*y': x * y, 'x^2': x * x, '1/2': 0.5, '-1/2': -0.5 };
    return function valueOf(node) {
      if (typeof node === 'string') return leaves[node] ?? Number(node);
      const [a, b = 0] = node.slice(1).map(valueOf);
      const [min, max, abs] = [Math.min(a, b), Math.max(a, b), Math.abs(a)];
      const results = { '+': a + b, '*': a * b, '/': a / b, '-': -a, '^': a ** b, min, max, abs };
      return Number.isNaN(a + b) ? NaN : finite(results[node[0]]);
    };
  };
  const coordinate = fc.constantFrom(-1, 0, 1, 4);
  const law = fc.property(expression, coordinate, coordinate, fc.boolean(), (side, x, y, usesSign) => {
    const given = usesSign ? [[x > 0 ? '>' : x < 0 ? '<' : '>=', 'x', '0']] : [];
    const holds = restrictionsOf({ variables: ['x', 'y'], claim: ['>=', side, '0'], given }).every(([sign, left]) => {
      const value = at(x, y)(left);
      return value > 0 || (sign === '>=' && value === 0) || (sign === '!=' && value < 0);
    });
    expect(holds).toBe(!Number.isNaN(at(x, y)(side)));
  });
  fc.assert(law, { numRuns: 1000, seed: 1 });
});

test('an assertion is typeset before it has a proof', () => {
  const assertion = { variables: ['x'], claim: ['>=', ['/', sqrt('x'), 'x+1'], '0'], given: [] };
  expect(typesetAssertion(assertion)).toEqual({
    claim: { tex: '\\frac{\\sqrt{x}}{x+1} \\ge  0' },
    given: [],
    domain: [{ tex: 'x \\ge  0' }, { tex: 'x+1 \\ne  0' }],
  });
  expect(typesetAssertion(assertion, false).claim.tex).toBe('\\frac{\\sqrt{x}}{x+1}');
});
