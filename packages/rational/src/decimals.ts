import type { Bits } from './bits.js';
import type { Fraction } from './conversions.js';
import type { Integers } from './integers.js';
import type { Rounding } from './rational-types.js';
import { SosError } from './sos-error.js';

export interface Decimals<T> {
  toFixed(this: void, fraction: Fraction<T>, decimals: number, rounding: Rounding): string;
  toPrecision(this: void, fraction: Fraction<T>, digits: number, rounding: Rounding): string;
}

const MOST_DIGITS = 10_000_000;
/** As in `Number.prototype.toPrecision`, numbers below 10 to this power get an exponent. */
const LEAST_PLAIN_EXPONENT = -6;

function checkRequest(count: number, least: number, rounding: Rounding): void {
  if (!Number.isInteger(count) || count < least || count > MOST_DIGITS) {
    throw new SosError('invalid-argument', `the number of digits must be an integer from ${least} to ${MOST_DIGITS}`);
  }
  if (!['nearest', 'floor', 'ceil', 'trunc'].includes(rounding)) {
    throw new SosError('invalid-argument', "the rounding must be 'nearest', 'floor', 'ceil' or 'trunc'");
  }
}

function withPoint(digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, '0');
  return decimals === 0 ? padded : `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

export function decimalsOver<T>(Z: Integers<T>, { abs, bitLength }: Bits<T>): Decimals<T> {
  const signOf = ([numerator]: Fraction<T>): string => (Z.less(numerator, Z.zero) ? '-' : '');

  /** |fraction|·10^shift. */
  function shifted([numerator, denominator]: Fraction<T>, shift: number): Fraction<T> {
    const power = Z.pow(Z.from(10), Math.abs(shift));
    return shift < 0 ? [abs(numerator), Z.mul(denominator, power)] : [Z.mul(abs(numerator), power), denominator];
  }

  function roundedDigits(fraction: Fraction<T>, shift: number, rounding: Rounding): string {
    const [top, bottom] = shifted(fraction, shift);
    const goesOutwards = rounding === (signOf(fraction) ? 'floor' : 'ceil');
    const bias = rounding === 'nearest' ? Z.shiftRight(bottom, 1) : goesOutwards ? Z.sub(bottom, Z.one) : Z.zero;
    return Z.toString(Z.div(Z.add(top, bias), bottom));
  }

  /** floor(log₁₀ |fraction|), counted up from just below. */
  function magnitude(fraction: Fraction<T>): number {
    if (Z.equal(fraction[0], Z.zero)) return 0;
    let exponent = Math.floor((bitLength(fraction[0]) - bitLength(fraction[1]) - 2) * Math.log10(2));
    while (!Z.less(...shifted(fraction, -exponent - 1))) exponent++;
    return exponent;
  }

  function toFixed(fraction: Fraction<T>, decimals: number, rounding: Rounding): string {
    checkRequest(decimals, 0, rounding);
    const digits = roundedDigits(fraction, decimals, rounding);
    return (digits === '0' ? '' : signOf(fraction)) + withPoint(digits, decimals);
  }

  function toPrecision(fraction: Fraction<T>, count: number, rounding: Rounding): string {
    checkRequest(count, 1, rounding);
    let exponent = magnitude(fraction);
    let digits = roundedDigits(fraction, count - 1 - exponent, rounding);
    if (digits.length > count) [digits, exponent] = [digits.slice(0, -1), exponent + 1];
    const isPlain = exponent >= LEAST_PLAIN_EXPONENT && exponent < count;
    if (isPlain) return signOf(fraction) + withPoint(digits, count - 1 - exponent);
    return `${signOf(fraction)}${withPoint(digits, count - 1)}e${exponent < 0 ? '' : '+'}${exponent}`;
  }

  return { toFixed, toPrecision };
}
