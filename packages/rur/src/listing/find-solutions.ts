import type { Polynomial } from '@sos/poly';
import { SosError } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { countSolutions } from '../count.js';
import type { InfinitelyMany } from '../solutions.js';
import { withoutRepeatedFactors } from '../square-free.js';
import { ByPaths, heightOf } from './by-paths.js';
import type { Found, Wanted } from './found.js';
import { Solution } from './solution.js';
import type { SolveSmaller } from './zero-in-box.js';
import type { Zero } from './zero.js';

export interface FoundSolutions extends Omit<Found, 'zeros'> {
  /** The real ones, and if they were wanted, one of each conjugate pair. */
  readonly solutions: readonly Solution[];
}

/** Paths and boxes treat the Jacobian as dense. */
const MOST_UNKNOWNS = 60;
const LEAST_DENOMINATOR_BITS = 128;
/** Bounds the cube of the number of solutions times the bits of a denominator that is looked for. */
const REFINING_BUDGET = 2 ** 16;
/** In more unknowns the Jacobian's determinant is seldom in reach. */
const FEW_UNKNOWNS = 3;

/** The solutions of one or more equations, which share their list of variables. */
export async function findSolutions(
  given: readonly Polynomial[],
  wanted: Wanted,
  work: Work,
): Promise<FoundSolutions | InfinitelyMany> {
  const equations = wanted.multiplicities ? given : await withoutRepeatedFactors(given, work);
  const found = await findZeros(equations, wanted, work);
  return found.kind === 'infinite'
    ? found
    : asSolutions(found, equations, wanted, denominatorBitsFor(equations, found.count));
}

/** Where there are infinitely many solutions: those at which the Jacobian has full rank, as far as the effort goes. */
export async function findIsolated(
  given: readonly Polynomial[],
  wanted: Wanted,
  effort: number,
  work: Work,
): Promise<FoundSolutions> {
  const equations = wanted.multiplicities ? given : await withoutRepeatedFactors(given, work);
  const [proper, { length: unknowns }] = [equations.filter((f) => !f.isZero()), equations[0].variables];
  const nothing = (all: 'proved' | 'unknown'): Found => ({
    kind: 'none',
    count: 0,
    zeros: [],
    certainty: { each: 'proved', all },
  });
  let found = proper.length < unknowns ? nothing('proved') : undefined;
  if (unknowns <= FEW_UNKNOWNS || !isSquare(proper))
    found ??= await withinEffort(work, effort, (part) => regularZeros(proper, wanted, part));
  found ??= isSquare(proper)
    ? await new ByPaths(proper, smallerSolver(), work).isolated(effort, work)
    : nothing('unknown');
  return asSolutions(found, equations, wanted, undefined);
}

async function findZeros(
  equations: readonly Polynomial[],
  wanted: Wanted,
  work: Work,
): Promise<Found | InfinitelyMany> {
  const proper = equations.filter((f) => !f.isZero());
  const isLinear = proper.some(({ degree }) => degree > 0) && proper.every(({ degree }) => degree <= 1);
  const unique = isLinear && (await (await import('./linear.js')).solveLinear(proper, work));
  if (unique) return unique;
  if (isSquare(proper)) {
    const byPaths = new ByPaths(proper, smallerSolver(), work);
    const full = await byPaths.ifFull(work);
    if (full) return full;
    const before = work.spent;
    const { dimension, degree } = await countSolutions(proper, work);
    if (dimension > 0) return { kind: 'infinite', variables: proper[0].variables, dimension };
    const found = dimension === 0 && (await byPaths.upTo(Number(degree), work.spent - before, work));
    if (found) return found;
  }
  return (await import('./by-parametrization.js')).byParametrization(equations, wanted, work);
}

function isSquare(equations: readonly Polynomial[]): boolean {
  const n = equations.length;
  return (
    n > 1 && n <= MOST_UNKNOWNS && equations.every(({ variables, degree }) => variables.length === n && degree > 0)
  );
}

/** Many solutions ask about the same smaller system. */
export function smallerSolver(): SolveSmaller {
  const known = new Map<string, readonly Zero[]>();
  return async (equations, complex, work) => {
    const [key, wanted] = [
      `${complex} ${String(equations[0]?.variables)} ${equations.join()}`,
      { complex, needsProof: true },
    ];
    if (!known.has(key)) {
      const whole = await findZeros(equations, wanted, work);
      const found = whole.kind === 'infinite' ? await regularZeros(equations, wanted, work) : whole;
      if (found.certainty.each !== 'proved')
        throw new SosError('internal', 'a parametrization does not solve its system');
      known.set(key, found.zeros);
    }
    return known.get(key)!;
  };
}

async function regularZeros(equations: readonly Polynomial[], wanted: Wanted, work: Work): Promise<Found> {
  const regular = await (await import('./regular-part.js')).regularPart(equations, work);
  const found = await (await import('./by-parametrization.js')).byParametrization(regular, wanted, work);
  if (found.kind === 'infinite') throw new SosError('internal', 'infinitely many solutions are regular');
  const zeros = found.zeros.map((zero): Zero => ({
    isReal: zero.isReal,
    around: async (logRadius, part) => (await zero.around(logRadius, part)).slice(0, -1),
    vanishes: (polynomials, part) =>
      zero.vanishes(
        polynomials.map((p) => p.withVariables(regular[0].variables)),
        part,
      ),
    multiplicity: () => Promise.resolve(1),
  }));
  return { kind: found.kind, count: found.count, zeros, certainty: found.certainty };
}

function denominatorBitsFor(equations: readonly Polynomial[], count: number): number {
  const degree = equations.reduce((most, f) => Math.max(most, f.degree), 1);
  return Math.max(
    LEAST_DENOMINATOR_BITS,
    Math.floor(Math.min(degree * heightOf(equations, count), REFINING_BUDGET / count ** 3)),
  );
}

function asSolutions(
  { zeros, ...found }: Found,
  [{ variables }]: readonly Polynomial[],
  { complex }: Wanted,
  bits: number | undefined,
): FoundSolutions {
  const kept = zeros.filter(({ isReal }) => isReal || complex);
  return { ...found, solutions: kept.map((zero) => new Solution(zero, variables, zero.isReal ? bits : undefined)) };
}
