import { Eliminator, slice, UnluckyPrimes, type Lanes, type Vector } from '@sos/modular/internal';
import { dividesMonomial, type Exponents } from '@sos/poly/internal';
import { compareExponents, type BlockOrder } from './order.js';
import type { Multiplication } from './quotient.js';

/** A monic polynomial that is zero in the algebra, its terms in falling order. */
export interface Relation {
  readonly exponents: readonly Exponents[];
  readonly values: Vector;
}

/**
 * The reduced Gröbner basis of an algebra's relations, by the method of Faugère, Gianni, Lazard and Mora: monomials
 * are taken in rising order, and each is either independent of those before it or leads a relation.
 * It yields after each monomial, so that the caller may pause.
 */
export function* fglm({ size, times }: Multiplication, order: BlockOrder, lanes: Lanes): Generator<void, Relation[]> {
  const variables = order.blocks.reduce((sum, block) => sum + block, 0);
  // A row is an element, then its expression in the monomials. The k-th of those has the column 2·size − k.
  const eliminator = new Eliminator(lanes, 2 * size + 1);
  const row = lanes.zeros(size + 1);
  const columns = lanes.store(new Int32Array(size + 1).map((_, i) => i));
  lanes.view(slice(row, size)).fill(1);

  const standard: Exponents[] = [];
  const relations: Relation[] = [];
  const one = lanes.copy(slice(row, size), size);
  let candidates = [{ monomial: new Array<number>(variables).fill(0), element: (): Vector => one }];
  while (candidates.length > 0) {
    const next = candidates.reduce((a, b) => (compareExponents(order, a.monomial, b.monomial) <= 0 ? a : b));
    const { monomial } = next;
    const element = next.element();
    lanes.move(row.address, element);
    lanes.words[columns / 4 + size] = 2 * size - standard.length;
    const rest = eliminator.reduce(row, columns);
    const support = eliminator.columnsOf(rest);
    if (support[0] < size) {
      eliminator.setPivot(eliminator.monic(rest), lanes.store(support));
      standard.push(monomial);
      candidates = candidates.filter((other) => compareExponents(order, other.monomial, monomial) !== 0);
      monomial.forEach((power, i) => {
        const multiple = monomial.with(i, power + 1);
        if (relations.some(({ exponents }) => dividesMonomial(exponents[0], multiple))) return;
        candidates.push({ monomial: multiple, element: () => times(i, element) });
      });
    } else {
      const exponents = Array.from(support, (column) => standard[2 * size - column] ?? monomial);
      relations.push({ exponents, values: lanes.copy(rest) });
      candidates = candidates.filter((other) => !dividesMonomial(monomial, other.monomial));
    }
    yield;
  }
  return relations;
}

/** The coefficients of relations that should have the same monomials as they had for the first primes. */
export function valuesOfRelations(
  relations: readonly Relation[],
  expected: readonly (readonly Exponents[])[],
): Vector[] {
  const agrees = ({ exponents }: Relation, i: number): boolean => exponents.join(';') === expected[i].join(';');
  if (relations.length !== expected.length || !relations.every(agrees)) throw new UnluckyPrimes();
  return relations.map(({ values }) => values);
}
