import { ExactSimplex, type Bound, type Combination, type Unknown } from '@sos/numeric/exact-simplex';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, isAbsurd, scaled, square, type Fact, type Refutation } from './facts.js';
import { Sparse, squareRootOf, type Monomial } from './sparse.js';

/** Facts as linear ones, with an unknown for each monomial. What this refutes is false, but its points may be too. */
export class Relaxation {
  readonly #simplex = new ExactSimplex<Fact>();
  readonly #monomials = new Map<Monomial, Unknown<Fact>>();
  readonly #sums = new Map<string, Unknown<Fact>>();
  readonly #bounds = new Map<Fact, Bound<Fact>[]>();

  get mark(): number {
    return this.#simplex.mark;
  }

  backtrack(mark: number): void {
    this.#simplex.backtrack(mark);
  }

  assume(fact: Fact): Refutation | undefined {
    if (fact.p.normal.form.length === 0) return isAbsurd(fact) ? { absurd: fact } : undefined;
    if (!this.#bounds.has(fact)) this.#bounds.set(fact, this.#boundsOf(fact));
    for (const bound of this.#bounds.get(fact)!) {
      const conflict = this.#simplex.assume(bound);
      if (conflict) return refutationOf(conflict);
    }
    return undefined;
  }

  /** Adds the facts, and checks all that has been assumed. */
  async refute(facts: readonly Fact[], work: Work): Promise<Refutation | undefined> {
    for (const fact of facts) {
      if (!this.#bounds.has(fact)) await work.spend(5 + 2 * fact.p.size);
      const refutation = this.assume(fact);
      if (refutation) return refutation;
    }
    const conflict = await this.#simplex.check(work);
    return conflict && refutationOf(conflict);
  }

  /** After a check that refuted nothing: values of the monomials that meet every fact. */
  point(): Map<Monomial, Rational> {
    const delta = this.#simplex.delta();
    return new Map(
      [...this.#monomials].map(([monomial, { value }]) => [monomial, value.real.add(value.delta.mul(delta))]),
    );
  }

  #boundsOf(fact: Fact): Bound<Fact>[] {
    const { key, form, scale } = fact.p.normal;
    const unknownOf = (monomial: Monomial): Unknown<Fact> =>
      this.#monomials.get(monomial) ?? this.#monomials.set(monomial, this.#simplex.unknown()).get(monomial)!;
    if (!this.#sums.has(key)) {
      const sum = form.map(([monomial, coefficient]) => [unknownOf(monomial), coefficient] as const);
      this.#sums.set(key, sum.length === 1 ? sum[0][0] : this.#simplex.unknown(sum));
    }
    const real = fact.p.constant.div(scale).neg();
    const sides = fact.relation === '=' ? ([1, -1] as const) : [scale.sign() > 0 ? (1 as const) : (-1 as const)];
    return sides.map((side) => {
      const delta = fact.relation === '>' ? Rational.from(BigInt(side)) : Rational.ZERO;
      return { unknown: this.#sums.get(key)!, side, value: { real, delta }, tag: fact };
    });
  }
}

function refutationOf(conflict: Combination<Fact>): Refutation {
  const weights = conflict.map(([{ side, tag }, weight]) =>
    Rational.from(weight * BigInt(side)).div(tag.p.normal.scale),
  );
  const constant = conflict.reduce((sum, [{ tag }], i) => sum.add(tag.p.constant.mul(weights[i])), Rational.ZERO);
  return {
    absurd: derive(
      conflict.map(([{ tag }], i) => scaled(tag, weights[i])),
      Sparse.term('', constant),
    ),
  };
}

export function monomialsOf(facts: readonly Fact[]): Monomial[] {
  return [...new Set(facts.flatMap(({ p }) => [...p.terms.keys()]))].filter((monomial) => monomial !== '');
}

/** That the monomials which are squares are not negative. */
export function squaresAmong(monomials: readonly Monomial[]): Fact[] {
  return monomials.flatMap((monomial) => squareRootOf(monomial) ?? []).map((root) => square(Sparse.term(root)));
}
