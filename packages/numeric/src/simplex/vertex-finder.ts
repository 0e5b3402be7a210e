import type { Work } from '@sos/runtime/internal';
import type { Row } from './rows.js';
import { Simplex } from './simplex.js';

/** The best vertex, or if the rows contradict each other the vertex at which that showed. */
export interface Vertex {
  readonly point: Float64Array;
  readonly isFeasible: boolean;
  /** The rows that bound the objective there, or that contradict each other. */
  readonly support: readonly number[];
  /** About how much the objective owes to the size of the box. */
  readonly boxEffect: number;
}

interface NumberedRow extends Row {
  readonly index: number;
}

/** Errors pile up in the inverse, which is made afresh after this many calls. */
const WARM_STARTS = 16;

/**
 * Maximises objective·v under row[0] + Σ row[j + 1]·vⱼ ≥ 0 and |vⱼ| ≤ box, as exactly as doubles allow. The rows should
 * have length about 1.
 */
export class VertexFinder {
  #last: { simplex: Simplex<NumberedRow>; box: number; rows: number; calls: number } | undefined;

  constructor(private readonly objective: readonly number[]) {}

  /** The rows must begin with those of the last call, whose vertex is the start. */
  async best(rows: readonly (readonly number[])[], box: number, work: Work): Promise<Vertex> {
    const warm = this.#last?.box === box && this.#last.calls < WARM_STARTS ? this.#last : undefined;
    const { simplex, rows: known, calls } = warm ?? { simplex: this.#start(box), rows: 0, calls: 0 };
    const columns = [...simplex.point.keys()];
    simplex.addLazily(rows.slice(known).map((values, k) => ({ columns, values, isEquality: false, index: known + k })));
    const status = await simplex.solve(work);
    this.#last = status === 'optimal' ? { simplex, box, rows: rows.length, calls: calls + 1 } : undefined;
    if (warm && status !== 'optimal') return this.best(rows, box, work);
    return {
      point: simplex.point.slice(1),
      isFeasible: status !== 'infeasible',
      support: simplex.support().map(({ index }) => index),
      boxEffect: box * simplex.weightOfBounds(),
    };
  }

  #start(box: number): Simplex<NumberedRow> {
    // A column that the objective lacks starts at its upper bound.
    const cost = Float64Array.from([0, ...this.objective], (c) => -c || -Number.MIN_VALUE);
    return Simplex.of({ cost, lower: cost.map(() => -box), upper: cost.map(() => box), tolerance: 1e-17 });
  }
}
