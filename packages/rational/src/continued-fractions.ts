import type { Fraction } from './conversions.js';
import { floorDivide, type Integers } from './integers.js';

/** Fractions have positive denominators, and the results are in lowest terms. */
export interface ContinuedFractions<T> {
  termsOf(this: void, fraction: Fraction<T>): T[];
  fromTerms(this: void, terms: readonly T[]): Fraction<T>;
  /** For 0 < low ≤ high. */
  simplestBetween(this: void, low: Fraction<T>, high: Fraction<T>): Fraction<T>;
  /** The nearest fractions on each side whose denominator is at most the bound, which that of `fraction` passes. */
  neighbours(this: void, fraction: Fraction<T>, bound: T): [Fraction<T>, Fraction<T>];
}

/** The last two convergents, the later one first. */
type Convergents<T> = readonly [Fraction<T>, Fraction<T>];

export function continuedFractionsOver<T>(Z: Integers<T>): ContinuedFractions<T> {
  const none: Convergents<T> = [
    [Z.one, Z.zero],
    [Z.zero, Z.one],
  ];

  function extend([last, before]: Convergents<T>, term: T): Convergents<T> {
    return [[Z.add(Z.mul(term, last[0]), before[0]), Z.add(Z.mul(term, last[1]), before[1])], last];
  }

  function* expand([a, b]: Fraction<T>): Generator<T> {
    while (!Z.equal(b, Z.zero)) {
      const term = floorDivide(Z, a, b);
      yield term;
      [a, b] = [b, Z.sub(a, Z.mul(term, b))];
    }
  }

  /** Follows the continued fractions of the two ends until an integer lies between them. */
  function simplestBetween([a, b]: Fraction<T>, [c, d]: Fraction<T>): Fraction<T> {
    for (let convergents = none; ;) {
      const whole = Z.div(a, b);
      const lowRest = Z.sub(a, Z.mul(whole, b));
      const highRest = Z.sub(c, Z.mul(whole, d));
      if (Z.equal(lowRest, Z.zero)) return extend(convergents, whole)[0];
      if (!Z.less(highRest, d)) return extend(convergents, Z.add(whole, Z.one))[0];
      convergents = extend(convergents, whole);
      [a, b, c, d] = [d, highRest, b, lowRest];
    }
  }

  function neighbours(fraction: Fraction<T>, bound: T): [Fraction<T>, Fraction<T>] {
    let convergents = none;
    for (const term of expand(fraction)) {
      const next = extend(convergents, term);
      if (Z.less(bound, next[0][1])) break;
      convergents = next;
    }
    const [last, before] = convergents;
    return [last, extend(convergents, Z.div(Z.sub(bound, before[1]), last[1]))[0]];
  }

  return {
    termsOf: (fraction) => [...expand(fraction)],
    fromTerms: (terms) => terms.reduce(extend, none)[0],
    simplestBetween,
    neighbours,
  };
}
