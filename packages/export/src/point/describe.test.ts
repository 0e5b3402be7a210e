import { parsePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { expect, test } from 'vitest';
import { describePoint } from './describe.js';

const at = (w, interval, numerators, denominator = '1') =>
  describePoint({ w, interval, numerators, denominator }, ['t', 'u', 'v'].slice(0, numerators.length));

test('a quadratic coordinate has a closed form, and a rational one is seen to be rational', () => {
  expect(at('t^2-3', ['1', '2'], ['-2', 't', '1/4*t^2'])).toEqual([
    't = -2',
    'u ≈ 1.732051, exactly sqrt(3)',
    'v = 0.75, exactly 3/4',
  ]);
  // (1 − √5)/2, its inverse, and 0
  expect(at('t^2-t-1', ['-1', '-1/2'], ['t^2', '1', 't^2-t-1'], 't')).toEqual([
    't ≈ -0.618034, exactly (1 - sqrt(5))/2',
    'u ≈ -1.618034, exactly (-1 - sqrt(5))/2',
    'v = 0',
  ]);
  expect(at('9*t^2-8', ['-1', '-1/2'], ['t'])).toEqual(['t ≈ -0.942809, exactly -2*sqrt(2)/3']);
});

test('each coordinate has its own polynomial, though w has other factors or a higher degree', () => {
  // t = √2 + √3
  expect(at('t^4-10*t^2+1', ['3', '4'], ['1/2*t^3-9/2*t', 't'])).toEqual([
    't ≈ 1.414214, exactly sqrt(2)',
    'u ≈ 3.146264, the greatest real root of u^4 - 10*u^2 + 1',
  ]);
  // (t³ − 2)·(t² + 1)
  expect(at('t^5+t^3-2*t^2-2', ['6/5', '3/2'], ['t^2'])).toEqual(['t ≈ 1.587401, the real root of t^3 - 4']);
  expect(at('t^3-3*t+1', ['0', '1/2'], ['t'])).toEqual(['t ≈ 0.3472964, the 2nd least real root of t^3 - 3*t + 1']);
});

test('a rational root is exact wherever it lies in its interval', () => {
  expect(at('t^3+t', ['-1/3', '1/2'], ['t+1', 't'])).toEqual(['t = 1', 'u = 0']);
  expect(at('3*t^3-t^2+3*t-1', ['0', '1'], ['t'])).toEqual(['t ≈ 0.3333333, exactly 1/3']);
  expect(at('t^2-4', ['2', '3'], ['t'])).toEqual(['t = 2']);
});

test('a number that is only near a simple one is not taken for it', () => {
  const [line] = at(`t^2-${2n * 10n ** 150n + 1n}/${10n ** 150n}`, ['1', '2'], ['t']);
  expect(line).toBe('t ≈ 1.414214, a root of a polynomial too long to show');
});

test('a coordinate is not judged by its values at the ends of an interval', () => {
  // 1 + 10⁶⁰·(t − a)·(b − t) is 1 at a and b, which are 10⁻³⁰ apart. At √2 it is 1 + 0.69807857·0.30192143.
  const [a, b] = ['1.414213562373095048801688724209', '1.414213562373095048801688724210'].map((x) => Rational.from(x));
  const spike = String(parsePolynomial(`1 + 10^60*(t - ${a})*(${b} - t)`));
  expect(at('t^2-2', [String(a), String(b)], [spike])[0]).toMatch(/^t ≈ 1\.210765,/);
});

test('a long fraction has its decimals first', () => {
  expect(describePoint(['1/2', '1234567/7654321'], ['x', 'y'], 4)).toEqual([
    'x = 1/2',
    'y ≈ 0.1613, exactly 1234567/7654321',
  ]);
});
