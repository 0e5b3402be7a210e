import { SosError } from '@sos/rational';
import { warnOfUnknownOptions, type KnownKeys } from '@sos/rational/internal';
import type { Limits, ParseOptions } from '@sos/syntax';
import { listOf, readClaimDraft, readEquationsDraft } from '@sos/syntax/internal';
import { readPolynomialsDraft, refuse, signedPolynomialsOf } from '@sos/syntax/internal';
import type { Condition, Draft, Expected, Formula, ReadDraft, Signed } from '@sos/syntax/internal';
import { Polynomial, polynomialOf } from '../polynomial.js';
import { UnivariatePolynomial } from '../univariate.js';
import { checkedList } from '../variable-list.js';
import { expandAll, formulasOfEquations } from './expansion.js';

/** A polynomial, or its text. */
export type PolynomialLike = Polynomial | UnivariatePolynomial | string;

export interface ClaimOptions extends ParseOptions {
  /** Conditions, such as `'x >= y'`, `'0 <= x <= 1'`, `'a, b, c > 0'` or `'x^2 + y^2 = 1'`. */
  readonly given?: readonly (string | Constraint)[];
}

export const PARSE_KEYS: KnownKeys<ParseOptions> = { variables: true, limits: true };
export const CLAIM_KEYS: KnownKeys<ClaimOptions> = { ...PARSE_KEYS, given: true };

/** `polynomial relation 0`. */
export interface Constraint {
  readonly polynomial: Polynomial;
  readonly relation: '>=' | '>' | '=';
}

/** The statement that `polynomial` ≥ 0 wherever the constraints hold. All its polynomials are over `variables`. */
export interface Claim {
  readonly variables: readonly string[];
  readonly polynomial: Polynomial;
  readonly constraints: readonly Constraint[];
}

/**
 * Reads a polynomial as people and algebra systems write it. `a >= b` and `b <= a` give a − b.
 * Throws a {@link ParseError} for a text that is not a polynomial or has two readings, and a {@link LimitError} for one
 * that is too large.
 */
export function parsePolynomial(text: string, options: ParseOptions = {}): Polynomial {
  warnOfUnknownOptions('parsePolynomial', options, PARSE_KEYS);
  return readPolynomial(text, options);
}

/** Reads a claim and its conditions together, so that a name means the same in all of them. */
export function parseClaim(claim: PolynomialLike, options: ClaimOptions = {}): Claim {
  warnOfUnknownOptions('parseClaim', options, CLAIM_KEYS);
  return polynomialClaimOf(draftOf(claim, options, 'claim'));
}

/** `parsePolynomial` for a caller that passes on its own, wider options. It never warns of them. */
export function readPolynomial(text: PolynomialLike, { variables, limits }: ParseOptions): Polynomial {
  const draft = draftOf(text, { variables, limits }, 'expression');
  const [{ given, place }] = draft.claims;
  if (given.length > 0) refuse(given[0].place ?? place, 'a polynomial has no conditions');
  return polynomialClaimOf(draft).polynomial;
}

export function draftOf(
  claim: PolynomialLike,
  { given = [], variables, limits }: ClaimOptions,
  expected: Expected,
): ReadDraft {
  const texts = { claim: textOrPolynomial(claim), given: listOf(given, 'given').map(conditionOf) };
  return readClaimDraft(texts, { variables, limits }, expected);
}

function polynomialClaimOf(draft: Draft): Claim {
  const signed = signedPolynomialsOf(draft.claims[0], draft);
  return Array.isArray(signed) ? claimOf(signed, draft) : refuse(signed.place, signed.reason);
}

export function claimOf(signed: readonly Signed<Formula>[], draft: Draft): Claim {
  const [polynomial, ...others] = polynomialsOf(
    signed.map((part) => part.polynomial),
    draft,
  );
  const constraints = others.map((other, i) => ({ polynomial: other, relation: signed[i + 1].relation }));
  return { variables: polynomial.variables, polynomial, constraints };
}

/** Polynomials over one list of variables. A text may be an equation `a = b`, which gives a − b. */
export function toPolynomials(
  list: readonly PolynomialLike[],
  variables?: readonly string[],
  limits?: Partial<Limits>,
): Polynomial[] {
  const draft = readPolynomialsDraft(listOf(list, 'the polynomials').map(textOrPolynomial), { variables, limits });
  return polynomialsOf(formulasOfEquations(draft), draft);
}

/** The same for texts that each hold any number of equations. A file for msolve also gives the characteristic. */
export function readEquations(
  texts: readonly string[],
  options: ParseOptions,
): { equations: Polynomial[]; characteristic?: number; notes: readonly string[] } {
  const draft = readEquationsDraft(texts, options);
  return {
    equations: polynomialsOf(formulasOfEquations(draft), draft),
    characteristic: draft.characteristic,
    notes: draft.notes,
  };
}

export function polynomialsOf(formulas: readonly Formula[], draft: Draft): Polynomial[] {
  const expanded = expandAll(
    formulas.filter(({ kind }) => kind !== 'ready'),
    draft,
  ).values();
  const variables = checkedList(draft.variables);
  return formulas.map((formula) =>
    formula.kind === 'ready'
      ? (formula.polynomial as Polynomial).withVariables(variables)
      : polynomialOf(variables, expanded.next().value!),
  );
}

/** The polynomial of a `Constraint`, like any other, may be a text. */
function conditionOf(condition: string | Constraint): Condition {
  if (typeof condition === 'string') return condition;
  if (['>=', '>', '='].includes(condition?.relation)) {
    return { polynomial: textOrPolynomial(condition.polynomial), relation: condition.relation };
  }
  throw new SosError('invalid-argument', "a condition is a text, or a polynomial with the relation '>=', '>' or '='");
}

/** Also rebuilds a polynomial that comes from another copy of this package, or through `postMessage`. */
function textOrPolynomial(value: PolynomialLike): Polynomial | string {
  if (typeof value === 'string' || value instanceof Polynomial) return value;
  const data = value as unknown as Partial<Polynomial & UnivariatePolynomial> | null | undefined;
  if (data?.numerators && data.exponents && data.variables) {
    return Polynomial.of(data.variables, data.exponents, data.numerators, data.denominator);
  }
  if (data?.numerators && data.variable) {
    return Polynomial.fromUnivariate(UnivariatePolynomial.of(data.numerators, data.denominator, data.variable));
  }
  throw new SosError(
    'invalid-argument',
    `expected a polynomial or its text, but got ${value === null ? 'null' : typeof value}`,
  );
}
