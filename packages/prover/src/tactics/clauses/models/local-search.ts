import { Polynomial } from '@sos/poly';
import { indexOfKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import type { Fact } from '../../../kernel/facts.js';
import { Chords } from '../../../points/exact/chords.js';
import { feasiblePoints } from '../../../points/local/feasible-points.js';
import { variablesOf } from '../../linear/monomials.js';
import { completeLinearly } from './complete-linearly.js';
import { Model } from './model.js';

const TOLERANCES = [0.3, 0.03, 1e-3, 1e-5, 1e-8, 1e-12];
const EFFORT_TO_SETTLE = 1e6;
/** A system in more variables is not solved for an algebraic point. */
const MOST_TO_SETTLE = 24;

/** A model near a point that local search finds, from this many random starts. */
export async function searchLocally(
  facts: readonly Fact[],
  names: readonly string[],
  starts: number,
  work: Work,
): Promise<Model | undefined> {
  const keys = variablesOf(facts);
  const variables = keys.map((key) => names[indexOfKey(key)]);
  const constraints = facts.map(({ polynomial, relation }) => ({
    polynomial: polynomial.withVariables(variables),
    relation,
  }));
  const equalities = constraints.flatMap(({ polynomial, relation }) => (relation === '=' ? polynomial : []));
  let chords: Chords | undefined;
  let effort = 0;
  for await (const near of feasiblePoints(constraints, starts, work)) {
    effort += EFFORT_TO_SETTLE;
    if (!near) continue;
    chords ??= await Chords.of(equalities, work);
    for (const tolerance of TOLERANCES) {
      await work.spend(30 * keys.length);
      const point = chords.from(Array.from(near.x, (x) => Rational.simplestBetween(x - tolerance, x + tolerance)));
      const model = await completeLinearly(facts, new Map(keys.map((key, i) => [key, point[i]])), work);
      if (model) return model;
    }
    if (keys.length > MOST_TO_SETTLE || near.tight.length === 0) continue;
    const { settle } = await import('../../../points/exact/settle.js');
    const anyPoint = { variables, polynomial: Polynomial.constant(-1n, variables), constraints };
    const witness = await withinEffort(work, effort, (part) =>
      settle(
        anyPoint,
        Array.from(near.x, (x) => Rational.from(x)),
        near.tight,
        part,
      ),
    );
    if (witness) return Model.of(witness, names, work);
  }
  return undefined;
}
