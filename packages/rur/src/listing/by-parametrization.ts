import type { Polynomial } from '@sos/poly';
import { evaluateOnCurve } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { parametrize } from '../parametrize.js';
import type { InfinitelyMany, Parametrization } from '../solutions.js';
import type { Found, Wanted } from './found.js';
import { zerosAtRoots } from './zero-at-root.js';

const LEAST_EFFORT_TO_CHECK = 100_000;

/** The exact way. It takes multiple solutions, and any number of equations. */
export async function byParametrization(
  equations: readonly Polynomial[],
  wanted: Wanted,
  work: Work,
): Promise<Found | InfinitelyMany> {
  const before = work.spent;
  const points = await parametrize(equations, work);
  if (points.kind === 'infinite') return points;
  const allowed = wanted.needsProof ? Infinity : LEAST_EFFORT_TO_CHECK + (work.spent - before) / 2;
  const isChecked = (await withinEffort(work, allowed, (part) => solves(points, equations, part))) === true;
  const multiplicities =
    wanted.multiplicities && !points.radical
      ? await (await import('../multiplicities.js')).multiplicitiesOf(equations, points, work)
      : undefined;
  const [count, unknowns] = [points.w.degree, points.variables.length];
  // One equation in one unknown has no room for more.
  const isAll = isChecked && unknowns <= 1 && (unknowns === 0 || equations.some(({ degree }) => degree === count));
  return {
    kind: points.kind,
    count,
    zeros: await zerosAtRoots(points, { complex: wanted.complex, multiplicities }, work),
    certainty: { each: isChecked && !multiplicities ? 'proved' : 'probable', all: isAll ? 'proved' : 'probable' },
    parametrization: points,
  };
}

/** In exact arithmetic. */
async function solves(
  { w, numerators, denominator }: Parametrization,
  equations: readonly Polynomial[],
  work: Work,
): Promise<boolean> {
  const values = await evaluateOnCurve(equations, numerators, denominator, work);
  return w.gcd(denominator).degree === 0 && values.every((value) => value.exactQuotient(w) !== undefined);
}
