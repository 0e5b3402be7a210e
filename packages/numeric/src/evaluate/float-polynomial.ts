import type { Polynomial } from '@sos/poly';
import { degreeOfPowers, indicesIn, powersOf, type Powers } from '@sos/poly/internal';
import { Float } from '@sos/rational/float';
import { allocate } from '../doubles/allocate.js';
import { timesPowerOfTwo } from '../doubles/dyadic.js';
import { logCoefficients } from './scales.js';
import type { Objective, SymmetricMatrix, TwiceSmooth } from './smooth.js';

/** A power that is further than this from the one before is not reached by multiplying. */
const LONGEST_GAP = 32;

/** Room that all polynomials share: by slot, its value and its derivative, and by factor, the product before it. */
const scratch = { powers: new Float64Array(0), slopes: new Float64Array(0), before: new Float64Array(0) };

/**
 * A polynomial in doubles, with two derivatives. Each power xᵉ that occurs has a slot, which is computed once for a point,
 * and a term is a product of slots. So the cost follows the terms, whatever the degree or the number of all variables.
 */
export class FloatPolynomial implements Objective, TwiceSmooth {
  readonly effort: number;
  readonly variables: readonly number[];
  readonly partials: Float64Array;
  magnitude = 0;
  readonly #monomials: readonly Powers[];
  readonly #coefficients: Float64Array;
  /** For each slot, its variable's place in `variables`, and its exponent. They rise in that order. */
  readonly #places: number[] = [];
  readonly #exponents: number[] = [];
  /** The slots of all terms in a row, and where each term's end. */
  readonly #factors: number[] = [];
  readonly #ends: number[] = [];

  private constructor(
    p: Polynomial,
    monomials: readonly Powers[],
    shiftOf: (term: number) => number,
    /** What it has been divided by. */
    readonly unit: number,
  ) {
    this.#monomials = monomials;
    this.#coefficients = allocate(monomials.length);
    p.numerators.forEach((c, k) => (this.#coefficients[k] = quotient(c, p.denominator, shiftOf(k))));
    this.variables = indicesIn(monomials);
    this.partials = allocate(this.variables.length);
    const slots = new Map(this.variables.map((variable) => [variable, new Map<number, number>()]));
    for (const powers of monomials)
      for (let j = 0; j < powers.length; j += 2) slots.get(powers[j])!.set(powers[j + 1], 0);
    this.variables.forEach((variable, place) => {
      const own = slots.get(variable)!;
      for (const exponent of [...own.keys()].sort((a, b) => a - b)) {
        own.set(exponent, this.#places.length);
        this.#places.push(place);
        this.#exponents.push(exponent);
      }
    });
    for (const powers of monomials) {
      for (let j = 0; j < powers.length; j += 2) this.#factors.push(slots.get(powers[j])!.get(powers[j + 1])!);
      this.#ends.push(this.#factors.length);
    }
    const { length } = this.#places;
    if (scratch.powers.length < length)
      [scratch.powers, scratch.slopes, scratch.before] = [0, 1, 2].map(() => new Float64Array(2 * length));
    this.effort = 0.1 + 0.005 * (2 * this.#factors.length + monomials.length + length);
  }

  static of(p: Polynomial): FloatPolynomial {
    return new FloatPolynomial(p, powersOf(p), () => 0, 1);
  }

  /** p(2ˢᶜᵃˡᵉˢ·x), over a power of two near its largest coefficient. That fits in doubles even if p does not. */
  static normalised(p: Polynomial, scales: readonly number[] = []): FloatPolynomial {
    const monomials = powersOf(p);
    const shifts = monomials.map((powers) =>
      powers.reduce((sum, e, j) => (j % 2 === 0 ? sum : sum + e * (scales[powers[j - 1]] ?? 0)), 0),
    );
    const top = Math.ceil(logCoefficients(p).reduce((most, log, k) => Math.max(most, log + shifts[k]), -Infinity));
    return new FloatPolynomial(p, monomials, (k) => shifts[k] - top, 2 ** top);
  }

  /** It sets `magnitude`, and no derivatives. */
  valueAt(x: ArrayLike<number>): number {
    this.#fillSlots(x);
    let value = 0;
    let magnitude = 0;
    for (let k = 0; k < this.#ends.length; k++) {
      const term = this.#termAt(k);
      value += term;
      magnitude += Math.abs(term);
    }
    this.magnitude = magnitude;
    return value;
  }

  /** It sets `magnitude` and `partials`, and the whole gradient if there is room for one. */
  evaluate(x: Float64Array, gradient?: Float64Array): number {
    this.#fillSlots(x);
    const { powers, slopes, before } = scratch;
    const { partials, variables } = this;
    const factors = this.#factors;
    const places = this.#places;
    const ends = this.#ends;
    for (let place = 0; place < partials.length; place++) partials[place] = 0;
    let value = 0;
    let magnitude = 0;
    for (let k = 0, start = 0; k < ends.length; start = ends[k++]) {
      const end = ends[k];
      let term = this.#coefficients[k];
      for (let j = start; j < end; j++) {
        before[j - start] = term;
        term *= powers[factors[j]];
      }
      value += term;
      magnitude += Math.abs(term);
      for (let j = end - 1, after = 1; j >= start; j--) {
        const slot = factors[j];
        partials[places[slot]] += before[j - start] * after * slopes[slot];
        after *= powers[slot];
      }
    }
    this.magnitude = magnitude;
    if (gradient) {
      if (gradient.length > partials.length) gradient.fill(0);
      for (let place = 0; place < partials.length; place++) gradient[variables[place]] = partials[place];
    }
    return value;
  }

  links(): number[][] {
    return this.#monomials.map((powers) => powers.filter((_, j) => j % 2 === 0));
  }

  addHessian(x: Float64Array, weight: number, matrix: SymmetricMatrix): void {
    this.#fillSlots(x);
    const { powers, slopes, before } = scratch;
    const factors = this.#factors;
    for (let k = 0, start = 0; k < this.#ends.length; start = this.#ends[k++]) {
      const end = this.#ends[k];
      for (let j = start, product = weight * this.#coefficients[k]; j < end; product *= powers[factors[j++]])
        before[j - start] = product;
      for (let b = end - 1, after = 1; b >= start; after *= powers[factors[b--]]) {
        const i = this.variables[this.#places[factors[b]]];
        const e = this.#exponents[factors[b]];
        if (e > 1) matrix.add(i, i, before[b - start] * after * e * (e - 1) * timesPower(1, x[i], e - 2));
        for (let a = b - 1, rest = after * slopes[factors[b]]; a >= start; rest *= powers[factors[a--]])
          matrix.add(this.variables[this.#places[factors[a]]], i, before[a - start] * slopes[factors[a]] * rest);
      }
    }
  }

  /** The coefficients of p(r·direction), by the powers of r. */
  along(direction: ArrayLike<number>): number[] {
    this.#fillSlots(direction);
    const coefficients: number[] = [];
    this.#monomials.forEach((powers, k) => {
      const degree = degreeOfPowers(powers);
      while (coefficients.length <= degree) coefficients.push(0);
      coefficients[degree] += this.#termAt(k);
    });
    return coefficients;
  }

  #fillSlots(x: ArrayLike<number>): void {
    const { powers, slopes } = scratch;
    const places = this.#places;
    const exponents = this.#exponents;
    for (let slot = 0; slot < places.length; slot++) {
      const at = x[this.variables[places[slot]]];
      const e = exponents[slot];
      const lower =
        slot > 0 && places[slot - 1] === places[slot]
          ? timesPower(powers[slot - 1], at, e - 1 - exponents[slot - 1])
          : timesPower(1, at, e - 1);
      powers[slot] = lower * at;
      slopes[slot] = lower * e;
    }
  }

  #termAt(k: number): number {
    let term = this.#coefficients[k];
    for (let j = k > 0 ? this.#ends[k - 1] : 0; j < this.#ends[k]; j++) term *= scratch.powers[this.#factors[j]];
    return term;
  }
}

function timesPower(product: number, x: number, exponent: number): number {
  if (exponent > LONGEST_GAP) return product * x ** exponent;
  for (let e = 0; e < exponent; e++) product *= x;
  return product;
}

/** 2ˢʰⁱᶠᵗ·numerator/denominator, though either may be too long for a double. */
function quotient(numerator: bigint, denominator: bigint, shift: number): number {
  const [top, bottom] = [Number(numerator), Number(denominator)];
  return Number.isSafeInteger(top) && Number.isSafeInteger(bottom)
    ? timesPowerOfTwo(top / bottom, shift)
    : Float.of(numerator, shift).div(Float.of(denominator), 64).toNumber();
}
