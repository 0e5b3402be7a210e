import type { Constraint, Polynomial } from '@sos/poly';
import {
  exponentInKey,
  fromKeyedTerms,
  keyedTerms,
  keysOf,
  multiplyKeys,
  normalFormOf,
  quotientByKey,
  termOf,
  variableKey,
  variableKeysOf,
  type MonomialKey,
} from '@sos/poly/internal';
import type { Columns } from './columns.js';

/** ∏facts · base² · ∏t over `near` · ∏(1 − t) over `far`. It is at least 0 on a box, or 0 if its first fact is an equality. */
export interface Product {
  readonly facts: readonly Constraint[];
  readonly base?: Polynomial;
  readonly near: MonomialKey;
  readonly far: MonomialKey;
}

export const alone = (fact: Constraint): Product => ({ facts: [fact], near: '', far: '' });

const MOST_PAIRS = 600;

/** The facts, and those of their products with the box's ends and with each other that need no new column. */
export function productsOf(facts: readonly Constraint[], columns: Columns): Product[] {
  const fits = (p: Polynomial, by: MonomialKey): boolean =>
    keysOf(p).every((monomial) => columns.placeOf(multiplyKeys(monomial, by)) >= 0);
  const products = facts.map(alone);
  for (const fact of facts) {
    for (let i = 0; i < columns.variables; i++) {
      if (!fits(fact.polynomial, variableKey(i))) continue;
      products.push({ facts: [fact], near: variableKey(i), far: '' });
      if (fact.relation !== '=') products.push({ facts: [fact], near: '', far: variableKey(i) });
    }
  }
  const linear = facts.filter(({ polynomial, relation }) => polynomial.degree === 1 && relation !== '=');
  const pairs = linear.length ** 2 > 2 * MOST_PAIRS ? [] : linear.flatMap((a, k) => linear.slice(k).map((b) => [a, b]));
  for (const [a, b] of pairs)
    if (variableKeysOf(b.polynomial).every((x) => fits(a.polynomial, x)))
      products.push({ facts: [a, b], near: '', far: '' });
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

function waysToPart(monomial: MonomialKey): Product[] {
  if (monomial === '') return [{ facts: [], near: '', far: '' }];
  const [x, exponent] = [monomial[0], exponentInKey(monomial[0], monomial)];
  return waysToPart(monomial.slice(exponent)).flatMap(({ near, far }) =>
    Array.from({ length: exponent + 1 }, (_, k) => ({
      facts: [],
      near: x.repeat(k) + near,
      far: x.repeat(exponent - k) + far,
    })),
  );
}

/** Linear forms whose squares are worth bounding from below: the variables, and those that complete the squares of each p. */
export function squareDirections(polynomials: readonly Polynomial[], columns: Columns): Polynomial[] {
  const names = polynomials[0].variables;
  const forms = Array.from({ length: columns.variables }, (_, i) => termOf(names, variableKey(i)));
  for (const p of polynomials) {
    let rest = p.homogeneousPart(2);
    for (const x of variableKeysOf(rest).length <= LARGEST_COMPLETED ? variableKeysOf(rest) : []) {
      const pivot = keyedTerms(rest).get(x + x);
      if (!pivot) continue;
      const form = quotientByKey(rest, x)
        .add(termOf(names, x, pivot))
        .scale(pivot.mul(2n).inverse());
      rest = rest.add(form.mul(form).scale(pivot.neg()));
      forms.push(
        fromKeyedTerms(
          names,
          [...keyedTerms(form)].map(([y, c]) => [y, c.limitDenominator(10n ** 6n)]),
        ),
      );
    }
  }
  const isSquareKnown = (form: Polynomial): boolean =>
    variableKeysOf(form).every((x) => variableKeysOf(form).every((y) => columns.placeOf(multiplyKeys(x, y)) >= 0));
  return [...new Map(forms.filter(isSquareKnown).map((form) => [normalFormOf(form).key, form])).values()];
}

const LARGEST_COMPLETED = 24;
