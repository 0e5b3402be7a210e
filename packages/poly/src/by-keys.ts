import { Rational } from '@sos/rational';
import { checkExactDegree } from '@sos/syntax/internal';
import { powersOf } from './by-powers.js';
import { contentOf } from './coefficients.js';
import { layoutFor, type Monomial } from './layout.js';
import { divideKeys, indexOfKey, keyOfPowers, powersOfKey, variableKey } from './monomial-key.js';
import type { MonomialKey, VariableKey } from './monomial-key.js';
import { memoOf, polynomialOf, Polynomial, termsOf } from './polynomial.js';
import { termsFromFractions, termsWithNumbers } from './sparse-terms.js';

// A polynomial read and built by the keys of its monomials. Keys mean the same only over one list of variables.

/** p = scale·form + constant, where the form has coprime integers and no constant. Equal forms have equal keys. */
export interface NormalForm {
  readonly key: string;
  /** In rising order of the keys, and the first coefficient is positive. */
  readonly form: readonly (readonly [MonomialKey, bigint])[];
  readonly scale: Rational;
}

/** Searches ask for these again and again, so each is kept with its polynomial. */
class Views {
  keys: readonly MonomialKey[] | undefined;
  terms: ReadonlyMap<MonomialKey, Rational> | undefined;
  variables: readonly VariableKey[] | undefined;
  constant: Rational | undefined;
  normal: NormalForm | undefined;
}

const newViews = (): Views => new Views();
const viewsOf = (p: Polynomial): Views => memoOf(p, newViews);

/** The monomials of p, beside its numerators. */
export function keysOf(p: Polynomial): readonly MonomialKey[] {
  return (viewsOf(p).keys ??= powersOf(p).map(keyOfPowers));
}

export function keyedTerms(p: Polynomial): ReadonlyMap<MonomialKey, Rational> {
  return (viewsOf(p).terms ??= new Map(keysOf(p).map((key, t) => [key, Rational.of(p.numerators[t], p.denominator)])));
}

/** The variables that occur, in rising order. */
export function variableKeysOf(p: Polynomial): readonly VariableKey[] {
  return (viewsOf(p).variables ??= [...new Set(keysOf(p).join('').split(''))].sort());
}

export function constantTerm(p: Polynomial): Rational {
  const views = viewsOf(p);
  if (views.constant) return views.constant;
  const { layout, monomials, numerators, denominator } = termsOf(p);
  const last = monomials.length - 1;
  const hasConstant = last >= 0 && layout.degree(monomials[last]) === 0;
  return (views.constant = hasConstant ? Rational.of(numerators[last], denominator) : Rational.ZERO);
}

export function normalFormOf(p: Polynomial): NormalForm {
  const views = viewsOf(p);
  if (views.normal) return views.normal;
  const terms = keysOf(p).map((key, t) => [key, p.numerators[t]] as const);
  if (terms.at(-1)?.[0] === '') terms.pop();
  terms.sort((a, b) => (a[0] < b[0] ? -1 : 1));
  const size = contentOf(terms.map((term) => term[1]));
  const content = terms.length > 0 && terms[0][1] < 0n ? -size : size;
  const form = content === 1n ? terms : terms.map(([monomial, c]) => [monomial, c / content] as const);
  const key = form.map(([monomial, c]) => `${c.toString(32)}:${monomial.length}:${monomial}`).join('');
  return (views.normal = { key, form, scale: Rational.of(content, p.denominator) });
}

/** From terms in any order. Like ones are added up. */
export function fromKeyedTerms(
  variables: readonly string[],
  terms: Iterable<readonly [MonomialKey, Rational]>,
): Polynomial {
  const list = [...terms];
  const monomials = list.map((term) => powersOfKey(term[0]));
  const coefficients = list.map((term) => term[1]);
  return polynomialOf(variables, termsFromFractions(variables.length, monomials, coefficients));
}

/** coefficient·monomial + constant */
export function termOf(
  variables: readonly string[],
  monomial: MonomialKey,
  coefficient = Rational.ONE,
  constant = Rational.ZERO,
): Polynomial {
  if (monomial === '' || coefficient.isZero()) return Polynomial.constant(coefficient.add(constant), variables);
  checkExactDegree(monomial.length);
  const layout = layoutFor(variables.length);
  const monomials = [layout.product(powersOfKey(monomial), variables.length)];
  const numerators = [coefficient.numerator * constant.denominator];
  if (!constant.isZero()) {
    monomials.push(layout.product([], variables.length));
    numerators.push(constant.numerator * coefficient.denominator);
  }
  const denominator = coefficient.denominator * constant.denominator;
  const p = polynomialOf(variables, { layout, monomials, numerators, denominator });
  viewsOf(p).constant = constant;
  return p;
}

/** The terms that the monomial divides, divided by it. */
export function quotientByKey(p: Polynomial, divisor: MonomialKey): Polynomial {
  const { layout } = termsOf(p);
  const [keys, monomials, numerators]: [MonomialKey[], Monomial[], bigint[]] = [[], [], []];
  keysOf(p).forEach((key, t) => {
    const quotient = divideKeys(key, divisor);
    if (quotient === undefined) return;
    keys.push(quotient);
    monomials.push(layout.product(powersOfKey(quotient), p.variables.length));
    numerators.push(p.numerators[t]);
  });
  const result = polynomialOf(p.variables, { layout, monomials, numerators, denominator: p.denominator });
  viewsOf(result).keys = keys;
  return result;
}

export function degreeInKey(p: Polynomial, variable: VariableKey): number {
  const { layout, monomials } = termsOf(p);
  const index = indexOfKey(variable);
  return monomials.reduce((most, monomial) => Math.max(most, layout.exponentOf(monomial, index)), 0);
}

/** With numbers in place of some variables, which stay listed. */
export function withValues(p: Polynomial, values: ReadonlyMap<VariableKey, Rational>): Polynomial {
  const terms = termsWithNumbers(termsOf(p), p.variables.length, (index) => values.get(variableKey(index)));
  return polynomialOf(p.variables, terms);
}
