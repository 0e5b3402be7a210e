import type { Formula } from '../formula.js';
import { excerpt, refuse, written } from '../parse-error.js';
import { refuseUnlessSaved } from '../reading.js';
import { matchAt } from '../scan/scan-name.js';
import type { Scanner, Token } from '../scan/scanner.js';
import { CONNECTIVES } from '../scan/vocabulary.js';
import type { Parser } from './parser.js';

// A product needs no sign, so much that is no product looks like one.

/** A `&` or a `\quad` just before the current token, on its line. */
export function separatorBefore(scanner: Scanner): string | undefined {
  const { isGlued, startsLine } = scanner.token;
  return isGlued || startsLine ? undefined : /&|\\q?quad/.exec(scanner.gap)?.[0];
}

/** The current token follows the factor `previous`, which starts at `last`, with no operator between them. */
export function checkImplicitProduct(parser: Parser, previous: Formula, last: Token): void {
  const { token, source, previousEnd, assistant } = parser.scanner;
  if (token.startsLine && parser.bracketDepth === 0) {
    refuse(
      token,
      'this line starts more than one polynomial; to continue the first, put an operator beside the line break',
    );
  }
  if (token.kind === 'number' || token.kind === 'vulgar-fraction') {
    refuse(token, `an operator is missing before ${written(token)}; write * for a product, or ^ for a power`);
  }
  if (token.value.startsWith('_') && token.isGlued) refuse(token, 'a subscript must follow a name directly');
  const before = source.text.slice(Math.max(last.start, previousEnd - 40), previousEnd);
  const after = source.text.slice(token.start, token.start + 40);
  const followsNumber = /^[-+\s]*[\d.]+$/.test(before);
  if (assistant && !followsNumber) {
    refuse(
      parser.from(last),
      `in ${assistant} this applies ${excerpt(before)} as a function, which is not supported; for a product write *`,
    );
  }
  if (/^[^\p{L}^]*\.\d*$/u.test(before) && token.isGlued && /^\(\d+\)/.test(after)) {
    refuse(token, 'this may be a repeating decimal; write it as a fraction, or a product with *');
  }
  if (/^[-+\s]*\d+$/.test(before) && /^\\[dt]?frac\s*(?:\d\d|\{\d+\}\{\d+\})/.test(after)) {
    refuse(token, 'it is ambiguous whether this is a mixed number or a product; add + or \\cdot');
  }
  const separator = separatorBefore(parser.scanner);
  if (separator) {
    const reason = `it is ambiguous whether ${separator} multiplies or separates; write * or "and"`;
    refuseUnlessSaved(parser.reading, token, reason);
  }
  // Nobody multiplies by 0 or 1, so `x > 0 y > 0` lacks a connective.
  const mayEnd = previous.kind === 'number' && /^[01]$|\.$/.test(previous.value) && !token.isGlued;
  if (mayEnd && parser.bracketDepth === 0) parser.possibleEnd ??= { place: token, sign: 'the space' };
}

/** Records the first tokens of two factors that only a space parts. */
export function noteSpaced({ reading }: Parser, ...tokens: Token[]): void {
  for (const token of tokens) {
    const name = token.kind === 'name' ? reading.names.get(token.value) : undefined;
    if (!name || name.spaced === token) continue;
    name.spaced = token;
    name.spacedUses++;
    if ([...CONNECTIVES, 'not'].includes(name.text.toLowerCase())) {
      const reason = `it is ambiguous whether "${name.text}" is logic here, or a factor; write ∧, ∨, ¬ or ==>, or add a *`;
      refuseUnlessSaved(reading, token, reason);
    }
  }
}

/** The factor that starts at `next` has followed the divisor that starts at `first`, with no operator between them. */
export function checkAfterDivisor(
  parser: Parser,
  divisor: Formula,
  first: Token,
  next: Token,
  isConstant: boolean,
): void {
  const isNumber = isPlainNumber(divisor);
  if (isNumber && !isConstant && !next.isGlued) return;
  const [below, after] = [excerpt(first.source.text.slice(first.start, next.start).trim()), written(parser.from(next))];
  const reason = `it is ambiguous whether ${after} is part of the denominator; write …/(${below}*${after}) or …/${below}*${after}`;
  refuseUnlessSaved(parser.reading, parser.from(first), reason);
}

/** The current token is a `/` or a `//`, after the factor `previous`. */
export function checkSlash({ scanner, reading }: Parser, previous: Formula): void {
  const { token, source, previousEnd } = scanner;
  if (token.kind === '/') {
    const isFirstPower =
      previous.kind === 'power' && previous.exponent.kind === 'number' && previous.exponent.value === '1';
    if (isFirstPower && !scanner.assistant && token.isGlued && matchAt(/\d/y, source.text, token.end))
      refuseUnlessSaved(reading, token, 'it is ambiguous whether the exponent ends here; write x^(1/2) or x/2');
    return;
  }
  const before = source.text.slice(Math.max(0, previousEnd - 40), previousEnd);
  const isAfterInteger = /(?:^|[^\p{L}\d_^.*]|(?<!\*)\*)\d+$/u.test(before);
  if (previous.kind === 'reciprocal' || !isAfterInteger || !matchAt(/ ?-?\d/y, source.text, token.end))
    refuse(token, '"//" is read only between two integers, as in 1//2; write / to divide');
  if (scanner.has('**')) refuseUnlessSaved(reading, token, 'in Python "//" rounds down; write /, or the whole number');
}

function isPlainNumber(formula: Formula): boolean {
  switch (formula.kind) {
    case 'number':
      return true;
    case 'sum':
      return formula.terms.every(isPlainNumber);
    case 'product':
      return formula.factors.every(isPlainNumber);
    case 'negation':
    case 'reciprocal':
      return isPlainNumber(formula.operand);
    case 'power':
      return isPlainNumber(formula.base) && isWhole(formula.exponent);
    default:
      return false;
  }
}

function isWhole(exponent: Formula): boolean {
  if (exponent.kind === 'negation') return isWhole(exponent.operand);
  return exponent.kind === 'number' && /^-?\d+$/.test(exponent.value);
}
