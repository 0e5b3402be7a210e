import type { LinearForm } from '@sos/numeric/simplex';
import { indexOfKey, multiplyKeys, variableKey, type MonomialKey } from '@sos/poly/internal';

/** The monomials that a linear program treats as unknowns. With each come its divisors: 1 is first, and then the variables. */
export class Columns {
  readonly monomials: MonomialKey[] = [];
  /** The variables of each monomial, each as often as its exponent says. */
  readonly factors: number[][] = [];
  readonly #places = new Map<MonomialKey, number>();
  readonly #products: Int32Array;

  private constructor(
    readonly variables: number,
    monomials: Iterable<MonomialKey>,
  ) {
    for (const monomial of monomials) {
      this.#places.set(monomial, this.monomials.push(monomial) - 1);
      this.factors.push(monomial.split('').map(indexOfKey));
    }
    this.#products = Int32Array.from({ length: this.size * variables }, (_, k) =>
      this.placeOf(multiplyKeys(this.monomials[Math.floor(k / variables)], variableKey(k % variables))),
    );
  }

  /** Nothing if there would be more than `most`. */
  static of(variables: number, wanted: Iterable<MonomialKey>, most: number): Columns | undefined {
    const all = new Set(['', ...Array.from({ length: variables }, (_, i) => variableKey(i)), ...wanted]);
    for (const monomial of all) {
      if (all.size > most) return undefined;
      for (let k = 0; k < monomial.length; k++) all.add(monomial.slice(0, k) + monomial.slice(k + 1));
    }
    return new Columns(variables, all);
  }

  get size(): number {
    return this.monomials.length;
  }

  /** −1 for a monomial that is no column, here and below. */
  placeOf(monomial: MonomialKey): number {
    return this.#places.get(monomial) ?? -1;
  }

  timesVariable(column: number, variable: number): number {
    return this.#products[column * this.variables + variable];
  }

  product(a: number, b: number): number {
    for (const variable of this.factors[b]) if (a >= 0) a = this.timesVariable(a, variable);
    return a;
  }
}

/** Collects the terms of one `LinearForm` after another. */
export class Collector {
  readonly #places: Int32Array;
  #sum: { columns: number[]; values: number[] } = { columns: [], values: [] };

  constructor(private readonly table: Columns) {
    this.#places = new Int32Array(table.size).fill(-1);
  }

  add(column: number, value: number): void {
    if (this.#places[column] >= 0) this.#sum.values[this.#places[column]] += value;
    else {
      this.#places[column] = this.#sum.columns.push(column) - 1;
      this.#sum.values.push(value);
    }
  }

  take(): LinearForm {
    const sum = this.#sum;
    for (const column of sum.columns) this.#places[column] = -1;
    this.#sum = { columns: [], values: [] };
    return sum;
  }

  product(a: LinearForm, b: LinearForm): LinearForm {
    for (let i = 0; i < a.columns.length; i++) {
      for (let j = 0; j < b.columns.length; j++)
        this.add(this.table.product(a.columns[i], b.columns[j]), a.values[i] * b.values[j]);
    }
    return this.take();
  }
}

/** The largest coefficient but for the constant. */
export function steepnessOf({ columns, values }: LinearForm): number {
  return values.reduce((most, value, k) => (columns[k] > 0 ? Math.max(most, Math.abs(value)) : most), 0);
}
