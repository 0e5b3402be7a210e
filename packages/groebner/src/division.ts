import { Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { bitLength, gcd } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';
import { borrowTable, MonomialTable, type Monomial } from './monomials.js';
import type { BlockOrder } from './order.js';
import { CriticalPairs } from './pairs.js';
import { preprocess, preprocessInSteps } from './preprocessing.js';
import type { Row } from './trace.js';

interface Element {
  readonly id: number;
  readonly leading: Monomial;
  readonly monomials: Int32Array;
  readonly coefficients: readonly bigint[];
  readonly bits: number;
}

/** Exact division by monic polynomials, over the rationals or a prime field. No other primes are involved. */
export class Division {
  readonly #table: MonomialTable;
  readonly #divisors: readonly Element[];
  readonly #modulus: bigint;
  readonly #work: Work;

  constructor(
    divisors: readonly Polynomial[],
    order: BlockOrder,
    characteristic: number,
    work: Work,
    table = new MonomialTable(order),
  ) {
    this.#table = table;
    this.#divisors = divisors.map((divisor, id) => this.#read(divisor, id));
    this.#modulus = BigInt(characteristic);
    this.#work = work;
  }

  /** For one remainder alone. Short ones that start together take turns with one table. */
  static once(
    p: Polynomial,
    divisors: readonly Polynomial[],
    order: BlockOrder,
    characteristic: number,
    work: Work,
  ): Promise<Polynomial> {
    const { table, giveBack } = borrowTable(order);
    return new Division(divisors, order, characteristic, work, table).remainder(p, giveBack);
  }

  async remainder(p: Polynomial, onTableFree?: () => void): Promise<Polynomial> {
    const table = this.#table;
    const polynomial = this.#read(p, -1);
    const given = { pivots: [], sources: [{ multiplier: table.one, polynomial }] };
    const steps = preprocessInSteps(table, this.#divisors, given);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      // Even a wait for nothing would let the next division start, and find the table taken.
      const pause = this.#work.spend(step.value);
      if (pause) await pause;
    }
    const { monomials, pivots, sources } = step.value;
    const exponents = Array.from(monomials, (m) => table.exponents(m));
    onTableFree?.();
    const { row, scale } = await this.#reduce(polynomial, sources[0], byColumn(pivots, monomials.length));
    return Polynomial.of(p.variables, exponents, row, scale * p.denominator);
  }

  /** Buchberger's criterion: every S-polynomial that Gebauer and Möller's criteria leave has the remainder 0. */
  async isGroebnerBasis(): Promise<boolean> {
    const table = this.#table;
    const pairs = new CriticalPairs<Element>(table);
    for (const divisor of this.#divisors) await this.#work.spend(pairs.add(divisor));
    const pending = pairs.take(Infinity);
    for (const [done, { first, second, lcm }] of pending.entries()) {
      this.#work.stage('checking the basis', done, pending.length);
      const [pivot, source] = [first, second].map((polynomial) => ({
        multiplier: table.quotient(lcm, polynomial.leading),
        polynomial,
      }));
      const matrix = await preprocess(table, this.#divisors, { pivots: [pivot], sources: [source] }, this.#work);
      const { row } = await this.#reduce(second, matrix.sources[0], byColumn(matrix.pivots, matrix.monomials.length));
      if (row.some((c) => c !== 0n)) return false;
    }
    return true;
  }

  #read({ exponents, numerators }: Polynomial, id: number): Element {
    const terms = exponents.map((e, i) => ({ monomial: this.#table.of(e), coefficient: numerators[i] }));
    terms.sort((a, b) => this.#table.compare(b.monomial, a.monomial));
    const monomials = Int32Array.from(terms, (term) => term.monomial);
    const coefficients = terms.map((term) => term.coefficient);
    return { id, leading: monomials[0], monomials, coefficients, bits: maxBits(coefficients) };
  }

  /** Stays in the integers: the remainder is row/scale. */
  async #reduce(
    source: Element,
    { columns }: Row,
    pivotAt: readonly (Row | undefined)[],
  ): Promise<{ row: bigint[]; scale: bigint }> {
    const row = new Array<bigint>(pivotAt.length).fill(0n);
    columns.forEach((column, i) => (row[column] = source.coefficients[i]));
    const modulus = this.#modulus;
    const occupied = new Set(columns);
    let scale = 1n;
    for (const [column, pivot] of pivotAt.entries()) {
      if (modulus > 0n) row[column] = ((row[column] % modulus) + modulus) % modulus;
      if (!pivot || row[column] === 0n) continue;
      const { coefficients, bits } = this.#divisors[pivot.polynomial];
      const common = gcd(row[column], coefficients[0]);
      const [factor, widening] = [row[column] / common, coefficients[0] / common];
      const products = coefficients.length + (widening === 1n ? 0 : occupied.size);
      await this.#work.spend(products * (0.05 + productEffort(bits, bitLength(factor))));
      if (widening !== 1n) {
        scale *= widening;
        for (const i of occupied) row[i] *= widening;
      }
      pivot.columns.forEach((target, i) => {
        if (row[target] === 0n) occupied.add(target);
        row[target] -= factor * coefficients[i];
      });
      occupied.delete(column);
    }
    return { row, scale };
  }
}

function byColumn(pivots: readonly Row[], width: number): (Row | undefined)[] {
  const pivotAt = new Array<Row | undefined>(width).fill(undefined);
  for (const pivot of pivots) pivotAt[pivot.columns[0]] = pivot;
  return pivotAt;
}
