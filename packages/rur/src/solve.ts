import type { Limits, PolynomialLike } from '@sos/poly';
import { toPolynomials } from '@sos/poly/internal';
import { Rational, SosError, type RationalLike } from '@sos/rational';
import { warnOfUnknownOptions } from '@sos/rational/internal';
import type { WorkOptions } from '@sos/runtime';
import { withWork, WORK_KEYS } from '@sos/runtime/internal';
import { countSolutions } from './count.js';
import { parametrize } from './parametrize.js';
import { encloseRealSolutions, type RealSolution } from './real-solutions.js';
import { shapeBasis as toShapeBasis } from './shape-basis.js';
import type { Parametrization, Solutions } from './solutions.js';
import { withoutRepeatedFactors } from './square-free.js';

export interface SolveOptions extends WorkOptions {
  /** The unknowns. By default they are the variables of the input, in natural order. */
  readonly variables?: readonly string[];
  /**
   * A coefficient for each unknown. It is an error if the form has the same value at two solutions.
   * The default is (1, j, j², …) for the least j ≥ 0 that separates them, which is often the first unknown.
   */
  readonly form?: readonly RationalLike[];
  /** Limits on the size of text input. */
  readonly limits?: Partial<Limits>;
}

export interface RealSolutionsOptions extends WorkOptions {
  /** No side of a box is longer than this. */
  readonly width?: RationalLike;
}

/**
 * The complex solutions of polynomial equations, each `p` (for p = 0) or `a = b`. Finitely many come as a rational
 * parametrization, where `w` has coprime integer coefficients and the denominator is w′.
 * The result is lifted from random primes, and so holds with high probability.
 */
export function solve(equations: readonly PolynomialLike[], options: SolveOptions = {}): Promise<Solutions> {
  warnOfUnknownOptions('solve', options, { ...WORK_KEYS, variables: true, form: true, limits: true });
  return withWork(options, async (work) => {
    const given = toPolynomials(equations, options.variables, options.limits);
    const system = given.length > 0 ? given : toPolynomials(['0'], options.variables, options.limits);
    const reduced = await withoutRepeatedFactors(system, work);
    const solutions = await parametrize(reduced, work, { form: options.form });
    if (solutions.kind === 'infinite') return solutions;
    const { kind, variables, form, w, denominator, numerators } = solutions;
    // The factors that were taken out may have made solutions multiple.
    const needsCount = kind === 'finite' && solutions.radical && reduced.some((f, i) => f !== system[i]);
    const radical = needsCount ? (await countSolutions(system, work)).degree === BigInt(w.degree) : solutions.radical;
    return { kind, variables, form, w, denominator, numerators, radical };
  });
}

/**
 * The same solutions with a monic `w` and the denominator 1, so that each coordinate is a polynomial in t.
 * Its coefficients are longer, by a factor of about the number of solutions.
 */
export function shapeBasis(solutions: Solutions, options?: WorkOptions): Promise<Parametrization> {
  warnOfUnknownOptions('shapeBasis', options, WORK_KEYS);
  return withWork(options, (work) => toShapeBasis(finite(solutions), work));
}

/** The real ones among finitely many solutions, as boxes and as numbers, by rising value of the form. */
export function realSolutions(solutions: Solutions, options: RealSolutionsOptions = {}): Promise<RealSolution[]> {
  warnOfUnknownOptions('realSolutions', options, { ...WORK_KEYS, width: true });
  return withWork(options, (work) => {
    const width = options.width === undefined ? undefined : Rational.from(options.width);
    if (width && width.sign() <= 0) throw new SosError('invalid-argument', 'the width must be positive');
    return encloseRealSolutions(finite(solutions), width, work);
  });
}

function finite(solutions: Solutions): Parametrization {
  if (solutions?.kind === 'finite' || solutions?.kind === 'none') return solutions;
  throw new SosError(
    'invalid-argument',
    solutions?.kind === 'infinite'
      ? `the system has infinitely many complex solutions, of dimension ${solutions.dimension}`
      : 'the solutions must be a result of solve',
  );
}
