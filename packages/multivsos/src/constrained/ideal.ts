import { Polynomial } from '@sos/poly';
import { dividesMonomial, scaledBy, termProductEffort, type Exponents } from '@sos/poly/internal';
import { lcm, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { multiplyMonomials } from '../program/monomials.js';

/** A member of a Gröbner basis: polynomial = Σ cofactors[j]·(equality j) */
export interface Member {
  readonly polynomial: Polynomial;
  readonly cofactors: readonly Polynomial[];
}

/** p = remainder + Σ cofactors[j]·(equality j). All the terms that one member can reduce are reduced at once. */
export async function divide(
  p: Polynomial,
  basis: readonly Member[],
  equalities: number,
  work: Work,
): Promise<{ remainder: Polynomial; cofactors: Polynomial[] }> {
  let remainder = p;
  let cofactors = Array.from({ length: equalities }, () => p.scale(0n));
  for (let reduced = true; reduced;) {
    reduced = false;
    for (const member of basis) {
      const quotient = quotientByLeadingTerm(remainder, member.polynomial);
      if (quotient.isZero()) continue;
      reduced = true;
      const sizes = [member.polynomial, ...member.cofactors].map((factor) => termProductEffort(quotient, factor));
      await work.spend(sizes.reduce((sum, effort) => sum + effort, 3 * remainder.numerators.length));
      remainder = remainder.sub(quotient.mul(member.polynomial));
      cofactors = cofactors.map((cofactor, j) => cofactor.add(quotient.mul(member.cofactors[j])));
    }
  }
  return { remainder, cofactors };
}

function quotientByLeadingTerm(p: Polynomial, divisor: Polynomial): Polynomial {
  const [lead] = divisor.exponents;
  const divisible = [...p.exponents.keys()].filter((k) => dividesMonomial(lead, p.exponents[k]));
  const exponents = divisible.map((k) => p.exponents[k].map((e, i) => e - lead[i]));
  const numerators = divisible.map((k) => p.numerators[k]);
  return Polynomial.of(p.variables, exponents, numerators, p.denominator).scale(
    Rational.of(divisor.denominator, divisor.numerators[0]),
  );
}

/** Normal forms modulo a basis. That of each monomial is kept, since a program needs the same ones many times. */
export class Quotient {
  readonly #basis: readonly Polynomial[];
  readonly #known = new Map<string, Polynomial>();

  constructor(basis: readonly Polynomial[]) {
    this.#basis = basis;
  }

  get hasRelations(): boolean {
    return this.#basis.length > 0;
  }

  /** Whether the monomial is its own normal form. */
  isStandard(monomial: Exponents): boolean {
    return !this.#basis.some(({ exponents }) => dividesMonomial(exponents[0], monomial));
  }

  /** The normal form of p·monomial. */
  async reduce(p: Polynomial, work: Work, monomial: Exponents = p.variables.map(() => 0)): Promise<Polynomial> {
    const forms: Polynomial[] = [];
    for (const own of p.exponents) {
      const product = multiplyMonomials(own, monomial);
      forms.push(this.#known.get(product.join()) ?? (await this.#normalForm(product, p.variables, work)));
    }
    await work.spend(forms.reduce((sum, { numerators }) => sum + 1 + numerators.length, 5));
    const common = forms.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    const numerators = forms.flatMap((form, k) =>
      scaledBy(form.numerators, (p.numerators[k] * common) / form.denominator),
    );
    return Polynomial.of(
      p.variables,
      forms.flatMap(({ exponents }) => exponents),
      numerators,
      common * p.denominator,
    );
  }

  async #normalForm(monomial: Exponents, variables: readonly string[], work: Work): Promise<Polynomial> {
    await work.spend(5);
    const divisor = this.#basis.find(({ exponents }) => dividesMonomial(exponents[0], monomial));
    let form = Polynomial.of(variables, [monomial], [1n]);
    if (divisor) {
      const { exponents, numerators } = divisor;
      const tail = Polynomial.of(variables, exponents.slice(1), numerators.slice(1)).scale(
        Rational.of(-1n, numerators[0]),
      );
      form = await this.reduce(
        tail,
        work,
        monomial.map((e, i) => e - exponents[0][i]),
      );
    }
    this.#known.set(monomial.join(), form);
    return form;
  }
}
