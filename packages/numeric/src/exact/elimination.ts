import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

/** A sparse vector, by the names of its rows. No entry is 0. */
export type RationalVector<Row = string> = Map<Row, Rational>;

/** Of the entries that could be the next pivot, the first with the highest merit is taken, and never one with −∞. */
export type PivotMerit<Row> = (row: Row, entry: Rational) => number;

/** How a column changed the basis. Weights are found by undoing these, so a caller that wants none pays nothing. */
interface Step<Row> {
  readonly column: number;
  readonly row: Row;
  /** The new vector was scale·(column − Σ entry·vector) over `taken`, and then factor·new was added to each of `cleared`. */
  readonly scale: Rational;
  readonly taken: readonly (readonly [Row, Rational])[];
  readonly cleared: readonly (readonly [Row, Rational])[];
}

/** Sparse Gauss–Jordan elimination over Q: the span of some columns, as a basis in reduced echelon form. */
export class Elimination<Row = string> {
  readonly #pivots = new Map<Row, RationalVector<Row>>();
  readonly #steps: Step<Row>[] = [];
  #width = 0;

  constructor(private readonly meritOf: PivotMerit<Row>) {}

  /** The span of all the columns. Pivots are in rows that few columns share, which keeps the basis sparse. */
  static async of<Row>(columns: readonly ReadonlyMap<Row, Rational>[], work: Work): Promise<Elimination<Row>> {
    const uses = new Map<Row, number>();
    for (const column of columns) for (const row of column.keys()) uses.set(row, (uses.get(row) ?? 0) + 1);
    const elimination = new Elimination<Row>((row) => -uses.get(row)!);
    for (const column of columns) await elimination.add(column, work);
    return elimination;
  }

  /** Each vector of the basis, by the row in which it is 1 and the others are 0. Later columns change them in place. */
  get pivots(): ReadonlyMap<Row, ReadonlyMap<Row, Rational>> {
    return this.#pivots;
  }

  /** Whether the column enlarged the span. One that has no entry fit for a pivot is passed over. */
  async add(column: ReadonlyMap<Row, Rational>, work: Work): Promise<boolean> {
    const index = this.#width++;
    const rest = await this.remainder(column, work);
    const row = this.#bestRow(rest);
    if (row === undefined) return false;
    const scale = rest.get(row)!.inverse();
    const vector = addMultiple(new Map<Row, Rational>(), scale, rest);
    const cleared: [Row, Rational][] = [];
    for (const [otherRow, other] of this.#pivots) {
      const factor = other.get(row)?.neg();
      if (!factor) continue;
      addMultiple(other, factor, vector);
      cleared.push([otherRow, factor]);
      const pause = work.spend(1 + vector.size);
      if (pause) await pause;
    }
    const taken = [...column].filter(([each]) => this.#pivots.has(each));
    this.#steps.push({ column: index, row, scale, taken, cleared });
    this.#pivots.set(row, vector);
    return true;
  }

  /** The vector modulo the span. It is 0 in the row of each pivot. */
  async remainder(vector: ReadonlyMap<Row, Rational>, work: Work): Promise<RationalVector<Row>> {
    const rest = new Map(vector);
    let operations = vector.size / 4;
    for (const [row, entry] of vector) {
      const pivot = this.#pivots.get(row);
      if (pivot) addMultiple(rest, entry.neg(), pivot);
      operations += pivot?.size ?? 0;
    }
    await work.spend(1 + operations);
    return rest;
  }

  /** The weight of each column in the vector less its remainder. A column that did not enlarge the span has weight 0. */
  weightsOf(vector: ReadonlyMap<Row, Rational>): Rational[] {
    const weights = new Array<Rational>(this.#width).fill(Rational.ZERO);
    const shares = new Map(vector);
    for (const { column, row, scale, taken, cleared } of this.#steps.toReversed()) {
      let share = shares.get(row) ?? Rational.ZERO;
      for (const [other, factor] of cleared) if (shares.has(other)) share = share.add(factor.mul(shares.get(other)!));
      if (share.isZero()) continue;
      weights[column] = share.mul(scale);
      addMultiple(shares, weights[column].neg(), taken);
    }
    return weights;
  }

  /** Weights with Σ weight·column = target, if there are any. */
  async solve(target: ReadonlyMap<Row, Rational>, work: Work): Promise<Rational[] | undefined> {
    if ((await this.remainder(target, work)).size > 0) return undefined;
    await work.spend(this.#steps.reduce((sum, { taken, cleared }) => sum + 1 + taken.length + cleared.length, 0));
    return this.weightsOf(target);
  }

  #bestRow(vector: RationalVector<Row>): Row | undefined {
    let best: Row | undefined;
    let highest = -Infinity;
    for (const [row, entry] of vector) {
      const merit = this.meritOf(row, entry);
      if (merit > highest) [best, highest] = [row, merit];
    }
    return best;
  }
}

/** sum += factor·vector, in place. */
export function addMultiple<Row>(
  sum: RationalVector<Row>,
  factor: Rational,
  vector: Iterable<readonly [Row, Rational]>,
): RationalVector<Row> {
  for (const [row, entry] of vector) {
    const total = entry.mul(factor).add(sum.get(row) ?? 0n);
    if (total.isZero()) sum.delete(row);
    else sum.set(row, total);
  }
  return sum;
}
