import type { Limits, PolynomialLike } from '@sos/poly';
import { toPolynomials } from '@sos/poly/internal';
import { warnOfUnknownOptions } from '@sos/rational/internal';
import type { WorkOptions } from '@sos/runtime';
import { withWork, WORK_KEYS } from '@sos/runtime/internal';
import { findIsolated, findSolutions } from './listing/find-solutions.js';
import type { Certainty } from './listing/found.js';
import { checkedDigits, EFFORT_BESIDE_A_CURVE, listAll } from './listing/list.js';
import type { ListedSolution } from './listing/solution.js';

export interface ListOptions extends WorkOptions {
  /** The unknowns. By default they are the variables of the input, in natural order. */
  readonly variables?: readonly string[];
  /** Lists every solution, with its multiplicity, and not only the real ones. */
  readonly complex?: boolean;
  /** The significant digits of each coordinate. The default is 15. */
  readonly digits?: number;
  /** Where there are infinitely many solutions, looks for the isolated ones with no bound on the effort. */
  readonly thorough?: boolean;
  /** Limits on the size of text input. */
  readonly limits?: Partial<Limits>;
}

export type Listing = {
  readonly variables: readonly string[];
  /** Real ones first, in lexicographic order. Of infinitely many, those that are isolated and simple. */
  readonly solutions: readonly ListedSolution[];
  readonly certainty: Certainty;
} & (
  | {
      readonly kind: 'finite' | 'none';
      /** Of the distinct complex solutions. */
      readonly count: number;
    }
  | { readonly kind: 'infinite'; readonly dimension: number }
);

/**
 * The solutions themselves, in intervals or exactly. Simple ones are found numerically and each is proved in a box, which
 * is far quicker than `solve` and `realSolutions` where there are many.
 */
export function listSolutions(equations: readonly PolynomialLike[], options: ListOptions = {}): Promise<Listing> {
  warnOfUnknownOptions('listSolutions', options, {
    ...WORK_KEYS,
    variables: true,
    complex: true,
    digits: true,
    thorough: true,
    limits: true,
  });
  return withWork<Listing>(options, async (work) => {
    const given = toPolynomials(equations, options.variables, options.limits);
    const system = given.length > 0 ? given : toPolynomials(['0'], options.variables, options.limits);
    const [{ variables }, digits, complex] = [system[0], checkedDigits(options.digits ?? 15), options.complex === true];
    const wanted = { complex, multiplicities: complex };
    const found = await findSolutions(system, wanted, work);
    const effort = options.thorough ? Infinity : EFFORT_BESIDE_A_CURVE;
    const { solutions, certainty } =
      found.kind === 'infinite' ? await findIsolated(system, wanted, effort, work) : found;
    const listing = { variables, solutions: await listAll(solutions, digits, complex, work), certainty };
    return found.kind === 'infinite' ? { ...found, ...listing } : { kind: found.kind, count: found.count, ...listing };
  });
}
