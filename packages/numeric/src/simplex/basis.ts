import { valueOfForm, type Row } from './rows.js';

/** A pivot that is smaller than this part of the largest slope is mostly rounding error. */
const RELATIVE_PIVOT = 1e-11;

/**
 * As many tight rows as columns, with their vertex, their multipliers and the dense inverse of their matrix. Place 0
 * belongs to the constant, and never changes.
 */
export class Basis {
  readonly #edges: Float64Array[];

  private constructor(
    readonly rows: Row[],
    readonly point: Float64Array,
    readonly multipliers: Float64Array,
    /** Entry (j, k) is the change in column j as the tight row k gains a slack of 1. */
    private readonly inverse: Float64Array,
    private readonly tolerance: number,
  ) {
    const n = point.length;
    this.#edges = Array.from(point, (_, j) => inverse.subarray(j * n, (j + 1) * n));
  }

  /** The corner at which each column has the bound of that place. */
  static atCorner(bounds: readonly Row[], multipliers: Float64Array, tolerance: number): Basis {
    const n = bounds.length;
    const [point, inverse] = [new Float64Array(n).fill(1), new Float64Array(n * n)];
    for (let j = 1; j < n; j++) {
      const [side, constant] = bounds[j].values;
      [point[j], inverse[j * n + j]] = [-side * constant, side];
    }
    return new Basis([...bounds], point, multipliers, inverse, tolerance);
  }

  copy(): Basis {
    const { rows, point, multipliers, inverse, tolerance } = this;
    return new Basis([...rows], point.slice(), multipliers.slice(), inverse.slice(), tolerance);
  }

  /** How fast factor·Σ value·column rises along each edge. These are also its weights as a sum of the tight rows. */
  slopesOf(columns: readonly number[], values: ArrayLike<number>, factor: number): Float64Array {
    const n = this.point.length;
    const slopes = new Float64Array(n);
    for (let e = 0; e < columns.length; e++) {
      const [value, edge] = [factor * values[e], this.#edges[columns[e]]];
      if (value !== 0 && columns[e] > 0) for (let k = 1; k < n; k++) slopes[k] += value * edge[k];
    }
    return slopes;
  }

  /** Harris's two passes: of the rows whose multipliers reach 0 about first, the one with the largest pivot, or −1. */
  leavingFor(slopes: Float64Array): number {
    const { multipliers, rows, tolerance } = this;
    let [least, limit, leaving] = [10 * tolerance, Infinity, -1];
    for (let k = 1; k < slopes.length; k++) least = Math.max(least, RELATIVE_PIVOT * Math.abs(slopes[k]));
    for (let k = 1; k < slopes.length; k++) {
      if (slopes[k] > least && !rows[k].isEquality)
        limit = Math.min(limit, (Math.max(0, multipliers[k]) + tolerance / 1000) / slopes[k]);
    }
    for (let k = 1; k < slopes.length; k++) {
      if (slopes[k] > least && !rows[k].isEquality && multipliers[k] / slopes[k] <= limit)
        [leaving, least] = [k, slopes[k]];
    }
    return leaving;
  }

  /**
   * Makes the row tight in place of another. `slopes` are those of the row, turned so that it must rise to 0. Gives the
   * direction in which the row gains 1, and the number of entries that changed.
   */
  exchange(leaving: number, row: Row, slack: number, slopes: Float64Array): [Float64Array, number] {
    const { point, multipliers } = this;
    const [n, sign, negligible] = [point.length, slack < 0 ? 1 : -1, 1e-5 * this.tolerance];
    const pivot = sign * slopes[leaving];
    const moved: number[] = [];
    for (let k = 1; k < n; k++) if (Math.abs(slopes[k]) > negligible && k !== leaving) moved.push(k);
    const direction = new Float64Array(n);
    let changed = 0;
    for (let j = 1; j < n; j++) {
      const edge = this.#edges[j];
      const change = (direction[j] = edge[leaving] /= pivot);
      if (Math.abs(change) <= negligible) continue;
      point[j] -= slack * change;
      const factor = sign * change;
      for (let e = 0; e < moved.length; e++) edge[moved[e]] -= factor * slopes[moved[e]];
      changed += moved.length;
    }
    const step = Math.max(0, multipliers[leaving]) / slopes[leaving];
    for (const k of moved) multipliers[k] -= step * slopes[k];
    [multipliers[leaving], this.rows[leaving]] = [step, row];
    return [direction, changed];
  }

  /** Iterative refinement: moves the point back onto the tight rows, and says whether it had left them. */
  refine(): boolean {
    const { point, rows } = this;
    for (let round = 0; round < 2; round++) {
      const errors = rows.map((row) => valueOfForm(row, point));
      if (errors.every((error) => Math.abs(error) < this.tolerance)) return round > 0;
      this.#edges.forEach((edge, j) => {
        let error = 0;
        for (let k = 1; k < errors.length; k++) error += errors[k] * edge[k];
        point[j] -= error;
      });
    }
    return true;
  }
}
