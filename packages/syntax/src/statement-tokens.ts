import { lazily, matchAt, scanName } from './scan-name.js';
import { LAYOUT_COMMANDS, SYMBOLS, type TokenKind } from './vocabulary.js';

// The tokens that statements have and polynomials lack.

export interface StatementToken {
  readonly kind: TokenKind;
  readonly length: number;
  /** The name of a function, the index of a radical, or `sum` or `product`. */
  readonly value: string;
}

const r = String.raw;
const END = '(?![A-Za-z])';
const BAR = r`(?:[|∣｜‖]|\\\||\\(?:[lr]?[vV]ert|mid)${END})`;
const CYCLIC_WORD = 'cyc(?:lic|l)?';
const CYCLIC = r`(?:\\(?:text(?:rm|it)?|math(?:rm|it|sf)|operatorname|mbox) ?\{ *${CYCLIC_WORD}\.? *\}|(?:\\(?:rm|it) +)?${CYCLIC_WORD}\.?)`;
const NAME = r`\\?\p{L}[\p{L}\p{N}_]{0,99}(?:\{\w{1,99}\})?`;
const NAMES = r`${NAME}(?: *, *${NAME}){1,1000}`;
const BELOW = r`\{ *(?:\{${CYCLIC}\}|${CYCLIC})(?:(?:[ ,:;]|\\[ ,;])*\(?${NAMES}\)?)? *\}|\{ *${NAMES} *\}|${CYCLIC}${END}`;
const SCOPE = r`(?:\s*\\(?:no)?limits)?(?:\s*_\s*(?:${BELOW})| ?${CYCLIC_WORD}(?![\p{L}\d]))(?:\^\{ *\})?`;

/** The list in `\sum_{cyc(a, b, c)}` or `\sum_{a, b, c}`. */
export const LIST_OF_CYCLE = lazily(() => new RegExp(r`(?<=[{(\s,:;])(?!${CYCLIC_WORD}${END})${NAMES}`, 'u'));

const SPELLINGS: readonly (readonly [TokenKind, string, string?])[] = [
  [
    'implies',
    r`={1,2}>|-->|[⇒⟹⟶]|\\(?:implies|Rightarrow|Longrightarrow|rightarrow|longrightarrow|to)${END}|\\\[Implies\]`,
  ],
  ['!=', r`!=|<>(?!=)|~=|≠|\\neq?${END}|\\not ?=|\\\[NotEqual\]`],
  ['not-in', r`∉|\\notin${END}|\\not ?\\in${END}`],
  ['not', r`[!¬]|\\(?:neg|lnot)${END}|\\\[Not\]`],
  ['or', r`∨|\\/|\\(?:lor|vee)${END}|\\\[Or\]`],
  ['and', r`\\&|\\\[And\]`],
  ['in', r`\\\[Element\]`],
  ['opening-bar', r`\\(?:m?left|[bB]igg?l)\s*${BAR}|\\l[vV]ert${END}`],
  ['closing-bar', r`\\(?:m?right|[bB]igg?r)\s*${BAR}|\\r[vV]ert${END}`],
  ['|', BAR],
  ['radical', r`√|\\surd${END}|\\\[Sqrt\]`, '2'],
  ['radical', '∛', '3'],
  ['radical', '∜', '4'],
  ['latex-root', r`\\sqrt${END}`],
  ['function', r`\\min${END}`, 'min'],
  ['function', r`\\max${END}`, 'max'],
  ['function', r`\\abs${END}`, 'abs'],
  ['cycle', r`(?:\\sum|\\Sigma|[∑Σ])${SCOPE}`, 'sum'],
  ['cycle', r`(?:\\prod|\\Pi|[∏Π])${SCOPE}`, 'product'],
  ['infinity', r`∞|\\infty${END}|\\\[Infinity\]`],
];
const EQUIVALENCE = /<[-=]{1,2}>|[⇔⟺↔]|\\(?:iff|(?:Leftr|Longleftr|leftr)ightarrow)(?![A-Za-z])/y;
const QUANTIFIER = /[∀∃]|\\(?:forall|exists)(?![A-Za-z])/y;
const QUALIFIED_FUNCTION =
  /(?:np|numpy|math|Math|sp|sympy|Real)\.(sqrt|cbrt|f?abs|pow|[mM]in|[mM]ax|Abs)(?![\p{L}\d_])/uy;

const SET_LETTER = r`\\(?:mathbb|Bbb|mathbf|mathds|mathrm|mathcal)(?: ?\{ *[A-Z][-+*^_{}0 ]{0,9}?\}(?!\})| [A-Z])|\\(?:RR?|[ZNQC]|Reals?|reals?)${END}|[ℝℤℕℚℂ]`;
const SET_WORD = r`(?:(?:Positive|NonNegative|Negative|NonPositive)?[Rr]eals?|RR|[RZNQC]|Integers|Rationals|Complexes)(?![A-Za-z\d])`;
const SET_MARK = r` ?[\^_] ?(?:\{[^{}]{0,30}\}|\\ast|[-+−*∗\d])|[+*⁺⁻₊₋₀]|-(?!-?>)|[≥>]0`;
const SET = r`(?:${SET_LETTER}|${SET_WORD})(?:${SET_MARK}){0,3}`;

/** Compiled at the first statement, since most runs read only polynomials. */
let patterns: { readonly symbol: RegExp; readonly set: RegExp } | undefined;

/** Whether `~` and `&` are typesetting in this text. Elsewhere they are "not" and "and". */
export function looksLikeLatex(text: string): boolean {
  return /\$|\\[A-Za-z]{2}|(?<!\/)\\(?:[,;!({\\]|\[(?![A-Za-z]{2,20}\]))/.test(text.replace(/#.*/g, ''));
}

export function scanStatementToken(
  text: string,
  start: number,
  context: { readonly isLatex: boolean; readonly followsIn: boolean },
): StatementToken | undefined {
  patterns ??= {
    symbol: new RegExp(SPELLINGS.map(([, spelling]) => `(${spelling})`).join('|'), 'uy'),
    set: new RegExp(SET, 'uy'),
  };
  const set = context.followsIn ? matchAt(patterns.set, text, start) : null;
  if (set) return { kind: 'set', length: set[0].length, value: set[0] };
  const symbol = matchAt(patterns.symbol, text, start);
  if (symbol) {
    const [kind, , value = ''] = SPELLINGS[symbol.findLastIndex((group) => group !== undefined) - 1];
    return { kind, length: symbol[0].length, value };
  }
  const qualified = matchAt(QUALIFIED_FUNCTION, text, start);
  if (qualified) return { kind: 'function', length: qualified[0].length, value: qualified[1] };
  if (text.startsWith('/\\', start) && !startsCommand(text, start + 1)) return { kind: 'and', length: 2, value: '' };
  if (context.isLatex) return undefined;
  if (text[start] === '~' && !mayBeTie(text, start)) return { kind: 'not', length: 1, value: '' };
  return matchAt(/&(?![&=<>≤≥])/y, text, start) ? { kind: 'and', length: 1, value: '' } : undefined;
}

/** Whether a `~` may be LaTeX's space, as in `x > 0,~y > 0`, in a text that has nothing else of LaTeX. */
function mayBeTie(text: string, at: number): boolean {
  return /(?:[;\p{L}]|, *)$/u.test(text.slice(Math.max(0, at - 9), at)) && !matchAt(/~\s*[(~]/y, text, at);
}

/** Tells the `/\` of `1/\sqrt{x}` from that of `x > 0 /\ y > 0`. */
function startsCommand(text: string, at: number): boolean {
  const pair = text.slice(at, at + 2);
  if (SYMBOLS.has(pair) || (LAYOUT_COMMANDS.has(pair) && pair !== '\\!')) return true;
  return matchAt(/\\(?:[A-Za-z]{2}|\|)/y, text, at) !== null || scanName(text, at, new Set()) !== undefined;
}

/** Why a sign of logic that statements lack cannot be read. */
export function unreadLogic(text: string, start: number): { length: number; reason: string } | undefined {
  const equivalence = matchAt(EQUIVALENCE, text, start)?.[0];
  if (equivalence)
    return { length: equivalence.length, reason: 'an equivalence is not read; write (A ==> B) and (B ==> A)' };
  const quantifier = matchAt(QUANTIFIER, text, start)?.[0];
  if (!quantifier) return undefined;
  return {
    length: quantifier.length,
    reason: 'a quantifier is not read; a claim is about all real values of its variables',
  };
}
