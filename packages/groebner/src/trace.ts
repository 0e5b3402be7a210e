import { Eliminator, UnluckyPrimes, type Address, type Lanes, type Vector } from '@sos/modular/internal';

/** A multiple of a polynomial by a monomial: the polynomial's number, and the column of each of its terms. */
export interface Row {
  readonly polynomial: number;
  readonly columns: Int32Array;
}

/**
 * What becomes of a row. A `pivot` is reduced, made monic and joins the pivots. A `tail` is a pivot that is reduced
 * after its first term, and replaces itself. A `remainder` is only reduced.
 */
export type ReductionKind = 'pivot' | 'tail' | 'remainder';

export interface Reduction {
  readonly kind: ReductionKind;
  readonly source: Row;
  readonly result: Row;
}

export interface MatrixTrace {
  readonly width: number;
  readonly pivots: readonly Row[];
  readonly reductions: readonly Reduction[];
}

/** The row operations that lead from some polynomials to others, with no monomials left to handle. Plain data. */
export interface Trace {
  readonly inputs: readonly { readonly polynomial: number; readonly coefficients: readonly bigint[] }[];
  readonly matrices: readonly MatrixTrace[];
  /** The effort of one replay. */
  readonly effort: number;
}

export interface Replayed {
  /** The coefficients of each polynomial, by its number. */
  readonly values: Vector[];
  /** On request, for each result: its source's multiple, then each used pivot's, which is subtracted. */
  readonly multipliers: Vector[];
}

/** Loads a trace into the lanes' memory. The function that it returns follows the trace modulo the current primes. */
export function prepareReplay(trace: Trace, lanes: Lanes, withMultipliers = false): () => Replayed {
  const maxWidth = trace.matrices.reduce((most, { width }) => Math.max(most, width), 0);
  const eliminator = new Eliminator(lanes, maxWidth);
  const load = ({ polynomial, columns }: Row): { polynomial: number; columns: Address; expected: Int32Array } => ({
    polynomial,
    columns: lanes.store(columns),
    expected: columns,
  });
  const matrices = trace.matrices.map(({ width, pivots, reductions }) => ({
    width,
    pivots: pivots.map(load),
    reductions: reductions.map(({ kind, source, result }) => ({ kind, source: load(source), result: load(result) })),
  }));

  function multipliersOf(kind: ReductionKind): Vector {
    const { factors } = eliminator;
    const multipliers = lanes.zeros(factors.length + 1);
    lanes.view(multipliers).fill(1, 0, 4).set(lanes.view(factors), 4);
    if (kind === 'pivot') lanes.scale(multipliers.address, multipliers, eliminator.inverse);
    return multipliers;
  }

  return () => {
    const values: Vector[] = [];
    const multipliers: Vector[] = [];
    for (const { polynomial, coefficients } of trace.inputs) values[polynomial] = lanes.residuesOf(coefficients);
    for (const { width, pivots, reductions } of matrices) {
      eliminator.reset(width);
      for (const { polynomial, columns } of pivots) eliminator.setPivot(values[polynomial], columns);
      for (const { kind, source, result } of reductions) {
        const firstReduced = kind === 'tail' ? source.expected[0] + 1 : 0;
        const rest = eliminator.reduce(values[source.polynomial], source.columns, firstReduced);
        if (!eliminator.hasColumns(rest, result.columns, result.expected.length)) throw new UnluckyPrimes();
        values[result.polynomial] = kind === 'pivot' ? eliminator.monic(rest) : lanes.copy(rest);
        if (kind !== 'remainder') eliminator.setPivot(values[result.polynomial], result.columns);
        if (withMultipliers) multipliers[result.polynomial] = multipliersOf(kind);
      }
    }
    return { values, multipliers };
  };
}
