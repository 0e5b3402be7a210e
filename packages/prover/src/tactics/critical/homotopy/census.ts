import type { Work } from '@sos/runtime/internal';
import { overlaps, withConjugates } from '@sos/verify/internal/enclosures';
import type { Enclosure } from './enclose.js';

export interface Census {
  /** One box for each real solution, and one for each conjugate pair. */
  readonly boxes: readonly Enclosure[];
  /** Whether they hold as many solutions as there are paths. A lost path does no harm if its conjugate has arrived. */
  readonly isComplete: boolean;
  /** The paths that were lost, and then those that ended where another did. */
  readonly suspects: readonly number[];
}

export async function takeCensus(ends: readonly (Enclosure | undefined)[], work: Work): Promise<Census> {
  const all = ends.flatMap((end, path) => (end ? withConjugates(end).map((box, side) => ({ box, path, side })) : []));
  const [repeated, doubled] = [new Set<number>(), new Set<number>()];
  const shapes = all.map(({ box }) => box);
  for await (const [i, j] of overlaps(shapes, work)) {
    repeated.add(Math.max(all[i].path, all[j].path));
    if (all[i].side === all[j].side) doubled.add(all[i].path).add(all[j].path);
  }
  const boxes = ends.filter((end, path): end is Enclosure => end !== undefined && !repeated.has(path));
  const count = boxes.reduce((sum, { isReal }) => sum + (isReal ? 1 : 2), 0);
  const lost = [...ends.keys()].filter((path) => !ends[path]);
  return { boxes, isComplete: count === ends.length, suspects: [...lost, ...doubled] };
}
