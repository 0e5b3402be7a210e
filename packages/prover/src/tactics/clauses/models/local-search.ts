import { keyedTerms, keysOf, variableKeysOf, type VariableKey } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import type { Fact } from '../../../kernel/facts.js';

/** A fact in doubles. Each term lists the places of its factors among the fact's own `variables`. */
interface Row {
  readonly relation: Fact['relation'];
  readonly variables: readonly number[];
  readonly coefficients: readonly number[];
  readonly factors: readonly (readonly number[])[];
  readonly gradient: Float64Array;
}

const STEPS = 60;

/** Finds points that meet facts approximately, by Levenberg and Marquardt's method on the distances from them. */
export class LocalSearch {
  readonly #rows: readonly Row[];
  readonly #effort: number;

  constructor(facts: readonly Fact[], variables: readonly VariableKey[]) {
    this.#rows = facts.map(({ polynomial: p, relation }) => ({
      relation,
      variables: variableKeysOf(p).map((x) => variables.indexOf(x)),
      coefficients: [...keyedTerms(p).values()].map((c) => c.toNumber()),
      factors: [...keysOf(p)].map((monomial) => monomial.split('').map((x) => variableKeysOf(p).indexOf(x))),
      gradient: new Float64Array(variableKeysOf(p).length),
    }));
    this.#effort = 2 + facts.reduce((sum, { polynomial: p }) => sum + (p.numerators.length * (2 + p.degree)) / 100, 0);
  }

  /** How far x is from the boundary of each fact, to first order. It is negative outside. */
  distances(x: Float64Array): number[] {
    return this.#rows.map((row) => evaluate(row, x) / (Math.hypot(...row.gradient) + 1e-300));
  }

  /** Moves x towards a point that is `margin` inside the strict facts and `weakMargin` inside the other inequalities. */
  async descend(x: Float64Array, margin: number, weakMargin: number, work: Work): Promise<boolean> {
    const n = x.length;
    const margins = { '>': margin, '>=': weakMargin, '=': 0 };
    const residualOf = ({ relation }: Row, distance: number): number =>
      relation === '=' ? distance : Math.min(0, distance - margins[relation]);
    let [damping, slow] = [1e-3, 0];
    for (let step = 0; step < STEPS && slow < 5; step++) {
      const [matrix, side] = [new Float64Array(n * n), new Float64Array(n)];
      let [cost, isMet] = [0, true];
      const weights = this.#rows.map((row) => {
        const { relation, variables, gradient } = row;
        const value = evaluate(row, x);
        const weight = 1 / (Math.hypot(...gradient) + 1e-3 * Math.abs(value) + 1e-300);
        const residual = residualOf(row, value * weight);
        isMet &&= Math.abs(residual) <= margins[relation] / 2 + 1e-13;
        if (residual === 0 && relation !== '=') return weight;
        cost += residual * residual;
        variables.forEach((i, a) => {
          side[i] -= residual * weight * gradient[a];
          for (let b = 0; b <= a; b++) matrix[i * n + variables[b]] += weight * gradient[a] * weight * gradient[b];
        });
        return weight;
      });
      if (isMet) return true;
      for (; ; damping *= 8) {
        await work.spend(2 * this.#effort + n ** 3 / 4000 + (n * n) / 100);
        if (!(damping < 1e6)) return false;
        const next = solve(matrix, side, damping).map((change, i) => x[i] + change);
        const after = this.#rows.reduce(
          (sum, row, k) => sum + residualOf(row, evaluate(row, next) * weights[k]) ** 2,
          0,
        );
        if (!(after < cost)) continue;
        x.set(next);
        [damping, slow] = [Math.max(damping / 6, 1e-12), after > 0.97 * cost ? slow + 1 : 0];
        break;
      }
    }
    return false;
  }
}

/** Leaves the gradient in the row. */
function evaluate({ variables, coefficients, factors, gradient }: Row, x: Float64Array): number {
  gradient.fill(0);
  let sum = 0;
  for (let k = 0; k < factors.length; k++) {
    const own = factors[k];
    let [product, zeros] = [coefficients[k], 0];
    for (const place of own) {
      if (x[variables[place]] === 0) zeros++;
      else product *= x[variables[place]];
    }
    if (zeros === 0) sum += product;
    for (const place of own) {
      const value = x[variables[place]];
      if (zeros === 0) gradient[place] += product / value;
      else if (zeros === 1 && value === 0) gradient[place] += product;
    }
  }
  return sum;
}

/** Solves (A + damping)·y = b by Cholesky's method, from the lower triangle of A. */
function solve(lower: Float64Array, b: Float64Array, damping: number): Float64Array {
  const [n, a, y] = [b.length, lower.slice(), b.slice()];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = a[i * n + j];
      for (let k = 0; k < j; k++) sum -= a[i * n + k] * a[j * n + k];
      a[i * n + j] = i === j ? Math.sqrt(Math.max(sum, 0) + damping) : sum / a[j * n + j];
    }
    for (let k = 0; k < i; k++) y[i] -= a[i * n + k] * y[k];
    y[i] /= a[i * n + i];
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) y[i] -= a[k * n + i] * y[k];
    y[i] /= a[i * n + i];
  }
  return y;
}
