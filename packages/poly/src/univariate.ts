import { lcm, Rational, SosError, type RationalLike } from '@sos/rational';
import { checkExactDegree, checkVariables, readPolynomialsDraft } from '@sos/syntax/internal';
import {
  addShifted,
  contentOf,
  dividedBy,
  evaluateScaled,
  primitivePart,
  sameCoefficients,
  scaledBy,
  trimmed,
  type Coefficients,
} from './coefficients.js';
import { exactQuotientOfCoefficients, integerQuotient } from './division.js';
import { multiplyCoefficients } from './kronecker.js';
import { cofactors, lowestTerms } from './lowest-terms.js';
import { expandAll, formulasOfEquations } from './parse/expansion.js';
import { power } from './power.js';
import { printTerms } from './print.js';
import { denseOf } from './rational-terms.js';
import { yun, type Factor } from './square-free.js';
import { gcdOfCoefficients } from './univariate-gcd.js';

/**
 * An immutable polynomial in one variable over Q, held as integers with one denominator.
 * An operand may be a polynomial in the same variable, its text or a number.
 */
export class UnivariatePolynomial {
  private constructor(
    /** Lowest degree first, with no trailing zero. */
    readonly numerators: readonly bigint[],
    /** Positive, and in lowest terms with the numerators. */
    readonly denominator: bigint,
    readonly variable: string,
  ) {}

  /** From integers, lowest degree first, over a common denominator. */
  static of(numerators: readonly bigint[], denominator = 1n, variable = 't'): UnivariatePolynomial {
    if (variable !== 't') checkVariables([variable]);
    return new UnivariatePolynomial(...lowestTerms(trimmed([...numerators]), denominator), variable);
  }

  /** From rational coefficients, lowest degree first. */
  static from(coefficients: readonly RationalLike[], variable = 't'): UnivariatePolynomial {
    const values = coefficients.map((c) => Rational.from(c));
    const denominator = values.reduce((multiple, c) => lcm(multiple, c.denominator), 1n);
    const numerators = values.map((c) => c.numerator * (denominator / c.denominator));
    return UnivariatePolynomial.of(numerators, denominator, variable);
  }

  /** −1 for the zero polynomial. */
  get degree(): number {
    return this.numerators.length - 1;
  }

  coefficient(degree: number): Rational {
    return Rational.of(this.numerators[degree] ?? 0n, this.denominator);
  }

  leadingCoefficient(): Rational {
    return this.coefficient(this.degree);
  }

  isZero(): boolean {
    return this.numerators.length === 0;
  }

  equals(operand: UnivariatePolynomial | RationalLike): boolean {
    const other = this.#operand(operand);
    if (this.degree > 0 && this.variable !== other.variable) return false;
    return this.denominator === other.denominator && sameCoefficients(this.numerators, other.numerators);
  }

  add(operand: UnivariatePolynomial | RationalLike): UnivariatePolynomial {
    const other = this.#operand(operand);
    const [mine, theirs] = cofactors(this.denominator, other.denominator);
    const sum = addShifted(scaledBy(this.numerators, mine), scaledBy(other.numerators, theirs));
    return this.#with(sum, this.denominator * mine, other);
  }

  sub(operand: UnivariatePolynomial | RationalLike): UnivariatePolynomial {
    return this.add(this.#operand(operand).neg());
  }

  neg(): UnivariatePolynomial {
    return new UnivariatePolynomial(
      this.numerators.map((c) => -c),
      this.denominator,
      this.variable,
    );
  }

  mul(operand: UnivariatePolynomial | RationalLike): UnivariatePolynomial {
    const other = this.#operand(operand);
    const product = multiplyCoefficients(this.numerators, other.numerators);
    return this.#with(product, this.denominator * other.denominator, other);
  }

  scale(factor: RationalLike): UnivariatePolynomial {
    const { numerator, denominator } = Rational.from(factor);
    return this.#with(scaledBy(this.numerators, numerator), this.denominator * denominator);
  }

  pow(exponent: number): UnivariatePolynomial {
    if (Number.isSafeInteger(exponent)) checkExactDegree(this.degree * Math.max(exponent, 0));
    return power<UnivariatePolynomial>(this, exponent, this.#with([1n], 1n), (a, b) => a.mul(b));
  }

  derivative(): UnivariatePolynomial {
    return this.#with(
      this.numerators.slice(1).map((c, i) => c * BigInt(i + 1)),
      this.denominator,
    );
  }

  evaluate(x: RationalLike): Rational {
    const { numerator, denominator } = Rational.from(x);
    const scale = denominator ** BigInt(Math.max(this.degree, 0));
    return Rational.of(evaluateScaled(this.numerators, numerator, denominator), this.denominator * scale);
  }

  /** The sign of the value at x, without the gcd that `evaluate` needs. */
  signAt(x: RationalLike): -1 | 0 | 1 {
    const { numerator, denominator } = Rational.from(x);
    const value = evaluateScaled(this.numerators, numerator, denominator);
    return value > 0n ? 1 : value < 0n ? -1 : 0;
  }

  /** This polynomial with `inner` in place of its variable. */
  compose(operand: UnivariatePolynomial | RationalLike): UnivariatePolynomial {
    const inner = this.#operand(operand);
    let parts = this.numerators.map((c) => inner.#with([c], 1n));
    for (let step = inner; parts.length > 1; step = parts.length > 1 ? step.mul(step) : step) {
      parts = parts.flatMap((low, i, all) => (i % 2 ? [] : all[i + 1] ? low.add(all[i + 1].mul(step)) : low));
    }
    return (parts[0] ?? inner.#with([], 1n)).scale(Rational.of(1n, this.denominator));
  }

  /** Euclidean division: this = quotient·divisor + remainder, and the remainder's degree is below the divisor's. */
  divide(operand: UnivariatePolynomial | RationalLike): {
    quotient: UnivariatePolynomial;
    remainder: UnivariatePolynomial;
  } {
    const divisor = this.#operand(operand);
    const { primitive, content } = divisor.#asDivisor();
    const scale = primitive[divisor.degree] ** BigInt(Math.max(this.degree - divisor.degree + 1, 0));
    const integers = integerQuotient(scaledBy(this.numerators, scale), primitive)!;
    const quotient = this.#with(scaledBy(integers, divisor.denominator), this.denominator * content * scale, divisor);
    return { quotient, remainder: this.sub(quotient.mul(divisor)) };
  }

  /** The quotient, if the division leaves no remainder. On long coefficients it is far faster than `divide`. */
  exactQuotient(operand: UnivariatePolynomial | RationalLike): UnivariatePolynomial | undefined {
    const divisor = this.#operand(operand);
    // By Gauss's lemma, the quotient by a primitive polynomial has integer coefficients.
    const { primitive, content } = divisor.#asDivisor();
    const integers = exactQuotientOfCoefficients(this.numerators, primitive);
    return integers && this.#with(scaledBy(integers, divisor.denominator), this.denominator * content, divisor);
  }

  /** The multiple that has coprime integer coefficients and a positive leading one. */
  primitive(): UnivariatePolynomial {
    return this.#with(primitivePart(this.numerators), 1n);
  }

  monic(): UnivariatePolynomial {
    return this.#with(this.numerators, this.numerators.at(-1) ?? 1n);
  }

  /** The greatest common divisor, scaled as `primitive` does. */
  gcd(operand: UnivariatePolynomial | RationalLike): UnivariatePolynomial {
    const other = this.#operand(operand);
    return this.#with(gcdOfCoefficients(this.numerators, other.numerators), 1n, other);
  }

  /** This as content·∏ factorᵐᵘˡᵗⁱᵖˡⁱᶜⁱᵗʸ, with primitive, square-free and coprime factors. */
  squareFreeFactors(): { content: Rational; factors: Factor<UnivariatePolynomial>[] } {
    const primitive = this.primitive();
    const steps = yun(primitive, (p) => p.derivative());
    let step = steps.next();
    while (!step.done) step = steps.next(step.value[0].gcd(step.value[1]));
    const content = this.isZero() ? Rational.ZERO : this.leadingCoefficient().div(primitive.leadingCoefficient());
    return { content, factors: step.value };
  }

  withVariable(variable: string): UnivariatePolynomial {
    checkVariables([variable]);
    return new UnivariatePolynomial(this.numerators, this.denominator, variable);
  }

  toString(): string {
    const monomials = this.numerators.map((_, i) => (i === this.degree ? [] : [0, this.degree - i]));
    return printTerms([this.variable], monomials, this.numerators.toReversed(), this.denominator);
  }

  toJSON(): string {
    return this.toString();
  }

  /** A result in the variable of this polynomial and of `other`. A constant goes with any variable. */
  #with(numerators: Coefficients, denominator: bigint, other: UnivariatePolynomial = this): UnivariatePolynomial {
    if (this.degree > 0 && other.degree > 0 && this.variable !== other.variable) {
      throw new SosError('invalid-argument', `one polynomial is in ${this.variable}, the other in ${other.variable}`);
    }
    const variable = other.degree > 0 ? other.variable : this.variable;
    return new UnivariatePolynomial(...lowestTerms(trimmed(numerators), denominator), variable);
  }

  #operand(value: UnivariatePolynomial | RationalLike): UnivariatePolynomial {
    if (value instanceof UnivariatePolynomial) return value;
    if (typeof value !== 'string') return UnivariatePolynomial.from([value], this.variable);
    const draft = readPolynomialsDraft([{ variables: [this.variable] }, value], {});
    const [terms] = expandAll(formulasOfEquations(draft).slice(1), draft);
    const { numerators, variable } = denseOf(terms, draft.variables);
    return UnivariatePolynomial.of(numerators, terms.denominator, variable);
  }

  #asDivisor(): { primitive: Coefficients; content: bigint } {
    if (this.isZero()) throw new SosError('division-by-zero', 'division by the zero polynomial');
    const content = contentOf(this.numerators);
    return { primitive: dividedBy(this.numerators, content), content };
  }
}
