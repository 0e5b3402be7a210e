import { SosError } from '@sos/rational';
import { checkVariables, isVariableName } from '../monomial.js';
import { Polynomial } from '../polynomial.js';
import { UnivariatePolynomial } from '../univariate.js';
import { parseConditions } from './conditions.js';
import { Expansion } from './expansion.js';
import { checkLimit, LimitError, resolveLimits, type Limits } from './limits.js';
import { compareNaturally, resolveNames } from './resolve-names.js';
import { scanName } from './scan-name.js';
import { parseEquation, parseInequality } from './statements.js';
import type { Expression, Reading, Relation } from './syntax.js';

/** A polynomial, or its text. */
export type PolynomialLike = Polynomial | UnivariatePolynomial | string;

export interface ParseOptions {
  /** The variables, in order. No other name may occur, except as a product of these. By default: natural order. */
  readonly variables?: readonly string[];
  readonly limits?: Partial<Limits>;
}

export interface ClaimOptions extends ParseOptions {
  /** Conditions, such as `'x >= y'`, `'0 <= x <= 1'`, `'a, b, c > 0'` or `'x^2 + y^2 = 1'`. */
  readonly given?: readonly (string | Constraint)[];
}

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

/** An input that was ready-made, or has been parsed and waits for its names to be resolved. */
type Part = Polynomial | Expression;

/**
 * Reads a polynomial as people and algebra systems write it. `a >= b` and `b <= a` give a − b.
 * Throws a {@link ParseError} for a text that is not a polynomial or has two readings, and a {@link LimitError} for one
 * that is too large.
 */
export function parsePolynomial(text: string, options: ParseOptions = {}): Polynomial {
  return parseClaim(text, { variables: options.variables, limits: options.limits }).polynomial;
}

/** Reads a claim and its conditions together, so that a name means the same in all of them. */
export function parseClaim(claim: PolynomialLike, options: ClaimOptions = {}): Claim {
  const given = listOf(options.given ?? [], 'given');
  const inputs = [claim, ...given.map(inputOf)].map(textOrPolynomial);
  const relations: Relation[] = [];
  const [polynomial, ...others] = readTogether(inputs, options, (input, position, reading) => {
    if (position === 0) {
      return [
        typeof input === 'string' ? parseInequality({ text: input, input: { kind: 'polynomial' } }, reading) : input,
      ];
    }
    const [index, condition] = [position - 1, given[position - 1]];
    const comparisons =
      typeof condition === 'string'
        ? parseConditions({ text: condition, input: { kind: 'condition', index } }, reading)
        : [{ relation: condition.relation, expression: partOf(input, index, reading) }];
    for (const { relation } of comparisons) relations.push(relation);
    return comparisons.map(({ expression }) => expression);
  });
  const constraints = others.map((other, i) => ({ polynomial: other, relation: relations[i] }));
  return { variables: polynomial.variables, polynomial, constraints };
}

/** Polynomials over one list of variables. A text may be an equation `a = b`, which gives a − b. */
export function toPolynomials(
  list: readonly PolynomialLike[],
  variables?: readonly string[],
  limits?: Partial<Limits>,
): Polynomial[] {
  const inputs = listOf(list, 'the polynomials').map(textOrPolynomial);
  return readTogether(inputs, { variables, limits }, (input, index, reading) => {
    if (typeof input !== 'string') return [input];
    const name = inputs.length === 1 ? ({ kind: 'polynomial' } as const) : ({ kind: 'generator', index } as const);
    return [parseEquation({ text: input, input: name }, reading)];
  });
}

function readTogether(
  inputs: readonly (Polynomial | string)[],
  options: ParseOptions,
  parse: (input: Polynomial | string, index: number, reading: Reading) => Part[],
): Polynomial[] {
  const limits = resolveLimits(options.limits);
  const length = inputs.reduce((sum, input) => sum + (typeof input === 'string' ? input.length : 0), 0);
  checkLimit(limits, 'inputLength', length);
  const listed = options.variables && listedVariables(options.variables);
  const readyLists = inputs.flatMap((input) => (typeof input === 'string' ? [] : [input.variables]));
  const known = new Set(listed ?? readyLists.flat());
  checkLimit(limits, 'variables', known.size);
  const reading: Reading = { limits, known, names: new Map(), scientific: new Map(), defined: new Map() };
  try {
    const parts = inputs.flatMap((input, index) => parse(input, index, reading));
    const resolution = resolveNames(reading, listed !== undefined);
    const found = [...resolution.variables];
    const variables = listed ?? readyLists.find((list) => list.length === found.length) ?? found.sort(compareNaturally);
    const expansion = new Expansion(variables, resolution.factors, limits);
    const planned = parts.map((part) => (part instanceof Polynomial ? part : expansion.defer(part)));
    return planned.map((part) => (part instanceof Polynomial ? part.withVariables(variables) : part.expand()));
  } catch (error) {
    throw engineLimit(error, limits) ?? error;
  }
}

/** A limit may have been raised past what the JavaScript engine itself allows. */
function engineLimit(error: unknown, limits: Limits): LimitError | undefined {
  if (!(error instanceof Error) || error instanceof SosError) return undefined;
  if (/call stack|recursion/i.test(error.message)) {
    return new LimitError('nesting', limits.nesting, 'the depth of nesting passes the limit of the JavaScript stack');
  }
  if (!(error instanceof RangeError)) return undefined;
  return new LimitError('expandedBytes', limits.expandedBytes, `a limit of JavaScript was passed: ${error.message}`);
}

function listOf<T>(list: readonly T[], what: string): readonly T[] {
  if (Array.isArray(list)) return list as readonly T[];
  throw new SosError('invalid-argument', `${what} must be an array`);
}

/** The list, with `x[1]` and the like in their one spelling. */
function listedVariables(list: readonly string[]): string[] {
  const variables = listOf(list, 'variables').map((entry) => {
    const text = String(entry).trim();
    if (typeof entry !== 'string' || isVariableName(entry)) return entry;
    const name = scanName(text, 0, new Set());
    return name?.end === text.length && name.exponent === undefined ? name.text : entry;
  });
  checkVariables(variables);
  return variables;
}

function inputOf(condition: string | Constraint): PolynomialLike {
  if (typeof condition === 'string') return condition;
  if (['>=', '>', '='].includes(condition?.relation)) return condition.polynomial;
  throw new SosError('invalid-argument', "a condition is a text, or a polynomial with the relation '>=', '>' or '='");
}

/** The polynomial of a `Constraint`, which like any other may be a text. */
function partOf(input: Polynomial | string, index: number, reading: Reading): Part {
  return typeof input === 'string'
    ? parseEquation({ text: input, input: { kind: 'condition', index } }, reading)
    : input;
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
