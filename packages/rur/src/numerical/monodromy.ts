import { doubleToInteger, dyadicToDouble } from '@sos/numeric';
import type { Work } from '@sos/runtime/internal';
import { derivativesAt } from '@sos/verify/internal/enclosures';
import type { Census } from './census.js';
import { endsOf } from './path-task.js';
import { PointSet } from './points.js';
import { randomAngle, type ScaledSystem } from './system.js';

/** The known solutions of F = right. Only the hub's right side is real: loops between real ones mix the solutions poorly. */
interface Fibre {
  readonly right: readonly number[];
  readonly known: PointSet;
}

/** An arc, which matches the solutions at its two ends. `done` holds the places of those that were followed or reached. */
interface Edge {
  readonly fibres: readonly [Fibre, Fibre];
  readonly angle: number;
  readonly done: readonly [Set<number>, Set<number>];
}

/** The sizes of the right sides, in turn. Loops of one size miss the solutions that meet others only far away or very near. */
const SIZES = [10, 1, 1, 100, 0.1, 1e3, 0.01];
const MOST_FRUITLESS = SIZES.length;

/**
 * Finds `count` solutions with a few paths for each, however many Bézout's theorem allows. Moving the right side of F = c
 * around loops permutes the solutions, and for a general c any one leads to all. From there, paths lead to every simple solution of F = 0.
 */
export async function byMonodromy(census: Census, count: number, work: Work): Promise<boolean> {
  const { system } = census;
  const hub = fibreThroughRandomPoint(system, work);
  const zero = hub.right.map(() => 0);
  const edges: Edge[] = [];
  let finish = { angle: randomAngle(work.random), care: 0, done: 0 };
  for (let [round, fruitless] = [0, 0]; fruitless < MOST_FRUITLESS; round++) {
    const before = hub.known.points.length;
    const other = {
      right: zero.map(() => SIZES[round % SIZES.length] * work.random.normal()),
      known: new PointSet(false),
    };
    for (const side of [1, -1]) {
      const angle = side * Math.PI * (0.1 + 0.8 * work.random.float());
      edges.push({ fibres: [hub, other], angle, done: [new Set(), new Set()] });
    }
    // One loop alone would find one solution at a time.
    if (round === 0) continue;
    do {
      const starts = hub.known.points.slice(finish.done);
      finish.done += starts.length;
      const arc = { from: hub.right, to: zero, angle: finish.angle };
      for await (const ends of endsOf(system, { starts, arc, care: finish.care }, work)) {
        for (const end of ends) if (end) census.see(end);
        if (await census.reaches(count, work)) return true;
      }
      work.stage('following loops, solutions so far', hub.known.points.length);
    } while (await explore(edges, system, work));
    if (hub.known.points.length > before) continue;
    // All may be known, and a last path was lost.
    if (fruitless++ % 2 === 0) finish = { angle: randomAngle(work.random), care: 1, done: 0 };
  }
  return false;
}

/** Follows some paths, if any are left. The oldest edges go first: the more they have matched, the likelier the rest is new. */
async function explore(edges: readonly Edge[], system: ScaledSystem, work: Work): Promise<boolean> {
  const enough = 2 + edges[0].fibres[0].known.points.length / 8;
  let followed = 0;
  for (const { fibres, angle, done } of edges) {
    for (const side of fibres[0].known.points.length >= fibres[1].known.points.length ? [0, 1] : [1, 0]) {
      const [from, to] = [fibres[side], fibres[1 - side]];
      const places = [...from.known.points.keys()].filter((place) => !done[side].has(place));
      for (const place of places) done[side].add(place);
      const arc = { from: from.right, to: to.right, angle: side === 0 ? angle : -angle };
      for await (const ends of endsOf(
        system,
        { starts: places.map((place) => from.known.points[place]), arc, care: 0 },
        work,
      )) {
        for (const end of ends) if (end) done[1 - side].add(to.known.add(end).place);
      }
      if ((followed += places.length) >= enough) return true;
    }
  }
  return followed > 0;
}

/** The right side is real, so that each solution brings its conjugate. */
function fibreThroughRandomPoint({ scaled, height }: ScaledSystem, work: Work): Fibre {
  const [n, bits] = [scaled.unknowns, 20];
  const center = Array.from({ length: 2 * n }, (_, i) =>
    i < n ? doubleToInteger(2 * work.random.float() - 1, bits) : 0n,
  );
  const { values } = derivativesAt(scaled, center, bits);
  const known = new PointSet(true);
  known.add(Float64Array.from([...center.slice(0, n).flatMap((part) => [dyadicToDouble(part, -bits), 0]), 1, 0]));
  return {
    right: values.slice(0, n).flatMap((value) => [dyadicToDouble(value, -height - bits * scaled.degree), 0]),
    known,
  };
}
