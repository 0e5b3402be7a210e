import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arithmeticOver, type Arithmetic } from './arithmetic.js';
import { nativeIntegers } from './integers.js';
import { jsbiIntegers } from './jsbi-integers.js';
import type { JsbiValue, RationalOver } from './rational-types.js';

fc.configureGlobal({ seed: 1, numRuns: 200 });

type Integer = bigint | JsbiValue;

const big = (n: Integer): bigint => BigInt(n.toString());
const size = (n: bigint): bigint => (n < 0n ? -n : n);
const code = (name: string) => expect.objectContaining({ code: name });

/** Integers of every length up to `bits`, and those beside a power of two, where carries and rounding go wrong. */
const naturals = (bits: number) =>
  fc.integer({ min: 1, max: bits }).chain((length) => {
    const top = 1n << BigInt(length);
    const dense = fc.bigInt(0n, top).map((n) => (n * 0x9e3779b97f4a7c15n + 3n ** BigInt(length)) % top);
    return fc.oneof(
      dense,
      dense,
      fc.bigInt(-2n, 2n).map((offset) => top + offset),
    );
  });
const integers = (bits: number) => fc.tuple(naturals(bits), fc.boolean()).map(([n, flip]) => (flip ? -n : n));

function plainEuclid(a: bigint, b: bigint, bits: number): bigint[][] {
  let [previous, current] = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  while (current[0] >> BigInt(bits) > 0n) {
    const quotient = previous[0] / current[0];
    [previous, current] = [current, previous.map((x, i) => x - quotient * current[i])];
  }
  return [previous, current];
}

describe.each([
  ['bigint', arithmeticOver(nativeIntegers) as Arithmetic<Integer>],
  ['JSBI', arithmeticOver(jsbiIntegers) as Arithmetic<Integer>],
])('on %s', (_, { Rational, gcd, lcm, isqrt, iroot, bitLength, trailingZeros, partialEuclid }) => {
  const own = (n: bigint): Integer => Rational.from(n).numerator;
  const rationals = fc.tuple(integers(150), naturals(150)).map(([n, d]) => Rational.of(n, d + 1n));
  const same = (a: RationalOver<Integer>, b: RationalOver<Integer>) => expect(String(a)).toBe(String(b));

  test('bits are counted', () => {
    expect(bitLength(0n)).toBe(0);
    fc.assert(
      fc.property(fc.oneof(integers(70), integers(20_000)), fc.nat(700), (n, shift) => {
        if (n !== 0n) expect(bitLength(n)).toBe(size(n).toString(2).length);
        expect(trailingZeros(own((n | 1n) << BigInt(shift)))).toBe(shift);
      }),
    );
  });

  test('gcd and lcm agree with plain Euclid', () => {
    const sized = fc.oneof(integers(60), integers(3000));
    fc.assert(
      fc.property(sized, sized, sized, (x, y, factor) => {
        const [a, b] = [x * factor, y * factor];
        const expected = plainEuclid(size(a), size(b), 0)[0][0];
        expect(big(gcd(a, b))).toBe(expected);
        expect(big(lcm(a, b)) * expected).toBe(size(a * b));
      }),
    );
  });

  test('the gcd of two Fibonacci numbers of 100,000 bits is a Fibonacci number', () => {
    const fibonacci = (n: number): [bigint, bigint] => {
      if (n === 0) return [0n, 1n];
      const [a, b] = fibonacci(n >> 1);
      const [even, odd] = [a * (2n * b - a), a * a + b * b];
      return n % 2 === 0 ? [even, odd] : [odd, even + odd];
    };
    expect(big(gcd(fibonacci(1009 * 149)[0], fibonacci(1009 * 145)[0]))).toBe(fibonacci(1009)[0]);
  });

  test('partialEuclid stops on the true remainder sequence, whatever the quotients', () => {
    const quotients = fc.array(
      fc.oneof({ arbitrary: naturals(3), weight: 30 }, { arbitrary: naturals(400), weight: 1 }),
      { maxLength: 400, size: 'max' },
    );
    const built = quotients.map((list) => list.reduce(([a, b], q) => [(q + 1n) * a + b, a], [1n, 0n]));
    fc.assert(
      fc.property(fc.oneof(built, fc.tuple(naturals(4000), naturals(4000))), fc.nat(1500), ([a, b], bits) => {
        const { previous, current } = partialEuclid(own(a), own(b), bits);
        const rows = [previous, current].map(({ remainder, s, t }) => [remainder, s, t].map(big));
        expect(rows).toEqual(plainEuclid(a, b, bits));
      }),
      { numRuns: 100 },
    );
  });

  test('roots are rounded down, also beside perfect powers', () => {
    fc.assert(
      fc.property(naturals(200), fc.integer({ min: 2, max: 12 }), naturals(2000), (root, k, n) => {
        const power = (root + 1n) ** BigInt(k);
        expect([iroot(power - 1n, k), iroot(power, k)].map(big)).toEqual([root, root + 1n]);
        const s = big(isqrt(n));
        expect(s * s <= n && n < (s + 1n) ** 2n).toBe(true);
      }),
    );
    expect([iroot(-28, 3), iroot(5, 1), iroot(1n << 5000n, 4999)].map(big)).toEqual([-3n, 5n, 2n]);
    expect(() => isqrt(-1)).toThrow(code('invalid-argument'));
    expect(() => iroot(8, 0)).toThrow(code('invalid-argument'));
  });

  test('rationals are an ordered field, in lowest terms', () => {
    fc.assert(
      fc.property(rationals, rationals, rationals, (a, b, c) => {
        const [p, q, r, s] = [a.numerator, a.denominator, b.numerator, b.denominator].map(big);
        same(a.add(b), Rational.of(p * s + r * q, q * s));
        same(a.mul(b), Rational.of(p * r, q * s));
        same(a.add(b).mul(c), a.mul(c).add(b.mul(c)));
        same(a.add(b).sub(b), a);
        same(a.sub(a), Rational.ZERO);
        expect(plainEuclid(size(p), q, 0)[0][0]).toBe(1n);
        expect(a.compare(b)).toBe(Math.sign(Number(p * s - r * q)));
        if (b.isZero()) return;
        same(a.div(b).mul(b), a);
        same(b.pow(-3).mul(b.pow(2)), b.inverse());
        expect([a.sub(a.mod(b)).div(b).isInteger(), a.mod(b).div(b).floor().toString()]).toEqual([true, '0']);
      }),
    );
  });

  test('rounding agrees with Math', () => {
    fc.assert(
      fc.property(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 8 }), (n, d) => {
        for (const way of ['floor', 'ceil', 'round', 'trunc'] as const) {
          expect(big(Rational.of(n, d)[way]())).toBe(BigInt(Math[way](n / d)));
        }
      }),
    );
  });

  test.each([
    ['-6/4', '-3/2'],
    [' 6 / -4 ', '-3/2'],
    ['+.5', '1/2'],
    ['5.', '5'],
    ['-0.0', '0'],
    ['007', '7'],
    ['2.50E-3', '1/400'],
    ['1.2e3', '1200'],
    ['-0.1(6)', '-1/6'],
    ['3.(142857)', '22/7'],
    [0.1, '3602879701896397/36028797018963968'],
  ])('%j is %s', (input, expected) => {
    expect(String(Rational.from(input))).toBe(expected);
  });

  test('bad input has a code', () => {
    for (const text of ['', '.', '1,5', '1 2', '0x10', '1e', '1/2/3', 'NaN']) {
      expect(() => Rational.from(text)).toThrow(code('syntax'));
    }
    for (const value of [NaN, Infinity, null, undefined, {}, [1], true]) {
      expect(() => Rational.from(value as never)).toThrow(code('invalid-argument'));
    }
    expect(() => Rational.from('1e999999999')).toThrow(code('limit'));
    expect(() => Rational.of(0.5, 2)).toThrow(code('invalid-argument'));
    expect(() => Rational.ONE.pow(0.5)).toThrow(code('invalid-argument'));
    expect(() => Rational.ONE < Rational.ZERO).toThrow(code('invalid-argument'));
    for (const divide of [() => Rational.from('1/0'), () => Rational.ONE.div(0), () => Rational.ZERO.pow(-1)]) {
      expect(divide).toThrow(code('division-by-zero'));
    }
  });

  test('doubles survive the round trip, and decimals round as the engine rounds them', () => {
    const exponents = fc.oneof(fc.integer({ min: -370, max: -300 }), fc.integer({ min: -40, max: 310 }));
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), integers(66), exponents, (x, digits, e) => {
        expect(Rational.from(x).toNumber()).toBe(x + 0);
        expect(Rational.from(`${digits}e${e}`).toNumber()).toBe(Number(`${digits}e${e}`));
      }),
      { numRuns: 600 },
    );
  });

  test('ties go to the even double', () => {
    const half = Rational.from(Number.MIN_VALUE).div(2);
    expect([1, 3, 5].map((k) => half.mul(k).toNumber() / Number.MIN_VALUE)).toEqual([0, 2, 2]);
    expect([1n, 3n].map((k) => Rational.of(2n ** 53n + k, 2).toNumber() - 2 ** 52)).toEqual([0, 2]);
    const overflow = Rational.from(2n ** 1024n - 2n ** 970n);
    expect([overflow.toNumber(), overflow.sub('1/3').toNumber()]).toEqual([Infinity, Number.MAX_VALUE]);
  });

  test('decimal output agrees with that of doubles', () => {
    const doubles = fc.oneof(
      fc.double({ noNaN: true, min: -1e20, max: 1e20 }),
      fc.integer().map((n) => n / 64),
    );
    fc.assert(
      fc.property(doubles, fc.integer({ min: 1, max: 30 }), (x, n) => {
        expect(Rational.from(x).toPrecision(n)).toBe(x.toPrecision(n));
        expect(Rational.from(x).toFixed(n - 1)).toBe(x.toFixed(n - 1).replace(/^-(?=[0.]*$)/, ''));
      }),
    );
    expect(['9.996', '0', '-1e400'].map((x) => Rational.from(x).toPrecision(3))).toEqual([
      '10.0',
      '0.00',
      '-1.00e+400',
    ]);
  });

  test('directed decimal output encloses the value', () => {
    fc.assert(
      fc.property(rationals, fc.integer({ min: 1, max: 20 }), (a, n) => {
        for (const write of ['toFixed', 'toPrecision'] as const) {
          expect(a.compare(a[write](n, 'floor')) >= 0 && a.compare(a[write](n, 'ceil')) <= 0).toBe(true);
          expect(a[write](n, 'trunc')).toBe(a[write](n, a.sign() < 0 ? 'ceil' : 'floor'));
        }
      }),
    );
  });

  test('continued fractions and JSON lose nothing', () => {
    expect(Rational.from('-415/93').continuedFraction().join()).toBe('-5,1,1,6,7');
    expect(() => Rational.fromContinuedFraction([1, 0])).toThrow(code('invalid-argument'));
    fc.assert(
      fc.property(rationals, (a) => {
        same(Rational.fromContinuedFraction(a.continuedFraction()), a);
        same(Rational.from(JSON.parse(JSON.stringify(a))), a);
      }),
    );
  });

  test('the simplest and the nearest fractions agree with a search', () => {
    const small = fc
      .tuple(fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1, max: 60 }))
      .map(([n, d]) => Rational.of(n, d));
    fc.assert(
      fc.property(small, small, fc.integer({ min: 1, max: 20 }), (a, gap, most) => {
        const b = a.add(gap.abs().div(100));
        const nearZero = (d: number) =>
          Rational.of(a.sign() > 0 ? a.mul(d).ceil() : b.sign() < 0 ? b.mul(d).floor() : 0, d);
        const candidates = Array.from({ length: 60 }, (_, i) => nearZero(i + 1));
        same(
          Rational.simplestBetween(b, a),
          candidates.find((x) => a.compare(x) <= 0 && b.compare(x) >= 0)!,
        );
        const errors = Array.from({ length: most }, (_, i) => a.sub(Rational.of(a.mul(i + 1).round(), i + 1)).abs());
        same(a.limitDenominator(most).sub(a).abs(), errors.sort((x, y) => x.compare(y))[0]);
      }),
    );
    expect(String(Rational.from(Math.PI).limitDenominator(1000))).toBe('355/113');
  });

  test('the simplest fraction between long ends has their shared terms, and then the least that fits', () => {
    const term = fc.oneof({ arbitrary: fc.bigInt(1n, 9n), weight: 50 }, fc.bigInt(1n, 1n << 700n));
    const terms = (minLength: number) => fc.array(term, { minLength, maxLength: minLength + 300, size: 'max' });
    const of = (...all: bigint[]) => Rational.fromContinuedFraction(all.map((n) => Rational.from(String(n)).numerator));
    fc.assert(
      fc.property(terms(400), terms(0), terms(0), (shared, first, second) => {
        same(
          Rational.simplestBetween(of(...shared, 2n, 2n, ...first), of(...shared, 5n, ...second)),
          of(...shared, 3n),
        );
        same(Rational.simplestBetween(of(...shared, 2n), of(...shared, 2n, 2n, ...first)), of(...shared, 2n));
      }),
      { numRuns: 10 },
    );
  });
});
