import { Polynomial, type UnivariatePolynomial } from '@sos/poly';
import {
  fromPowers,
  indexIn,
  layersOf as layersAt,
  maxBits,
  monomialLength,
  powersOf,
  termProductEffort,
} from '@sos/poly/internal';
import { bitLength } from '@sos/rational';
import type { Guard } from './guard.js';
import type { Paced } from './paced.js';

/** A longer sparse product is made in parts, between which a check can be cancelled. */
const MOST_TERMS_AT_ONCE = 150_000;

/** Sums, products and powers of polynomials. Each sizes its result first. The estimates have no part in soundness. */
export class Expander {
  constructor(readonly guard: Guard) {}

  *multiply(a: Polynomial, b: Polynomial): Paced<Polynomial> {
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
      yield a.numerators.length + b.numerators.length;
      const isLonger = a.numerators.length > b.numerators.length;
      const products: Polynomial[] = [];
      for (const half of halvesOf(isLonger ? a : b))
        products.push(yield* isLonger ? this.multiply(half, b) : this.multiply(a, half));
      return yield* this.sum(products);
    }
    const length = monomialLength(width, a.degree + b.degree);
    yield termProductEffort(a, b) * Math.min(1, box / pairs || 1) + (terms * length) / 100;
    return a.mul(b);
  }

  *product(factors: readonly Polynomial[]): Paced<Polynomial> {
    this.guard.degree(factors.reduce((degree, factor) => degree + factor.degree, 0));
    let product = factors[0] ?? Polynomial.constant(1n);
    for (const factor of factors.slice(1)) product = yield* this.multiply(product, factor);
    return product;
  }

  *power(p: Polynomial, exponent: number): Paced<Polynomial> {
    if (exponent === 1) return p;
    this.guard.degree(Math.max(p.degree, 1) * exponent);
    this.guard.size(termsOfPower(p, exponent / 2) ** 2 * (exponent * height(p) + 64));
    const half = yield* this.power(p, Math.floor(exponent / 2));
    return yield* this.product(exponent % 2 === 0 ? [half, half] : [half, half, p]);
  }

  /** It adds by halves, which keeps a long sum near linear time. */
  *sum(parts: readonly Polynomial[]): Paced<Polynomial> {
    if (parts.length <= 1) return parts[0] ?? Polynomial.constant(0n);
    const half = parts.length >> 1;
    return yield* this.add(yield* this.sum(parts.slice(0, half)), yield* this.sum(parts.slice(half)));
  }

  *add(a: Polynomial, b: Polynomial): Paced<Polynomial> {
    const terms = a.numerators.length + b.numerators.length;
    const bits = terms * (height(a) + height(b));
    this.guard.size(bits);
    this.guard.terms(terms, Math.max(a.variables.length, b.variables.length), Math.max(a.degree, b.degree));
    yield terms + bits / 5000;
    return a.add(b);
  }

  /** p with `value`, which is over the same variables, in place of one of them. */
  *replace(p: Polynomial, variable: string, value: Polynomial): Paced<Polynomial> {
    let result = p.scale(0n);
    const layers = layersOf(p, variable);
    for (const [k, { exponent, coefficient }] of layers.entries()) {
      const gap = exponent - (layers[k + 1]?.exponent ?? 0);
      result = yield* this.sum([result, coefficient]);
      if (gap > 0) result = yield* this.product([result, yield* this.power(value, gap)]);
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
export function height({ numerators, denominator }: Polynomial | UnivariatePolynomial): number {
  return maxBits(numerators) + bitLength(denominator) - 1 + Math.log2(numerators.length + 1);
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
