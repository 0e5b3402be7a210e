import type { Bits } from './bits.js';
import { continuedFractionsOver } from './continued-fractions.js';
import type { Conversions, Fraction } from './conversions.js';
import { decimalsOver } from './decimals.js';
import { floorDivide, type Integers } from './integers.js';
import type { IntegerLike, JsbiValue, RationalClass, RationalLike, RationalOver, Rounding } from './rational-types.js';
import { SosError } from './sos-error.js';

const IN_LOWEST_TERMS = Symbol('in lowest terms');

export function rationalsOver<T extends bigint | JsbiValue>(
  Z: Integers<T>,
  bits: Bits<T>,
  { toInteger, toFraction, nearestDouble }: Conversions<T>,
  gcd: (a: T, b: T) => T,
): RationalClass<T> {
  const isOne = (n: T): boolean => Z.equal(n, Z.one);
  const without = (n: T, factor: T): T => (isOne(factor) ? n : Z.div(n, factor));
  const order = (a: T, b: T): -1 | 0 | 1 => (Z.less(a, b) ? -1 : Z.equal(a, b) ? 0 : 1);
  const floorOf = (n: T, d: T): T => floorDivide(Z, n, d);
  const continued = continuedFractionsOver(Z, bits);
  const decimals = decimalsOver(Z, bits);

  const isRational = (value: unknown): value is Rational => value instanceof Rational;

  class Rational implements RationalOver<T> {
    static readonly ZERO = Rational.inLowestTerms(Z.zero, Z.one);
    static readonly ONE = Rational.inLowestTerms(Z.one, Z.one);

    declare readonly numerator: T;
    declare readonly denominator: T;

    /** Private only to the compiler: in plain JavaScript, `new Rational(n, d)` is `Rational.of(n, d)`. */
    private constructor(numerator: T, denominator: T, assurance?: typeof IN_LOWEST_TERMS) {
      if (assurance !== IN_LOWEST_TERMS) return Rational.of(numerator, denominator);
      this.numerator = numerator;
      this.denominator = denominator;
      Object.freeze(this);
    }

    private static inLowestTerms(numerator: T, denominator: T): Rational {
      return new Rational(numerator, denominator, IN_LOWEST_TERMS);
    }

    static from(this: unknown, value: RationalLike, second?: unknown, list?: unknown): Rational {
      // As a callback it gets an index too: from `map` with the list, and from `Array.from` with no `this`.
      if (second !== undefined && list === undefined && (this === Rational || typeof second !== 'number')) {
        throw new SosError('invalid-argument', 'Rational.from takes one value: for a fraction, use Rational.of');
      }
      if (isRational(value)) return value;
      if (Z.is(value)) return Rational.inLowestTerms(value, Z.one);
      return Rational.reduced(...toFraction(value));
    }

    static of(this: void, numerator: IntegerLike, denominator?: IntegerLike): Rational {
      return Rational.reduced(toInteger(numerator), denominator === undefined ? Z.one : toInteger(denominator));
    }

    private static reduced(numerator: T, denominator: T): Rational {
      if (isOne(denominator)) return Rational.inLowestTerms(numerator, denominator);
      if (Z.equal(denominator, Z.zero)) throw new SosError('division-by-zero', 'division by zero');
      const common = gcd(numerator, denominator);
      const divisor = Z.less(denominator, Z.zero) ? Z.neg(common) : common;
      return Rational.inLowestTerms(without(numerator, divisor), without(denominator, divisor));
    }

    static simplestBetween(this: void, a: RationalLike, b: RationalLike): Rational {
      const [low, high] = [Rational.from(a), Rational.from(b)].sort((x, y) => x.order(y));
      if (low.sign() > 0) return Rational.inLowestTerms(...continued.simplestBetween(low.fraction(), high.fraction()));
      if (high.sign() < 0) return Rational.simplestBetween(high.neg(), low.neg()).neg();
      return Rational.inLowestTerms(Z.zero, Z.one);
    }

    static fromContinuedFraction(this: void, terms: readonly IntegerLike[]): Rational {
      const integers = Array.from(terms, toInteger);
      if (integers.length === 0 || integers.some((term, i) => i > 0 && Z.less(term, Z.one))) {
        throw new SosError('invalid-argument', 'a continued fraction has a first term, and its others are positive');
      }
      return Rational.inLowestTerms(...continued.fromTerms(integers));
    }

    private fraction(): Fraction<T> {
      return [this.numerator, this.denominator];
    }

    /** Only a factor that the denominators share can cancel, so the gcds stay small (Knuth, 4.5.1). */
    private plus(numerator: T, denominator: T): Rational {
      const shared = gcd(this.denominator, denominator);
      const ownPart = without(this.denominator, shared);
      const sum = Z.add(Z.mul(this.numerator, without(denominator, shared)), Z.mul(numerator, ownPart));
      const cancelled = gcd(sum, shared);
      return Rational.inLowestTerms(without(sum, cancelled), Z.mul(ownPart, without(denominator, cancelled)));
    }

    private times({ numerator, denominator }: Rational): Rational {
      const first = gcd(this.numerator, denominator);
      const second = gcd(numerator, this.denominator);
      return Rational.inLowestTerms(
        Z.mul(without(this.numerator, first), without(numerator, second)),
        Z.mul(without(this.denominator, second), without(denominator, first)),
      );
    }

    private order({ numerator, denominator }: Rational): -1 | 0 | 1 {
      if (Z.equal(this.denominator, denominator)) return order(this.numerator, numerator);
      return order(Z.mul(this.numerator, denominator), Z.mul(numerator, this.denominator));
    }

    add(other: RationalLike): Rational {
      const { numerator, denominator } = Rational.from(other);
      return this.plus(numerator, denominator);
    }

    sub(other: RationalLike): Rational {
      const { numerator, denominator } = Rational.from(other);
      return this.plus(Z.neg(numerator), denominator);
    }

    mul(other: RationalLike): Rational {
      return this.times(Rational.from(other));
    }

    div(other: RationalLike): Rational {
      return this.times(Rational.from(other).inverse());
    }

    mod(other: RationalLike): Rational {
      const modulus = Rational.from(other);
      return this.sub(modulus.times(Rational.inLowestTerms(this.div(modulus).floor(), Z.one)));
    }

    neg(): Rational {
      return Rational.inLowestTerms(Z.neg(this.numerator), this.denominator);
    }

    abs(): Rational {
      return this.sign() < 0 ? this.neg() : this;
    }

    inverse(): Rational {
      if (this.isZero()) throw new SosError('division-by-zero', 'division by zero');
      return Rational.inLowestTerms(
        this.sign() < 0 ? Z.neg(this.denominator) : this.denominator,
        bits.abs(this.numerator),
      );
    }

    pow(exponent: number): Rational {
      if (!Number.isSafeInteger(exponent)) {
        throw new SosError('invalid-argument', `an exponent must be an integer, not ${String(exponent)}`);
      }
      if (exponent < 0) return this.inverse().pow(-exponent);
      return Rational.inLowestTerms(Z.pow(this.numerator, exponent), Z.pow(this.denominator, exponent));
    }

    compare(other: RationalLike): -1 | 0 | 1 {
      return this.order(Rational.from(other));
    }

    equals(other: RationalLike): boolean {
      const { numerator, denominator } = Rational.from(other);
      return Z.equal(this.numerator, numerator) && Z.equal(this.denominator, denominator);
    }

    sign(): -1 | 0 | 1 {
      return order(this.numerator, Z.zero);
    }

    isZero(): boolean {
      return Z.equal(this.numerator, Z.zero);
    }

    isInteger(): boolean {
      return isOne(this.denominator);
    }

    floor(): T {
      return floorOf(this.numerator, this.denominator);
    }

    ceil(): T {
      return Z.neg(floorOf(Z.neg(this.numerator), this.denominator));
    }

    round(): T {
      return floorOf(Z.add(Z.shiftLeft(this.numerator, 1), this.denominator), Z.shiftLeft(this.denominator, 1));
    }

    trunc(): T {
      return Z.div(this.numerator, this.denominator);
    }

    continuedFraction(): T[] {
      return continued.termsOf(this.fraction());
    }

    limitDenominator(most: IntegerLike): Rational {
      const bound = toInteger(most);
      if (Z.less(bound, Z.one)) throw new SosError('invalid-argument', 'the bound on a denominator must be positive');
      if (!Z.less(bound, this.denominator)) return this;
      const [convergent, other] = continued
        .neighbours(this.fraction(), bound)
        .map((near) => Rational.inLowestTerms(...near));
      return this.sub(convergent).abs().order(this.sub(other).abs()) <= 0 ? convergent : other;
    }

    toFixed(places = 0, rounding: Rounding = 'nearest'): string {
      return decimals.toFixed(this.fraction(), places, rounding);
    }

    toPrecision(digits: number, rounding: Rounding = 'nearest'): string {
      return decimals.toPrecision(this.fraction(), digits, rounding);
    }

    toNumber(): number {
      return nearestDouble(this.numerator, this.denominator);
    }

    toString(): string {
      const numerator = Z.toString(this.numerator);
      return this.isInteger() ? numerator : `${numerator}/${Z.toString(this.denominator)}`;
    }

    toJSON(): string {
      return this.toString();
    }

    /** Without this, `a < b` would quietly compare two strings. */
    [Symbol.toPrimitive](hint: string): string {
      if (hint !== 'number') return this.toString();
      throw new SosError('invalid-argument', 'a Rational is not a number: use compare() or toNumber()');
    }
  }

  // Every class has the `instanceof` test that the interface spells out, but TypeScript does not type it as a guard.
  return Rational as Omit<RationalClass<T>, typeof Symbol.hasInstance> as RationalClass<T>;
}
