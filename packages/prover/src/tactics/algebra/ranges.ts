import { Polynomial } from '@sos/poly';
import { constantTerm, keyedTerms, squareRootOfKey, termOf, type MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { byAbsurdity } from '../../kernel/arguments.js';
import {
  derive,
  isAbsurd,
  isMultiple,
  product,
  scaled,
  type Argument,
  type Fact,
  type Summand,
} from '../../kernel/facts.js';

/** What is known of a monomial m, or of −m. Its lower end is the fact m − l ≥ 0, and its upper end u − m ≥ 0. */
export interface Range {
  readonly lower?: Fact;
  readonly upper?: Fact;
}

/** A number, and why something exceeds it. */
interface Floor {
  readonly value: Rational;
  readonly sum: readonly Summand[];
}

const ROUNDS = 6;
/** Longer ends are rounded outwards, or they would double in length in each round. */
const SHORT = 1n << 40n;

const floorOf = (lower: Fact): Rational => constantTerm(lower.polynomial).neg();
const negated = ({ lower, upper }: Range): Range => ({ lower: upper, upper: lower });

/**
 * Interval arithmetic in which every end is a fact, so it can tell strict ends from weak ones. Branch and bound narrows
 * in doubles instead, which is nearly four times as fast, and makes exact only the ends that its proof uses.
 */
export class Ranges {
  readonly #ends = new Map<MonomialKey, Range>();
  readonly #computed = new Set<MonomialKey>();
  #refutation: Argument | undefined;
  #narrowed = false;

  /** All facts are over this list of variables. */
  constructor(private readonly names: readonly string[]) {}

  of(monomial: MonomialKey): Range {
    if (monomial.length > 1 && !this.#computed.has(monomial)) {
      this.#computed.add(monomial);
      const root = squareRootOfKey(monomial);
      const cut = monomial.lastIndexOf(monomial[0]) + 1 < monomial.length ? monomial.lastIndexOf(monomial[0]) + 1 : 1;
      const [a, b] = (root ? [root, root] : [monomial.slice(0, cut), monomial.slice(cut)]).map((part) => this.of(part));
      if (root && !this.#ends.get(monomial)?.lower)
        this.#raise(monomial, 1, {
          value: Rational.ZERO,
          sum: [scaled(derive([product([], 1n, termOf(this.names, root))]))],
        });
      this.#raise(monomial, 1, floorOfProduct(a, b));
      this.#raise(monomial, -1, floorOfProduct(negated(a), b));
    }
    return this.#ends.get(monomial) ?? {};
  }

  endsOf(monomials: readonly MonomialKey[]): Fact[] {
    return monomials.flatMap((monomial) => Object.values(this.of(monomial)) as Fact[]);
  }

  /** Narrows the ranges by the facts, until they settle or one is empty. */
  async narrow(facts: readonly Fact[], work: Work): Promise<Argument | undefined> {
    const shortFirst = facts.toSorted(
      (a, b) =>
        a.polynomial.degree - b.polynomial.degree || a.polynomial.numerators.length - b.polynomial.numerators.length,
    );
    this.#narrowed = true;
    for (let round = 0; round < ROUNDS && this.#narrowed; round++) {
      this.#narrowed = false;
      this.#computed.clear();
      for (const fact of shortFirst) {
        const known = this.#computed.size;
        for (const sign of fact.relation === '=' ? [1n, -1n] : [1n]) await this.#use(fact, Rational.from(sign), work);
        await work.spend(8 * fact.polynomial.numerators.length + 25 * (this.#computed.size - known));
        if (this.#refutation) return this.#refutation;
      }
    }
    return undefined;
  }

  /** In sign·p ≥ 0, each term must make up for the greatest values of the others. */
  async #use(fact: Fact, sign: Rational, work: Work): Promise<void> {
    const terms = [...keyedTerms(fact.polynomial)].flatMap(([monomial, c]) => {
      const coefficient = c.mul(sign);
      return monomial ? { monomial, coefficient, floor: floorOfMultiple(coefficient.neg(), this.of(monomial)) } : [];
    });
    const unbounded = terms.filter(({ floor }) => !floor);
    if (unbounded.length > 1) return;
    const total = terms.reduce(
      (sum, { floor }) => sum.add(floor?.value ?? 0n),
      constantTerm(fact.polynomial).mul(sign).neg(),
    );
    const sumWithout = (left?: unknown): Summand[] => [
      scaled(fact, sign),
      ...terms.flatMap((term) => (term === left ? [] : term.floor!.sum)),
    ];
    if (unbounded.length === 0 && total.sign() >= 0) {
      const absurd = derive(sumWithout(), Polynomial.constant(total.neg(), this.names));
      if (isAbsurd(absurd)) return void (this.#refutation ??= byAbsurdity(absurd));
    }
    for (const term of unbounded.length > 0 ? unbounded : terms) {
      const { monomial, coefficient, floor } = term;
      if (monomial.length > 2 && terms.length > 4) continue;
      const [side, size] = [coefficient.sign(), coefficient.abs()];
      const value = total.sub(floor?.value ?? 0n).div(size);
      if (!this.#isGain(monomial, side, value)) continue;
      await work.spend(0);
      const raised = derive(sumWithout(term), termOf(this.names, monomial, coefficient, value.mul(size).neg()));
      if (!this.#raise(monomial, side, { value, sum: [scaled(raised, size.inverse())] })) continue;
      this.#narrowed = true;
      if (monomial.length === 2 && monomial[0] === monomial[1]) this.#takeRoot(monomial[0]);
    }
  }

  #takeRoot(x: MonomialKey): void {
    const { lower, upper } = this.#ends.get(x + x)!;
    for (const side of [1, -1]) {
      const shifted = (by: Rational): Polynomial => termOf(this.names, x, Rational.from(side), by);
      const outer = upper && rootOf(constantTerm(upper.polynomial), 1);
      if (upper && outer) {
        // 2r·(r + x) = (r + x)² + (r² − x²)
        const weight = outer.mul(2n).inverse();
        const slack = { weight: outer.mul(outer).sub(constantTerm(upper.polynomial)).mul(weight), factors: [] };
        const base = shifted(outer);
        this.#raise(x, side, {
          value: outer.neg(),
          sum: [{ weight, factors: [], base }, scaled(upper, weight), slack],
        });
      }
      const [inner, end] = [lower && rootOf(floorOf(lower), -1), this.#end(x, side)];
      if (lower && inner && end && floorOf(end).add(inner).sign() > 0) {
        // (x + r)·(x − r) = x² − r²
        const divisor = derive([scaled(end), { weight: floorOf(end).add(inner), factors: [] }]);
        const slack = { weight: floorOf(lower).sub(inner.mul(inner)), factors: [] };
        const fact = derive([scaled(lower), slack], shifted(inner.neg()), [divisor]);
        this.#raise(x, side, { value: inner, sum: [scaled(fact)] });
      }
    }
  }

  #end(monomial: MonomialKey, side: number): Fact | undefined {
    return this.#ends.get(monomial)?.[side > 0 ? 'lower' : 'upper'];
  }

  /** Small gains are left out, since they can go on for ever. A weak end may still become strict. */
  #isGain(monomial: MonomialKey, side: number, value: Rational): boolean {
    const [end, opposite] = [this.#end(monomial, side), this.#end(monomial, -side)];
    if (!end) return true;
    const gain = value.sub(floorOf(end));
    if (gain.sign() <= 0) return gain.isZero() && end.relation !== '>';
    const width = opposite ? constantTerm(opposite.polynomial).sub(floorOf(end)) : floorOf(end).abs();
    return gain.mul(50n).compare(width) >= 0 || value.sign() !== floorOf(end).sign();
  }

  /** Records side·monomial ≥ value, if that is news. */
  #raise(monomial: MonomialKey, side: number, floor: Floor | undefined): boolean {
    if (!floor) return false;
    const [end, opposite] = [this.#end(monomial, side), this.#end(monomial, -side)];
    const value = roundedDown(floor.value);
    const order = end ? value.compare(floorOf(end)) : 1;
    if (order < 0) return false;
    const p = termOf(this.names, monomial, Rational.from(side), value.neg());
    const fact = shortened(derive([...floor.sum, { weight: floor.value.sub(value), factors: [] }], p));
    if (order === 0 && (fact.relation !== '>' || end!.relation === '>')) return false;
    this.#ends.set(monomial, { ...this.#ends.get(monomial), [side > 0 ? 'lower' : 'upper']: fact });
    if (opposite && constantTerm(opposite.polynomial).compare(value) <= 0) {
      const absurd = derive([scaled(fact), scaled(opposite)]);
      if (isAbsurd(absurd)) this.#refutation ??= byAbsurdity(absurd);
    }
    return true;
  }
}

/** A fact that only repeats another is that other. */
function shortened(fact: Fact): Fact {
  const { reason } = fact;
  if (reason.kind !== 'sum' || reason.sum.length !== 1 || reason.divisors.length > 0) return fact;
  const [only] = reason.sum;
  const repeats = !isMultiple(only) && !only.base && only.factors.length === 1 && only.weight.equals(1n);
  return repeats ? shortened(only.factors[0]) : fact;
}

function floorOfMultiple(factor: Rational, range: Range): Floor | undefined {
  if (factor.isZero()) return { value: factor, sum: [] };
  const end = factor.sign() > 0 ? range.lower : range.upper;
  return end && { value: floorOf(end).mul(factor.abs()), sum: [scaled(end, factor.abs())] };
}

function floorOfProduct(a: Range, b: Range): Floor | undefined {
  for (const [x, y] of [
    [a, b],
    [b, a],
    [negated(a), negated(b)],
    [negated(b), negated(a)],
  ]) {
    if (!x.lower || !y.lower || floorOf(x.lower).sign() < 0) continue;
    // For x ≥ l ≥ 0 and y ≥ c: xy = (x − l)(y − c) + l·(y − c) + c·x.
    const rest = floorOfMultiple(floorOf(y.lower), x);
    if (rest)
      return {
        value: rest.value,
        sum: [product([x.lower, y.lower]), product([y.lower], floorOf(x.lower)), ...rest.sum],
      };
  }
  if (!a.lower || !a.upper || !b.lower || !b.upper) return undefined;
  // For c < 0 < d, the ends of y: (d − c)(xy − L) = (y − c)(dx − L) + (d − y)(cx − L).
  const [c, d] = [floorOf(b.lower), constantTerm(b.upper.polynomial)];
  const [first, second] = [d.mul(floorOf(a.lower)), c.mul(constantTerm(a.upper.polynomial))];
  const [value, share] = [first.compare(second) < 0 ? first : second, d.sub(c).inverse()];
  const sum = [
    product([b.lower, a.lower], d.mul(share)),
    product([b.lower], first.sub(value).mul(share)),
    product([b.upper, a.upper], c.neg().mul(share)),
    product([b.upper], second.sub(value).mul(share)),
  ];
  return { value, sum };
}

function roundedDown(x: Rational): Rational {
  if (x.denominator < SHORT) return x;
  return Rational.simplestBetween(x.sub(x.abs().div(1n << 24n)), x);
}

/** A positive number at, or just on this side of, the square root of x. */
function rootOf(x: Rational, side: 1 | -1): Rational | undefined {
  const root = Math.sqrt(x.toNumber());
  if (!(root > 1e-100 && root < 1e100)) return undefined;
  const exact = Rational.simplestBetween(root * (1 - 1e-12), root * (1 + 1e-12));
  return exact.mul(exact).equals(x)
    ? exact
    : Rational.simplestBetween(root * (1 + side * 1e-9), root * (1 + side * 1e-5));
}
