import type { Work } from '@sos/runtime/internal';
import { BOUNDED, LINE } from './box.js';
import { valueAt, type Linear } from './columns.js';

/** Its value is at least 0, or exactly 0. Its coefficients are of the order of 1. */
export interface Row extends Linear {
  readonly isEquality: boolean;
}

/** Stands in for the end that a column lacks. */
export const FAR = 1e5;
const VIOLATION = 1e-9;
const SMALLEST_PIVOT = 1e-8;
const DUAL_TOLERANCE = 1e-12;
/** Costs are spread by this much, since ties make the method stall. */
const PERTURBATION = 1e-9;

/** A row that is being watched, with its Devex weight. */
interface Watched<R> {
  readonly row: R;
  slack: number;
  weight: number;
}

/**
 * Minimises a linear function over many rows in few columns, in doubles. It stands on a vertex where as many rows as
 * columns are tight and their multipliers are at least 0, so it always has a lower bound, and rows may be added at any time.
 */
export class DualSimplex<R extends Row> {
  /** The vertex. Its first entry stands for the constant 1. */
  readonly y: Float64Array;
  /** `#edges[j][k]` is the change in column j as the tight row k gains a slack of 1. */
  readonly #edges: Float64Array[];
  readonly #tight: (R | Row)[];
  readonly #multipliers: Float64Array;
  readonly #ends = new Set<Row>();
  #watched: Watched<R | Row>[] = [];
  #waiting: (R | Row)[];
  #conflict: { row: R | Row; sign: number; slopes: Float64Array } | undefined;

  constructor(
    private readonly cost: Float64Array,
    extents: Uint8Array,
    rows: readonly R[],
    isPromising: (row: R) => boolean,
  ) {
    const n = cost.length;
    [this.y, this.#multipliers] = [new Float64Array(n).fill(1), new Float64Array(n)];
    const edges = new Float64Array(n * n);
    this.#edges = Array.from(cost, (_, j) => edges.subarray(j * n, (j + 1) * n));
    this.#tight = [{ columns: [], values: [], isEquality: true }];
    for (let j = 1; j < n; j++) {
      const [low, high] = [extents[j] === LINE ? -FAR : 0, extents[j] === BOUNDED ? 1 : FAR];
      const ends = [endRow(j, low, 1), endRow(j, high, -1)];
      const isLow = cost[j] >= 0;
      [this.y[j], this.#edges[j][j]] = isLow ? [low, 1] : [high, -1];
      this.#multipliers[j] = Math.abs(cost[j]) + (extents[j] === BOUNDED ? PERTURBATION * (1 + ((j * 0.618) % 1)) : 0);
      this.#tight.push(ends[isLow ? 0 : 1]);
      for (const end of ends) this.#ends.add(end);
    }
    this.#waiting = rows.filter((row) => !isPromising(row));
    this.add([...(this.#ends as Set<R>), ...rows.filter(isPromising)]);
  }

  get isInfeasible(): boolean {
    return this.#conflict !== undefined;
  }

  get value(): number {
    let sum = 0;
    for (let j = 0; j < this.y.length; j++) sum += this.cost[j] * this.y[j];
    return sum;
  }

  add(rows: readonly R[]): void {
    for (const row of rows) this.#watched.push({ row, slack: valueAt(row, this.y), weight: 1 });
  }

  /** Stops at the optimum, at a conflict, or once the value is `enough`. */
  async solve(enough: number, work: Work): Promise<void> {
    const n = this.y.length;
    let effort = 10 + n + 0.002 * n * n;
    for (let pivots = 0; pivots < 50 + 12 * n && !this.#conflict && this.value < enough; pivots++) {
      let entering = this.#mostViolated();
      if (!entering) effort += this.#watchViolated();
      entering ??= this.#mostViolated();
      if (!entering) break;
      effort += this.#pivot(entering);
      if (effort > 2000) effort = (await work.spend(effort), 0);
    }
    await work.spend(effort);
  }

  /** The multipliers of the given rows: those that show the conflict if there is one, and else the bound. */
  weights(): [R, number][] {
    const conflict = this.#conflict;
    const weights = conflict ? conflict.slopes.map((slope) => -slope) : new Float64Array(this.y.length);
    for (let j = 1; !conflict && j < weights.length; j++) {
      const [cost, edge] = [this.cost[j], this.#edges[j]];
      if (cost !== 0) for (let k = 1; k < weights.length; k++) weights[k] += cost * edge[k];
    }
    const all = this.#tight.map((row, k): [Row, number] => [row, weights[k]]);
    if (conflict) all.push([conflict.row, conflict.sign]);
    return all.filter(
      ([row, weight]) => !this.#ends.has(row) && (row.isEquality ? Math.abs(weight) : weight) > DUAL_TOLERANCE,
    ) as [R, number][];
  }

  #mostViolated(): Watched<R | Row> | undefined {
    let [worst, most]: [Watched<R | Row> | undefined, number] = [undefined, 0];
    for (const each of this.#watched) {
      const { slack, weight, row } = each;
      if ((row.isEquality ? Math.abs(slack) : -slack) <= VIOLATION || slack * slack <= most * weight) continue;
      [worst, most] = [each, (slack * slack) / weight];
    }
    return worst;
  }

  #watchViolated(): number {
    let entries = 0;
    this.#waiting = this.#waiting.filter((row) => {
      const slack = valueAt(row, this.y);
      entries += row.columns.length + 8;
      if ((row.isEquality ? Math.abs(slack) : -slack) <= VIOLATION) return true;
      this.#watched.push({ row, slack, weight: 1 });
      return false;
    });
    return 0.005 * entries;
  }

  /** Makes the row tight, and gives the effort that took. */
  #pivot(entering: Watched<R | Row>): number {
    const [n, { row, slack, weight }, edges] = [this.y.length, entering, this.#edges];
    const sign = slack < 0 ? 1 : -1;
    const slopes = new Float64Array(n);
    row.columns.forEach((j, e) => {
      const [value, edge] = [sign * row.values[e], edges[j]];
      for (let k = 1; k < n; k++) slopes[k] += value * edge[k];
    });
    const leaving = this.#ratioTest(slopes);
    if (leaving < 0) this.#conflict = { row, sign, slopes };
    if (leaving < 0) return 1;

    const pivot = sign * slopes[leaving];
    const moved: number[] = [];
    for (let k = 1; k < n; k++) if (Math.abs(slopes[k]) > 1e-14 && k !== leaving) moved.push(k);
    const direction = new Float64Array(n);
    let steps = n * (row.columns.length + 10);
    for (let j = 1; j < n; j++) {
      const edge = edges[j];
      const change = (direction[j] = edge[leaving] /= pivot);
      if (Math.abs(change) < 1e-14) continue;
      this.y[j] -= slack * change;
      for (let e = 0; e < moved.length; e++) edge[moved[e]] -= sign * slopes[moved[e]] * change;
      steps += moved.length;
    }
    const step = Math.max(0, this.#multipliers[leaving]) / slopes[leaving];
    for (const k of moved) this.#multipliers[k] -= step * slopes[k];
    [this.#multipliers[leaving], this.#tight[leaving]] = [step, row];
    for (const each of this.#watched) {
      const slope = valueAt(each.row, direction);
      each.slack -= slack * slope;
      each.weight = Math.max(each.weight, slope * slope * weight);
      steps += each.row.columns.length + 6;
    }
    entering.weight = 1;
    return 3 + 0.003 * steps;
  }

  /** Harris's two passes: of the rows whose multipliers reach 0 about first, the one with the largest pivot. */
  #ratioTest(slopes: Float64Array): number {
    const [multipliers, tight] = [this.#multipliers, this.#tight];
    let [limit, leaving, largest] = [Infinity, -1, SMALLEST_PIVOT];
    for (let k = 1; k < slopes.length; k++) {
      if (slopes[k] > SMALLEST_PIVOT && !tight[k].isEquality)
        limit = Math.min(limit, (Math.max(0, multipliers[k]) + DUAL_TOLERANCE) / slopes[k]);
    }
    for (let k = 1; k < slopes.length; k++) {
      if (slopes[k] > largest && !tight[k].isEquality && multipliers[k] <= limit * slopes[k])
        [leaving, largest] = [k, slopes[k]];
    }
    return leaving;
  }
}

function endRow(column: number, at: number, side: number): Row {
  return { columns: [column, 0], values: [side, -side * at], isEquality: false };
}
