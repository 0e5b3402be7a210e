import { isLineBreak, refuse, type Source } from '../parse-error.js';
import { looksLikeLatex, mayBeTie, PAIRS, type Assistant } from './patterns.js';
import { matchAt } from './scan-name.js';
import { LAYOUT_COMMANDS, PROSE } from './vocabulary.js';

export const COMMAND = /\\(?:\[[A-Za-z]{2,20}\]|[A-Za-z]{1,40}|[^\r\n])/uy;

const SPACE = /[\s\u200b-\u200f\u202a\u202c\u2060\u2062]|\\ |\{\}(?=\s?[-+&])|(?<=[=&]|\\cdot|\\times)\{\}/y;
const REST_OF_LINE = /[^\n\r\x85\u2028\u2029]*/y;
/** Not Maxima's `%pi`, nor Maple's `%1`. */
const COMMENT_LINE = /\/\/|%(?![\d^*+/-]|(?:pi|e|i)\b)/y;
const BLOCK_COMMENTS = new Map([
  ['(*', '*)'],
  ['/*', '*/'],
  ['#=', '=#'],
]);
const LEAN_COMMENTS = new Map([
  ['/-', '-/'],
  ['@[', ']'],
]);
/** What separates formulas, or the lines of one, in LaTeX. Like a line break, it cannot stand for a product. */
const LATEX_BREAK =
  /\$|\\\\(?:\[\d[\w.]{0,9}\])?|\\\[(?![A-Za-z]{2,20}\])|\\[\]()]|\\(?:begin|end|label|tag)\{[^{}\n]{0,99}\}/y;
const LATEX_MATRIX = /\\begin\{(?!equation|align\*?\}|aligned|gather|multline|split|eqnarray|displaymath|math\})/y;
/** At the start of a text it lists equations. Further on it would define a function piece by piece. */
const OPENING_CASES = /(?<=^[\s$]{0,99}|^\s{0,99}\\\[\s{0,99})\\begin\{cases\}/y;
const LATEX_TEXT = /(\\(?:text(?:rm|it)?|mbox) ?\{)([ A-Za-z.,:-]{0,99})\}/y;

/** Characters that begin no layout. */
const ORDINARY = new Uint8Array(128).map((_, code) => Number(/[\w*+^),=<>]/.test(String.fromCharCode(code))));

/** Passes over what stands between tokens: spaces, comments and typesetting. */
export class Layout {
  /** Whether LaTeX has been met. */
  isLatex = false;
  /** Whether a line ended in what was last passed. */
  endedLine = false;
  readonly #source: Source;
  readonly #text: string;
  readonly #assistant: Assistant | undefined;
  /** Kinds of comment that have no end in the rest of the text, which need not be searched again. */
  readonly #unclosed = new Set<string>();
  /** The closing braces of `\text{such that}`. */
  readonly #endsOfText = new Set<number>();
  #looksLikeLatex: boolean | undefined;
  #position = 0;

  constructor(source: Source, text: string, assistant: Assistant | undefined) {
    this.#source = source;
    this.#text = text;
    this.#assistant = assistant;
  }

  get looksLikeLatex(): boolean {
    return (this.#looksLikeLatex ??= looksLikeLatex(this.#text));
  }

  /** Where the next token starts. */
  passFrom(position: number): number {
    const text = this.#text;
    this.#position = position;
    this.endedLine = position === 0;
    while (this.#position < text.length) {
      const code = text.charCodeAt(this.#position);
      if (code === 32 || code === 9 || (code === 125 && this.#endsOfText.has(this.#position))) this.#position++;
      else if (ORDINARY[code] || (code === 45 && text[this.#position + 1] !== '-')) break;
      else if (isLineBreak(code)) [this.endedLine, this.#position] = [true, this.#position + 1];
      else if (this.#skipLatexBreak()) this.endedLine = true;
      else if (!this.#skipComment() && !this.#skipSpace()) break;
    }
    return this.#position;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    return matchAt(pattern, this.#text, this.#position);
  }

  #skip(pattern: RegExp): boolean {
    const match = this.#match(pattern);
    this.#position += match?.[0].length ?? 0;
    return match !== null;
  }

  #skipLatexBreak(): boolean {
    const [first, start] = [this.#text[this.#position], this.#position];
    if (first !== '$' && first !== '\\') return false;
    if (this.#match(LATEX_MATRIX) && !this.#match(OPENING_CASES))
      refuse({ source: this.#source, start, end: start + 6 }, 'this environment does not hold one formula');
    if (!this.#skip(LATEX_BREAK)) return this.#skip(/\\(?=[\r\n])/y);
    this.isLatex = true;
    return true;
  }

  #skipSpace(): boolean {
    switch (this.#text[this.#position]) {
      case '\\':
        return this.#skipCommand();
      case '~':
        if (this.#assistant || !(this.looksLikeLatex || mayBeTie(this.#text, this.#position))) return false;
        return this.#skip(/~(?!=)/y);
      case '&':
        return this.#skip(this.looksLikeLatex ? /&(?!&)/y : /&(?= ?[=<>≤≥])/y);
      case '%':
        return this.#assistant === 'Coq' && this.#skip(/%R\b/y);
      default:
        return this.#skip(SPACE);
    }
  }

  #skipCommand(): boolean {
    const command = this.#match(COMMAND)?.[0] ?? '';
    if (!command.startsWith('\\[') && command !== '\\/') this.isLatex = true;
    if (PAIRS.some(([, pair]) => this.#match(pair))) return false;
    if (LAYOUT_COMMANDS.has(command)) return this.#skip(/\\(?:left|right)\./y) || this.#skip(COMMAND);
    const [whole, opening, words] = this.#match(LATEX_TEXT) ?? [];
    // One word that is no part of a sentence is a name.
    if (whole === undefined || (/^ *[A-Za-z]+ *$/.test(words) && !PROSE.has(words.trim().toLowerCase())))
      return this.#skip(SPACE);
    this.#endsOfText.add(this.#position + whole.length - 1);
    this.#position += opening.length;
    return true;
  }

  #skipComment(): boolean {
    const isLean = this.#assistant === 'Lean';
    const opening = this.#text.slice(this.#position, this.#position + 2);
    const closing = (isLean ? LEAN_COMMENTS : BLOCK_COMMENTS).get(opening);
    // "#=====" is a ruled line far more often than it opens one of Julia's comments.
    if (closing && !this.#unclosed.has(opening) && !this.#text.startsWith('#==', this.#position)) {
      const close = this.#text.indexOf(closing, this.#position + 2);
      if (close >= 0) {
        this.#position = close + closing.length;
        return true;
      }
      this.#unclosed.add(opening);
    }
    const isComment = opening[0] === '#' || (isLean ? opening === '--' : this.endedLine && this.#match(COMMENT_LINE));
    return Boolean(isComment) && this.#skip(REST_OF_LINE);
  }
}
