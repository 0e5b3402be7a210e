import type { Bits } from './bits.js';
import type { Integers } from './integers.js';
import type { JsbiValue } from './rational-types.js';
import { SosError } from './sos-error.js';

/** A numerator and a denominator, not yet in lowest terms. */
export type Fraction<T> = readonly [numerator: T, denominator: T];

export interface Conversions<T> {
  toInteger(this: void, value: unknown): T;
  toFraction(this: void, value: unknown): Fraction<T>;
  nearestDouble(this: void, numerator: T, denominator: T): number;
}

const FRACTION = /^([+-]?)(\d+)\s*\/\s*([+-]?)(\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const REPEATING = /^([+-]?)(\d*)\.(\d*)\((\d+)\)$/;
/** Keeps a dozen characters of text from costing minutes. */
const LARGEST_EXPONENT = 1_000_000;

function isJsbi(value: unknown): value is JsbiValue {
  return Array.isArray(value) && 'sign' in value && typeof value.sign === 'boolean';
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'number' || value === null || value === undefined) return String(value);
  return `a value of type ${typeof value}`;
}

export function conversionsOver<T>(Z: Integers<T>, { abs, bitLength }: Bits<T>): Conversions<T> {
  const signed = (isNegative: boolean, digits: string): T => (isNegative ? Z.neg(Z.from(digits)) : Z.from(digits));

  function toInteger(value: unknown): T {
    if (Z.is(value)) return value;
    if (typeof value === 'number' && Number.isInteger(value)) return Z.from(value);
    if (typeof value === 'bigint' || isJsbi(value)) {
      const hex = value.toString(16);
      return signed(hex.startsWith('-'), `0x${hex.replace('-', '')}`);
    }
    throw new SosError('invalid-argument', `expected an integer, but got ${describe(value)}`);
  }

  function fromDouble(value: number): Fraction<T> {
    let scaled = value;
    let shift = 0;
    for (; !Number.isInteger(scaled); shift += 32) scaled *= 2 ** 32;
    return [Z.from(scaled), Z.shiftLeft(Z.one, shift)];
  }

  /** Shifting by one period and subtracting cancels the endless tail. */
  function fromRepeating([, sign, whole, decimals, period]: string[]): Fraction<T> {
    const head = `0${whole}${decimals}`;
    const numerator = Z.sub(signed(sign === '-', head + period), signed(sign === '-', head));
    return [numerator, Z.from('9'.repeat(period.length) + '0'.repeat(decimals.length))];
  }

  function fromText(text: string): Fraction<T> {
    const fraction = FRACTION.exec(text);
    if (fraction) return [signed(fraction[1] === '-', fraction[2]), signed(fraction[3] === '-', fraction[4])];
    const repeating = REPEATING.exec(text);
    if (repeating) return fromRepeating(repeating);
    const decimal = DECIMAL.exec(text);
    if (!decimal) throw new SosError('syntax', `${describe(text)} is not an integer, a fraction or a decimal`);
    const [, sign, whole, decimals = '', exponent = '0'] = decimal;
    if (Math.abs(Number(exponent)) > LARGEST_EXPONENT) {
      throw new SosError('limit', `the exponent of ${describe(text)} is beyond ±${LARGEST_EXPONENT}`);
    }
    const digits = signed(sign === '-', whole + decimals);
    const scale = Number(exponent) - decimals.length;
    const power = Z.pow(Z.from(10), Math.abs(scale));
    return scale < 0 ? [digits, power] : [Z.mul(digits, power), Z.one];
  }

  function toFraction(value: unknown): Fraction<T> {
    if (typeof value === 'string') return fromText(value.trim());
    if (typeof value === 'number' && Number.isFinite(value)) return fromDouble(value);
    if (typeof value === 'bigint' || isJsbi(value)) return [toInteger(value), Z.one];
    // A rational of the other integer type, of another copy of this package, or one that came through postMessage.
    if (typeof value === 'object' && value !== null && 'numerator' in value && 'denominator' in value) {
      return [toInteger(value.numerator), toInteger(value.denominator)];
    }
    throw new SosError('invalid-argument', `expected a rational number, but got ${describe(value)}`);
  }

  function nearestDouble(numerator: T, denominator: T): number {
    if (Z.equal(denominator, Z.one)) return Z.toNumber(numerator);
    const size = abs(numerator);
    const sign = Z.less(numerator, Z.zero) ? -1 : 1;
    const sizeBits = bitLength(size);
    const denominatorBits = bitLength(denominator);
    if (sizeBits <= 53 && denominatorBits <= 53) return Z.toNumber(numerator) / Z.toNumber(denominator);
    const gap = sizeBits - denominatorBits;
    if (gap > 1025) return sign * Infinity;
    if (gap < -1076) return sign * 0;
    const scaledBy = (power: number): Fraction<T> =>
      power < 0 ? [Z.shiftLeft(size, -power), denominator] : [size, Z.shiftLeft(denominator, power)];
    const exponent = Z.less(...scaledBy(gap)) ? gap - 1 : gap;
    const lastPlace = Math.max(exponent - 52, -1074);
    const [top, bottom] = scaledBy(lastPlace);
    const quotient = Z.div(top, bottom);
    const twiceRest = Z.shiftLeft(Z.sub(top, Z.mul(quotient, bottom)), 1);
    const truncated = Z.toNumber(quotient);
    const roundsUp = Z.equal(twiceRest, bottom) ? truncated % 2 === 1 : Z.less(bottom, twiceRest);
    return sign * (truncated + (roundsUp ? 1 : 0)) * powerOfTwo(lastPlace);
  }

  return { toInteger, toFraction, nearestDouble };
}

/** By squaring, since the language does not promise that `2 ** k` is exact. */
function powerOfTwo(exponent: number): number {
  let result = 1;
  let base = exponent < 0 ? 0.5 : 2;
  for (let rest = Math.abs(exponent); rest > 0; rest >>= 1, base *= base) if (rest & 1) result *= base;
  return result;
}
