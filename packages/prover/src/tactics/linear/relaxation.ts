import { ExactSimplex, type Bound, type Combination, type Unknown } from '@sos/numeric/exact-simplex';
import { constantTerm, normalFormOf, type MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { byAbsurdity, contradiction } from '../../kernel/arguments.js';
import { isAbsurd, scaled, type Argument, type Fact } from '../../kernel/facts.js';

/** Facts as linear ones, with an unknown for each monomial. What this refutes is false, but its points may be too. */
export class Relaxation {
  readonly #simplex = new ExactSimplex<Fact>();
  readonly #monomials = new Map<MonomialKey, Unknown<Fact>>();
  readonly #sums = new Map<string, Unknown<Fact>>();
  readonly #bounds = new Map<Fact, Bound<Fact>[]>();

  get mark(): number {
    return this.#simplex.mark;
  }

  backtrack(mark: number): void {
    this.#simplex.backtrack(mark);
  }

  assume(fact: Fact): Argument | undefined {
    if (normalFormOf(fact.polynomial).form.length === 0) return isAbsurd(fact) ? byAbsurdity(fact) : undefined;
    if (!this.#bounds.has(fact)) this.#bounds.set(fact, this.#boundsOf(fact));
    for (const bound of this.#bounds.get(fact)!) {
      const conflict = this.#simplex.assume(bound);
      if (conflict) return refutationOf(conflict);
    }
    return undefined;
  }

  /** Adds the facts, and checks all that has been assumed. */
  async refute(facts: readonly Fact[], work: Work): Promise<Argument | undefined> {
    for (const fact of facts) {
      if (!this.#bounds.has(fact)) await work.spend(5 + 2 * fact.polynomial.numerators.length);
      const refutation = this.assume(fact);
      if (refutation) return refutation;
    }
    const conflict = await this.#simplex.check(work);
    return conflict && refutationOf(conflict);
  }

  /** After a check that refuted nothing: values of the monomials that meet every fact. */
  point(): Map<MonomialKey, Rational> {
    const delta = this.#simplex.delta();
    return new Map(
      [...this.#monomials].map(([monomial, { value }]) => [monomial, value.real.add(value.delta.mul(delta))]),
    );
  }

  #boundsOf(fact: Fact): Bound<Fact>[] {
    const { key, form, scale } = normalFormOf(fact.polynomial);
    const unknownOf = (monomial: MonomialKey): Unknown<Fact> =>
      this.#monomials.get(monomial) ?? this.#monomials.set(monomial, this.#simplex.unknown()).get(monomial)!;
    if (!this.#sums.has(key)) {
      const sum = form.map(([monomial, coefficient]) => [unknownOf(monomial), coefficient] as const);
      this.#sums.set(key, sum.length === 1 ? sum[0][0] : this.#simplex.unknown(sum));
    }
    const real = constantTerm(fact.polynomial).div(scale).neg();
    const sides = fact.relation === '=' ? ([1, -1] as const) : [scale.sign() > 0 ? (1 as const) : (-1 as const)];
    return sides.map((side) => {
      const delta = fact.relation === '>' ? Rational.from(BigInt(side)) : Rational.ZERO;
      return { unknown: this.#sums.get(key)!, side, value: { real, delta }, tag: fact };
    });
  }
}

function refutationOf(conflict: Combination<Fact>): Argument {
  const weights = conflict.map(([{ side, tag }, weight]) =>
    Rational.from(weight * BigInt(side)).div(normalFormOf(tag.polynomial).scale),
  );
  const constant = conflict.reduce(
    (sum, [{ tag }], i) => sum.add(constantTerm(tag.polynomial).mul(weights[i])),
    Rational.ZERO,
  );
  return contradiction(
    conflict.map(([{ tag }], i) => scaled(tag, weights[i])),
    constant,
  );
}
