import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Rational } from '../index.js';
import { Float } from './index.js';

const floats = fc
  .tuple(fc.bigInt({ min: -(2n ** 200n), max: 2n ** 200n }), fc.integer({ min: -1300, max: 1300 }))
  .map(([mantissa, exponent]) => Float.of(mantissa, exponent));
const precisions = fc.integer({ min: 1, max: 300 });
const settings = { seed: 1, numRuns: 300 };

const isWithin = (found: Rational, exact: Rational, bits: number): boolean =>
  found
    .sub(exact)
    .abs()
    .compare(exact.abs().mul(Rational.from(2).pow(-bits))) <= 0;

describe('Float', () => {
  it('adds, multiplies and compares exactly', () => {
    const law = fc.property(floats, floats, (a, b) => {
      const [x, y] = [a.toRational(), b.toRational()];
      expect([a.add(b), a.sub(b), a.mul(b)].map(String)).toEqual([x.add(y), x.sub(y), x.mul(y)].map(String));
      expect(a.compare(b)).toBe(x.compare(y));
    });
    fc.assert(law, settings);
  });

  it('rounds, divides and takes roots within the stated error', () => {
    const law = fc.property(floats, floats, precisions, (a, b, bits) => {
      fc.pre(b.sign() !== 0);
      expect(isWithin(a.round(bits).toRational(), a.toRational(), bits)).toBe(true);
      expect(isWithin(a.div(b, bits).toRational(), a.toRational().div(b.toRational()), bits - 1)).toBe(true);
      expect(isWithin(a.mul(a).sqrt(bits).toRational(), a.abs().toRational(), bits - 1)).toBe(true);
    });
    fc.assert(law, settings);
  });

  it('converts to and from every double', () => {
    const law = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
      expect(Float.from(x, 53).toNumber()).toBe(x + 0);
    });
    fc.assert(law, settings);
  });

  it('knows values beyond the range of doubles', () => {
    expect(Float.of(2n).sqrt(53).toNumber()).toBe(Math.SQRT2);
    expect(Float.of(-8n, 5000).log2()).toBe(5003);
    expect([Float.of(-1n, 5000).toNumber(), Float.of(1n, -5000).toNumber()]).toEqual([-Infinity, 0]);
    expect(Float.of(-5n, -1).inUnits(0)).toBe(-2n);
  });

  it('names bad input', () => {
    expect(() => Float.of(1n).div(Float.ZERO, 10)).toThrow('division by zero');
    expect(() => Float.of(-1n).sqrt(10)).toThrow('negative');
    expect(() => Float.of(1n).round(0)).toThrow('precision');
    expect(() => Float.of(1n, 0.5)).toThrow('exponent');
  });
});
