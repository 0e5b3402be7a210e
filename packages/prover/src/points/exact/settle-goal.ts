import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { coordinatesOf, type Point, type Witness } from '../../kernel/finding.js';
import { auxiliariesIn, claimOf, type Condition, type Goal } from '../../kernel/goal.js';
import { settle, type Accepts } from './settle.js';

/** An approximate point of a goal's set. */
export interface NearPoint {
  readonly point: Point;
  /** The conditions of the case that holds there. */
  readonly conditions: readonly Condition[];
  /** What nearly vanishes there. */
  readonly active: readonly Polynomial[];
}

/**
 * An exact point in the variables that are no auxiliaries, since each root would double its degree. It meets the
 * conditions on those alone, and `accepts` must judge the rest.
 */
export function settleFreeVariables(
  goal: Goal,
  free: readonly string[],
  { point, conditions, active }: NearPoint,
  accepts: Accepts,
  work: Work,
): Promise<Witness | undefined> {
  const isPlain = (p: Polynomial): boolean => auxiliariesIn([p], goal).length === 0;
  const constraints = conditions
    .filter(({ polynomial, implied }) => isPlain(polynomial) && !implied)
    .map(({ polynomial, relation }) => ({ polynomial: polynomial.withVariables(free), relation }));
  const anyPoint = { variables: free, polynomial: Polynomial.constant(-1n, free), constraints };
  const plainActive = active.filter(isPlain).map((p) => p.withVariables(free));
  return settle(anyPoint, coordinatesOf(point, free), plainActive, work, accepts);
}

/** An exact point where f < 0, with the auxiliaries as coordinates too. */
export function settleAllVariables(
  { f }: Goal,
  { point, conditions, active }: NearPoint,
  accepts: Accepts,
  work: Work,
): Promise<Witness | undefined> {
  const claim = claimOf({ f, constraints: conditions });
  const own = active.map((p) => p.withVariables(claim.variables));
  return settle(claim, coordinatesOf(point, claim.variables), own, work, accepts);
}
