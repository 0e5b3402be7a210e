import type { Work } from '@sos/runtime/internal';
import { LeastFirst } from './least-first.js';

/** Rows that are eliminated together, and the later rows that their columns of the Cholesky factor reach. */
export interface Front {
  readonly pivots: readonly number[];
  readonly rest: readonly number[];
}

/** Rows that lie in the same cliques, and so stay alike. */
interface Bundle {
  readonly rows: number[];
  cliques: number[];
  /** Whether its key is the size of its front. Otherwise that is only a lower bound. */
  isExact: boolean;
}

/**
 * An order of least degree for a symmetric matrix that is a sum of dense cliques. Eliminating a row merges its cliques
 * into one. It is `undefined` if the factor would have more than `limit` entries.
 */
export async function eliminationFronts(
  size: number,
  rowCliques: readonly Iterable<number>[],
  limit: number,
  work: Work,
): Promise<Front[] | undefined> {
  const bundles = bundlesOf(size, rowCliques);
  const cliques = rowCliques.map((): number[] => []);
  bundles.forEach((bundle, b) => bundle.cliques.forEach((clique) => cliques[clique].push(b)));
  const rowsOf = (list: readonly number[]): number[] => list.flatMap((b) => bundles[b].rows);
  const countOf = (list: readonly number[]): number => list.reduce((count, b) => count + bundles[b].rows.length, 0);
  const queue = new LeastFirst(bundles.map(() => 0));
  const seenAt = new Int32Array(bundles.length);
  const fronts: Front[] = [];

  for (let visit = 1, entries = 0; queue.least >= 0; visit++) {
    const pivot = queue.least;
    const own = bundles[pivot].cliques;
    const reached = [pivot];
    seenAt[pivot] = visit;
    for (const clique of own) {
      for (const b of cliques[clique]) {
        if (seenAt[b] < visit) reached.push(b);
        seenAt[b] = visit;
      }
    }
    const pause = work.spend(0.5 + own.reduce((sum, clique) => sum + cliques[clique].length, 0) / 100);
    if (pause) await pause;
    if (!bundles[pivot].isExact) {
      bundles[pivot].isExact = true;
      queue.set(pivot, countOf(reached));
      continue;
    }

    const merged = new Set(own);
    for (const b of reached) bundles[b].cliques = bundles[b].cliques.filter((clique) => !merged.has(clique));
    const [done, left] = [true, false].map((isDone) =>
      reached.filter((b) => isDone === (bundles[b].cliques.length === 0)),
    );
    const front = { pivots: rowsOf(done), rest: rowsOf(left) };
    entries += front.pivots.length * (front.pivots.length / 2 + front.rest.length);
    if (entries > limit) return undefined;
    fronts.push(front);
    for (const b of done) queue.remove(b);
    for (const b of left) {
      bundles[b].cliques.push(cliques.length);
      bundles[b].isExact = false;
      queue.set(b, Math.max(front.rest.length, queue.keyOf(b) - front.pivots.length));
    }
    cliques.push(left);
    await work.spend(reached.length / 2);
  }
  return fronts;
}

function bundlesOf(size: number, rowCliques: readonly Iterable<number>[]): Bundle[] {
  const cliquesOf = Array.from({ length: size }, (): number[] => []);
  rowCliques.forEach((rows, clique) => {
    for (const row of rows) cliquesOf[row].push(clique);
  });
  const bundles = new Map<string, Bundle>();
  cliquesOf.forEach((cliques, row) => {
    const key = cliques.join();
    if (!bundles.get(key)?.rows.push(row)) bundles.set(key, { rows: [row], cliques, isExact: false });
  });
  return [...bundles.values()];
}
