/**
 * A formula is our own notation, as strings, around polynomials in a certificate's expanded text. Names from a user
 * occur only inside the polynomials, so they never become notation. The notation is plain text, with braces after
 * `^` and `_`.
 */
export type Formula = readonly (string | Operand | Layout)[];

export interface Operand {
  readonly polynomial: string;
  /** A factor or the base of a power gets brackets where it needs them. */
  readonly role?: 'factor' | 'base';
}

/** A fraction, a root or the like. TeX sets it as `tex`, whose strings are its own commands, unless it is too long. */
export interface Layout {
  readonly inline: Formula;
  readonly tex: readonly (string | Formula)[];
}

export interface Paragraph<F = Formula> {
  readonly kind: 'paragraph';
  readonly parts: readonly (string | F)[];
}

export type Block<F = Formula> =
  | Paragraph<F>
  /** Displayed, one below the other. */
  | { readonly kind: 'formulas'; readonly rows: readonly F[] }
  /** The proof of a claim that this step needs. */
  | { readonly kind: 'steps'; readonly steps: readonly Step<F>[] };

export interface Step<F = Formula> {
  readonly title: string;
  readonly blocks: readonly Block<F>[];
}

/** Anything that prints as expanded text: a string from a certificate, a name, a number, a polynomial. */
type Printable = { toString(): string };
type Value = Printable | Formula;

const isFormula = (value: Value): value is Formula => Array.isArray(value);
const formulaOf = (value: Value): Formula => (isFormula(value) ? value : [{ polynomial: value.toString() }]);

export function math(notation: TemplateStringsArray, ...values: Value[]): Formula {
  return notation.flatMap((text, i) => [text, ...(i < values.length ? formulaOf(values[i]) : [])]);
}

export function factor(value: Printable): Formula {
  return [{ polynomial: value.toString(), role: 'factor' }];
}

export function raised(value: Printable, exponent: number): Formula {
  return exponent === 1 ? factor(value) : [{ polynomial: value.toString(), role: 'base' }, `^{${exponent}}`];
}

export function joined(values: readonly Value[], separator: string): Formula {
  return values.flatMap((value, i) => [i > 0 ? separator : '', ...formulaOf(value)]);
}

/** A paragraph, with formulas between dollar signs. A value outside them is our own wording. */
export function say(texts: TemplateStringsArray, ...values: Value[]): Paragraph {
  const parts: (string | Formula[number][])[] = [];
  let formula: Formula[number][] | undefined;
  texts.forEach((text, i) => {
    text.split('$').forEach((piece, k) => {
      if (k > 0) formula = formula ? undefined : [];
      if (k > 0 && formula) parts.push(formula);
      (formula ?? parts).push(piece.replace(/\s+/g, ' '));
    });
    if (i === values.length) return;
    if (formula) formula.push(...formulaOf(values[i]));
    else parts.push((values[i] as string | number).toString());
  });
  return { kind: 'paragraph', parts };
}

export function show(rows: readonly Formula[]): Extract<Block, { kind: 'formulas' }> {
  return { kind: 'formulas', rows };
}

/** The polynomials in a formula, as expanded text. */
export function operandsOf(formula: Formula): string[] {
  return formula.flatMap((part) => {
    if (typeof part === 'string') return [];
    return 'inline' in part ? operandsOf(part.inline) : part.polynomial;
  });
}

/** About as many characters as it takes in plain text. */
export function lengthOf(formula: Formula): number {
  return formula.reduce((sum, part) => {
    if (typeof part === 'string') return sum + part.trim().length;
    return sum + ('inline' in part ? lengthOf(part.inline) : part.polynomial.length);
  }, 0);
}

const SHORT_IDENTITY = 70;

/** The rows of `left = Σ terms`: one if it is short, and otherwise one for each term. */
export function identity(left: Value, terms: readonly Formula[]): Formula[] {
  if (lengthOf(terms.flat()) <= SHORT_IDENTITY) return [math`${left} = ${terms.length > 0 ? joined(terms, ' + ') : 0}`];
  return terms.map((term, i) => (i === 0 ? math`${left} = ${term}` : math`  + ${term}`));
}

/** weight·base²·∏factors, without the factors that are 1. */
export function weightedSquare(weight: string, base: string, factors: readonly string[] = []): Formula {
  const parts = [...(weight === '1' ? [] : [weight]), ...(base === '1' ? [] : [raised(base, 2)]), ...factors];
  return joined(parts.length > 0 ? parts : [1], '*');
}

export function count(howMany: number, noun: string): string {
  return `${howMany} ${noun}${howMany === 1 ? '' : 's'}`;
}
