import { roundedOutwards, type Tree } from '@sos/prover/boxes';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Bounds } from './bounds.js';
import type { UpperSearch } from './by-local-search.js';

/** The aim until there is a point. */
const OUT_OF_REACH = Rational.from(10n ** 30n);
/** A bound on the way costs as much to check as the tree did to grow, so each waits this many times as long as the last. */
const PATIENCE = 4;
const FIRST_BOUND = 300_000;
const SHARE_OF_DESCENTS = 0.15;

/** Grows the tree until the bounds are close or it is stuck. Its lowest boxes give the local search its starts. */
export async function closeByBranching(tree: Tree, bounds: Bounds, points: UpperSearch, work: Work): Promise<void> {
  let [level, due, onDescents] = [OUT_OF_REACH, FIRST_BOUND, 0];
  const prove = async (bound: Rational): Promise<void> => {
    if (bounds.lower && bound.compare(bounds.lower) <= 0) return;
    const proof = await tree.prove(bound, work);
    if (proof) await bounds.raise(bound, proof, work);
  };
  const proveSoFar = async (): Promise<void> => {
    const distance = Math.min(level.toNumber() - tree.bound, bounds.upper ? Infinity : 1 + Math.abs(tree.bound));
    if (distance > 0 && distance < Infinity)
      await prove(roundedOutwards(tree.bound - distance / 1000, 1, distance / 100));
  };
  tree.aimAt(level);
  while (!bounds.closed) {
    if (bounds.aim && bounds.aim.compare(level) < 0) tree.aimAt((level = bounds.aim));
    if (tree.isClosed) return level === OUT_OF_REACH ? undefined : prove(level);
    if (tree.isStuck) return proveSoFar();
    work.stage('splitting the set into boxes', tree.size);
    await tree.grow(work);
    const before = work.spent;
    const start = tree.isStuck || onDescents <= SHARE_OF_DESCENTS * before ? tree.nextStart(work) : undefined;
    if (start) await points.descend(start, work);
    onDescents += work.spent - before;
    if (work.spent < due || tree.isClosed) continue;
    await proveSoFar();
    due = PATIENCE * work.spent;
  }
}
