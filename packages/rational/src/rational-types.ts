/** A value of the `jsbi` package, described by its shape so that using this package never loads that one. */
export interface JsbiValue {
  toString(radix?: number): string;
  readonly length: number;
  toDebugString(): string;
}

/** An integer. A `number` must be whole. */
export type IntegerLike = bigint | number | JsbiValue;

/**
 * Whatever names a rational exactly. Text is an integer, a fraction or a decimal: `'-3/4'`, `'0.1'`, `'2.5e-3'`,
 * `'0.1(6)'` for one that repeats.
 * A `number` stands for its exact binary value, so `0.1` is not `'0.1'`.
 */
export type RationalLike = RationalOver<bigint | JsbiValue> | IntegerLike | string;

/** Which way digits are cut off. With `'nearest'`, halves go away from zero. */
export type Rounding = 'nearest' | 'floor' | 'ceil' | 'trunc';

/** An immutable fraction of integers of type `T`, in lowest terms. */
export interface RationalOver<T> {
  readonly numerator: T;
  /** Always positive. */
  readonly denominator: T;
  add(other: RationalLike): RationalOver<T>;
  sub(other: RationalLike): RationalOver<T>;
  mul(other: RationalLike): RationalOver<T>;
  /** Throws `division-by-zero`. */
  div(other: RationalLike): RationalOver<T>;
  /** `this − other·floor(this / other)`, which has the sign of `other`. Throws `division-by-zero`. */
  mod(other: RationalLike): RationalOver<T>;
  neg(): RationalOver<T>;
  abs(): RationalOver<T>;
  /** Throws `division-by-zero`. */
  inverse(): RationalOver<T>;
  /** The exponent is an integer of either sign; 0⁰ is 1. */
  pow(exponent: number): RationalOver<T>;
  /** The sign of `this − other`. */
  compare(other: RationalLike): -1 | 0 | 1;
  equals(other: RationalLike): boolean;
  sign(): -1 | 0 | 1;
  isZero(): boolean;
  isInteger(): boolean;
  floor(): T;
  ceil(): T;
  /** The nearest integer. Halves go up, as in `Math.round`. */
  round(): T;
  trunc(): T;
  /** The terms [a₀; a₁, …, aₙ] of the shorter of the two continued fractions. */
  continuedFraction(): T[];
  /** The nearest rational whose denominator is at most `most`. */
  limitDenominator(most: IntegerLike): RationalOver<T>;
  /** With this many digits after the point: `'3.14'`. */
  toFixed(places?: number, rounding?: Rounding): string;
  /** With this many significant digits, laid out as `Number.prototype.toPrecision` does: `'3.14'`, `'1.00e+400'`. */
  toPrecision(digits: number, rounding?: Rounding): string;
  /** The nearest double, with ties to even, however long the numerator and the denominator are. */
  toNumber(): number;
  /** `'-3/4'`, or `'5'` for an integer. */
  toString(): string;
  /** The same as `toString`, so that `JSON.stringify` loses nothing. */
  toJSON(): string;
}

/** The ways to make a rational. */
export interface RationalClass<T> {
  readonly ZERO: RationalOver<T>;
  readonly ONE: RationalOver<T>;
  /** Throws `syntax` for text that is no number, and `invalid-argument` for NaN, an infinity or another type. */
  from(this: void, value: RationalLike): RationalOver<T>;
  /** The fraction, brought to lowest terms. Throws `division-by-zero`. */
  of(this: void, numerator: IntegerLike, denominator?: IntegerLike): RationalOver<T>;
  /** The rational of least denominator, and then nearest to 0, between two ends, which are included. */
  simplestBetween(this: void, a: RationalLike, b: RationalLike): RationalOver<T>;
  /** a₀ + 1/(a₁ + 1/(… + 1/aₙ)). The terms after the first must be positive. */
  fromContinuedFraction(this: void, terms: readonly IntegerLike[]): RationalOver<T>;
  [Symbol.hasInstance](value: unknown): value is RationalOver<T>;
}
