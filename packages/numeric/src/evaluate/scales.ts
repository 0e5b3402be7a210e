import type { Polynomial } from '@sos/poly';
import { indicesIn, powersOf } from '@sos/poly/internal';
import { log2Of } from '../doubles/dyadic.js';

/** log₂ of the size of each coefficient, which a double holds however long the coefficient is. */
export function logCoefficients(p: Polynomial): number[] {
  const logDenominator = log2Of(p.denominator);
  return p.numerators.map((c) => log2Of(c) - logDenominator);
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
