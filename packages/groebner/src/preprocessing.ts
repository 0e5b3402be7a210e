import type { Work } from '@sos/runtime/internal';
import type { Monomial, MonomialTable } from './monomials.js';
import type { ModularPolynomial } from './recording.js';
import type { Row } from './trace.js';

/** A polynomial without its coefficients. */
type Shape = Omit<ModularPolynomial, 'values'>;

export interface Multiple {
  readonly multiplier: Monomial;
  readonly polynomial: Shape;
}

type Given = Readonly<Record<'pivots' | 'sources', readonly Multiple[]>>;

export interface SymbolicMatrix {
  /** The monomial of each column, in falling order. */
  readonly monomials: Int32Array;
  /** The columns of all rows, which are views of it. */
  readonly entries: Int32Array;
  /** Rows with distinct first columns, among them every column that the basis can reduce. */
  readonly pivots: readonly Row[];
  readonly sources: readonly Row[];
}

const EFFORT_OF_A_ROUND = 2000;

/**
 * F4's symbolic preprocessing: lays out the given rows, and adds a multiple of a basis element for each monomial
 * that one can reduce, until no new monomial appears. A table serves one such call at a time.
 */
export async function preprocess(
  table: MonomialTable,
  basis: readonly Shape[],
  given: Given,
  work: Work,
): Promise<SymbolicMatrix> {
  for (const steps = preprocessInSteps(table, basis, given); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    await work.spend(step.value);
  }
}

/** It yields the effort of each step. */
export function* preprocessInSteps(
  table: MonomialTable,
  basis: readonly Shape[],
  given: Given,
): Generator<number, SymbolicMatrix> {
  const { kernels } = table;
  const shapes: Shape[] = [];
  let effort = 50;
  const addRow = (multiplier: Monomial, polynomial: Shape, isPivot: boolean): void => {
    table.write(kernels.startRow(polynomial.monomials.length), polynomial.monomials);
    kernels.multiplyRow(multiplier, isPivot);
    shapes.push(polynomial);
    effort += 1 + polynomial.monomials.length / 100;
  };
  const addReducers = (): boolean => {
    for (effort = 0; effort < EFFORT_OF_A_ROUND;) {
      const reducer = kernels.nextReducer();
      if (reducer < 0) return false;
      addRow(kernels.multiplierOf(reducer), basis[reducer], true);
    }
    return true;
  };

  table.write(
    kernels.startMatrix(basis.length),
    basis.map(({ leading }) => leading),
  );
  for (const { multiplier, polynomial } of given.pivots) addRow(multiplier, polynomial, true);
  for (const { multiplier, polynomial } of given.sources) addRow(multiplier, polynomial, false);
  yield effort;
  while (addReducers()) yield effort;
  yield effort;

  const monomials = table.read(kernels.numberColumns());
  const entries = table.read(kernels.entryList());
  let end = 0;
  const rows = shapes.map(({ id, monomials: { length } }) => ({
    polynomial: id,
    columns: entries.subarray(end, (end += length)),
  }));
  return { monomials, entries, sources: rows.splice(given.pivots.length, given.sources.length), pivots: rows };
}
