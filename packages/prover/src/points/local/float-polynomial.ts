import type { Polynomial } from '@sos/poly';
import { indicesIn, powersOf, type Powers } from '@sos/poly/internal';
import { Float } from '@sos/rational/float';

/** A smooth function that writes its gradient, and what one call costs. */
export interface Objective {
  readonly evaluate: (x: Float64Array, gradient: Float64Array) => number;
  readonly effort: number;
}

/** log₂ of the size of each coefficient, which a double holds however long the coefficient is. */
export function logCoefficients(p: Polynomial): number[] {
  const logDenominator = Float.of(p.denominator).log2();
  return p.numerators.map((c) => Float.of(c).log2() - logDenominator);
}

/** p(2ˢᶜᵃˡᵉˢ·x) in doubles, divided by its largest coefficient. */
export class FloatPolynomial implements Objective {
  readonly effort: number;
  /** Σ |term| at the last point evaluated: rounding errors are relative to that, not to the value. */
  magnitude = 0;
  /** What it has been divided by. */
  readonly unit: number;
  /** The indices of the variables that occur, in order. */
  readonly used: readonly number[];
  readonly #coefficients: number[];
  /** For each term, its variables, by their places in `used`, and their exponents, alternately. */
  readonly #factors: number[][];
  readonly #powers: Float64Array[];
  readonly #partial: Float64Array;

  constructor(p: Polynomial, scales: readonly number[] = []) {
    const monomials = powersOf(p);
    const shifted = (start: number, powers: Powers): number =>
      powers.reduce((sum, e, j) => (j % 2 === 0 ? sum : sum + e * (scales[powers[j - 1]] ?? 0)), start);
    const logs = logCoefficients(p).map((log, k) => shifted(log, monomials[k]));
    const largest = logs.reduce((a, b) => Math.max(a, b), -Infinity);
    this.unit = 2 ** Math.ceil(largest);
    this.#coefficients = logs.map((log, k) => {
      const shift = shifted(0, monomials[k]);
      // Shifting the integer keeps all 53 bits, which 2 ** log would not.
      return Float.of(p.numerators[k], shift - Math.ceil(largest))
        .div(Float.of(p.denominator), 64)
        .toNumber();
    });
    this.used = indicesIn(monomials);
    const places = new Map(this.used.map((index, place) => [index, place]));
    this.#factors = monomials.map((powers) => powers.map((n, j) => (j % 2 === 0 ? places.get(n)! : n)));
    const degrees = this.used.map(() => 0);
    for (const factors of this.#factors) {
      for (let j = 0; j < factors.length; j += 2) degrees[factors[j]] = Math.max(degrees[factors[j]], factors[j + 1]);
    }
    this.#powers = degrees.map((degree) => new Float64Array(degree + 1).fill(1));
    this.#partial = new Float64Array(2 * this.used.length);
    const steps = this.#factors.reduce((sum, factors) => sum + factors.length + 1, 0);
    this.effort = 0.2 + 0.005 * degrees.reduce((sum, degree) => sum + degree, steps);
  }

  evaluate(x: Float64Array, gradient: Float64Array): number {
    const [powers, partial, used] = [this.#powers, this.#partial, this.used];
    for (let i = 0; i < powers.length; i++) {
      for (let e = 1; e < powers[i].length; e++) powers[i][e] = powers[i][e - 1] * x[used[i]];
    }
    gradient.fill(0);
    let value = 0;
    this.magnitude = 0;
    for (let k = 0; k < this.#factors.length; k++) {
      const factors = this.#factors[k];
      let term = this.#coefficients[k];
      for (let j = 0; j < factors.length; j += 2) {
        partial[j] = term;
        term *= powers[factors[j]][factors[j + 1]];
      }
      value += term;
      this.magnitude += Math.abs(term);
      for (let j = factors.length - 2, later = 1; j >= 0; j -= 2) {
        const row = powers[factors[j]];
        gradient[used[factors[j]]] += partial[j] * later * factors[j + 1] * row[factors[j + 1] - 1];
        later *= row[factors[j + 1]];
      }
    }
    return value;
  }
}

/** Powers of two for the variables that bring the terms to like sizes, by least squares on their logarithms. */
export function balancingScales(polynomials: readonly Polynomial[]): number[] {
  const scales = polynomials[0].variables.map(() => 0);
  const residuals: number[] = [];
  /** For each variable, its exponents less their mean, in each polynomial that has it. */
  const columns = scales.map((): { first: number; entries: Float64Array }[] => []);
  for (const p of polynomials) {
    const [monomials, logs] = [powersOf(p), logCoefficients(p)];
    const own = new Map(indicesIn(monomials).map((i) => [i, new Float64Array(logs.length)]));
    monomials.forEach((powers, k) => {
      for (let j = 0; j < powers.length; j += 2) own.get(powers[j])![k] = powers[j + 1];
    });
    for (const [i, entries] of own) columns[i].push({ first: residuals.length, entries: centred(entries) });
    for (const log of centred(Float64Array.from(logs))) residuals.push(log);
  }
  for (let sweep = 0; sweep < 20; sweep++) {
    for (const [i, column] of columns.entries()) {
      let [slope, curvature] = [0, 1e-9];
      for (const { first, entries } of column) {
        for (let k = 0; k < entries.length; k++) {
          slope += entries[k] * residuals[first + k];
          curvature += entries[k] ** 2;
        }
      }
      const step = -slope / curvature;
      for (const { first, entries } of column) {
        for (let k = 0; k < entries.length; k++) residuals[first + k] += step * entries[k];
      }
      scales[i] += step;
    }
  }
  return scales.map(Math.round);
}

function centred(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, x) => sum + x, 0) / values.length;
  return values.map((x) => x - mean);
}
