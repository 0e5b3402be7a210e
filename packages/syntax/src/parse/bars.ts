import { CLOSINGS, type Brackets } from './brackets.js';
import { excerpt, refuse } from '../parse-error.js';
import { isRelation, type Scanner, type Token } from '../scan/scanner.js';
import type { TokenKind } from '../scan/vocabulary.js';

// A bar opens or closes an absolute value, or is half of `||`. Only all the bars of an expression together tell which.

export type BarRole = 'open' | 'close' | 'or';

interface Bar {
  readonly token: Token;
  readonly before: 'operand' | 'operator' | 'bar';
  /** A sign is no operand here, or `|x| - 2|y|` could hold |−2|. */
  readonly precedesOperand: boolean;
  /** The next token is a bar too, with no space between. */
  readonly isDoubled: boolean;
}

/** One way to read the bars so far. */
interface Pairing {
  readonly depth: number;
  readonly role?: BarRole;
  readonly earlier?: Pairing;
}

const ENDS_EXPRESSION = new Set<TokenKind>([
  'end',
  ',',
  ';',
  ':',
  '.',
  'and',
  'or',
  'not',
  'implies',
  'iff',
  'forall',
  ':=',
  '->',
  'in',
  'not-in',
]);
const ENDS_OPERAND = new Set<TokenKind>(['number', 'name', 'superscript', 'vulgar-fraction']);
const FOLLOWS_OPERAND = new Set<TokenKind>(['+', '-', '*', '/', '//', '^', 'superscript']);

const MOST_PAIRINGS = 100;

export class Bars {
  readonly #scanner: Scanner;
  readonly #brackets: Brackets;
  readonly #isKeyword: (token: Token) => boolean;
  readonly #roles = new Map<number, BarRole>();

  constructor(scanner: Scanner, brackets: Brackets, isKeyword: (token: Token) => boolean) {
    this.#scanner = scanner;
    this.#brackets = brackets;
    this.#isKeyword = isKeyword;
  }

  /** The role of the bar that the scanner is at. */
  role(before: 'operand' | 'operator'): BarRole {
    const { start } = this.#scanner.token;
    if (!this.#roles.has(start)) this.#scanner.lookAhead(() => this.#settle(before));
    return this.#roles.get(start)!;
  }

  #ends(token: Token): boolean {
    return ENDS_EXPRESSION.has(token.kind) || CLOSINGS.has(token.kind) || isRelation(token) || this.#isKeyword(token);
  }

  #settle(before: Bar['before']): void {
    const bars: Bar[] = [];
    let pairings: Pairing[] = [{ depth: 0 }];
    /** The reading that ends at the first `||` which could mean "or". */
    let untilOr: Pairing | undefined;
    for (const bar of this.#barsFrom(before)) {
      const closed = pairings.find(({ depth }) => depth === 0);
      if (closed && bar.isDoubled && (bar.before === 'operand' || closed.role === 'close')) {
        const or: Pairing = { depth: 0, role: 'or', earlier: closed };
        if (isSpacedPair(bar.token)) return this.#record([...bars, bar], or);
        untilOr ??= or;
      }
      bars.push(bar);
      pairings = pairings.flatMap((pairing) => continuations(pairing, bar));
      const complete = pairings.filter(({ depth }) => depth === 0);
      if (complete.length > 1) refuseBoth(bars, complete, this.#scanner.previousEnd);
      if (pairings.length > MOST_PAIRINGS)
        refuse(bar.token, 'there are too many ways to pair these bars; write abs(…)');
    }
    const complete = pairings.find(({ depth }) => depth === 0);
    if (complete && untilOr && isRelation(this.#scanner.token)) {
      const { token } = bars[rolesOf(untilOr).length - 1];
      refuse(token, 'it is ambiguous whether || is "or" or opens two absolute values; write or, or abs(…)');
    }
    this.#record(bars, complete ?? untilOr ?? refuse(bars[0].token, UNPAIRED));
  }

  #record(bars: readonly Bar[], pairing: Pairing): void {
    rolesOf(pairing).forEach((role, i) => this.#roles.set(bars[i].token.start, role));
  }

  /** The bars of the rest of this expression, but for those in brackets. */
  *#barsFrom(before: Bar['before']): Generator<Bar> {
    const scanner = this.#scanner;
    while (!this.#ends(scanner.token)) {
      const contents = this.#brackets.here();
      const token = scanner.token;
      scanner.restartAt(contents?.end ?? token.end);
      if (token.kind !== '|') {
        before = contents || ENDS_OPERAND.has(token.kind) ? 'operand' : 'operator';
        continue;
      }
      const next = scanner.token;
      const precedesOperand = !this.#ends(next) && !FOLLOWS_OPERAND.has(next.kind) && next.kind !== '|';
      yield { token, before, precedesOperand, isDoubled: next.kind === '|' && next.isGlued };
      before = 'bar';
    }
  }
}

const UNPAIRED = 'the bars do not pair up; write abs(…) for an absolute value, and "or" between cases';

function isSpacedPair({ source, start }: Token): boolean {
  return /^\s\|\|\s$/.test(source.text.slice(start - 1, start + 3));
}

function continuations(earlier: Pairing, bar: Bar): Pairing[] {
  const followsOperand = bar.before === 'operand' || (bar.before === 'bar' && earlier.role === 'close');
  const open: Pairing = { depth: earlier.depth + 1, role: 'open', earlier };
  if (!followsOperand || earlier.depth === 0) return [open];
  const close: Pairing = { depth: earlier.depth - 1, role: 'close', earlier };
  return bar.precedesOperand ? [close, open] : [close];
}

function rolesOf(last: Pairing): BarRole[] {
  const roles: BarRole[] = [];
  for (let pairing = last; pairing.earlier; pairing = pairing.earlier) roles.push(pairing.role!);
  return roles.reverse();
}

function refuseBoth(bars: readonly Bar[], pairings: readonly Pairing[], end: number): never {
  const { source, start } = bars[0].token;
  const [one, other] = pairings.map((pairing) => {
    const pieces = rolesOf(pairing).map((role, i) => {
      const inside = source.text.slice(bars[i].token.end, bars[i + 1]?.token.start ?? end);
      return (role === 'open' ? ' abs(' : ') ') + inside;
    });
    return excerpt(
      pieces
        .join('')
        .replace(/ +/g, ' ')
        .replace(/(?<=\() | (?=\))/g, '')
        .trim(),
    );
  });
  return refuse({ source, start, end }, `these bars are ambiguous; write ${one} or ${other}`);
}
