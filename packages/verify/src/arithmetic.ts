import { Polynomial, type UnivariatePolynomial } from '@sos/poly';
import { evaluateOnCurve, maxBits, multiplicationEffort, termProductEffort } from '@sos/poly/internal';
import { bitLength, type Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Guard } from './guard.js';

/**
 * The operations whose result can be far larger than their input. Each sizes its result first, so that a
 * hostile certificate meets a limit and a long check can be cancelled. The estimates have no part in soundness.
 */
export class Arithmetic {
  constructor(
    readonly work: Work,
    readonly guard: Guard,
  ) {}

  async multiply(a: Polynomial, b: Polynomial): Promise<Polynomial> {
    const pairs = a.numerators.length * b.numerators.length;
    // Dense products are packed, and cost by their box of monomials.
    const box = a.variables.reduce((volume, name) => volume * (a.degreeIn(name) + b.degreeIn(name) + 1), 8);
    this.guard.size(Math.min(pairs, box) * (height(a) + height(b) + 64));
    await this.work.spend(termProductEffort(a, b) * Math.min(1, box / pairs || 1));
    return a.mul(b);
  }

  async product(factors: readonly Polynomial[]): Promise<Polynomial> {
    this.guard.degree(factors.reduce((degree, factor) => degree + factor.degree, 0));
    let product = factors[0] ?? Polynomial.constant(1n);
    for (const factor of factors.slice(1)) product = await this.multiply(product, factor);
    return product;
  }

  async power(p: Polynomial, exponent: number): Promise<Polynomial> {
    if (exponent === 1) return p;
    this.guard.degree(Math.max(p.degree, 1) * exponent);
    this.guard.size(termsOfPower(p, exponent / 2) ** 2 * (exponent * height(p) + 64));
    const half = await this.power(p, Math.floor(exponent / 2));
    return this.product(exponent % 2 === 0 ? [half, half] : [half, half, p]);
  }

  /** Adds by halves, which keeps a long sum near linear time. */
  async sum(parts: readonly Polynomial[]): Promise<Polynomial> {
    if (parts.length <= 1) return Polynomial.sum(parts);
    const half = parts.length >> 1;
    const [a, b] = [await this.sum(parts.slice(0, half)), await this.sum(parts.slice(half))];
    const terms = a.numerators.length + b.numerators.length;
    const bits = terms * (height(a) + height(b));
    this.guard.size(bits);
    await this.work.spend(terms + bits / 5000);
    return a.add(b);
  }

  evaluate(p: Polynomial, point: readonly Rational[]): Rational {
    const bits = point.reduce((sum, x) => sum + bitLength(x.numerator) + bitLength(x.denominator), 0);
    // One long number costs as much as many short ones, since it needs a gcd.
    this.guard.size((p.degree * bits + height(p)) * (p.numerators.length + 256));
    return p.evaluate(point);
  }

  async multiplyUnivariate(a: UnivariatePolynomial, b: UnivariatePolynomial): Promise<UnivariatePolynomial> {
    this.guard.size((a.degree + b.degree + 2) * (height(a) + height(b) + 64));
    await this.work.spend(multiplicationEffort(a.numerators, b.numerators));
    return a.mul(b);
  }

  async powerUnivariate(p: UnivariatePolynomial, exponent: number): Promise<UnivariatePolynomial> {
    if (exponent <= 1) return p.pow(exponent);
    const half = await this.powerUnivariate(p, Math.floor(exponent / 2));
    const square = await this.multiplyUnivariate(half, half);
    return exponent % 2 === 0 ? square : this.multiplyUnivariate(square, p);
  }

  /** p/divisor, if that is a polynomial. */
  async quotient(p: UnivariatePolynomial, divisor: UnivariatePolynomial): Promise<UnivariatePolynomial | undefined> {
    const length = Math.max(p.degree - divisor.degree + 1, 0);
    // Were the division not exact, each coefficient of the quotient could be longer than the last.
    this.guard.size((length * length * Math.min(height(divisor), 16)) / 2);
    await this.work.spend(3 * multiplicationEffort(p.numerators, divisor.numerators));
    return p.exactQuotient(divisor);
  }

  async coprime(a: UnivariatePolynomial, b: UnivariatePolynomial): Promise<boolean> {
    await this.work.spend(0.005 * (a.degree + 1) * (b.degree + 1));
    return a.gcd(b).degree === 0;
  }

  /** Dᵉ·p(N/D) for each p, of degree e. */
  onCurve(
    polynomials: readonly Polynomial[],
    numerators: readonly UnivariatePolynomial[],
    denominator: UnivariatePolynomial,
  ): Promise<UnivariatePolynomial[]> {
    const curve = [...numerators, denominator];
    const degree = Math.max(...curve.map((p) => p.degree));
    const bits = Math.max(...curve.map(height)) + curve.reduce((sum, p) => sum + bitLength(p.denominator), 0);
    for (const p of polynomials) this.guard.size((p.degree * degree + 1) * (p.degree * bits + height(p)));
    return evaluateOnCurve(polynomials, numerators, denominator, this.work);
  }

  async compose(p: UnivariatePolynomial, line: UnivariatePolynomial): Promise<UnivariatePolynomial> {
    const bits = (p.degree + 1) * (p.degree * height(line) + height(p));
    this.guard.size(bits);
    await this.work.spend(10 + p.degree + bits / 50);
    return p.compose(line);
  }

  /** p with one of `values` in place of each of its variables. */
  async substitute(p: Polynomial, values: readonly Polynomial[]): Promise<Polynomial> {
    const terms: Polynomial[] = [];
    for (const { exponents, coefficient } of p.terms()) {
      const powers: Polynomial[] = [];
      for (const [i, e] of exponents.entries()) if (e > 0) powers.push(await this.power(values[i], e));
      terms.push((await this.product(powers)).scale(coefficient));
    }
    return this.sum(terms);
  }
}

/** The bits that each factor p can add to a coefficient of a product. */
function height({ numerators, denominator }: Polynomial | UnivariatePolynomial): number {
  return maxBits(numerators) + bitLength(denominator) - 1 + Math.log2(numerators.length + 1);
}

/** A bound for the terms of pᵏ: the multisets of p's terms, or all monomials of that degree. */
function termsOfPower(p: Polynomial, k: number): number {
  const multisets = (kinds: number, size: number): number => {
    let count = 1;
    for (let i = 1; i < kinds; i++) count *= (size + i) / i;
    return count;
  };
  return Math.min(multisets(p.numerators.length, k), multisets(p.occurringVariables().length + 1, k * p.degree));
}
