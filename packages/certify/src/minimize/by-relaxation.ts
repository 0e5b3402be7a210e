import { simplestNear, write } from '@sos/prover';
import { relaxedBounds } from '@sos/prover/relaxation';
import type { Work } from '@sos/runtime/internal';
import type { Bounds } from './bounds.js';
import type { UpperSearch } from './by-local-search.js';
import type { Objective } from './objective.js';

/** Lower bounds from sparse semidefinite programs of rising cost. Each also gives the local search a start. */
export async function closeByRelaxation(
  { goal }: Objective,
  bounds: Bounds,
  points: UpperSearch,
  work: Work,
): Promise<void> {
  const aim = { tolerance: bounds.gap.toNumber() / 4, enough: bounds.aim };
  for await (const { point, lower, argumentFor } of relaxedBounds(goal, aim, work)) {
    const isEnough = (): boolean => !!lower && !!bounds.aim && lower.compare(bounds.aim) >= 0;
    if (!isEnough()) await points.descend(Float64Array.from(point), work);
    if (lower && argumentFor) {
      const level = isEnough() ? bounds.aim! : simplestNear(lower.sub(bounds.gap.div(32n)), bounds.gap.div(32n));
      await bounds.raise(level, write(argumentFor(level), { ...goal, f: goal.f.sub(level) }), work);
    }
    if (bounds.closed) return;
  }
}
