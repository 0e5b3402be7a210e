import { checkLimit, type Limits } from '../limits.js';
import { matchAt } from '../scan/scan-name.js';
import { isRelation, isWord, type Scanner, type Token } from '../scan/scanner.js';
import { LOGIC_FUNCTIONS, TRUTH_WORDS, type TokenKind } from '../scan/vocabulary.js';

/** What a pair of brackets holds. */
export interface Contents {
  /** Where the closing bracket ends. */
  end: number;
  /** At any depth, so that `(x > 0)` is told from `(x + 1)`. */
  hasRelation: boolean;
  /** Outside all inner brackets. */
  hasComma: boolean;
}

export const OPENINGS: ReadonlySet<TokenKind> = new Set<TokenKind>(['(', '[', '{', 'opening-bar']);
export const CLOSINGS: ReadonlySet<TokenKind> = new Set<TokenKind>([')', ']', '}', 'closing-bar']);

export const isMembership = (token: Token): boolean => isWord(token, 'in') || token.kind === 'not-in';

export function truthOf({ kind, value }: Token): boolean | undefined {
  return kind === 'name' ? TRUTH_WORDS.get(value) : kind === 'truth' ? true : kind === 'falsity' ? false : undefined;
}

export function isLogicCall({ kind, value, source, end }: Token): boolean {
  return (
    kind === 'name' &&
    LOGIC_FUNCTIONS.has(value) &&
    matchAt(value === 'psd' ? /\s*\(/y : /[([]/y, source.text, end) !== null
  );
}

/** Looks into brackets before they are parsed. One look serves all that are nested, which keeps the time linear. */
export class Brackets {
  readonly #scanner: Scanner;
  readonly #limits: Limits;
  readonly #byStart = new Map<number, Contents>();

  constructor(scanner: Scanner, limits: Limits) {
    this.#scanner = scanner;
    this.#limits = limits;
  }

  /** The contents of the bracket that the scanner is at, if it is at one. */
  here(): Readonly<Contents> | undefined {
    const { kind, start } = this.#scanner.token;
    if (!OPENINGS.has(kind)) return undefined;
    if (!this.#byStart.has(start)) this.#scanner.lookAhead(() => this.#survey());
    return this.#byStart.get(start);
  }

  #survey(): void {
    const open: Contents[] = [];
    do {
      const token = this.#scanner.token;
      if (OPENINGS.has(token.kind)) {
        const contents = { end: token.end, hasRelation: false, hasComma: false };
        this.#byStart.set(token.start, contents);
        checkLimit(this.#limits, 'nesting', open.push(contents));
      } else if (CLOSINGS.has(token.kind) || token.kind === 'end') {
        const closed = open.pop()!;
        closed.end = token.end;
        if (closed.hasRelation && open.length > 0) open.at(-1)!.hasRelation = true;
      } else if (token.kind === ',') open.at(-1)!.hasComma = true;
      else if (isRelation(token) || isLogicCall(token) || truthOf(token) !== undefined) open.at(-1)!.hasRelation = true;
      this.#scanner.advance();
      if (isMembership(token) && (this.#scanner.token.kind === 'set' || OPENINGS.has(this.#scanner.token.kind))) {
        open.at(-1)!.hasRelation = true;
      }
    } while (open.length > 0);
  }
}
