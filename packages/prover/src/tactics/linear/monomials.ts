import type { Constraint, Polynomial } from '@sos/poly';
import {
  keysOf,
  squareRootOfKey,
  termOf,
  variableKeysOf,
  type MonomialKey,
  type VariableKey,
} from '@sos/poly/internal';
import { derive, product, type Fact } from '../../kernel/facts.js';

/** The goal's list of variables, over which all the facts are, and to which the keys refer. */
export function namesOf([first]: readonly Constraint[]): readonly string[] {
  return first?.polynomial.variables ?? [];
}

export function variablesOf(facts: readonly Constraint[]): VariableKey[] {
  return [...new Set(facts.flatMap(({ polynomial }) => variableKeysOf(polynomial)))].sort();
}

export function monomialsOf(facts: readonly Constraint[]): MonomialKey[] {
  return [...new Set(facts.flatMap(({ polynomial }) => keysOf(polynomial)))].filter((monomial) => monomial !== '');
}

/** The number of terms. */
export function lengthOf(p: Polynomial): number {
  return p.numerators.length;
}

/** The number of terms in all. */
export function sizeOf(facts: readonly Constraint[]): number {
  return facts.reduce((size, { polynomial }) => size + lengthOf(polynomial), 0);
}

/** That the monomials which are squares are not negative. */
export function squaresAmong(names: readonly string[], monomials: readonly MonomialKey[]): Fact[] {
  const roots = monomials.flatMap((monomial) => squareRootOfKey(monomial) ?? []);
  return roots.map((root) => derive([product([], 1n, termOf(names, root))]));
}

/** The number of terms in which the variable occurs. */
export function termsWith(variable: VariableKey, p: Polynomial): number {
  return keysOf(p).reduce((count, monomial) => (monomial.includes(variable) ? count + 1 : count), 0);
}
