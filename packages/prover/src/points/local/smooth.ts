import type { Envelope } from '@sos/numeric';
import { indexOf, type Sparse } from '../../tactics/clauses/theory/sparse.js';

/** A polynomial in doubles with two derivatives. The cost of each follows its terms, not the number of all variables. */
export class Smooth {
  readonly variables: readonly number[];
  /** By `variables`, at the last point evaluated. */
  readonly gradient: Float64Array;
  /** Σ |term| at that point. */
  magnitude = 0;
  readonly effort: number;
  readonly #coefficients: Float64Array;
  /** The variables of each term, as often as their exponents say, and their places in `variables`. */
  readonly #factors: readonly (readonly number[])[];
  readonly #places: readonly (readonly number[])[];
  readonly #before: Float64Array;

  constructor(p: Sparse) {
    this.variables = p.variables.map(indexOf);
    this.gradient = new Float64Array(this.variables.length);
    this.#coefficients = Float64Array.from(p.terms.values(), (c) => c.toNumber());
    this.#factors = [...p.terms.keys()].map((monomial) => monomial.split('').map(indexOf));
    const places = new Map(this.variables.map((variable, place) => [variable, place]));
    this.#places = this.#factors.map((factors) => factors.map((variable) => places.get(variable)!));
    this.#before = new Float64Array(p.degree);
    this.effort = 0.015 * this.#factors.reduce((sum, { length }) => sum + length + 1, 5);
  }

  /** The sets of variables that share a term. */
  get links(): readonly (readonly number[])[] {
    return this.#factors;
  }

  evaluate(x: Float64Array): number {
    const [gradient, before] = [this.gradient, this.#before];
    for (let k = 0; k < gradient.length; k++) gradient[k] = 0;
    let [value, magnitude] = [0, 0];
    for (let k = 0; k < this.#factors.length; k++) {
      const factors = this.#factors[k];
      const places = this.#places[k];
      let term = this.#coefficients[k];
      for (let j = 0; j < factors.length; j++) {
        before[j] = term;
        term *= x[factors[j]];
      }
      value += term;
      magnitude += Math.abs(term);
      for (let j = factors.length - 1, after = 1; j >= 0; after *= x[factors[j--]])
        gradient[places[j]] += before[j] * after;
    }
    this.magnitude = magnitude;
    return value;
  }

  addHessian(x: Float64Array, weight: number, matrix: Envelope): void {
    for (let k = 0; k < this.#factors.length; k++) {
      const factors = this.#factors[k];
      for (let a = 0, before = weight * this.#coefficients[k]; a < factors.length; before *= x[factors[a++]]) {
        for (let b = a + 1, between = before; b < factors.length; between *= x[factors[b++]]) {
          let entry = factors[a] === factors[b] ? 2 * between : between;
          for (let c = b + 1; c < factors.length; c++) entry *= x[factors[c]];
          matrix.add(factors[a], factors[b], entry);
        }
      }
    }
  }
}
