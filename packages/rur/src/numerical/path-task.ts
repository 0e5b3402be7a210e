import { PointInDoubles, solvingEffort, startOf, track, type Arc } from '@sos/numeric/paths';
import { defineTask, type Work } from '@sos/runtime/internal';
import { sizeOf, type Point } from './points.js';
import type { ScaledSystem } from './system.js';

/** Paths from roots of unity are given by their numbers, and those along an arc by their first points. */
export interface Paths {
  readonly starts: readonly (number | Point)[];
  readonly arc?: Arc;
  readonly care: number;
}

/** A path that ends further out, or where Newton's step stays longer, has not reached a simple solution. */
const [FARTHEST, LONGEST_STEP] = [1e11, 1e-9];
export const SOLVES_A_PATH = 120;
const EFFORT_OF_A_BATCH = 10_000;

const trackers = new WeakMap<ScaledSystem, PointInDoubles>();

export const pathTask = defineTask<ScaledSystem, Paths, { ends: (Point | undefined)[]; solves: number }>({
  name: 'rur/paths',
  module: import.meta.url,
  prepare(system) {
    const tracked = trackers.get(system) ?? trackers.set(system, new PointInDoubles(system)).get(system)!;
    return ({ starts, arc, care }) => {
      tracked.solves = 0;
      tracked.follow(arc);
      const ends = starts.map((start) => {
        if (!track(tracked, typeof start === 'number' ? startOf(start, system.scaled) : start, care)) return undefined;
        tracked.useChart(system.scaled.unknowns);
        tracked.solve(0);
        const size = sizeOf(tracked.point);
        return size < FARTHEST && sizeOf(tracked.correction) < LONGEST_STEP * size ? tracked.point.slice() : undefined;
      });
      return { ends, solves: tracked.solves };
    };
  },
});

/** The ends of the paths, in their order. They come in batches, and the caller may stop after any. */
export async function* endsOf(
  system: ScaledSystem,
  { starts, ...how }: Paths,
  work: Work,
): AsyncGenerator<(Point | undefined)[], void> {
  const each = solvingEffort(system.scaled);
  const size = Math.min(starts.length, Math.ceil(EFFORT_OF_A_BATCH / (SOLVES_A_PATH * each)));
  const batches = Array.from({ length: Math.ceil(starts.length / size) }, (_, k) => ({
    ...how,
    starts: starts.slice(k * size, (k + 1) * size),
  }));
  for await (const { ends, solves } of work.stream(pathTask, system, batches, size * SOLVES_A_PATH * each)) {
    await work.spend(Math.max(0, solves - size * SOLVES_A_PATH) * each);
    yield ends;
  }
}
