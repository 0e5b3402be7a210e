import type { Limits, ReadAssertion } from '@sos/poly';
import { resolveLimits } from '@sos/poly/internal';
import { giveUpAtLimit, problemOf } from '@sos/prover';
import { Model } from '@sos/prover/points';
import { withinEffort, withWork, type Work, type WorkOptions } from '@sos/runtime/internal';
import { candidates } from './candidates.js';
import { isEqualityCase } from './confirm.js';
import { isRational, type Coordinate } from './coordinate.js';
import { invarianceOf, representative, type Invariance } from './invariance.js';

/** Some points at which the two sides of an inequality are equal, one of each orbit. The checker has confirmed each. */
export interface EqualityCases {
  readonly variables: readonly string[];
  readonly points: readonly (readonly Coordinate[])[];
  readonly invariance: Invariance;
}

export interface EqualityOptions extends WorkOptions {
  readonly limits?: Partial<Limits>;
}

const MOST_POINTS = 4;
const MOST_VARIABLES = 10;
const MOST_TERMS = 1000;
const EFFORT_TO_FIND = 8_000;
/** Descents that only find known points again stop sooner. */
const EFFORT_ON_REPEATS = 1_500;
const EFFORT_TO_CONFIRM = 100_000;

/** For a proved claim A ≥ B or A ≤ B. The effort is small and bounded, so cases may be missed. */
export function findEqualityCases(
  assertion: ReadAssertion,
  options: EqualityOptions = {},
): Promise<EqualityCases | undefined> {
  return withWork(options, (work) =>
    search(assertion, resolveLimits(options.limits), work).catch((error: unknown) => void giveUpAtLimit(error)),
  );
}

async function search(assertion: ReadAssertion, limits: Limits, work: Work): Promise<EqualityCases | undefined> {
  const { goal, translation } = await problemOf(assertion, limits, work);
  const terms = translation.goal.constraints.reduce(
    (sum, c) => sum + c.polynomial.numerators.length,
    goal.f.numerators.length,
  );
  if (!translation.isInequality || goal.f.isConstant() || terms > MOST_TERMS) return undefined;
  const model = new Model(goal);
  const variables = model.free;
  if (variables.length === 0 || variables.length > MOST_VARIABLES) return undefined;
  const invariance = invarianceOf(translation, variables);
  const scales = invariance.degree !== undefined;

  // Where scaling applies, −p seldom tells more than p, nor the origin more than any other point.
  const keyOf = (point: readonly Coordinate[], sign: number): string => {
    const unit = scales ? Math.max(...point.map(({ value }) => Math.abs(value))) || 1 : 1;
    const rounded = point.map(({ value }) => ({ value: Math.round((1e9 * sign * value) / unit) }));
    return representative(rounded, invariance)
      .map(({ value }) => value)
      .join();
  };
  const found = new Map<string, Coordinate[]>();
  await withinEffort(work, EFFORT_TO_FIND, async (part) => {
    let spentAtLastFind = 0;
    for await (const point of candidates(goal, model, invariance.degree, part)) {
      if (!found.has(keyOf(point, 1)) && !(scales && found.has(keyOf(point, -1)))) {
        found.set(keyOf(point, 1), representative(point, invariance));
        spentAtLastFind = part.spent;
      }
      if (found.size > MOST_POINTS || part.spent > spentAtLastFind + EFFORT_ON_REPEATS) return;
    }
  });
  const isOrigin = (point: readonly Coordinate[]): boolean => point.every(({ value }) => value === 0);
  const cost = (point: Coordinate[]): number => (scales && isOrigin(point) ? 2 : point.every(isRational) ? 0 : 1);

  const points: Coordinate[][] = [];
  for (const point of [...found.values()].sort((a, b) => cost(a) - cost(b))) {
    if (points.length === MOST_POINTS || (scales && isOrigin(point) && points.length > 0)) break;
    const named = new Map(variables.map((name, i) => [name, point[i]]));
    const confirm = (part: Work): Promise<boolean> => isEqualityCase(assertion, named, limits, part);
    if (await withinEffort(work, EFFORT_TO_CONFIRM, confirm)) points.push(point);
  }
  return points.length > 0 ? { variables, points, invariance } : undefined;
}
