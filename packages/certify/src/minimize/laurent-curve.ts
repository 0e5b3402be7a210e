import { Polynomial, UnivariatePolynomial } from '@sos/poly';
import { makeSignsEvident, type RootField } from '@sos/prover/points';
import type { Work } from '@sos/runtime/internal';
import type { DescentProof } from '@sos/verify';
import { expandAlong, unlimitedArithmetic } from '@sos/verify/internal';

/** coefficient(t)·sᵒʳᵈᵉʳ */
export interface LaurentTerm {
  readonly coefficient: UnivariatePolynomial;
  readonly order: number;
}

/** What decides a polynomial's sign far along a curve. Where it is identically zero, the order is −∞. */
export interface Leading extends LaurentTerm {
  readonly sign: number;
}

/** A curve x(s) for large s. Each coordinate is a sum of powers of s, of either sign, over one number field. */
export class LaurentCurve {
  constructor(
    readonly field: RootField,
    readonly coordinates: readonly (readonly LaurentTerm[])[],
  ) {}

  plus(index: number, term: LaurentTerm): LaurentCurve {
    return new LaurentCurve(this.field, this.coordinates.with(index, [...this.coordinates[index], term]));
  }

  async leading(p: Polynomial, work: Work): Promise<Leading> {
    const { power, coordinates } = this.#cleared();
    for (const term of await expandAlong(p, coordinates, power, unlimitedArithmetic(work))) {
      const sign = await this.field.sign(term.coefficient, work);
      if (sign !== 0) return { ...term, sign };
    }
    return { coefficient: UnivariatePolynomial.of([]), order: -Infinity, sign: 0 };
  }

  async write(polynomials: readonly Polynomial[], work: Work): Promise<DescentProof> {
    const leading: UnivariatePolynomial[] = [];
    for (const p of polynomials) leading.push((await this.leading(p, work)).coefficient);
    const { w, root } = await makeSignsEvident(leading, this.field, work);
    const { power, coordinates } = this.#cleared();
    return {
      kind: 'descent',
      w: String(w),
      interval: [String(root.lower), String(root.upper)],
      power,
      coordinates: coordinates.map(String),
    };
  }

  /** The coordinates times sᵖᵒʷᵉʳ, as polynomials in t and s. */
  #cleared(): { power: number; coordinates: Polynomial[] } {
    const power = Math.max(
      0,
      ...this.coordinates.flat().map(({ coefficient, order }) => (coefficient.isZero() ? 0 : -order)),
    );
    const inBoth = ({ coefficient: { numerators, denominator }, order }: LaurentTerm): Polynomial =>
      Polynomial.of(
        ['t', 's'],
        numerators.map((_, k) => [k, order + power]),
        numerators,
        denominator,
      );
    return {
      power,
      coordinates: this.coordinates.map((terms) => Polynomial.sum(terms.map(inBoth)).withVariables(['t', 's'])),
    };
  }
}
