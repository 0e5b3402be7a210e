// The parts of an expression, with what is known of their ranges.
import { Polynomial } from '@sos/poly';
import { constantTerm, normalFormOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { compared } from '@sos/verify/internal';
import { byCases, bySum, scaledSum } from '../../kernel/arguments.js';
import { assume, isNothing, isPositive, isProduct, product, scaled, shown, times } from '../../kernel/facts.js';
import type { Argument, Fact, Product, Summand } from '../../kernel/facts.js';
import type { Arithmetic } from '../../kernel/identities.js';
import { MOST_FACTORS } from '../../kernel/signs.js';
import { endAt, floorOfProduct, negated, roundedDown, type End, type Floor, type Range } from '../algebra/ends.js';

/** `lower` is a floor of the value, and `upper` one of its negative. */
export interface Part {
  readonly value: Polynomial;
  readonly lower?: Floor;
  readonly upper?: Floor;
}

export function opposite({ value, lower, upper }: Part): Part {
  return { value: value.neg(), lower: upper, upper: lower };
}

export function multiple(part: Part, factor: Rational): Part {
  if (factor.isZero()) return constant(part.value.scale(factor));
  if (factor.sign() < 0) return multiple(opposite(part), factor.neg());
  if (factor.equals(1n)) return part;
  const [lower, upper] = [part.lower, part.upper].map(
    (floor) => floor && { value: floor.value.mul(factor), sum: scaledSum(floor.sum, factor) },
  );
  return { value: part.value.scale(factor), lower, upper };
}

export function constant(value: Polynomial): Part {
  const number = constantTerm(value);
  return { value, lower: { value: number, sum: [] }, upper: { value: number.neg(), sum: [] } };
}

/** The floor that the fact p − value ≥ 0 gives p. */
export function floorBy(fact: Fact, value = Rational.ZERO): Floor {
  return { value, sum: [scaled(fact)] };
}

export function isStrict({ sum }: Floor): boolean {
  return sum.some(isPositive);
}

/** Of equal floors, the first, unless only another is strict. */
export function highest(...floors: (Floor | undefined)[]): Floor | undefined {
  return floors.reduce((best, floor) => {
    if (!best || !floor) return best ?? floor;
    return (floor.value.compare(best.value) || Number(isStrict(floor)) - Number(isStrict(best))) > 0 ? floor : best;
  }, undefined);
}

/** Why p ≥ level, for a floor of p that is no lower. */
export function byFloor({ value, sum }: Floor, level: Rational, ...more: Summand[]): Argument {
  return bySum([...sum, product([], value.sub(level)), ...more].filter((each) => !isNothing(each)));
}

/** Sums, products and powers of parts. Each result is also looked up among the conditions. */
export class Parts {
  readonly #conditions = new Map<string, Fact[]>();
  readonly #ends = new Map<Floor, End>();

  /** Ends that are not short are rounded to this many `bits`. */
  constructor(
    conditions: readonly Fact[],
    readonly math: Arithmetic,
    readonly bits: number,
  ) {
    for (const fact of conditions.filter(({ polynomial }) => polynomial.degree > 0)) {
      const { key } = normalFormOf(fact.polynomial);
      if (!this.#conditions.get(key)?.push(fact)) this.#conditions.set(key, [fact]);
    }
  }

  /** The part with all that a condition says of its value. */
  informed(part: Part): Part {
    const { value } = part;
    if (value.isConstant()) return constant(value);
    if (this.#conditions.size === 0) return part;
    const { key, scale } = normalFormOf(value);
    const floors = [[part.lower], [part.upper]];
    for (const fact of this.#conditions.get(key) ?? []) {
      const ratio = scale.div(normalFormOf(fact.polynomial).scale);
      const rest = constantTerm(value).sub(ratio.mul(constantTerm(fact.polynomial)));
      for (const [side, sign] of [1n, -1n].entries()) {
        if (fact.relation === '=' || ratio.mul(sign).sign() > 0)
          floors[side].push({ value: rest.mul(sign), sum: [scaled(fact, ratio.mul(sign))] });
      }
    }
    return { value, lower: highest(...floors[0]), upper: highest(...floors[1]) };
  }

  /** The ends as facts, which a proof states as lemmas if it needs them. */
  rangeOf({ value, lower, upper }: Part): Range {
    const endOf = (floor: Floor, sign: bigint): End => {
      if (!this.#ends.has(floor)) {
        const rounded = roundedDown(floor.value, this.bits + 16);
        this.#ends.set(floor, endAt(rounded, floor, value.scale(sign).sub(rounded)));
      }
      return this.#ends.get(floor)!;
    };
    return { lower: lower && endOf(lower, 1n), upper: upper && endOf(upper, -1n) };
  }

  async sum(parts: readonly Part[], value?: Polynomial): Promise<Part> {
    const [lower, upper] = (['lower', 'upper'] as const).map((side): Floor | undefined => {
      const floors = parts.flatMap((part) => part[side] ?? []);
      if (floors.length < parts.length) return undefined;
      const total = floors.reduce((all, floor) => all.add(floor.value), Rational.ZERO);
      return { value: total, sum: floors.flatMap(({ sum }) => sum) };
    });
    return this.informed({ value: value ?? (await this.math.sum(parts.map((part) => part.value))), lower, upper });
  }

  async product(a: Part, b: Part): Promise<Part> {
    if (a.value.isConstant()) return multiple(b, constantTerm(a.value));
    if (b.value.isConstant()) return multiple(a, constantTerm(b.value));
    await this.math.work.spend(30);
    const [x, y] = [this.rangeOf(a), this.rangeOf(b)];
    const [lower, upper] = [x, negated(x)].map((range) => {
      const floor = floorOfProduct(range, y);
      return floor && { ...floor, sum: floor.sum.filter((each) => !isNothing(each)).map(withoutPlainLemmas) };
    });
    const square = a === b ? { value: Rational.ZERO, sum: [product([], 1n, a.value)] } : undefined;
    return this.informed({ value: await this.math.multiply(a.value, b.value), lower: highest(square, lower), upper });
  }

  /** By squaring, so that a proof grows with the digits of the exponent. */
  async power(base: Part, exponent: number): Promise<Part> {
    if (exponent <= 1) return exponent === 1 ? base : constant(Polynomial.constant(1n, base.value.variables));
    const half = await this.power(base, exponent >> 1);
    const even = await this.product(half, half);
    if (exponent % 2 === 0) return even;
    const odd = await this.product(base, even);
    const [lower, upper] = [
      await this.#floorOfOddPower(base, exponent, half.value),
      await this.#floorOfOddPower(opposite(base), exponent, half.value),
    ];
    return { value: odd.value, lower: highest(odd.lower, lower), upper: highest(odd.upper, upper) };
  }

  /** For a base of either sign, whose power is base·half². It is least where the base is negative. */
  async #floorOfOddPower(base: Part, exponent: number, half: Polynomial): Promise<Floor | undefined> {
    const { value, lower, upper } = base;
    if (!lower || lower.value.sign() >= 0 || (upper && upper.value.sign() >= 0)) return undefined;
    const [above, below] = [assume(compared(value, '>=')), assume(compared(value, '<='))];
    const power = await this.power({ ...base, upper: floorBy(below) }, exponent);
    const level = power.lower!.value;
    const argument = byCases(value, [
      { relation: '>=', hypothesis: above, argument: bySum([product([above], 1n, half), product([], level.neg())]) },
      { relation: '<=', hypothesis: below, argument: byFloor(power.lower!, level) },
    ]);
    return floorBy(shown(power.value.sub(level), argument), level);
  }
}

/** A factor that is just a product needs no lemma. */
function withoutPlainLemmas(summand: Summand): Summand {
  if (!isProduct(summand)) return summand;
  const [whole] = summand.factors.reduce<Product[]>(
    (cone, fact) => {
      const { reason } = fact;
      const only = reason.kind === 'sum' && reason.divisors.length === 0 && reason.sum.length === 1 && reason.sum[0];
      return times(cone, only && isProduct(only) ? only : product([fact]));
    },
    [product([], summand.weight, summand.base)],
  );
  return whole.factors.length <= MOST_FACTORS ? whole : summand;
}
