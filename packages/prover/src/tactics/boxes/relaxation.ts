import { Simplex, type LinearForm, type Row } from '@sos/numeric/simplex';
import type { Polynomial } from '@sos/poly';
import { indexOfKey, keyedTerms, type MonomialKey } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { BOUNDED, HALF_LINE, LINE, type Box } from './box.js';
import { Collector, steepnessOf, type Columns } from './columns.js';
import type { Product } from './products.js';

/** A polynomial in a box's local coordinates, divided by `scale`. `noise` bounds its rounding errors on the box. */
export interface Local extends LinearForm {
  readonly scale: number;
  readonly noise: number;
}

export interface ProductRow extends Row, Local {
  readonly product: Product;
}

/** Σ weight·product */
export type Combination = readonly (readonly [Product, number])[];

/** target ≥ bound + combination on the box. If the box is empty, the target is −1 and the bound is positive. */
export interface Estimate {
  readonly bound: number;
  readonly isEmpty: boolean;
  readonly combination: Combination;
}

const ROUNDING = 4e-15;
/** A polynomial that varies by less than this part of its terms' size is not scaled up any further. */
const FLAT = 1e-5;
/** On a column without an end, what is left of the target may be wrong by this much, which exact arithmetic then mends. */
const MENDABLE = 1e-9;

/** What the relaxations of all boxes share. */
export class Linearisation {
  readonly collector: Collector;
  readonly #ends = new Map<string, LinearForm>();
  readonly #doubles = new WeakMap<Polynomial, readonly (readonly [readonly number[], number])[]>();

  constructor(readonly columns: Columns) {
    this.collector = new Collector(columns);
  }

  termsOf(p: Polynomial): readonly (readonly [factors: readonly number[], coefficient: number])[] {
    if (!this.#doubles.has(p)) {
      const factorsOf = (monomial: MonomialKey): number[] => this.columns.factors[this.columns.placeOf(monomial)];
      this.#doubles.set(
        p,
        [...keyedTerms(p)].map(([monomial, c]) => [factorsOf(monomial), c.toNumber()]),
      );
    }
    return this.#doubles.get(p)!;
  }

  /** ∏t·∏(1 − t), which is the same on every box. */
  ends(near: MonomialKey, far: MonomialKey): LinearForm {
    const key = `${String.fromCharCode(near.length)}${near}${far}`;
    if (!this.#ends.has(key)) {
      let product: LinearForm = { columns: [this.columns.placeOf(near)], values: [1] };
      for (const x of far.split(''))
        product = this.collector.product(product, { columns: [0, 1 + indexOfKey(x)], values: [1, -1] });
      this.#ends.set(key, product);
    }
    return this.#ends.get(key)!;
  }
}

/** Products of facts on one box, as rows that are linear in the monomials of its local coordinates. */
export class Relaxation {
  readonly extents: Uint8Array;
  readonly #locals = new Map<Polynomial, Local>();
  #steps = 0;

  constructor(
    readonly shared: Linearisation,
    readonly box: Box,
  ) {
    this.extents = Uint8Array.from(shared.columns.factors, (factors) =>
      factors.reduce((most, i) => Math.max(most, box.extent[i]), BOUNDED),
    );
  }

  local(p: Polynomial): Local {
    return this.#locals.get(p) ?? this.#locals.set(p, this.#shifted(p)).get(p)!;
  }

  /** The rows of those products whose ends the box has. */
  async rowsOf(products: readonly Product[], work: Work): Promise<ProductRow[]> {
    const rows: ProductRow[] = [];
    for (const product of products) if (this.#hasEndsOf(product)) rows.push(this.#rowOf(product));
    await work.spend(20 + rows.length + 0.08 * this.#steps);
    this.#steps = 0;
    return rows;
  }

  program(target: Local, rows: readonly ProductRow[], promising: ReadonlySet<Product>): Simplex<ProductRow> {
    const program = Simplex.of<ProductRow>({
      cost: this.#dense(target),
      lower: Float64Array.from(this.extents, (extent) => (extent === LINE ? -Infinity : 0)),
      upper: Float64Array.from(this.extents, (extent) => (extent === BOUNDED ? 1 : Infinity)),
    });
    program.add(rows.filter(({ product }) => promising.has(product)));
    program.addLazily(rows.filter(({ product }) => !promising.has(product)));
    return program;
  }

  /** What the program's multipliers prove, with room for every rounding error. */
  estimate(target: Local, program: Simplex<ProductRow>): Estimate {
    const weights = program.weights();
    if (!program.isInfeasible) return this.estimateBy(target, weights);
    const { bound } = this.estimateBy({ columns: [], values: [], scale: 1, noise: 0 }, weights);
    if (!(bound > 0)) return { bound: -Infinity, isEmpty: false, combination: [] };
    const combination = weights.map(([{ product, scale }, weight]) => [product, (2 * weight) / bound / scale] as const);
    return { bound: Infinity, isEmpty: true, combination };
  }

  estimateBy(target: Local, weights: readonly (readonly [ProductRow, number])[]): Estimate {
    const rest = this.#dense(target);
    let bound = -target.noise;
    for (const [{ columns, values, noise }, weight] of weights) {
      columns.forEach((column, k) => (rest[column] -= weight * values[k]));
      bound -= Math.abs(weight) * noise;
    }
    rest.forEach((c, column) => {
      const extent = this.extents[column];
      if (extent === BOUNDED) bound += column === 0 ? c : Math.min(0, c);
      else if ((extent === HALF_LINE ? -c : Math.abs(c)) > MENDABLE) bound = -Infinity;
    });
    const combination = weights.map(([row, weight]) => [row.product, (weight * target.scale) / row.scale] as const);
    return { bound: Number.isNaN(bound) ? -Infinity : bound * target.scale, isEmpty: false, combination };
  }

  #dense({ columns, values }: LinearForm): Float64Array {
    const dense = new Float64Array(this.extents.length);
    columns.forEach((column, k) => (dense[column] = values[k]));
    return dense;
  }

  #hasEndsOf({ facts, near, far }: Product): boolean {
    const { extent } = this.box;
    for (let k = 0; k < far.length; k++) if (extent[far.charCodeAt(k)] !== BOUNDED) return false;
    for (let k = 0; k < near.length; k++) if (extent[near.charCodeAt(k)] === LINE) return facts[0]?.relation === '=';
    return true;
  }

  #rowOf(product: Product): ProductRow {
    const { facts, base, near, far } = product;
    let linear = this.shared.ends(near, far);
    let [scale, noise] = [1, ROUNDING * 2 ** far.length];
    for (const p of base ? [base, base] : facts.map((fact) => fact.polynomial)) {
      const factor = this.local(p);
      this.#steps += linear.columns.length * factor.columns.length;
      noise = noise * sizeOf(factor) + factor.noise * sizeOf(linear);
      linear = this.shared.collector.product(linear, factor);
      scale *= factor.scale;
    }
    const { columns, values } = linear;
    return { columns, values, isEquality: facts[0]?.relation === '=', scale, noise, product };
  }

  #shifted(p: Polynomial): Local {
    const [{ origin, unit }, { columns, collector }] = [this.box, this.shared];
    let magnitude = 0;
    const expand = (factors: readonly number[], from: number, column: number, value: number): void => {
      this.#steps++;
      if (from === factors.length) {
        magnitude += Math.abs(value);
        if (value !== 0) collector.add(column, value);
        return;
      }
      const i = factors[from];
      const exponent = factors.lastIndexOf(i) + 1 - from;
      for (let k = 0; k <= exponent; k++) {
        expand(factors, from + exponent, column, value * origin[i] ** (exponent - k));
        if (k === exponent) break;
        value *= (unit[i] * (exponent - k)) / (k + 1);
        column = columns.timesVariable(column, i);
      }
    };
    for (const [factors, coefficient] of this.shared.termsOf(p)) expand(factors, 0, 0, coefficient);
    const sum = collector.take();
    const scale = Math.max(steepnessOf(sum), FLAT * magnitude) || 1;
    const values = sum.values.map((value) => value / scale);
    return { columns: sum.columns, values, scale, noise: (ROUNDING * magnitude) / scale };
  }
}

function sizeOf({ values }: LinearForm): number {
  let sum = 0;
  for (const value of values) sum += Math.abs(value);
  return sum;
}
