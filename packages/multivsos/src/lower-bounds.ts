import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Cone } from './constrained/cone.js';
import { prepareProblem, type Problem } from './constrained/problem.js';
import { statementOf, type Constraint } from './constrained/statement.js';
import { greatestBound, type Moments } from './greatest-bound.js';
import { outlineOf, prunedProgram } from './program/prune.js';

export interface Estimate {
  /** About the greatest c for which one relaxation proves f ≥ c. It is numerical, and proves nothing itself. */
  readonly bound: number;
  /** The mean of the minimisers that the relaxation suggests. Coordinates follow f's variables, then any others. */
  readonly point?: number[];
  /** Points one standard deviation from the mean. Where there are several minimisers, these are better guesses. */
  readonly neighbours: number[][];
}

const MAX_EXTRA_DEGREE = 8;

/** Estimates of the infimum of f on the set, from relaxations of rising degree. One that has no bound is passed over. */
export async function* estimateLowerBounds(
  f: Polynomial,
  constraints: readonly Constraint[],
  work: Work,
): AsyncGenerator<Estimate, void> {
  const problem = await prepareProblem(await statementOf(f, constraints, work), work);
  const { variables } = problem.f;
  const one = Polynomial.constant(1n, variables);
  const cone = new Cone(problem, false);
  const lowest = Math.max(problem.f.degree, 1);
  const levels = Array.from({ length: MAX_EXTRA_DEGREE + 1 }, (_, extra) => ({
    degree: lowest + extra,
    sparse: false,
  }));
  if (variables.length > 4) levels.unshift({ degree: lowest + (lowest % 2), sparse: true });
  const tried = new Set<string>();

  for (const { degree, sparse } of levels) {
    work.stage(`estimating the minimum in degree ${degree}`);
    const relaxation = await cone.relaxation({ degree, sparse, factors: sparse ? 2 : Infinity, multiplier: 0 }, work);
    if (!relaxation) return;
    // Without constraints, a higher degree helps only by way of a multiplier.
    const multiplier = constraints.length === 0 ? growth(problem).pow((degree - lowest) >> 1) : one;
    const shapes = [
      ...[multiplier.mul(problem.f).neg(), multiplier, multiplier.neg()].map((factor) => ({
        factor,
        monomials: one.exponents,
        isMultiplier: true,
        constraints: [],
      })),
      ...relaxation.shapes.filter(({ isMultiplier }) => !isMultiplier),
    ];
    const program = await prunedProgram({ ...relaxation, shapes }, work);
    if (!program && !sparse) return;
    if (!program || tried.has(outlineOf(program))) continue;
    tried.add(outlineOf(program));
    const solution = await greatestBound(program, work);
    if (solution) yield { bound: solution.bound, ...(await guessMinimisers(problem, solution.moments, work)) };
  }
}

/** 1 + Σ xᵢ², in the scaled variables. */
function growth({ f: { variables }, scales }: Problem): Polynomial {
  const squares = variables.map((name, i) =>
    Polynomial.variable(name, variables).pow(2).scale(Rational.from(4n).pow(-scales[i])),
  );
  return Polynomial.sum([Polynomial.constant(1n, variables), ...squares]);
}

async function guessMinimisers(
  { f: { variables }, quotient, coordinates }: Problem,
  moments: Moments,
  work: Work,
): Promise<Omit<Estimate, 'bound'>> {
  const meanOf = async (p: Polynomial): Promise<number> =>
    (await quotient.reduce(p, work))
      .terms()
      .reduce((sum, { exponents, coefficient }) => sum + coefficient.toNumber() * moments(exponents), 0);
  const xs = variables.map((name) => Polynomial.variable(name, variables));
  const mean: number[] = [];
  for (const x of xs) mean.push(await meanOf(x));
  if (!mean.every(Number.isFinite)) return { neighbours: [] };

  const covariance = xs.map((): number[] => []);
  for (const [i, x] of xs.entries())
    for (const [j, y] of xs.entries()) covariance[i].push((await meanOf(x.mul(y))) - mean[i] * mean[j]);
  // The columns of the Cholesky factor. Two minimisers lie along the first, and the corners of a box at their sums.
  const deviations: number[][] = [];
  for (const [i, row] of covariance.entries()) {
    const rest = row.map((entry, j) => deviations.reduce((sum, column) => sum - column[i] * column[j], entry));
    if (rest[i] > 1e-6 * mean[i] ** 2 + 1e-9) deviations.push(rest.map((entry) => entry / Math.sqrt(rest[i])));
  }
  const neighbours = Array.from({ length: Math.min(2 ** deviations.length, 16) }, (_, signs) =>
    mean.map((centre, j) =>
      deviations.reduce((sum, column, k) => sum + ((signs >> (k % 4)) & 1 ? -1 : 1) * column[j], centre),
    ),
  ).filter((point) => deviations.length > 0 && point.every(Number.isFinite));
  return {
    point: coordinates.pointAt(variables, mean),
    neighbours: neighbours.map((point) => coordinates.pointAt(variables, point)),
  };
}
