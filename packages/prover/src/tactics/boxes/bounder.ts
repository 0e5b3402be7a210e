import { valueOfForm, type Simplex } from '@sos/numeric/simplex';
import type { Constraint, Polynomial } from '@sos/poly';
import { indexOfKey, keysOf, multiplyKeys, variableKey } from '@sos/poly/internal';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { BOUNDED, Box, roundedOutwards } from './box.js';
import { Columns } from './columns.js';
import type { ExactBound } from './exact-bound.js';
import { narrowByProgram, narrowByRows, type Narrowing } from './narrow.js';
import { alone, productsOf, squareDirections, type Product } from './products.js';
import { Linearisation, Relaxation, type Estimate, type Local, type ProductRow } from './relaxation.js';

/** A box with a bound on f, in doubles. */
export interface Node {
  /** After the narrowings. */
  readonly box: Box;
  readonly narrowings: readonly Narrowing[];
  readonly estimate: Estimate;
  /** The relaxation's lowest point, in local coordinates. */
  readonly t: Float64Array;
  /** For each variable, how much of the relaxation's error is due to it. */
  readonly blame: Float64Array;
  exact?: ExactBound;
}

/** Only the points where the fact holds matter, and f is below the level there. */
export interface Cutoff {
  readonly level: number;
  readonly product: Product;
}

/** The dense inverse of a linear program grows with the square of this. */
const MOST_COLUMNS = 700;
const ROUNDS_OF_ROWS = 4;
const ROUNDS_OF_CUTS = 12;

/** Bounds f on boxes, by a linear program on products of the conditions and of the box's ends. */
export class Bounder {
  readonly root: Box;
  /** The variables that occur in a term that is not linear. */
  readonly curved: readonly number[];
  readonly #shared: Linearisation;
  readonly #conditions: readonly Product[];
  readonly #products: readonly Product[];
  readonly #directions: readonly Polynomial[];

  private constructor(
    readonly f: Polynomial,
    facts: readonly Constraint[],
    columns: Columns,
    curved: readonly number[],
  ) {
    [this.root, this.curved, this.#shared] = [Box.of(facts, f.variables), curved, new Linearisation(columns)];
    const ends = new Set([...this.root.lower, ...this.root.upper].map((end) => end?.fact));
    const others = facts.filter((fact) => !ends.has(fact));
    this.#products = productsOf(others, columns);
    this.#conditions = this.#products.slice(0, others.length);
    this.#directions = squareDirections([f, ...others.map(({ polynomial }) => polynomial)], columns);
  }

  /** With `allPairs`, every product of two variables is a column: the bounds are better, and cost more. */
  static of(f: Polynomial, facts: readonly Constraint[], allPairs: boolean): Bounder | undefined {
    const variables = f.variables.length;
    if ((allPairs ? variables ** 2 / 2 : variables) > MOST_COLUMNS) return undefined;
    const monomials = [f, ...facts.map(({ polynomial }) => polynomial)].flatMap(keysOf);
    const curved = new Set(monomials.flatMap((monomial) => (monomial.length > 1 ? monomial.split('') : [])));
    const all = Array.from({ length: allPairs ? variables : 0 }, (_, i) => variableKey(i));
    const pairs = all.flatMap((x) => all.map((y) => multiplyKeys(x, y)));
    const columns = Columns.of(variables, [...monomials, ...pairs], MOST_COLUMNS);
    return columns && new Bounder(f, facts, columns, [...curved].map(indexOfKey));
  }

  get size(): number {
    return this.#shared.columns.size;
  }

  /** `parent` is the node of a box around this one. */
  async bound(box: Box, parent: Node | undefined, cutoff: Cutoff, work: Work): Promise<Node> {
    const narrowings: Narrowing[] = [];
    let on = new Relaxation(this.#shared, box);
    for (let round = 0; round < (parent ? 1 : 5) * ROUNDS_OF_ROWS; round++) {
      const found = await narrowByRows(on, await on.rowsOf([...this.#conditions, cutoff.product], work), work);
      if (found.length === 0) break;
      narrowings.push(...found);
      on = new Relaxation(this.#shared, on.box.with(found.map(({ end }) => end)));
    }
    const promising = promisingIn(parent);
    const rows = await on.rowsOf(this.#with(promising), work);
    const target = on.local(this.f);
    const program = on.program(target, rows, promising);
    const enough = cutoff.level / target.scale + 1e-7;
    await program.solve(work, enough);
    for (let round = 0; round < ROUNDS_OF_CUTS && !program.isInfeasible && program.value < enough; round++) {
      const before = program.value;
      if (!(await this.#cut(on, program, enough, work))) break;
      if (round > 0 && before > -1e3 && program.value - before < 0.03 * (enough - before)) break;
    }
    const t = program.point.slice(1, 1 + box.origin.length);
    const blame = this.#blame(on, program, rows);
    return { box: on.box, narrowings, estimate: on.estimate(target, program), t, blame };
  }

  /** The node's box, narrowed by minimising and maximising variables, or nothing if that gains little. */
  async tighten(node: Node, variables: readonly number[], cutoff: Cutoff, work: Work): Promise<Node | undefined> {
    const [on, promising] = [new Relaxation(this.#shared, node.box), promisingIn(node).add(cutoff.product)];
    const rows = await on.rowsOf([...this.#with(promising), cutoff.product], work);
    const minimise = async (target: Local): Promise<Simplex<ProductRow>> => {
      const program = on.program(target, rows, promising);
      await program.solve(work);
      for (let round = 0; round < (node.box.isBounded ? 1 : 40) && !program.isInfeasible; round++)
        if (!(await this.#cut(on, program, Infinity, work))) break;
      return program;
    };
    const found = await narrowByProgram(on, variables, minimise, work);
    if (found.length === 0) return undefined;
    const next = await this.bound(node.box.with(found.map(({ end }) => end)), node, cutoff, work);
    return { ...next, narrowings: [...node.narrowings, ...found, ...next.narrowings] };
  }

  #with(promising: ReadonlySet<Product>): Product[] {
    return [...this.#products, ...[...promising].filter(({ base }) => base)];
  }

  /** Adds the squares that are 0 at the program's point, and yet negative in its columns. */
  async #cut(on: Relaxation, program: Simplex<ProductRow>, enough: number, work: Work): Promise<boolean> {
    const squares = this.#directions.flatMap((form): Product[] => {
      const local = on.local(form);
      const value = valueOfForm(local, program.point);
      const spread = valueOfForm(this.#shared.collector.product(local, local), program.point) - value * value;
      if (!(spread < -1e-6)) return [];
      const centre = roundedOutwards(value * local.scale, 1, 0.1 * local.scale * Math.sqrt(-spread));
      return [{ facts: [], base: form.sub(centre), near: '', far: '' }];
    });
    const effort = this.#directions.reduce((sum, { numerators }) => sum + 1 + 0.03 * numerators.length ** 2, 0);
    await work.spend(effort + 6 * squares.length);
    if (squares.length === 0) return false;
    program.add(await on.rowsOf(squares, work));
    await program.solve(work, enough);
    return true;
  }

  /** A column's error is its distance from the product that it stands for. It counts as much as f and the conditions lean on it. */
  #blame(on: Relaxation, program: Simplex<ProductRow>, rows: readonly ProductRow[]): Float64Array {
    const [{ factors, variables }, { point: y }] = [this.#shared.columns, program];
    const truth = Float64Array.from(factors, (own) => own.reduce((product, i) => product * y[1 + i], 1));
    const conditions = rows.slice(0, this.#conditions.length);
    const broken = conditions.filter((row) => row.isEquality || valueOfForm(row, truth) < 0);
    const weighted = [
      [on.local(this.f), 1] as const,
      ...program.weights().filter(([{ product }]) => product.facts.length > 0),
      ...broken.map((row) => [row, 1e-3] as const),
    ];
    const blame = new Float64Array(variables);
    for (const [{ columns, values }, weight] of weighted) {
      columns.forEach((column, k) => {
        const error = Math.abs(weight * values[k] * (y[column] - truth[column]));
        for (const i of factors[column]) blame[i] += on.box.extent[i] === BOUNDED ? error : 2 * error;
      });
    }
    return blame;
  }
}

function promisingIn(node: Node | undefined): Set<Product> {
  return new Set(node?.estimate.combination.map(([product]) => product));
}

export function cutoffAt(f: Polynomial, level: Rational): Cutoff {
  return { level: level.toNumber(), product: alone({ polynomial: f.neg().add(level), relation: '>=' }) };
}
