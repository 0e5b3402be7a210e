import { exponentOf, Sparse, times, variableAt, type Monomial } from '../clauses/theory/sparse.js';
import type { Fact } from './box.js';
import type { Columns } from './columns.js';

/** ∏facts · base² · ∏t over `near` · ∏(1 − t) over `far`. It is at least 0 on a box, or 0 if its first fact is an equality. */
export interface Product {
  readonly facts: readonly Fact[];
  readonly base?: Sparse;
  readonly near: Monomial;
  readonly far: Monomial;
}

export const alone = (fact: Fact): Product => ({ facts: [fact], near: '', far: '' });

const MOST_PAIRS = 600;

/** The facts, and those of their products with the box's ends and with each other that need no new column. */
export function productsOf(facts: readonly Fact[], columns: Columns): Product[] {
  const fits = (p: Sparse, by: Monomial): boolean =>
    [...p.terms.keys()].every((monomial) => columns.placeOf(times(monomial, by)) >= 0);
  const products = facts.map(alone);
  for (const fact of facts) {
    for (let i = 0; i < columns.variables; i++) {
      if (!fits(fact.p, variableAt(i))) continue;
      products.push({ facts: [fact], near: variableAt(i), far: '' });
      if (!fact.isEquality) products.push({ facts: [fact], near: '', far: variableAt(i) });
    }
  }
  const linear = facts.filter(({ p, isEquality }) => p.degree === 1 && !isEquality);
  const pairs = linear.length ** 2 > 2 * MOST_PAIRS ? [] : linear.flatMap((a, k) => linear.slice(k).map((b) => [a, b]));
  for (const [a, b] of pairs)
    if (b.p.variables.every((x) => fits(a.p, x))) products.push({ facts: [a, b], near: '', far: '' });
  return [...products, ...bernsteinProducts(columns)];
}

/** For a product of two, these are McCormick's inequalities. Those of a monomial imply those of its divisors. */
function bernsteinProducts(columns: Columns): Product[] {
  const isMaximal = (column: number): boolean =>
    Array.from({ length: columns.variables }).every((_, i) => columns.timesVariable(column, i) < 0);
  return columns.monomials.flatMap((monomial, column) =>
    monomial.length === 2 || (monomial.length > 2 && isMaximal(column))
      ? waysToPart(monomial).filter(({ far }) => far !== '')
      : [],
  );
}

function waysToPart(monomial: Monomial): Product[] {
  if (monomial === '') return [{ facts: [], near: '', far: '' }];
  const [x, exponent] = [monomial[0], exponentOf(monomial[0], monomial)];
  return waysToPart(monomial.slice(exponent)).flatMap(({ near, far }) =>
    Array.from({ length: exponent + 1 }, (_, k) => ({
      facts: [],
      near: x.repeat(k) + near,
      far: x.repeat(exponent - k) + far,
    })),
  );
}

/** Linear forms whose squares are worth bounding from below: the variables, and those that complete the squares of each p. */
export function squareDirections(polynomials: readonly Sparse[], columns: Columns): Sparse[] {
  const forms = Array.from({ length: columns.variables }, (_, i) => Sparse.term(variableAt(i)));
  for (const p of polynomials) {
    let rest = Sparse.of([...p.terms].filter(([monomial]) => monomial.length === 2));
    for (const x of rest.variables.length <= LARGEST_COMPLETED ? rest.variables : []) {
      const pivot = rest.terms.get(x + x);
      if (!pivot) continue;
      const form = rest.quotient(x).add(Sparse.term(x, pivot)).scale(pivot.mul(2n).inverse());
      rest = rest.add(form.mul(form).scale(pivot.neg()));
      forms.push(Sparse.of([...form.terms].map(([y, c]) => [y, c.limitDenominator(10n ** 6n)])));
    }
  }
  const isSquareKnown = ({ variables }: Sparse): boolean =>
    variables.every((x) => variables.every((y) => columns.placeOf(times(x, y)) >= 0));
  return [...new Map(forms.filter(isSquareKnown).map((form) => [form.normal.key, form])).values()];
}

const LARGEST_COMPLETED = 24;
