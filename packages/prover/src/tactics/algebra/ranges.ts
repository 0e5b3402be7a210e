import { Polynomial } from '@sos/poly';
import { constantTerm, keyedTerms, squareRootOfKey, termOf, type MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { byAbsurdity } from '../../kernel/arguments.js';
import { derive, isAbsurd, product, scaled, type Argument, type Fact, type Summand } from '../../kernel/facts.js';
import { endAt, floorOfMultiple, floorOfProduct, negated, roundedDown } from './ends.js';
import type { End, Floor, Range } from './ends.js';

const ROUNDS = 6;
const BITS_OF_AN_END = 24;

/**
 * The ranges of monomials, as facts. Branch and bound narrows in doubles instead, which is nearly four times as fast,
 * and makes exact only the ends that its proof uses.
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
    return monomials.flatMap((monomial) => (Object.values(this.of(monomial)) as End[]).map(({ fact }) => fact));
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
      const outer = upper && rootOf(upper.floor.neg(), 1);
      if (upper && outer) {
        // 2r·(r + x) = (r + x)² + (r² − x²)
        const weight = outer.mul(2n).inverse();
        const slack = { weight: outer.mul(outer).add(upper.floor).mul(weight), factors: [] };
        const base = shifted(outer);
        this.#raise(x, side, {
          value: outer.neg(),
          sum: [{ weight, factors: [], base }, scaled(upper.fact, weight), slack],
        });
      }
      const [inner, end] = [lower && rootOf(lower.floor, -1), this.#end(x, side)];
      if (lower && inner && end && end.floor.add(inner).sign() > 0) {
        // (x + r)·(x − r) = x² − r²
        const divisor = derive([scaled(end.fact), { weight: end.floor.add(inner), factors: [] }]);
        const slack = { weight: lower.floor.sub(inner.mul(inner)), factors: [] };
        const fact = derive([scaled(lower.fact), slack], shifted(inner.neg()), [divisor]);
        this.#raise(x, side, { value: inner, sum: [scaled(fact)] });
      }
    }
  }

  #end(monomial: MonomialKey, side: number): End | undefined {
    return this.#ends.get(monomial)?.[side > 0 ? 'lower' : 'upper'];
  }

  /** Small gains are left out, since they can go on for ever. A weak end may still become strict. */
  #isGain(monomial: MonomialKey, side: number, value: Rational): boolean {
    const [end, opposite] = [this.#end(monomial, side), this.#end(monomial, -side)];
    if (!end) return true;
    const gain = value.sub(end.floor);
    if (gain.sign() <= 0) return gain.isZero() && end.fact.relation !== '>';
    const width = opposite ? opposite.floor.neg().sub(end.floor) : end.floor.abs();
    return gain.mul(50n).compare(width) >= 0 || value.sign() !== end.floor.sign();
  }

  /** Records side·monomial ≥ value, if that is news. */
  #raise(monomial: MonomialKey, side: number, floor: Floor | undefined): boolean {
    if (!floor) return false;
    const [end, opposite] = [this.#end(monomial, side), this.#end(monomial, -side)];
    const value = roundedDown(floor.value, BITS_OF_AN_END);
    const order = end ? value.compare(end.floor) : 1;
    if (order < 0) return false;
    const { fact } = endAt(value, floor, termOf(this.names, monomial, Rational.from(side), value.neg()));
    if (order === 0 && (fact.relation !== '>' || end!.fact.relation === '>')) return false;
    this.#ends.set(monomial, { ...this.#ends.get(monomial), [side > 0 ? 'lower' : 'upper']: { fact, floor: value } });
    if (opposite && opposite.floor.neg().compare(value) <= 0) {
      const absurd = derive([scaled(fact), scaled(opposite.fact)]);
      if (isAbsurd(absurd)) this.#refutation ??= byAbsurdity(absurd);
    }
    return true;
  }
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
