import { addMultiple, Elimination, type RationalVector } from '@sos/numeric';
import { Polynomial } from '@sos/poly';
import { fromPowers, powersOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { atOrigin, type System } from '@sos/verify/internal/results';

/** With more, the linear and semidefinite programs could not finish within their effort. */
const MOST_COEFFICIENTS = 3000;

/** The monomials of these total degrees. */
export function monomialsOf(variables: readonly string[], least: number, most: number): Polynomial[] {
  const sum = Polynomial.sum(variables.map((name) => Polynomial.variable(name, variables)));
  const powers = Array.from({ length: most - least + 1 }, (_, k) => sum.pow(least + k));
  return powers.flatMap((p) => powersOf(p).map((monomial) => fromPowers(variables, [monomial], [1n])));
}

/** Whether a polynomial of this degree has few enough coefficients to search for. */
export function isSearchable({ variables }: System, degree: number): boolean {
  return variables.reduce((count, _, i) => (count * (degree + i + 1)) / (i + 1), 1) <= MOST_COEFFICIENTS;
}

/** The largest entry of the Jacobian at the origin, in size. */
export function paceOf({ numerators, denominator }: System): Rational {
  const entries = numerators.flatMap((p) => p.homogeneousPart(1).terms()).map(({ coefficient }) => coefficient.abs());
  return entries.reduce((a, b) => (a.compare(b) < 0 ? b : a), Rational.ZERO).div(atOrigin(denominator));
}

/**
 * The quadratic form with W′ = shift·W + |x|² along the linear part of the system, if there is just one.
 * It is negative definite if all eigenvalues have real parts below shift/2, and otherwise positive somewhere.
 */
export async function solveLyapunovEquation(
  system: System,
  shift: Rational,
  work: Work,
): Promise<Polynomial | undefined> {
  const { variables, numerators, denominator } = system;
  const jacobian = numerators.map((p) => {
    const linear = p.homogeneousPart(1).scale(atOrigin(denominator).inverse());
    return powersOf(linear).map(([k], t) => ({ k, entry: Rational.of(linear.numerators[t], linear.denominator) }));
  });
  const rowOf = (i: number, j: number): string => (i < j ? `${i} ${j}` : `${j} ${i}`);
  /** xᵢ′·xⱼ */
  const halfRate = (i: number, j: number): [string, Rational][] =>
    jacobian[i].map(({ k, entry }) => [rowOf(k, j), entry]);
  const pairs = variables.flatMap((_, j) => Array.from({ length: j + 1 }, (__, i) => [i, j]));
  const columns: RationalVector[] = [];
  for (const [i, j] of pairs) {
    await work.spend(3 + jacobian[i].length + jacobian[j].length);
    columns.push(
      addMultiple(new Map<string, Rational>(), Rational.ONE, [
        ...halfRate(i, j),
        ...halfRate(j, i),
        [rowOf(i, j), shift.neg()],
      ]),
    );
  }
  const elimination = await Elimination.of(columns, work);
  if (elimination.pivots.size < columns.length) return undefined;
  const weights = elimination.weightsOf(new Map(variables.map((_, i) => [rowOf(i, i), Rational.ONE])));
  return Polynomial.sum(pairs.map(([i, j], k) => fromPowers(variables, [[i, 1, j, 1]], [1n]).scale(weights[k])));
}

/** The positive multiple with coprime integer coefficients. */
export function integral(p: Polynomial): Polynomial {
  return p.primitive().scale(p.terms()[0].coefficient.sign());
}
