import { bitLength, Rational } from '@sos/rational';
import type { Expression } from '@sos/syntax';
import type { Enclosure } from '@sos/verify/internal';
import { encloseExpression, isNarrow } from './enclosure.js';

/** A real number, or a rational that is within 2⁻¹²⁰ of its size. An inexact 0 is less than 2⁻¹⁰⁰⁰ away. */
export interface Value {
  readonly value: Rational;
  readonly isExact: boolean;
}

const [GOOD_BITS, BITS_OF_ZERO] = [120, 1000];
/** Beyond these a line of text would keep its reader waiting. */
const [MOST_BITS_OF_ZERO, MOST_BITS] = [30_000, 65_536];

export function valueIn([lower, upper]: Enclosure): Value {
  return { value: lower, isExact: lower.equals(upper) };
}

/**
 * The value for people to read, at a point that `pointTo` encloses to any number of bits. It is no part of a proof.
 * The precision rises until the digits are certain, and there is no value if they never are.
 */
export function valueAt(
  expression: Expression,
  variables: readonly string[],
  pointTo: (bits: number) => readonly Enclosure[],
): Value | undefined {
  // No precision shows that a value is 0. Long numbers can make a tiny one, so they call for a closer look.
  const length = pointTo(GOOD_BITS).reduce(
    (most, [x]) => Math.max(most, bitLength(x.numerator) + bitLength(x.denominator)),
    4 * JSON.stringify(expression).length,
  );
  const bitsOfZero = Math.min(BITS_OF_ZERO + 2 * length, MOST_BITS_OF_ZERO);
  const tiny = Rational.of(1n, 1n << BigInt(bitsOfZero));
  for (let bits = 256; bits <= Math.min(8 * bitsOfZero, MOST_BITS); bits *= 2) {
    const ends = encloseExpression(expression, variables, pointTo(bits), bits);
    if (!ends) continue;
    if (isNarrow(ends, GOOD_BITS)) return valueIn(ends);
    const [lower, upper] = ends;
    if (lower.sign() * upper.sign() <= 0 && upper.sub(lower).compare(tiny) < 0)
      return { value: Rational.ZERO, isExact: false };
  }
  return undefined;
}
