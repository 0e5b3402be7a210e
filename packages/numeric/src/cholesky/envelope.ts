import { allocate } from '../doubles/allocate.js';
import { factorInPlace, solveFactored, type Profile } from './dense.js';

/** A pivot that keeps less of its entry is only rounding errors. */
const ROUNDING = 1e-15;

/**
 * A symmetric matrix that stores each row from its first entry on, where Cholesky's factor has room too. The unknowns are
 * in reverse Cuthill–McKee order, so a chain costs in proportion to its length.
 */
export class Envelope {
  /** Of one factorisation. */
  readonly effort: number;
  readonly #rank: Int32Array;
  readonly #profile: Profile;
  readonly #offset: Int32Array;
  readonly #entries: Float64Array;
  readonly #factor: Float64Array;
  readonly #ordered: Float64Array;

  /** Only two unknowns that are in one group have an entry. */
  constructor(size: number, groups: readonly (readonly number[])[]) {
    const rank = (this.#rank = reverseBreadthFirst(size, groups));
    const first = Int32Array.from(rank, (_, i) => i);
    for (const group of groups) {
      const least = group.reduce((low, i) => Math.min(low, rank[i]), size);
      for (const i of group) first[rank[i]] = Math.min(first[rank[i]], least);
    }
    let length = 0;
    this.#offset = first.map((start, i) => (length += i - start + 1) - 1 - i);
    this.#profile = { first, offset: this.#offset };
    [this.#entries, this.#factor, this.#ordered] = [length, length, size].map(allocate);
    this.effort = 0.001 * first.reduce((sum, start, i) => sum + (i - start + 5) ** 2, 0);
  }

  clear(): void {
    this.#entries.fill(0);
  }

  add(a: number, b: number, value: number): void {
    const i = this.#rank[a];
    const j = this.#rank[b];
    this.#entries[i > j ? this.#offset[i] + j : this.#offset[j] + i] += value;
  }

  /** Solves (matrix + diagonal)·x = right, if that sum is positive definite. */
  solve(diagonal: Float64Array, right: Float64Array): Float64Array | undefined {
    const [rank, profile, factor, ordered] = [this.#rank, this.#profile, this.#factor, this.#ordered];
    factor.set(this.#entries);
    for (let unknown = 0; unknown < rank.length; unknown++) {
      factor[this.#offset[rank[unknown]] + rank[unknown]] += diagonal[unknown];
      ordered[rank[unknown]] = right[unknown];
    }
    if (!factorInPlace(factor, rank.length, profile, ROUNDING)) return undefined;
    solveFactored(factor, ordered, profile);
    const x = allocate(rank.length);
    for (let unknown = 0; unknown < rank.length; unknown++) x[unknown] = ordered[rank[unknown]];
    return x;
  }
}

/** Each unknown's place, when every component is walked from an unknown that is in few groups. */
function reverseBreadthFirst(size: number, groups: readonly (readonly number[])[]): Int32Array {
  const groupsOf = Array.from({ length: size }, (): (readonly number[])[] => []);
  for (const group of groups) for (const i of group) groupsOf[i].push(group);
  const byGroups = (a: number, b: number): number => groupsOf[a].length - groupsOf[b].length;
  const [order, walked] = [new Set<number>(), new Set<readonly number[]>()];
  for (const start of [...groupsOf.keys()].sort(byGroups)) {
    const component = new Set(order.has(start) ? [] : [start]);
    for (const i of component) {
      order.add(i);
      const fresh = groupsOf[i].filter((group) => !walked.has(group) && walked.add(group));
      for (const next of fresh.flat().sort(byGroups)) component.add(next);
    }
  }
  const rank = new Int32Array(size);
  [...order].forEach((i, place) => (rank[i] = size - 1 - place));
  return rank;
}
