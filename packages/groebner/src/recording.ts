import type { Lanes, Vector } from '@sos/modular/internal';
import type { Exponents } from '@sos/poly/internal';
import { MonomialTable, type Monomial } from './monomials.js';
import type { BlockOrder } from './order.js';
import type { MatrixTrace, Reduction, Row, Trace } from './trace.js';

/** A polynomial with integer coefficients, its terms in any order. */
export interface IntegerTerms {
  readonly exponents: readonly Exponents[];
  readonly numerators: readonly bigint[];
}

/** A polynomial modulo four primes, its terms in falling order. */
export interface ModularPolynomial {
  readonly id: number;
  readonly leading: Monomial;
  readonly monomials: Int32Array;
  readonly values: Vector;
}

export interface RecordedReduction extends Reduction {
  /** The pivots that were subtracted, from left to right. */
  readonly used: readonly Row[];
  readonly effort: number;
}

export interface RecordedMatrix {
  /** The monomial of each column. */
  readonly monomials: Int32Array;
  readonly pivots: readonly Row[];
  readonly reductions: readonly RecordedReduction[];
}

/** The polynomials of one computation, and the row operation that made each. */
export class Recording {
  table: MonomialTable;
  readonly polynomials: ModularPolynomial[] = [];
  readonly matrices: RecordedMatrix[] = [];
  readonly #inputs: Trace['inputs'][number][] = [];

  constructor(
    readonly lanes: Lanes,
    order: BlockOrder,
  ) {
    this.table = new MonomialTable(order);
  }

  addInput({ exponents, numerators }: IntegerTerms): ModularPolynomial {
    const terms = exponents.map((e, i) => ({ monomial: this.table.of(e), coefficient: numerators[i] }));
    terms.sort((a, b) => this.table.compare(b.monomial, a.monomial));
    const coefficients = terms.map((term) => term.coefficient);
    this.#inputs.push({ polynomial: this.polynomials.length, coefficients });
    return this.add(Int32Array.from(terms.map((term) => term.monomial)), this.lanes.residuesOf(coefficients));
  }

  add(monomials: Int32Array, values: Vector): ModularPolynomial {
    const polynomial = { id: this.polynomials.length, leading: monomials[0], monomials, values };
    this.polynomials.push(polynomial);
    return polynomial;
  }

  /**
   * Goes on in another order, with some polynomials whose monomials are renamed, given their degree. Their terms keep
   * their places, so they can be reduced, but can reduce others only if the new order ranks the terms as the old did.
   */
  relabel(
    polynomials: readonly ModularPolynomial[],
    order: BlockOrder,
    rename: (monomial: Exponents, degree: number) => Exponents,
  ): ModularPolynomial[] {
    const old = this.table;
    this.table = new MonomialTable(order);
    return polynomials.map((p) => {
      const monomials = p.monomials.map((m) => this.table.of(rename(old.exponents(m), old.degree(p.leading))));
      return { ...p, monomials, leading: monomials[0] };
    });
  }

  exponentsOf({ monomials }: ModularPolynomial): number[][] {
    return Array.from(monomials, (m) => this.table.exponents(m));
  }

  /** The matrices, with only the rows that the targets depend on. */
  ancestry(targets: readonly ModularPolynomial[]): RecordedMatrix[] {
    const needed = new Uint8Array(this.polynomials.length);
    for (const { id } of targets) needed[id] = 1;
    const kept: RecordedMatrix[] = [];
    for (const { monomials, pivots, reductions } of this.matrices.toReversed()) {
      const usedColumns = new Uint8Array(monomials.length);
      const live: RecordedReduction[] = [];
      for (const reduction of reductions.toReversed()) {
        if (!needed[reduction.result.polynomial]) continue;
        live.push(reduction);
        needed[reduction.source.polynomial] = 1;
        markRows(reduction.used, needed, usedColumns);
      }
      const livePivots = pivots.filter((row) => needed[row.polynomial] && usedColumns[row.columns[0]]);
      if (live.length > 0) kept.push({ monomials, pivots: livePivots, reductions: live.reverse() });
    }
    return kept.reverse();
  }

  /** What other primes must repeat to reach the targets. Rows that reduced to zero, or led elsewhere, are left out. */
  trace(targets: readonly ModularPolynomial[]): Trace {
    let effort = this.#inputs.reduce((sum, { coefficients }) => sum + 1 + coefficients.length / 5, 0);
    const matrices = this.ancestry(targets).map(({ monomials, pivots, reductions }): MatrixTrace => {
      for (const reduction of reductions) effort += reduction.effort;
      const plain = reductions.map(({ kind, source, result }) => ({ kind, source, result }));
      return { width: monomials.length, pivots, reductions: plain };
    });
    return { inputs: [...this.#inputs], matrices, effort };
  }
}

function markRows(rows: readonly Row[], polynomials: Uint8Array, firstColumns: Uint8Array): void {
  for (let i = 0; i < rows.length; i++) polynomials[rows[i].polynomial] = firstColumns[rows[i].columns[0]] = 1;
}
