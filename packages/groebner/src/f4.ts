import { Lanes, type Primes } from '@sos/modular/internal';
import { totalDegree } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { Matrix, MatrixSpace } from './matrix.js';
import type { Monomial } from './monomials.js';
import type { BlockOrder } from './order.js';
import { CriticalPairs, type Pair } from './pairs.js';
import { preprocess, type Multiple } from './preprocessing.js';
import { Recording, type IntegerTerms, type ModularPolynomial } from './recording.js';
import type { Row } from './trace.js';

/**
 * Faugère's F4 modulo four primes at once, with every row operation recorded.
 * It throws `UnluckyPrimes` unless all four agree on every leading monomial.
 */
export class F4 {
  readonly recording: Recording;
  /** The generators and the elements found from them, oldest first. */
  readonly members: ModularPolynomial[] = [];
  #pairs: CriticalPairs<ModularPolynomial>;
  readonly #space: MatrixSpace;
  readonly #work: Work;

  constructor(order: BlockOrder, primes: Primes, work: Work) {
    this.recording = new Recording(new Lanes().usePrimes(primes), order);
    this.#pairs = new CriticalPairs(this.recording.table);
    this.#space = new MatrixSpace(this.recording.lanes);
    this.#work = work;
  }

  /** A minimal basis of what has been added so far, by rising leading monomial. */
  get basis(): ModularPolynomial[] {
    return this.#pairs.minimal.toSorted((a, b) => this.recording.table.compare(a.leading, b.leading));
  }

  get leadingExponents(): number[][] {
    return this.basis.map(({ leading }) => this.recording.table.exponents(leading));
  }

  /** Extends the basis to a Gröbner basis of the ideal with these generators too. Returns them as they were read. */
  async add(generators: readonly IntegerTerms[]): Promise<ModularPolynomial[]> {
    const inputs = generators.map((generator) => this.recording.addInput(generator));
    await this.complete(inputs);
    return inputs;
  }

  /** Reduces the generators and the pairs, degree by degree, until none is left or `isDone` says so. */
  async complete(generators: readonly ModularPolynomial[], isDone = (): boolean => false): Promise<void> {
    const { table } = this.recording;
    const pairs = this.#pairs;
    let waiting = generators.filter(({ monomials }) => monomials.length > 0);
    this.members.push(...waiting);
    while (
      !isDone() &&
      (waiting.length > 0 || pairs.leastDegree < Infinity) &&
      pairs.minimal[0]?.leading !== table.one
    ) {
      const degree = waiting.reduce((least, g) => Math.min(least, table.degree(g.leading)), pairs.leastDegree);
      this.#work.stage('Gröbner basis, at degree', degree);
      const entering = waiting.filter((g) => table.degree(g.leading) === degree);
      waiting = waiting.filter((g) => table.degree(g.leading) > degree);
      for (const element of await this.#reducePairs(pairs.take(degree), entering)) {
        await this.#work.spend(pairs.add(element));
      }
    }
  }

  /**
   * Goes from a grevlex basis to a minimal one for an order that is not graded. Degree by degree is a poor way through
   * such an order, unless the ideal is homogeneous: so the basis is homogenized, converted, and dehomogenized.
   */
  async changeOrder(order: BlockOrder): Promise<void> {
    const { recording } = this;
    const homogeneous = { blocks: [...order.blocks, 1], graded: true };
    const generators = recording.relabel(await this.reducedBasis(), homogeneous, (m, degree) => [
      ...m,
      degree - totalDegree(m),
    ]);
    this.#pairs = new CriticalPairs(recording.table);
    await this.complete(generators);

    const basis = recording.relabel(this.basis, order, (m) => m.slice(0, -1));
    const { table } = recording;
    basis.sort((a, b) => table.compare(a.leading, b.leading));
    this.#pairs = new CriticalPairs(table);
    this.#pairs.minimal = basis.filter((g) => basis.find((h) => table.divides(h.leading, g.leading)) === g);
  }

  /** The reduced Gröbner basis, by rising leading monomial. */
  async reducedBasis(): Promise<ModularPolynomial[]> {
    const basis = this.basis;
    const multiples = basis.map((polynomial) => ({ multiplier: this.recording.table.one, polynomial }));
    const { matrix, pivots } = await this.#matrix(multiples, []);
    const rows = await this.#each(pivots.slice(0, basis.length), (row) => matrix.reduceTail(row));
    return (this.#pairs.minimal = rows.map((row, i) => (row === pivots[i] ? basis[i] : matrix.polynomialOf(row))));
  }

  async normalForms(multiples: readonly Multiple[]): Promise<ModularPolynomial[]> {
    const { matrix, sources } = await this.#matrix([], multiples);
    return (await this.#each(sources, (row) => matrix.remainder(row))).map((row) => matrix.polynomialOf(row));
  }

  async normalForm(p: IntegerTerms): Promise<ModularPolynomial> {
    const { recording } = this;
    return (await this.normalForms([{ multiplier: recording.table.one, polynomial: recording.addInput(p) }]))[0];
  }

  /** One step of F4: the new elements that some pairs and generators give, by falling leading monomial. */
  async #reducePairs(
    pairs: readonly Pair<ModularPolynomial>[],
    generators: readonly ModularPolynomial[],
  ): Promise<ModularPolynomial[]> {
    const { table } = this.recording;
    const sharing = new Map<Monomial, Set<ModularPolynomial>>();
    for (const { first, second, lcm } of pairs)
      sharing.set(lcm, (sharing.get(lcm) ?? new Set()).add(first).add(second));
    const pivots: Multiple[] = [];
    const others = generators.map((polynomial) => ({ multiplier: table.one, polynomial }));
    for (const [lcm, polynomials] of [...sharing].sort(([a], [b]) => table.compare(a, b))) {
      [...polynomials]
        .sort((a, b) => b.id - a.id)
        .forEach((polynomial, i) => {
          (i === 0 ? pivots : others).push({ multiplier: table.quotient(lcm, polynomial.leading), polynomial });
        });
    }

    const { matrix, sources } = await this.#matrix(pivots, others);
    const echelon = (await this.#each(sources, (row) => matrix.addPivot(row))).filter((row) => row !== undefined);
    for (const row of echelon) this.members.push(matrix.polynomialOf(row));
    echelon.sort((a, b) => b.columns[0] - a.columns[0]);
    const reduced = await this.#each(echelon, (row) => matrix.reduceTail(row));
    return reduced.reverse().map((row) => matrix.polynomialOf(row));
  }

  async #matrix(
    pivots: readonly Multiple[],
    sources: readonly Multiple[],
  ): Promise<{ matrix: Matrix; pivots: readonly Row[]; sources: readonly Row[] }> {
    const symbolic = await preprocess(this.recording.table, this.#pairs.minimal, { pivots, sources }, this.#work);
    return { ...symbolic, matrix: new Matrix(this.recording, this.#space, symbolic) };
  }

  async #each<Result>(rows: readonly Row[], reduce: (row: Row) => Result): Promise<Result[]> {
    const results: Result[] = [];
    for (const row of rows) {
      results.push(reduce(row));
      const pause = this.#work.spend(2 + this.recording.lanes.takeEffort());
      if (pause) await pause;
    }
    return results;
  }
}
