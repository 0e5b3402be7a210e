import { lcm, Rational, SosError, type RationalLike } from '@sos/rational';
import { checkExactDegree, readPolynomialsDraft } from '@sos/syntax/internal';
import { contentOf, dividedBy, sameCoefficients, scaledBy } from './coefficients.js';
import { DENSE, layoutFor, MOST_DENSE_VARIABLES } from './layout.js';
import { lowestTerms } from './lowest-terms.js';
import { isMonomial, totalDegree, type Exponents } from './monomial.js';
import { expandAll, formulasOfEquations } from './parse/expansion.js';
import { power } from './power.js';
import { printTerms } from './print.js';
import { denseOf, productOf, sumOf, type RationalTerms } from './rational-terms.js';
import { layersOfTerms, powersOfTerms, tableOf, termsWithNumbers } from './sparse-terms.js';
import {
  collectTerms,
  evaluateTerms,
  exactQuotientOfTerms,
  occurringIndices,
  renumbered,
  type Terms,
} from './terms.js';
import { UnivariatePolynomial } from './univariate.js';
import { checkedList, indexIn, joinedLists, sameList } from './variable-list.js';

/** For this package: a polynomial as it is held, and back. The terms have the layout for that many variables. */
export let termsOf: (p: Polynomial) => RationalTerms;
export let polynomialOf: (variables: readonly string[], terms: RationalTerms) => Polynomial;
/** For `by-keys.ts` alone: what it keeps with a polynomial. A weak map would cost more than many of its operations. */
export let memoOf: <Memo>(p: Polynomial, make: () => Memo) => Memo;

/** A coefficient, and the power of each variable. */
export interface Term {
  readonly exponents: readonly number[];
  readonly coefficient: Rational;
}

/**
 * An immutable polynomial in named variables over Q, held as integers with one denominator.
 * An operand may be a polynomial, its text or a number.
 * An operation on two polynomials works in the variables of the first, followed by the new ones of the second.
 */
export class Polynomial {
  readonly variables: readonly string[];
  /**
   * The monomials, in falling grevlex order with the first variable greatest.
   * In many variables only the powers that occur are held, and this table is made when it is first read.
   */
  declare readonly exponents: readonly (readonly number[])[];
  /** One for each monomial, never zero. */
  declare readonly numerators: readonly bigint[];
  /** Positive, and in lowest terms with the numerators. */
  declare readonly denominator: bigint;
  readonly #terms: RationalTerms;
  #table: readonly Exponents[] | undefined;
  #memo: unknown;

  static {
    memoOf = <Memo>(p: Polynomial, make: () => Memo) => (p.#memo ??= make()) as Memo;
    termsOf = (p) => p.#terms;
    polynomialOf = (variables, terms) => new Polynomial(checkedList(variables), terms, terms.denominator);
  }

  /** It is the instance's own property, so that a structured clone has it too. */
  static readonly #lazyExponents: PropertyDescriptor = {
    enumerable: true,
    get(this: Polynomial) {
      return (this.#table ??= tableOf(this.#terms.monomials, this.variables.length));
    },
  };

  private constructor(variables: readonly string[], { layout, monomials, numerators }: Terms, denominator: bigint) {
    this.variables = variables;
    if (layout === DENSE) this.exponents = monomials;
    else Object.defineProperty(this, 'exponents', Polynomial.#lazyExponents);
    if (denominator !== 1n) [numerators, denominator] = lowestTerms(numerators, denominator);
    this.numerators = numerators;
    this.denominator = denominator;
    this.#terms = { layout, monomials, numerators, denominator };
  }

  /** From monomials in any order, with an integer for each, over a common denominator. */
  static of(
    variables: readonly string[],
    exponents: readonly (readonly number[])[],
    numerators: readonly bigint[],
    denominator = 1n,
  ): Polynomial {
    const list = checkedList(variables);
    if (exponents.length !== numerators.length || !exponents.every((monomial) => isMonomial(monomial, list.length))) {
      throw new SosError('invalid-argument', 'each term needs a numerator, and an exponent ≥ 0 for each variable');
    }
    for (const monomial of exponents) checkExactDegree(totalDegree(monomial));
    const layout = layoutFor(list.length);
    const monomials = layout === DENSE ? exponents : exponents.map(DENSE.powers);
    return new Polynomial(list, collectTerms(layout, monomials, numerators), denominator);
  }

  static fromTerms(
    variables: readonly string[],
    terms: Iterable<{ readonly exponents: readonly number[]; readonly coefficient: RationalLike }>,
  ): Polynomial {
    const list = [...terms];
    const values = list.map((term) => Rational.from(term.coefficient));
    const denominator = values.reduce((multiple, c) => lcm(multiple, c.denominator), 1n);
    const numerators = values.map((c) => c.numerator * (denominator / c.denominator));
    const exponents = list.map((term) => term.exponents);
    return Polynomial.of(variables, exponents, numerators, denominator);
  }

  static constant(value: RationalLike, variables: readonly string[] = []): Polynomial {
    const { numerator, denominator } = Rational.from(value);
    const layout = layoutFor(variables.length);
    const [monomials, numerators] = numerator === 0n ? [[], []] : [[layout.product([], variables.length)], [numerator]];
    return new Polynomial(checkedList(variables), { layout, monomials, numerators }, denominator);
  }

  static variable(name: string, variables: readonly string[] = [name]): Polynomial {
    return Polynomial.of([name], [[1]], [1n]).withVariables(variables);
  }

  static fromUnivariate({ numerators, denominator, variable }: UnivariatePolynomial): Polynomial {
    const exponents = numerators.map((_, degree) => [degree]);
    return Polynomial.of([variable], exponents, numerators, denominator);
  }

  /** Adds by halves, which keeps a long sum near linear time. */
  static sum(parts: readonly Polynomial[]): Polynomial {
    if (parts.length <= 1) return parts[0] ?? Polynomial.constant(0n);
    const half = parts.length >> 1;
    return Polynomial.sum(parts.slice(0, half)).add(Polynomial.sum(parts.slice(half)));
  }

  /** The total degree, or −1 for the zero polynomial. */
  get degree(): number {
    return this.isZero() ? -1 : this.#terms.layout.degree(this.#terms.monomials[0]);
  }

  terms(): Term[] {
    return this.exponents.map((exponents, i) => ({
      exponents,
      coefficient: Rational.of(this.numerators[i], this.denominator),
    }));
  }

  isZero(): boolean {
    return this.numerators.length === 0;
  }

  isConstant(): boolean {
    return this.degree <= 0;
  }

  isHomogeneous(): boolean {
    const { layout, monomials } = this.#terms;
    return this.isZero() || layout.degree(monomials[monomials.length - 1]) === this.degree;
  }

  /** Whether both are the same function, whatever variables they list. */
  equals(other: Polynomial | RationalLike): boolean {
    const [a, b] = this.#alignedWith(other);
    if (a.denominator !== b.denominator || !sameCoefficients(a.numerators, b.numerators)) return false;
    const { layout, monomials } = a.#terms;
    return monomials.every((monomial, i) => layout.compare(monomial, b.#terms.monomials[i]) === 0);
  }

  add(other: Polynomial | RationalLike): Polynomial {
    const [a, b] = this.#alignedWith(other);
    const sum = sumOf(a.#terms, b.#terms);
    return new Polynomial(a.variables, sum, sum.denominator);
  }

  sub(other: Polynomial | RationalLike): Polynomial {
    return this.add(this.#operand(other).neg());
  }

  neg(): Polynomial {
    return this.scale(-1n);
  }

  mul(other: Polynomial | RationalLike): Polynomial {
    const [a, b] = this.#alignedWith(other);
    const product = productOf(a.#terms, b.#terms);
    return new Polynomial(a.variables, product, product.denominator);
  }

  scale(factor: RationalLike): Polynomial {
    const { numerator, denominator } = Rational.from(factor);
    if (numerator === 0n) return Polynomial.constant(0n, this.variables);
    const { layout, monomials } = this.#terms;
    const terms = { layout, monomials, numerators: scaledBy(this.numerators, numerator) };
    return new Polynomial(this.variables, terms, this.denominator * denominator);
  }

  pow(exponent: number): Polynomial {
    if (Number.isSafeInteger(exponent)) checkExactDegree(this.degree * Math.max(exponent, 0));
    return power<Polynomial>(this, exponent, Polynomial.constant(1n, this.variables), (a, b) => a.mul(b));
  }

  /** The quotient, if the division leaves no remainder. */
  exactQuotient(divisor: Polynomial | RationalLike): Polynomial | undefined {
    const [a, b] = this.#alignedWith(divisor);
    if (b.isZero()) throw new SosError('division-by-zero', 'division by the zero polynomial');
    const content = contentOf(b.numerators);
    const terms = exactQuotientOfTerms(a.#terms, { ...b.#terms, numerators: dividedBy(b.numerators, content) });
    return terms && new Polynomial(a.variables, terms, a.denominator * content).scale(b.denominator);
  }

  /** The multiple that has coprime integer coefficients and a positive leading one. */
  primitive(): Polynomial {
    if (this.isZero()) return this;
    return new Polynomial(
      this.variables,
      this.#terms,
      contentOf(this.numerators) * (this.numerators[0] < 0n ? -1n : 1n),
    );
  }

  derivative(variable: string): Polynomial {
    const index = indexIn(this.variables, variable);
    const { layout, monomials } = this.#terms;
    const terms = index < 0 ? [] : [...monomials.keys()].filter((t) => layout.exponentOf(monomials[t], index) > 0);
    return this.#derivativeOf(terms, index);
  }

  /** The partial derivatives, in the order of `variables`. */
  gradient(): Polynomial[] {
    const termsWith = this.variables.map((): number[] => []);
    powersOfTerms(this.#terms).forEach((powers, t) => {
      for (let k = 0; k < powers.length; k += 2) termsWith[powers[k]].push(t);
    });
    return termsWith.map((terms, index) => this.#derivativeOf(terms, index));
  }

  /** The value at a point, which has a coordinate for each of `variables`. */
  evaluate(point: readonly RationalLike[]): Rational {
    if (point.length !== this.variables.length) {
      throw new SosError('invalid-argument', `the point needs ${this.variables.length} coordinates`);
    }
    if (this.#terms.layout !== DENSE) {
      const used = occurringIndices(this.#terms);
      const [names, coordinates] = [used.map((i) => this.variables[i]), used.map((i) => point[i])];
      if (used.length < point.length) return this.withVariables(names).evaluate(coordinates);
    }
    const values = point.map((x) => Rational.from(x));
    const scale = values.reduce((multiple, x) => lcm(multiple, x.denominator), 1n);
    const integers = values.map((x) => x.numerator * (scale / x.denominator));
    const degree = Math.max(this.degree, 0);
    return Rational.of(evaluateTerms(this.#terms, integers, scale, degree), this.denominator * scale ** BigInt(degree));
  }

  /** Replaces the named variables, all at once. They stay listed in `variables`. */
  substitute(values: Readonly<Record<string, Polynomial | RationalLike>>): Polynomial {
    const replaced = Object.entries(values).flatMap(([name, value]) => {
      const index = indexIn(this.variables, name);
      return index < 0 ? [] : { index, value: this.#operand(value) };
    });
    const isNumber = ({ value }: (typeof replaced)[number]): boolean =>
      value.isConstant() && (value.variables.length === 0 || value.variables === this.variables);
    if (replaced.length > MOST_DENSE_VARIABLES && replaced.every(isNumber)) {
      const numberOf = ({ numerators: [c = 0n], denominator }: Polynomial): Rational => Rational.of(c, denominator);
      const numbers = new Map(replaced.map(({ index, value }) => [index, numberOf(value)]));
      return polynomialOf(
        this.variables,
        termsWithNumbers(this.#terms, this.variables.length, (i) => numbers.get(i)),
      );
    }
    const horner = (p: Polynomial, next: number): Polynomial => {
      if (next === replaced.length || p.isZero()) return p;
      const { index, value } = replaced[next];
      const layers = layersOfTerms(p.#terms, index);
      return layers.reduce(
        (sum, [degree, layer], i) =>
          sum
            .add(horner(polynomialOf(p.variables, layer), next + 1))
            .mul(value.pow(degree - (layers[i + 1]?.[0] ?? 0))),
        p.scale(0n),
      );
    };
    return horner(this, 0);
  }

  /** The greatest power of the variable: 0 if it does not occur. */
  degreeIn(variable: string): number {
    const index = indexIn(this.variables, variable);
    const { layout, monomials } = this.#terms;
    return index < 0 ? 0 : monomials.reduce((most, monomial) => Math.max(most, layout.exponentOf(monomial, index)), 0);
  }

  /** The terms of the given total degree. */
  homogeneousPart(degree: number): Polynomial {
    const { layout, monomials } = this.#terms;
    const numerators = this.numerators.map((c, i) => (layout.degree(monomials[i]) === degree ? c : 0n));
    return new Polynomial(this.variables, collectTerms(layout, monomials, numerators), this.denominator);
  }

  occurringVariables(): string[] {
    return occurringIndices(this.#terms).map((i) => this.variables[i]);
  }

  /** The same polynomial over another list, which must hold every variable that occurs. */
  withVariables(variables: readonly string[]): Polynomial {
    const own = this.variables;
    if (sameList(variables, own)) return this;
    const list = checkedList(variables);
    const used = occurringIndices(this.#terms);
    const places = used.map((i) => indexIn(list, own[i]));
    const missing = used[places.indexOf(-1)];
    if (missing >= 0) throw new SosError('invalid-argument', `${own[missing]} occurs, but is not among the variables`);
    const terms = renumbered(this.#terms, used, places, list.length);
    return new Polynomial(list, terms, this.denominator);
  }

  /** Throws if more than one variable occurs. */
  toUnivariate(): UnivariatePolynomial {
    const { numerators, variable } = denseOf(this.#terms, this.variables);
    return UnivariatePolynomial.of(numerators, this.denominator, variable);
  }

  toString(): string {
    return printTerms(this.variables, powersOfTerms(this.#terms), this.numerators, this.denominator);
  }

  toJSON(): string {
    return this.toString();
  }

  /** Text is read beside this polynomial's variables, so that `2xy` means the same in both. */
  #operand(value: Polynomial | RationalLike): Polynomial {
    if (value instanceof Polynomial) return value;
    if (typeof value !== 'string') return Polynomial.constant(value, this.variables);
    const draft = readPolynomialsDraft([this, value], {});
    const [terms] = expandAll(formulasOfEquations(draft).slice(1), draft);
    return polynomialOf(draft.variables, terms);
  }

  #alignedWith(operand: Polynomial | RationalLike): [Polynomial, Polynomial] {
    const other = this.#operand(operand);
    if (this.variables === other.variables) return [this, other];
    const variables = joinedLists(this.variables, other.variables);
    const first = this.withVariables(variables);
    return [first, other.withVariables(first.variables)];
  }

  /** The derivative of the terms with these numbers, in all of which the variable occurs. Their order stays. */
  #derivativeOf(terms: readonly number[], index: number): Polynomial {
    const { layout, monomials: own } = this.#terms;
    const monomials = terms.map((t) => layout.withExponent(own[t], index, layout.exponentOf(own[t], index) - 1));
    const numerators = terms.map((t) => this.numerators[t] * BigInt(layout.exponentOf(own[t], index)));
    return new Polynomial(this.variables, { layout, monomials, numerators }, this.denominator);
  }
}
