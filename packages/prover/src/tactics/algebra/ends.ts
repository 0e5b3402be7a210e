// Interval arithmetic in which every end is a fact, so it can tell strict ends from weak ones.
import { Rational } from '@sos/rational';
import type { Polynomial } from '@sos/poly';
import { derive, isMultiple, product, scaled, type Fact, type Sum } from '../../kernel/facts.js';

/** The fact p − floor ≥ 0, for some p. */
export interface End {
  readonly fact: Fact;
  readonly floor: Rational;
}

/** What is known of p. Its upper end is the lower end of −p. */
export interface Range {
  readonly lower?: End;
  readonly upper?: End;
}

/** A number, and by which sum something exceeds it. */
export interface Floor {
  readonly value: Rational;
  readonly sum: Sum;
}

export function negated({ lower, upper }: Range): Range {
  return { lower: upper, upper: lower };
}

/** The floor as a fact, for a `value` that is at most its own. `excess` is p − value. */
export function endAt(value: Rational, floor: Floor, excess: Polynomial): End {
  return { fact: shortened(derive([...floor.sum, product([], floor.value.sub(value))], excess)), floor: value };
}

/** Long ends are rounded, or they would double in length at each product. */
export function roundedDown(x: Rational, bits: number): Rational {
  if (x.denominator >> BigInt(bits + 16) === 0n) return x;
  return Rational.simplestBetween(x.sub(x.abs().div(1n << BigInt(bits))), x);
}

export function floorOfMultiple(factor: Rational, range: Range): Floor | undefined {
  if (factor.isZero()) return { value: factor, sum: [] };
  const end = factor.sign() > 0 ? range.lower : range.upper;
  return end && { value: end.floor.mul(factor.abs()), sum: [scaled(end.fact, factor.abs())] };
}

export function floorOfProduct(a: Range, b: Range): Floor | undefined {
  for (const [x, y] of [
    [a, b],
    [b, a],
    [negated(a), negated(b)],
    [negated(b), negated(a)],
  ]) {
    if (!x.lower || !y.lower || x.lower.floor.sign() < 0) continue;
    // For x ≥ l ≥ 0 and y ≥ c: xy = (x − l)(y − c) + l·(y − c) + c·x.
    const rest = floorOfMultiple(y.lower.floor, x);
    if (rest)
      return {
        value: rest.value,
        sum: [product([x.lower.fact, y.lower.fact]), product([y.lower.fact], x.lower.floor), ...rest.sum],
      };
  }
  if (!a.lower || !a.upper || !b.lower || !b.upper) return undefined;
  // For c < 0 < d, the ends of y: (d − c)(xy − L) = (y − c)(dx − L) + (d − y)(cx − L).
  const [c, d] = [b.lower.floor, b.upper.floor.neg()];
  const [first, second] = [d.mul(a.lower.floor), c.mul(a.upper.floor).neg()];
  const [value, share] = [first.compare(second) < 0 ? first : second, d.sub(c).inverse()];
  const sum = [
    product([b.lower.fact, a.lower.fact], d.mul(share)),
    product([b.lower.fact], first.sub(value).mul(share)),
    product([b.upper.fact, a.upper.fact], c.neg().mul(share)),
    product([b.upper.fact], second.sub(value).mul(share)),
  ];
  return { value, sum };
}

/** A fact that only repeats another is that other. */
function shortened(fact: Fact): Fact {
  const { reason } = fact;
  if (reason.kind !== 'sum' || reason.sum.length !== 1 || reason.divisors.length > 0) return fact;
  const [only] = reason.sum;
  const repeats = !isMultiple(only) && !only.base && only.factors.length === 1 && only.weight.equals(1n);
  return repeats ? shortened(only.factors[0]) : fact;
}
