import type { Work } from '@sos/runtime/internal';
import { Basis } from './basis.js';
import { boundRow, magnitudeOfForm, valueOfForm, type Row } from './rows.js';

/** Minimise Σ cost·column between the bounds, which may be infinite. Entry 0 of each list belongs to the constant 1. */
export interface LinearProgram {
  readonly cost: Float64Array;
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
  /** A row may fall short by this, or by its rounding errors. The default is 10⁻⁹. */
  readonly tolerance?: number;
  /** Stands in for an infinite bound. The default is 10⁵. */
  readonly far?: number;
}

/** `unbounded` means that the optimum leans on a bound that stands in, and `stopped` that only a lower bound is known. */
export type Status = 'optimal' | 'infeasible' | 'unbounded' | 'stopped';

/** A row whose slack is kept up to date, with its Devex weight. */
interface Watched {
  readonly row: Row;
  slack: number;
  weight: number;
}

const ROUNDING = 1e-14;
/** With more watched rows than this for each column, those that hold go back to wait. */
const WATCHED_A_COLUMN = 30;

/**
 * The dual simplex method in doubles, for many rows in few columns. It stands on a vertex whose multipliers are at least
 * 0, so its value is always a lower bound, and it goes on from there when rows are added.
 */
export class Simplex<R extends Row> {
  readonly #basis: Basis;
  /** The rows of the bounds, and whether each stands in for an infinite one. */
  readonly #bounds: ReadonlyMap<Row, boolean>;
  readonly #tolerance: number;
  #watched: Watched[] = [];
  #waiting: Row[] = [];
  #conflict: { row: Row; sign: number; slopes: Float64Array } | undefined;

  private constructor(
    private readonly cost: Float64Array,
    basis: Basis,
    bounds: ReadonlyMap<Row, boolean>,
    tolerance: number,
  ) {
    [this.#basis, this.#bounds, this.#tolerance] = [basis, bounds, tolerance];
  }

  /** It starts at the cheapest corner, with no rows. */
  static of<R extends Row>({ cost, lower, upper, tolerance = 1e-9, far = 1e5 }: LinearProgram): Simplex<R> {
    const [bounds, multipliers] = [new Map<Row, boolean>(), new Float64Array(cost.length)];
    const corner: Row[] = [{ columns: [], values: [], isEquality: true }];
    for (let j = 1; j < cost.length; j++) {
      const [hasLower, hasUpper] = [lower[j] > -Infinity, upper[j] < Infinity];
      const low = boundRow(j, 1, hasLower ? lower[j] : Math.min(0, upper[j]) - far);
      const high = boundRow(j, -1, hasUpper ? upper[j] : Math.max(0, lower[j]) + far);
      bounds.set(low, !hasLower).set(high, !hasUpper);
      corner.push(cost[j] >= 0 ? low : high);
      // Ties make the method stall, so costs are spread. On a column without a bound, that could change the optimum.
      const spread = hasLower && hasUpper ? Math.max(tolerance, 1e-15) * (1 + ((j * 0.618) % 1)) : 0;
      multipliers[j] = Math.abs(cost[j]) + spread;
    }
    const simplex = new Simplex<R>(cost, Basis.atCorner(corner, multipliers, tolerance), bounds, tolerance);
    simplex.#watch(bounds.keys());
    return simplex;
  }

  /** The vertex, whose first entry is the constant 1. It changes as the method goes on. */
  get point(): Float64Array {
    return this.#basis.point;
  }

  get value(): number {
    const { cost, point } = this;
    let sum = 0;
    for (let j = 0; j < point.length; j++) sum += cost[j] * point[j];
    return sum;
  }

  get isInfeasible(): boolean {
    return this.#conflict !== undefined;
  }

  /** One that goes on from the same vertex by itself, as the two sides of a branch do. */
  copy(): Simplex<R> {
    const copy = new Simplex<R>(this.cost, this.#basis.copy(), this.#bounds, this.#tolerance);
    copy.#watched = this.#watched.map((each) => ({ ...each }));
    [copy.#waiting, copy.#conflict] = [[...this.#waiting], this.#conflict];
    return copy;
  }

  add(rows: readonly R[]): void {
    this.#watch(rows);
  }

  /** For rows that are unlikely to matter. They are looked at only when all others hold. */
  addLazily(rows: readonly R[]): void {
    this.#waiting = this.#waiting.concat(rows);
  }

  /** Stops at the optimum, at a conflict, or once the value is `enough`. */
  async solve(work: Work, enough = Infinity): Promise<Status> {
    const n = this.point.length;
    let [effort, isOptimal, isRefined] = [10 + n + 0.002 * n * n, false, false];
    for (let step = 0; step < 100 + 40 * n && !this.#conflict && !isOptimal && this.value < enough; step++) {
      let entering = this.#mostViolated();
      if (!entering) effort += this.#watchViolated();
      entering ??= this.#mostViolated();
      const pivoted = entering && this.#pivot(entering, isRefined);
      // Rounding errors pile up in the point, so it is refined before any conclusion.
      if (pivoted) [effort, isRefined] = [effort + pivoted, false];
      else if (!isRefined && this.#basis.refine()) [effort, isRefined] = [effort + this.#remeasure(), true];
      else [isOptimal, isRefined] = [!entering, true];
      if (effort > 2000) effort = (await work.spend(effort), 0);
    }
    await work.spend(effort);
    if (this.#conflict) return 'infeasible';
    return !isOptimal ? 'stopped' : this.#leansOnFar() ? 'unbounded' : 'optimal';
  }

  /** The rows that are tight at the vertex, and the one that they contradict. Bounds are left out, here and below. */
  support(): R[] {
    const rows = [...this.#basis.rows.slice(1), ...(this.#conflict ? [this.#conflict.row] : [])];
    return rows.filter((row) => !this.#bounds.has(row)) as R[];
  }

  /** The multipliers that are not 0: those that show the conflict if there is one, and else those that show the value. */
  weights(): [R, number][] {
    const [conflict, basis] = [this.#conflict, this.#basis];
    const weights = conflict?.slopes.map((slope) => -slope) ?? basis.slopesOf([...this.cost.keys()], this.cost, 1);
    const all = basis.rows.map((row, k): [Row, number] => [row, weights[k]]);
    if (conflict) all.push([conflict.row, conflict.sign]);
    return all.filter(
      ([row, weight]) =>
        !this.#bounds.has(row) && (row.isEquality ? Math.abs(weight) : weight) > this.#tolerance / 1000,
    ) as [R, number][];
  }

  /** The sum of the bounds' multipliers: the value falls at this rate as they all move outwards. */
  weightOfBounds(): number {
    const { rows, multipliers } = this.#basis;
    return rows.reduce((sum, row, k) => (this.#bounds.has(row) ? sum + Math.max(0, multipliers[k]) : sum), 0);
  }

  #leansOnFar(): boolean {
    const { rows, multipliers } = this.#basis;
    return rows.some((row, k) => multipliers[k] > 1000 * this.#tolerance && this.#bounds.get(row));
  }

  #watch(rows: Iterable<Row>): void {
    for (const row of rows) this.#watched.push({ row, slack: valueOfForm(row, this.point), weight: 1 });
  }

  #isViolated(row: Row, slack: number): boolean {
    const shortfall = row.isEquality ? Math.abs(slack) : -slack;
    return shortfall > this.#tolerance && shortfall > ROUNDING * magnitudeOfForm(row, this.point);
  }

  #mostViolated(): Watched | undefined {
    for (;;) {
      let [worst, most]: [Watched | undefined, number] = [undefined, 0];
      for (const each of this.#watched) {
        const { slack, weight, row } = each;
        if ((row.isEquality ? Math.abs(slack) : -slack) <= this.#tolerance || slack * slack <= most * weight) continue;
        [worst, most] = [each, (slack * slack) / weight];
      }
      if (!worst) return undefined;
      worst.slack = valueOfForm(worst.row, this.point);
      if (this.#isViolated(worst.row, worst.slack) && !this.#basis.rows.includes(worst.row)) return worst;
      worst.slack = 0;
    }
  }

  /** This and the two below give the effort that they took. */
  #watchViolated(): number {
    let entries = 0;
    this.#waiting = this.#waiting.filter((row) => {
      const slack = valueOfForm(row, this.point);
      entries += row.columns.length + 8;
      if (!this.#isViolated(row, slack)) return true;
      this.#watched.push({ row, slack, weight: 1 });
      return false;
    });
    return 0.005 * entries;
  }

  #remeasure(): number {
    let entries = 2 * this.point.length ** 2;
    for (const each of this.#watched) {
      each.slack = valueOfForm(each.row, this.point);
      entries += each.row.columns.length + 6;
    }
    return 0.003 * entries;
  }

  /** Makes the row tight, or gives 0 if it cannot be. That is a conflict only if the point is refined. */
  #pivot(entering: Watched, isRefined: boolean): number {
    const [basis, { row, slack, weight }] = [this.#basis, entering];
    const [n, sign] = [basis.point.length, slack < 0 ? 1 : -1];
    const slopes = basis.slopesOf(row.columns, row.values, sign);
    const leaving = basis.leavingFor(slopes);
    if (leaving < 0 && isRefined) this.#conflict = { row, sign, slopes };
    if (leaving < 0) return 0;

    const [direction, changed] = basis.exchange(leaving, row, slack, slopes);
    let steps = changed + n * (row.columns.length + 10);
    for (const each of this.#watched) {
      const slope = valueOfForm(each.row, direction);
      each.slack -= slack * slope;
      each.weight = Math.max(each.weight, slope * slope * weight);
      steps += each.row.columns.length + 6;
    }
    entering.weight = 1;
    if (this.#watched.length > WATCHED_A_COLUMN * n) this.#unwatchHeld();
    return 3 + 0.003 * steps;
  }

  #unwatchHeld(): void {
    this.#watched = this.#watched.filter(({ row, slack }) => {
      const holds = slack > this.#tolerance && !row.isEquality && !this.#bounds.has(row);
      if (holds) this.#waiting.push(row);
      return !holds;
    });
  }
}
