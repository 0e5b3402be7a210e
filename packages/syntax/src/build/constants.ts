import { bitLength, Rational } from '@sos/rational';
import { checkLimit, type Limits } from '../limits.js';

const BITS_IN_A_DIGIT = Math.log2(10);

const bitsOf = ({ numerator, denominator }: Rational): number => Math.max(bitLength(numerator), bitLength(denominator));

/** Rational arithmetic that holds each result to the limits before it is computed. */
export class Constants {
  readonly #limits: Limits;
  #steps = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** A number as the scanner gives it, such as `2.5e-3`. */
  read(text: string): Rational {
    const [mantissa, exponent = '0'] = text.split(/e/i);
    const [whole, decimals = ''] = mantissa.split('.');
    const scale = Number(exponent) - decimals.length;
    this.#admit((whole.length + decimals.length - 1) * BITS_IN_A_DIGIT);
    const digits = Rational.of(BigInt(whole + decimals));
    if (scale === 0) return digits;
    this.#admit(Math.abs(scale) * BITS_IN_A_DIGIT);
    return this.multiply(digits, this.power(Rational.of(10n), BigInt(scale)));
  }

  add(a: Rational, b: Rational): Rational {
    const areWhole = a.denominator === 1n && b.denominator === 1n;
    this.#admit(areWhole ? Math.max(bitsOf(a), bitsOf(b)) : bitsOf(a) + bitsOf(b));
    return a.add(b);
  }

  multiply(a: Rational, b: Rational): Rational {
    if (a === Rational.ONE || b === Rational.ONE) return a === Rational.ONE ? b : a;
    this.#admit(bitsOf(a) + bitsOf(b) - 1);
    return a.mul(b);
  }

  /** The base of a negative power is not 0. */
  power(base: Rational, exponent: bigint): Rational {
    if (exponent === 0n) return Rational.ONE;
    if (base.numerator === 0n) return base;
    if (bitsOf(base) === 1) return exponent % 2n === 0n ? Rational.ONE : base;
    const magnitude = Math.max(Math.abs(Number(base.numerator)), Number(base.denominator));
    this.#admit((magnitude < Infinity ? Math.log2(magnitude) : bitsOf(base)) * Math.abs(Number(exponent)));
    return base.pow(Number(exponent));
  }

  /** The steps are about those of a gcd, or of printing the number. */
  #admit(bits: number): void {
    checkLimit(this.#limits, 'coefficientBits', bits);
    if (bits > 64) checkLimit(this.#limits, 'expansionSteps', (this.#steps += (bits / 64) ** 1.4 / 10));
  }
}
