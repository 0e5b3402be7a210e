import type { Bits } from './bits.js';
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

/** Ends with more bits than this take their terms in batches, which their leading halves give. */
const LONG = 512;

export function continuedFractionsOver<T>(Z: Integers<T>, { bitLength }: Bits<T>): ContinuedFractions<T> {
  const none: Convergents<T> = [
    [Z.one, Z.zero],
    [Z.zero, Z.one],
  ];

  const long = Z.shiftLeft(Z.one, LONG);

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
  function simplestBetween(low: Fraction<T>, high: Fraction<T>): Fraction<T> {
    const { convergents, rest } = sharedTerms(low, high);
    const whole = Z.div(...rest);
    return extend(convergents, Z.equal(Z.mul(whole, rest[1]), rest[0]) ? whole : Z.add(whole, Z.one))[0];
  }

  /** The terms with which every number in the interval starts, and what they leave of its lower end. */
  function sharedTerms([a, b]: Fraction<T>, [c, d]: Fraction<T>): { convergents: Convergents<T>; rest: Fraction<T> } {
    for (let convergents = none; ;) {
      const batch = leadingTerms([a, b], [c, d]);
      if (batch !== none) {
        const [first, second] = [without(batch, [a, b]), without(batch, [c, d])];
        // An odd number of terms swaps the ends, and shows in the signs.
        [a, b, c, d] = Z.less(first[1], Z.zero) ? [...negated(second), ...negated(first)] : [...first, ...second];
        convergents = [after(convergents, batch[0]), after(convergents, batch[1])];
        continue;
      }
      const whole = Z.div(a, b);
      const lowRest = Z.sub(a, Z.mul(whole, b));
      const highRest = Z.sub(c, Z.mul(whole, d));
      if (Z.equal(lowRest, Z.zero) || !Z.less(highRest, d)) return { convergents, rest: [a, b] };
      convergents = extend(convergents, whole);
      [a, b, c, d] = [d, highRest, b, lowRest];
    }
  }

  /** The shared terms of a wider interval with shorter ends, as in Lehmer's algorithm. */
  function leadingTerms(low: Fraction<T>, high: Fraction<T>): Convergents<T> {
    if (Z.less(low[1], long) && Z.less(high[1], long)) return none;
    const kept = Math.max(bitLength(low[1]), bitLength(high[1])) >> 1;
    const widened = ([top, bottom]: Fraction<T>, up: T, down: T): Fraction<T> => {
      const cut = bitLength(bottom) - kept;
      return cut > 0 ? [Z.add(Z.shiftRight(top, cut), up), Z.add(Z.shiftRight(bottom, cut), down)] : [top, bottom];
    };
    return sharedTerms(widened(low, Z.zero, Z.one), widened(high, Z.one, Z.zero)).convergents;
  }

  /** The number whose terms are those of the convergents, and then those of the fraction. */
  function after([[p, q], [r, s]]: Convergents<T>, [a, b]: Fraction<T>): Fraction<T> {
    return [Z.add(Z.mul(p, a), Z.mul(r, b)), Z.add(Z.mul(q, a), Z.mul(s, b))];
  }

  /** The inverse of `after`, up to the sign of both parts. */
  function without([[p, q], [r, s]]: Convergents<T>, [a, b]: Fraction<T>): Fraction<T> {
    return [Z.sub(Z.mul(s, a), Z.mul(r, b)), Z.sub(Z.mul(p, b), Z.mul(q, a))];
  }

  function negated([a, b]: Fraction<T>): Fraction<T> {
    return [Z.neg(a), Z.neg(b)];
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
