import type { Bits } from './bits.js';
import type { Integers } from './integers.js';

/** A member of the Euclidean remainder sequence of (a, b): `remainder = s·a + t·b`. */
export interface EuclidRow<T = bigint> {
  readonly remainder: T;
  readonly s: T;
  readonly t: T;
}

/** Two consecutive members of a remainder sequence. */
export interface EuclidRows<T = bigint> {
  readonly previous: EuclidRow<T>;
  readonly current: EuclidRow<T>;
}

export interface Euclid<T> {
  gcd(this: void, a: T, b: T): T;
  partialEuclid(this: void, a: T, b: T, bits: number): EuclidRows<T>;
}

/** Some steps of Euclid's algorithm, as the matrix that takes (a, b) to (s0·a + t0·b, s1·a + t1·b). */
interface Steps<T> {
  readonly s0: T;
  readonly t0: T;
  readonly s1: T;
  readonly t1: T;
}

/** Consecutive remainders a ≥ b, and the steps that led to them, if there were any. */
interface Position<T> {
  readonly a: T;
  readonly b: T;
  readonly steps: Steps<T> | undefined;
}

/** What one round in doubles removes: it reads the top 2·25 + 2 bits. */
const LEHMER_BITS = 25;
/** To remove fewer bits than this, rounds in doubles are quicker than recursion. */
const RECURSION_BITS = 400;

/**
 * Euclid's algorithm by half-gcd, with Lehmer's rounds in doubles at the leaves.
 *
 * Call consecutive remainders a > b *clear of* 2^f when both b and a − b are at least 2^f. Take the top 2k + 2 bits of
 * an n-bit pair, and run Euclid on them while they stay clear of 2^(k+2). The cofactors stay below 2^k, so the low bits
 * move each remainder by less than a quarter of that margin: the same steps are true steps for the whole pair, and
 * leave it clear of 2^(n−k−1). No step ever has to be taken back.
 */
export function euclidOver<T>(Z: Integers<T>, { abs, bitLength, trailingZeros }: Bits<T>): Euclid<T> {
  const identity: Steps<T> = { s0: Z.one, t0: Z.zero, s1: Z.zero, t1: Z.one };
  const doubleLimit = Z.shiftLeft(Z.one, 53);
  const combine = (s: T, a: T, t: T, b: T): T => Z.add(Z.mul(s, a), Z.mul(t, b));

  function compose(first: Steps<T> | undefined, then: Steps<T>): Steps<T> {
    if (first === undefined) return then;
    return {
      s0: combine(then.s0, first.s0, then.t0, first.s1),
      t0: combine(then.s0, first.t0, then.t0, first.t1),
      s1: combine(then.s1, first.s0, then.t1, first.s1),
      t1: combine(then.s1, first.t0, then.t1, first.t1),
    };
  }

  function divide({ a, b, steps = identity }: Position<T>): Position<T> {
    const quotient = Z.div(a, b);
    const next = (x: T, y: T): T => Z.sub(x, Z.mul(quotient, y));
    const { s0, t0, s1, t1 } = steps;
    return { a: b, b: next(a, b), steps: { s0: s1, t0: t1, s1: next(s0, s1), t1: next(t0, t1) } };
  }

  function stepsInDoubles(a: number, b: number, margin: number): Steps<T> | undefined {
    let s0 = 1;
    let t0 = 0;
    let s1 = 0;
    let t1 = 1;
    while (b >= margin) {
      const quotient = Math.floor(a / b);
      const remainder = a - quotient * b;
      if (remainder < margin || b - remainder < margin) break;
      const s = s0 - quotient * s1;
      const t = t0 - quotient * t1;
      a = b;
      b = remainder;
      s0 = s1;
      t0 = t1;
      s1 = s;
      t1 = t;
    }
    return t0 === 0 ? undefined : { s0: Z.from(s0), t0: Z.from(t0), s1: Z.from(s1), t1: Z.from(t1) };
  }

  /** Removes up to k bits from a pair of n ≥ 2k + 2 bits, looking only at its top. */
  function reduceByTop(a: T, b: T, n: number, k: number): Position<T> {
    const shift = n - (2 * k + 2);
    const topA = Z.shiftRight(a, shift);
    const topB = Z.shiftRight(b, shift);
    if (k <= LEHMER_BITS) {
      const steps = stepsInDoubles(Z.toNumber(topA), Z.toNumber(topB), 1 << (k + 2));
      if (steps === undefined) return { a, b, steps };
      return { a: combine(steps.s0, a, steps.t0, b), b: combine(steps.s1, a, steps.t1, b), steps };
    }
    const top = reduceClearOf(topA, topB, k + 2);
    const { steps } = top;
    if (steps === undefined) return { a, b, steps };
    const lowA = Z.lowBits(a, shift);
    const lowB = Z.lowBits(b, shift);
    return {
      a: Z.add(Z.shiftLeft(top.a, shift), combine(steps.s0, lowA, steps.t0, lowB)),
      b: Z.add(Z.shiftLeft(top.b, shift), combine(steps.s1, lowA, steps.t1, lowB)),
      steps,
    };
  }

  /** Runs Euclid on a ≥ b for as long as the remainders stay clear of 2^floor. */
  function reduceClearOf(a: T, b: T, floor: number): Position<T> {
    const margin = Z.shiftLeft(Z.one, floor);
    const excess = bitLength(a) - floor;
    const stride = excess < RECURSION_BITS ? LEHMER_BITS : Math.ceil(excess / 2);
    let position: Position<T> = { a, b, steps: undefined };
    while (!Z.less(position.b, margin)) {
      const n = bitLength(position.a);
      const k = Math.min(stride, n - floor - 1, Math.floor(n / 3) - 1);
      const reduced = k > 1 ? reduceByTop(position.a, position.b, n, k) : undefined;
      if (reduced?.steps !== undefined) {
        position = { a: reduced.a, b: reduced.b, steps: compose(position.steps, reduced.steps) };
        continue;
      }
      const next = divide(position);
      if (Z.less(next.b, margin) || Z.less(Z.sub(next.a, next.b), margin)) break;
      position = next;
    }
    return position;
  }

  function partialEuclid(a: T, b: T, bits: number): EuclidRows<T> {
    const bound = Z.shiftLeft(Z.one, bits);
    let position: Position<T> = { a, b, steps: undefined };
    while (!Z.less(position.b, bound)) {
      position = divide(position);
      const reduced = reduceClearOf(position.a, position.b, bits);
      if (reduced.steps !== undefined) position = { ...reduced, steps: compose(position.steps, reduced.steps) };
    }
    const { s0, t0, s1, t1 } = position.steps ?? identity;
    return { previous: { remainder: position.a, s: s0, t: t0 }, current: { remainder: position.b, s: s1, t: t1 } };
  }

  function gcdWithSmall(a: T, small: T): T {
    if (Z.equal(small, Z.zero)) return a;
    if (Z.equal(small, Z.one)) return small;
    return Z.from(gcdOfDoubles(Z.toNumber(small), Z.toNumber(Z.rem(a, small))));
  }

  function gcdOfLarge(a: T, b: T): T {
    if (Z.less(a, b)) [a, b] = [b, a];
    while (!Z.less(b, doubleLimit)) {
      const n = bitLength(a);
      const reduced = reduceByTop(a, b, n, n < 3 * RECURSION_BITS ? LEHMER_BITS : Math.floor(n / 4));
      if (reduced.steps === undefined) [a, b] = [b, Z.rem(a, b)];
      else ({ a, b } = reduced);
    }
    return gcdWithSmall(a, b);
  }

  function gcd(first: T, second: T): T {
    const a = abs(first);
    const b = abs(second);
    if (Z.less(b, doubleLimit)) return gcdWithSmall(a, b);
    if (Z.less(a, doubleLimit)) return gcdWithSmall(b, a);
    // Denominators are often powers of two, and then this is all the work.
    const twosA = trailingZeros(a);
    const twosB = trailingZeros(b);
    return Z.shiftLeft(gcdOfLarge(Z.shiftRight(a, twosA), Z.shiftRight(b, twosB)), Math.min(twosA, twosB));
  }

  return { gcd, partialEuclid };
}

function gcdOfDoubles(a: number, b: number): number {
  while (b > 0) {
    const remainder = a - Math.floor(a / b) * b;
    a = b;
    b = remainder;
  }
  return a;
}
