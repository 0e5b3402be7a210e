import type { Monomial, MonomialTable } from './monomials.js';

export interface Pair<Element> {
  readonly first: Element;
  readonly second: Element;
  readonly lcm: Monomial;
}

/**
 * A growing basis, and those of its pairs that the criteria of Gebauer and Möller leave to be reduced.
 * The table's kernels hold them, so a table serves only one.
 */
export class CriticalPairs<Element extends { readonly leading: Monomial }> {
  readonly #elements: Element[] = [];
  #minimal: readonly Element[] | undefined;

  constructor(readonly table: MonomialTable) {}

  /** The elements whose leading monomial is not a multiple of a later one's, oldest first. */
  get minimal(): readonly Element[] {
    const { table } = this;
    return (this.#minimal ??= Array.from(table.read(table.kernels.minimalList()), (k) => this.#elements[k]));
  }

  set minimal(elements: readonly Element[]) {
    this.table.kernels.clearMinimal();
    for (const element of elements) {
      this.table.kernels.addMinimal(element.leading);
      this.#elements.push(element);
    }
    this.#minimal = undefined;
  }

  /** Adds an element, and returns the effort that it took. */
  add(element: Element): number {
    this.#elements.push(element);
    this.#minimal = undefined;
    return this.table.kernels.addElement(element.leading);
  }

  /** The least degree of a pending pair, or Infinity. */
  get leastDegree(): number {
    return this.table.kernels.leastDegree();
  }

  /** Removes the pairs of at most this degree. */
  take(degree: number): Pair<Element>[] {
    const words = this.table.read(this.table.kernels.takePairs(degree));
    return Array.from({ length: words.length / 3 }, (_, k) => ({
      first: this.#elements[words[3 * k]],
      second: this.#elements[words[3 * k + 1]],
      lcm: words[3 * k + 2],
    }));
  }
}
