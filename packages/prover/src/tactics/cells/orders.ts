import type { Constraint } from '@sos/poly';

/** Gives the variables that occur, in the order of their levels. */
export type Ordering = (constraints: readonly Constraint[]) => string[];

/**
 * By Brown's rule the variable of least degree comes last, where it
 * is projected first. Ties go to the one whose terms have the lower degree, and then to the one in fewer terms.
 */
export function byDegrees(constraints: readonly Constraint[]): string[] {
  const variables = constraints.at(0)?.polynomial.variables ?? [];
  const weights = variables.map(() => [0, 0, 0]);
  for (const { polynomial } of constraints) {
    for (const monomial of polynomial.exponents) {
      const degree = monomial.reduce((sum, e) => sum + e, 0);
      monomial.forEach((e, i) => {
        if (e > 0) weights[i] = [Math.max(weights[i][0], e), Math.max(weights[i][1], degree), weights[i][2] + 1];
      });
    }
  }
  return [...variables.keys()]
    .filter((i) => weights[i][0] > 0)
    .sort((i, j) => weights[j].reduce((order, weight, k) => order || weight - weights[i][k], 0))
    .map((i) => variables[i]);
}

/** That order with two neighbours exchanged. `place` counts from the last level. */
export function exchanging(place: number): Ordering {
  return (constraints) => {
    const order = byDegrees(constraints);
    const i = order.length - 1 - place;
    return i > 0 ? order.toSpliced(i - 1, 2, order[i], order[i - 1]) : order;
  };
}
