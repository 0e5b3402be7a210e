import { Polynomial, type UnivariatePolynomial } from '@sos/poly';
import {
  evaluateOnCurve,
  fromPowers,
  indexIn,
  layersOf as layersAt,
  maxBits,
  monomialLength,
  multiplicationEffort,
  powersOf,
  termProductEffort,
} from '@sos/poly/internal';
import { bitLength, type Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Guard } from './guard.js';

/** A longer sparse product is made in parts, between which a check can be cancelled. */
const MOST_TERMS_AT_ONCE = 150_000;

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
    const degrees = degreesOf(a, b);
    // Dense products are packed, and cost by their box of monomials.
    const box = [...degrees.values()].reduce((volume, degree) => volume * (degree + 1), 8);
    const terms = Math.min(a === b ? pairs / 2 : pairs, box, multisets(degrees.size + 1, a.degree + b.degree));
    const width = Math.max(a.variables.length, b.variables.length);
    this.guard.exact(a.degree + b.degree);
    this.guard.size(Math.min(pairs, box) * (height(a) + height(b) + 64));
    this.guard.terms(terms, width, a.degree + b.degree);
    if (terms > MOST_TERMS_AT_ONCE && box > pairs && a.numerators.length > 1 && b.numerators.length > 1) {
      await this.work.spend(a.numerators.length + b.numerators.length);
      return a.numerators.length > b.numerators.length
        ? this.sumOver(halvesOf(a), (half) => this.multiply(half, b))
        : this.sumOver(halvesOf(b), (half) => this.multiply(a, half));
    }
    const length = monomialLength(width, a.degree + b.degree);
    await this.work.spend(termProductEffort(a, b) * Math.min(1, box / pairs || 1) + (terms * length) / 100);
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

  sum(parts: readonly Polynomial[]): Promise<Polynomial> {
    return this.sumOver(parts, (part) => part);
  }

  /** Adds by halves, and makes each part only when it is due. That keeps a long sum near linear time, and in little memory. */
  async sumOver<Item>(
    items: readonly Item[],
    partOf: (item: Item) => Polynomial | Promise<Polynomial>,
  ): Promise<Polynomial> {
    if (items.length <= 1) return items.length === 0 ? Polynomial.constant(0n) : partOf(items[0]);
    const half = items.length >> 1;
    const [a, b] = [await this.sumOver(items.slice(0, half), partOf), await this.sumOver(items.slice(half), partOf)];
    const terms = a.numerators.length + b.numerators.length;
    const bits = terms * (height(a) + height(b));
    this.guard.size(bits);
    this.guard.terms(terms, Math.max(a.variables.length, b.variables.length), Math.max(a.degree, b.degree));
    await this.work.spend(terms + bits / 5000);
    return a.add(b);
  }

  evaluate(p: Polynomial, point: readonly Rational[]): Rational {
    this.guardValue(p, point);
    return p.evaluate(point);
  }

  /** Sizes the value of p at a point whose coordinates are among these. */
  guardValue(p: Polynomial, point: readonly Rational[]): void {
    // The coordinates are brought over a common denominator.
    const common = [...new Set(point.map((x) => x.denominator))].reduce((sum, d) => sum + bitLength(d), 0);
    const bits = common + point.reduce((most, x) => Math.max(most, bitLength(x.numerator)), 0);
    // One long number costs as much as many short ones, since it needs a gcd.
    this.guard.size((p.degree * bits + height(p)) * (p.numerators.length + 256));
  }

  rationalPower(x: Rational, exponent: number): Rational {
    this.guard.size(256 * exponent * (bitLength(x.numerator) + bitLength(x.denominator)));
    return x.pow(exponent);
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
    this.guard.size((length * length * Math.max(Math.min(height(divisor), 16), rootBits(divisor))) / 2);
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
    for (const p of polynomials) {
      this.guard.size((p.degree * degree + 1) * (p.degree * bits + height(p)));
      // Each term is taken apart into a list of its factors.
      this.guard.terms(p.numerators.length, p.degree);
    }
    return evaluateOnCurve(polynomials, numerators, denominator, this.work);
  }

  async compose(p: UnivariatePolynomial, line: UnivariatePolynomial): Promise<UnivariatePolynomial> {
    const bits = (p.degree + 1) * (p.degree * height(line) + height(p));
    this.guard.size(bits);
    await this.work.spend(10 + p.degree + bits / 50);
    return p.compose(line);
  }

  /** p with one of `values` in place of each of its variables. */
  substitute(p: Polynomial, values: readonly Polynomial[]): Promise<Polynomial> {
    return this.sumOver(p.terms(), async ({ exponents, coefficient }) => {
      const powers: Polynomial[] = [];
      for (const [i, e] of exponents.entries()) if (e > 0) powers.push(await this.power(values[i], e));
      return (await this.product(powers)).scale(coefficient);
    });
  }

  /** p with `value`, which is over the same variables, in place of one of them. */
  async replace(p: Polynomial, variable: string, value: Polynomial): Promise<Polynomial> {
    let result = p.scale(0n);
    const layers = layersOf(p, variable);
    for (const [k, { exponent, coefficient }] of layers.entries()) {
      const gap = exponent - (layers[k + 1]?.exponent ?? 0);
      result = await this.sum([result, coefficient]);
      if (gap > 0) result = await this.product([result, await this.power(value, gap)]);
    }
    return result;
  }
}

/** p as Σ coefficient·variableᵉˣᵖᵒⁿᵉⁿᵗ, highest first. */
export function layersOf(p: Polynomial, variable: string): { exponent: number; coefficient: Polynomial }[] {
  return layersAt(p, indexIn(p.variables, variable)).map(([exponent, coefficient]) => ({ exponent, coefficient }));
}

/** Two polynomials that add up to p. */
function halvesOf(p: Polynomial): Polynomial[] {
  const [monomials, half] = [powersOf(p), p.numerators.length >> 1];
  return [[0, half], [half]].map((range) =>
    fromPowers(p.variables, monomials.slice(...range), p.numerators.slice(...range), p.denominator),
  );
}

/** The degree of a product in each variable that occurs. */
function degreesOf(a: Polynomial, b: Polynomial): Map<string, number> {
  const degrees = ownDegrees(a);
  for (const [name, degree] of a === b ? [...degrees] : ownDegrees(b))
    degrees.set(name, degree + (degrees.get(name) ?? 0));
  return degrees;
}

function ownDegrees(p: Polynomial): Map<string, number> {
  const degrees = new Map<string, number>();
  for (const powers of powersOf(p)) {
    for (let k = 0; k < powers.length; k += 2) {
      const name = p.variables[powers[k]];
      if (powers[k + 1] > (degrees.get(name) ?? 0)) degrees.set(name, powers[k + 1]);
    }
  }
  return degrees;
}

/** The bits that each factor p can add to a coefficient of a product. */
function height({ numerators, denominator }: Polynomial | UnivariatePolynomial): number {
  return maxBits(numerators) + bitLength(denominator) - 1 + Math.log2(numerators.length + 1);
}

/** About the bits of p's largest root, by which each coefficient of a quotient can outgrow the last. */
function rootBits({ numerators, degree }: UnivariatePolynomial): number {
  const leading = bitLength(numerators[degree]);
  return numerators.slice(0, -1).reduce((most, c, i) => Math.max(most, (bitLength(c) - leading) / (degree - i)), 0);
}

/** A bound for the terms of pᵏ: the multisets of p's terms, or all monomials of that degree. */
function termsOfPower(p: Polynomial, k: number): number {
  return Math.min(multisets(p.numerators.length, k), multisets(p.occurringVariables().length + 1, k * p.degree));
}

function multisets(kinds: number, size: number): number {
  let count = 1;
  for (let i = 1; i < kinds; i++) count *= (Math.max(size, 0) + i) / i;
  return count;
}
