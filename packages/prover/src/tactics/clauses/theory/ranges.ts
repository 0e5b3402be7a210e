import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, isAbsurd, scaled, square, type Fact, type Refutation, type Summand } from './facts.js';
import { Sparse, squareRootOf, type Monomial } from './sparse.js';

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

export const floorOf = (lower: Fact): Rational => lower.p.constant.neg();
const negated = ({ lower, upper }: Range): Range => ({ lower: upper, upper: lower });

/** Interval arithmetic in which every end is a fact. */
export class Ranges {
  readonly #ends = new Map<Monomial, Range>();
  readonly #computed = new Set<Monomial>();
  #refutation: Refutation | undefined;
  #narrowed = false;

  of(monomial: Monomial): Range {
    if (monomial.length > 1 && !this.#computed.has(monomial)) {
      this.#computed.add(monomial);
      const root = squareRootOf(monomial);
      const cut = monomial.lastIndexOf(monomial[0]) + 1 < monomial.length ? monomial.lastIndexOf(monomial[0]) + 1 : 1;
      const [a, b] = (root ? [root, root] : [monomial.slice(0, cut), monomial.slice(cut)]).map((part) => this.of(part));
      if (root && !this.#ends.get(monomial)?.lower)
        this.#raise(monomial, 1, { value: Rational.ZERO, sum: [scaled(square(Sparse.term(root)))] });
      this.#raise(monomial, 1, floorOfProduct(a, b));
      this.#raise(monomial, -1, floorOfProduct(negated(a), b));
    }
    return this.#ends.get(monomial) ?? {};
  }

  endsOf(monomials: readonly Monomial[]): Fact[] {
    return monomials.flatMap((monomial) => Object.values(this.of(monomial)) as Fact[]);
  }

  /** Narrows the ranges by the facts, until they settle or one is empty. */
  async narrow(facts: readonly Fact[], work: Work): Promise<Refutation | undefined> {
    const shortFirst = facts.toSorted((a, b) => a.p.degree - b.p.degree || a.p.size - b.p.size);
    this.#narrowed = true;
    for (let round = 0; round < ROUNDS && this.#narrowed; round++) {
      this.#narrowed = false;
      this.#computed.clear();
      for (const fact of shortFirst) {
        const known = this.#computed.size;
        for (const sign of fact.relation === '=' ? [1n, -1n] : [1n]) await this.#use(fact, Rational.from(sign), work);
        await work.spend(8 * fact.p.size + 25 * (this.#computed.size - known));
        if (this.#refutation) return this.#refutation;
      }
    }
    return undefined;
  }

  /** In sign·p ≥ 0, each term must make up for the greatest values of the others. */
  async #use(fact: Fact, sign: Rational, work: Work): Promise<void> {
    const terms = [...fact.p.terms].flatMap(([monomial, c]) => {
      const coefficient = c.mul(sign);
      return monomial ? { monomial, coefficient, floor: floorOfMultiple(coefficient.neg(), this.of(monomial)) } : [];
    });
    const unbounded = terms.filter(({ floor }) => !floor);
    if (unbounded.length > 1) return;
    const total = terms.reduce((sum, { floor }) => sum.add(floor?.value ?? 0n), fact.p.constant.mul(sign).neg());
    const sumWithout = (left?: unknown): Summand[] => [
      scaled(fact, sign),
      ...terms.flatMap((term) => (term === left ? [] : term.floor!.sum)),
    ];
    if (unbounded.length === 0 && total.sign() >= 0) {
      const absurd = derive(sumWithout(), Sparse.term('', total.neg()));
      if (isAbsurd(absurd)) return void (this.#refutation ??= { absurd });
    }
    for (const term of unbounded.length > 0 ? unbounded : terms) {
      const { monomial, coefficient, floor } = term;
      if (monomial.length > 2 && terms.length > 4) continue;
      const [side, size] = [coefficient.sign(), coefficient.abs()];
      const value = total.sub(floor?.value ?? 0n).div(size);
      if (!this.#isGain(monomial, side, value)) continue;
      await work.spend(0);
      const raised = derive(
        sumWithout(term),
        Sparse.term(monomial, coefficient).add(Sparse.term('', value.mul(size).neg())),
      );
      if (!this.#raise(monomial, side, { value, sum: [scaled(raised, size.inverse())] })) continue;
      this.#narrowed = true;
      if (monomial.length === 2 && monomial[0] === monomial[1]) this.#takeRoot(monomial[0]);
    }
  }

  #takeRoot(x: Monomial): void {
    const { lower, upper } = this.#ends.get(x + x)!;
    for (const side of [1, -1]) {
      const signed = Sparse.term(x, Rational.from(side));
      const outer = upper && rootOf(upper.p.constant, 1);
      if (upper && outer) {
        // 2r·(r + x) = (r + x)² + (r² − x²)
        const weight = outer.mul(2n).inverse();
        const slack = { weight: outer.mul(outer).sub(upper.p.constant).mul(weight), factors: [] };
        const base = signed.add(Sparse.term('', outer));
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
        const fact = derive([scaled(lower), slack], signed.add(Sparse.term('', inner.neg())), [divisor]);
        this.#raise(x, side, { value: inner, sum: [scaled(fact)] });
      }
    }
  }

  #end(monomial: Monomial, side: number): Fact | undefined {
    return this.#ends.get(monomial)?.[side > 0 ? 'lower' : 'upper'];
  }

  /** Small gains are left out, since they can go on for ever. A weak end may still become strict. */
  #isGain(monomial: Monomial, side: number, value: Rational): boolean {
    const [end, opposite] = [this.#end(monomial, side), this.#end(monomial, -side)];
    if (!end) return true;
    const gain = value.sub(floorOf(end));
    if (gain.sign() <= 0) return gain.isZero() && end.relation !== '>';
    const width = opposite ? opposite.p.constant.sub(floorOf(end)) : floorOf(end).abs();
    return gain.mul(50n).compare(width) >= 0 || value.sign() !== floorOf(end).sign();
  }

  /** Records side·monomial ≥ value, if that is news. */
  #raise(monomial: Monomial, side: number, floor: Floor | undefined): boolean {
    if (!floor) return false;
    const [end, opposite] = [this.#end(monomial, side), this.#end(monomial, -side)];
    const value = roundedDown(floor.value);
    const order = end ? value.compare(floorOf(end)) : 1;
    if (order < 0) return false;
    const p = Sparse.of([
      [monomial, Rational.from(side)],
      ['', value.neg()],
    ]);
    const fact = shortened(derive([...floor.sum, { weight: floor.value.sub(value), factors: [] }], p));
    if (order === 0 && (fact.relation !== '>' || end!.relation === '>')) return false;
    this.#ends.set(monomial, { ...this.#ends.get(monomial), [side > 0 ? 'lower' : 'upper']: fact });
    if (opposite && opposite.p.constant.compare(value) <= 0) {
      const absurd = derive([scaled(fact), scaled(opposite)]);
      if (isAbsurd(absurd)) this.#refutation ??= { absurd };
    }
    return true;
  }
}

/** A fact that only repeats another is that other. */
function shortened(fact: Fact): Fact {
  const [only, ...rest] = fact.reason && 'sum' in fact.reason ? fact.reason.sum : [];
  const repeats = only && rest.length === 0 && 'weight' in only && !only.base && only.factors.length === 1;
  return repeats && only.weight.equals(1n) && fact.reason && 'sum' in fact.reason && fact.reason.divisors.length === 0
    ? shortened(only.factors[0])
    : fact;
}

function floorOfMultiple(factor: Rational, range: Range): Floor | undefined {
  if (factor.isZero()) return { value: factor, sum: [] };
  const end = factor.sign() > 0 ? range.lower : range.upper;
  return end && { value: floorOf(end).mul(factor.abs()), sum: [scaled(end, factor.abs())] };
}

function floorOfProduct(a: Range, b: Range): Floor | undefined {
  const product = (weight: Rational, ...factors: Fact[]): Summand => ({ weight, factors });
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
        sum: [product(Rational.ONE, x.lower, y.lower), product(floorOf(x.lower), y.lower), ...rest.sum],
      };
  }
  if (!a.lower || !a.upper || !b.lower || !b.upper) return undefined;
  // For c < 0 < d, the ends of y: (d − c)(xy − L) = (y − c)(dx − L) + (d − y)(cx − L).
  const [c, d] = [floorOf(b.lower), b.upper.p.constant];
  const [first, second] = [d.mul(floorOf(a.lower)), c.mul(a.upper.p.constant)];
  const [value, share] = [first.compare(second) < 0 ? first : second, d.sub(c).inverse()];
  const sum = [
    product(d.mul(share), b.lower, a.lower),
    product(first.sub(value).mul(share), b.lower),
    product(c.neg().mul(share), b.upper, a.upper),
    product(second.sub(value).mul(share), b.upper),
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
