import type { Monomial, MonomialTable } from './monomials.js';

export interface Pair<Element> {
  readonly first: Element;
  readonly second: Element;
  readonly lcm: Monomial;
}

/** A growing basis, and those of its pairs that the criteria of Gebauer and Möller leave to be reduced. */
export class CriticalPairs<Element extends { readonly leading: Monomial }> {
  /** The elements whose leading monomial is not a multiple of a later one's, oldest first. */
  minimal: Element[] = [];
  pending: Pair<Element>[] = [];

  constructor(readonly table: MonomialTable) {}

  /** Adds an element, and returns the effort that it took. */
  add(element: Element): number {
    const { table } = this;
    const { leading } = element;
    const effort = this.pending.length / 50 + this.minimal.length / 2;
    this.#dropChained(leading);

    // Each rank holds a candidate's degree, whether it is coprime, and its age, to be sorted in that order.
    const { minimal } = this;
    const count = minimal.length;
    const ranks = new Float64Array(count);
    for (let age = 0; age < count; age++) {
      const other = minimal[count - 1 - age].leading;
      const degree = table.lcmDegree(other, leading);
      ranks[age] = (2 * degree + (degree === table.degree(other) + table.degree(leading) ? 0 : 1)) * count + age;
    }
    ranks.sort();
    const kept = new Int32Array(count);
    for (let k = 0, keptCount = 0; k < count; k++) {
      const kind = Math.floor(ranks[k] / count);
      const first = minimal[count - 1 - (ranks[k] - kind * count)];
      if (table.lastDivisor(kept, keptCount, first.leading, leading) >= 0) continue;
      kept[keptCount++] = first.leading;
      const isCoprime = (kind & 1) === 0;
      if (!isCoprime) this.pending.push({ first, second: element, lcm: table.lcm(first.leading, leading) });
    }

    this.minimal = this.minimal.filter((other) => !table.divides(leading, other.leading));
    this.minimal.push(element);
    return effort;
  }

  #dropChained(leading: Monomial): void {
    const { table, pending } = this;
    let kept = 0;
    for (let k = 0; k < pending.length; k++) {
      const { first, second, lcm } = pending[k];
      const isChained =
        table.divides(leading, lcm) &&
        table.lcmDegree(first.leading, leading) < table.degree(lcm) &&
        table.lcmDegree(second.leading, leading) < table.degree(lcm);
      if (!isChained) pending[kept++] = pending[k];
    }
    pending.length = kept;
  }

  /** The least degree of a pending pair, or Infinity. */
  get leastDegree(): number {
    return this.pending.reduce((least, { lcm }) => Math.min(least, this.table.degree(lcm)), Infinity);
  }

  take(degree: number): Pair<Element>[] {
    const taken = this.pending.filter(({ lcm }) => this.table.degree(lcm) === degree);
    this.pending = this.pending.filter(({ lcm }) => this.table.degree(lcm) !== degree);
    return taken;
  }
}
