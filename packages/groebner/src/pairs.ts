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
    const isChained = ({ first, second, lcm }: Pair<Element>): boolean =>
      table.divides(leading, lcm) &&
      table.lcm(first.leading, leading) !== lcm &&
      table.lcm(second.leading, leading) !== lcm;
    this.pending = this.pending.filter((pair) => !isChained(pair));

    const candidates = this.minimal.toReversed().map((first) => {
      const lcm = table.lcm(first.leading, leading);
      const degree = table.degree(lcm);
      return { first, lcm, degree, coprime: degree === table.degree(first.leading) + table.degree(leading) };
    });
    candidates.sort((a, b) => a.degree - b.degree || Number(b.coprime) - Number(a.coprime));
    const kept: Monomial[] = [];
    for (const { first, lcm, coprime } of candidates) {
      if (kept.some((other) => table.divides(other, lcm))) continue;
      kept.push(lcm);
      if (!coprime) this.pending.push({ first, second: element, lcm });
    }

    this.minimal = this.minimal.filter((other) => !table.divides(leading, other.leading));
    this.minimal.push(element);
    return effort;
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
