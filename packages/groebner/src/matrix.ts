import { Eliminator, type Address, type Lanes } from '@sos/modular/internal';
import type { SymbolicMatrix } from './preprocessing.js';
import type { ModularPolynomial, RecordedReduction, Recording } from './recording.js';
import type { ReductionKind, Row } from './trace.js';

/** Memory that the matrices of one computation use in turn. */
export class MatrixSpace {
  eliminator: Eliminator;
  readonly #lanes: Lanes;
  #start: Address = 0;
  #capacity = 0;
  #used = 0;

  constructor(lanes: Lanes) {
    this.#lanes = lanes;
    this.eliminator = new Eliminator(lanes, 64);
  }

  reset(width: number): void {
    if (width > this.eliminator.maxWidth) this.eliminator = new Eliminator(this.#lanes, 2 * width);
    this.eliminator.reset(width);
    this.#used = 0;
  }

  /** Keeps column numbers until the next reset. */
  store(columns: Int32Array): Address {
    if (this.#used + columns.byteLength > this.#capacity) {
      this.#capacity = Math.ceil(1.5 * this.#capacity) + columns.byteLength + 4096;
      [this.#start, this.#used] = [this.#lanes.reserve(this.#capacity), 0];
    }
    const address = this.#start + this.#used;
    this.#lanes.words.set(columns, address / 4);
    this.#used += columns.byteLength;
    return address;
  }
}

/** One matrix of F4, reduced row by row and recorded. */
export class Matrix {
  readonly #recording: Recording;
  readonly #space: MatrixSpace;
  readonly #monomials: Int32Array;
  readonly #entries: ArrayBufferLike;
  readonly #storedEntries: Address;
  readonly #pivotAt: Row[];
  readonly #reductions: RecordedReduction[] = [];

  constructor(recording: Recording, space: MatrixSpace, { monomials, entries, pivots }: SymbolicMatrix) {
    this.#recording = recording;
    this.#space = space;
    this.#monomials = monomials;
    this.#pivotAt = new Array<Row>(monomials.length);
    space.reset(monomials.length);
    this.#entries = entries.buffer;
    this.#storedEntries = space.store(entries);
    for (const row of pivots) this.#setPivot(row);
    recording.matrices.push({ monomials, pivots, reductions: this.#reductions });
  }

  /**
   * Reduces a row, which becomes a pivot unless nothing is left of it. That is the fate of most rows, and a random
   * probe foretells it by one inner product. A prime field gets no probe, since its results leave nothing to chance.
   */
  addPivot(source: Row): Row | undefined {
    const { eliminator } = this.#space;
    const stored = this.#addressOf(source);
    if (eliminator.passesProbe(this.polynomialOf(source).values, stored)) return undefined;
    const pivot = this.#reduce('pivot', source, stored);
    const [p, q] = this.#recording.lanes.primes;
    if (!pivot && p !== q) eliminator.renewProbe();
    return pivot;
  }

  /** Reduces a pivot by the others. */
  reduceTail(pivot: Row): Row {
    return this.#reduce('tail', pivot) ?? pivot;
  }

  remainder(source: Row): Row {
    return this.#reduce('remainder', source)!;
  }

  polynomialOf(row: Row): ModularPolynomial {
    return this.#recording.polynomials[row.polynomial];
  }

  #addressOf({ columns }: Row): Address {
    return columns.buffer === this.#entries ? this.#storedEntries + columns.byteOffset : this.#space.store(columns);
  }

  #setPivot(row: Row): void {
    this.#space.eliminator.setPivot(this.polynomialOf(row).values, this.#addressOf(row));
    this.#pivotAt[row.columns[0]] = row;
  }

  #reduce(kind: ReductionKind, source: Row, stored = this.#addressOf(source)): Row | undefined {
    const { lanes } = this.#recording;
    const { eliminator } = this.#space;
    const before = lanes.products;
    const firstReduced = kind === 'tail' ? source.columns[0] + 1 : 0;
    const rest = eliminator.reduce(this.polynomialOf(source).values, stored, firstReduced);
    if (kind === 'pivot' && rest.length === 0) return undefined;
    if (kind === 'tail' && eliminator.factors.length === 0) return undefined;

    const columns = eliminator.columnsOf(rest);
    const values = kind === 'pivot' ? eliminator.monic(rest) : lanes.copy(rest);
    const monomials = picked(this.#monomials, columns);
    const result = { polynomial: this.#recording.add(monomials, values).id, columns };
    const used = rowsAt(this.#pivotAt, eliminator.columnsOf(eliminator.factors));
    this.#reductions.push({ kind, source, result, used, effort: (lanes.products - before) / 1000 });
    if (kind !== 'remainder') this.#setPivot(result);
    return result;
  }
}

// Loops in small functions of their own are compiled sooner.

function picked(values: Int32Array, places: Int32Array): Int32Array {
  const result = new Int32Array(places.length);
  for (let i = 0; i < places.length; i++) result[i] = values[places[i]];
  return result;
}

function rowsAt(rows: readonly Row[], places: Int32Array): Row[] {
  const result = new Array<Row>(places.length);
  for (let i = 0; i < places.length; i++) result[i] = rows[places[i]];
  return result;
}
