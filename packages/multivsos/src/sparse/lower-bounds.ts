import { factorInPlace, timesPowerOfTwo } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Constraint } from '../constrained/statement.js';
import { adjoint } from './block-map.js';
import { centralPath, type Iterate } from './central-path.js';
import { completeSquares, vanishingAt } from './complete-squares.js';
import { factorsOf, type Factor } from './factors.js';
import type { BoundIdentity } from './identity.js';
import { programsOf } from './programs.js';
import { roundBlocks } from './round.js';
import type { Scaled } from './scaled.js';
import { largest } from './step.js';
import type { Table } from './table.js';

export interface Aim {
  /** How near a bound must come to the best of its relaxation. Without it, only one that is `enough` is of use. */
  readonly tolerance?: number;
  /** A bound that need not be improved. */
  readonly enough?: Rational;
}

export interface RelaxedBound {
  /** The relaxation's guess at a minimiser. */
  readonly point: number[];
  /** Exact by construction, but not confirmed. */
  readonly identity?: BoundIdentity;
}

/** An iterate beyond this has run off, since the relaxation has no solution or the constraints have no point. */
const FAR = 1e12;
/** Iterations after which a path that has stopped gaining is given up. */
const PATIENCE = 4;
const MOST_ROUNDINGS = 3;

/** Lower bounds on f under the constraints, one for each sparse relaxation, of rising cost. */
export async function* lowerBounds(
  f: Polynomial,
  constraints: readonly Constraint[],
  aim: Aim,
  work: Work,
): AsyncGenerator<RelaxedBound, void> {
  work.stage('solving a sparse semidefinite program');
  const factors = factorsOf(f, constraints);
  const constrained = new Set(factors.flatMap(({ variables }) => variables));
  const { squares, rest } = await completeSquares(f, (variable) => !constrained.has(variable), work);
  const completed = { factors: [], squares: squares.map(({ weight, base }) => ({ weight, base })) };
  for await (const { point, identity } of boundsOnRest(rest, factors, aim, work)) {
    yield {
      point: vanishingAt(squares, point),
      identity: identity && { ...identity, terms: [completed, ...identity.terms] },
    };
  }
}

async function* boundsOnRest(
  f: Polynomial,
  factors: readonly Factor[],
  aim: Aim,
  work: Work,
): AsyncGenerator<RelaxedBound, void> {
  const constant = f.homogeneousPart(0).withVariables([]).evaluate([]);
  if (f.isConstant()) {
    yield { point: f.variables.map(() => 0), identity: { lower: constant, terms: [], multiples: [] } };
    if (factors.length === 0) return;
  }
  const slack = aim.enough && constant.sub(aim.enough);
  const vanishesAtOrigin = aim.tolerance === undefined && slack?.isZero() === true;
  for await (const { table, program } of programsOf(f, factors, vanishesAtOrigin, work)) {
    const tolerance = aim.tolerance === undefined ? undefined : aim.tolerance / program.unit.toNumber();
    const { last, roundable } = await follow(program, tolerance, slack?.div(program.unit).toNumber() ?? -FAR, work);
    let identity: BoundIdentity | undefined;
    for (const { matrices } of roundable.reverse()) identity ??= await roundBlocks(f, table, program, matrices, work);
    if (last) yield { point: pointOf(table, last.y, program.scales), identity };
  }
}

/** Follows the path until the cost is within the tolerance, or below `enough`. It keeps the cheapest iterates that can be made exact. */
async function follow(
  program: Scaled,
  tolerance: number | undefined,
  enough: number,
  work: Work,
): Promise<{ last?: Iterate; roundable: Iterate[] }> {
  let roundable: Iterate[] = [];
  let last: Iterate | undefined;
  let [leastGap, idle] = [Infinity, 0];
  for await (const iterate of centralPath(program, (tolerance ?? 0) / 2, work)) {
    const { cost, dualCost, isDualFeasible, gap, y } = iterate;
    if (!(largest(y) < FAR)) break;
    // After a proximal step the dual cost is rough, but the cost itself shows when it has settled.
    const doubt = Math.max(gap, Math.min(Math.abs(cost - dualCost), 4 * Math.abs(cost - (last?.cost ?? Infinity))));
    const isClose = doubt < (tolerance ?? 0);
    last = iterate;
    const isUseful =
      isClose || cost <= enough || (tolerance !== undefined && cost < (roundable.at(-1)?.cost ?? Infinity));
    if (isUseful && isRoundable(program, iterate)) {
      roundable = [...roundable, iterate].slice(-MOST_ROUNDINGS);
      if (isClose || cost <= enough) break;
    }
    if (tolerance === undefined && isDualFeasible && dualCost - gap > enough) break;
    idle = gap < 0.9 * leastGap || gap > 1e-4 ? 0 : idle + 1;
    leastGap = Math.min(leastGap, gap);
    if (idle > PATIENCE || gap < 1e-15) break;
  }
  return { last, roundable };
}

/** Whether each block stays positive definite if it has to make up, by itself, for the errors of all its equations. */
function isRoundable({ blocks }: Scaled, { matrices, residual }: Iterate): boolean {
  const errors = residual.map(Math.abs);
  return blocks.every((block, b) => {
    if (block.isFree || block.weights.length > 1) return true;
    const { size } = block;
    const [matrix, own] = [matrices[b].slice(), adjoint(block, errors)];
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        const ratio = Math.sqrt(matrices[b][i * size + i] / matrices[b][j * size + j]);
        matrix[i * size + i] -= 4 * Math.abs(own[i * size + j]) * ratio;
      }
    }
    return factorInPlace(matrix, size);
  });
}

/** y holds the means of the monomials over the minimisers. A variable whose sign does not matter has only that of its square. */
function pointOf({ rows }: Table, y: Float64Array, scales: readonly number[]): number[] {
  return scales.map((scale, i) => {
    const [mean, square] = [1, 2].map((exponent) => y[rows.numberOf([i, exponent]) ?? -1] as number | undefined);
    return timesPowerOfTwo(mean ?? Math.sqrt(Math.max(square ?? 0, 0)), scale);
  });
}
