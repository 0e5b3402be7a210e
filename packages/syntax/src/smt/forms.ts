import { SosError } from '@sos/rational';
import { excerpt } from '../parse-error.js';
import type { Pace } from './pace.js';

/** An S-expression of SMT-LIB. The text of a quoted symbol or of a string is what stands between its marks. */
export type Form = Token | List;

export interface Token extends Position {
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'keyword';
  readonly text: string;
}

export interface List extends Position {
  readonly kind: 'list';
  readonly items: Form[];
}

interface Position {
  readonly line: number;
  readonly column: number;
}

export function faultAt({ line, column }: Position, reason: string): SosError {
  return new SosError('syntax', `line ${line}, column ${column}: ${reason}`);
}

export function reject(place: Position, reason: string): never {
  throw faultAt(place, reason);
}

const SIMPLE_SYMBOL = /^[a-zA-Z~!@$%^&*_+=<>.?/-][\w~!@$%^&*+=<>.?/-]*$/;
const RESERVED = /^(?:[_!]|as|let|exists|forall|match|par|BINARY|DECIMAL|HEXADECIMAL|NUMERAL|STRING)$/;

export function writeSymbol(name: string): string {
  return SIMPLE_SYMBOL.test(name) && !RESERVED.test(name) ? name : `|${name}|`;
}

export function writeString(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Stops soon after `length` characters. */
export function writeForm(form: Form, length = Infinity): string {
  let text = '';
  const pending: (Form | ')' | ' ')[] = [form];
  for (let next = pending.pop(); next && text.length < length; next = pending.pop()) {
    if (typeof next === 'string') text += next;
    else if (next.kind === 'list') {
      text += '(';
      pending.push(')');
      next.items
        .slice(0, length)
        .reverse()
        .forEach((item, i) => pending.push(...(i > 0 ? [' ' as const, item] : [item])));
    } else
      text += next.kind === 'quoted' ? `|${next.text}|` : next.kind === 'string' ? writeString(next.text) : next.text;
  }
  return text;
}

/** More than any excerpt keeps. */
const SHOWN_LENGTH = 100;

export const shown = (form: Form): string => excerpt(writeForm(form, SHOWN_LENGTH));

export function symbolOf(form: Form): string {
  if (form.kind === 'quoted' || (form.kind === 'word' && !RESERVED.test(form.text))) return form.text;
  return reject(form, `expected a symbol, not ${shown(form)}`);
}

export function itemsOf(form: Form, expected: string, length?: number): Form[] {
  const fits = form.kind === 'list' && (length === undefined || form.items.length === length);
  return fits ? form.items : reject(form, `expected ${expected}`);
}

const TOKENS_AT_ONCE = 100;

/** Cuts text into forms as it arrives. A faulty form is given as its error, and the reading goes on after it. */
export class FormReader {
  readonly #open: List[] = [];
  #rest = '';
  #fault: SosError | undefined;
  #line = 1;
  #column = 1;

  constructor(private readonly pace: Pace) {}

  /** The forms that this text completes. */
  async *read(more: string, isLast: boolean): AsyncGenerator<Form | SosError, void> {
    const text = this.#rest + more;
    let start = 0;
    for (let tokens = 1; start < text.length; tokens++) {
      if (tokens % TOKENS_AT_ONCE === 0) await this.pace.spend(TOKENS_AT_ONCE);
      const place = { line: this.#line, column: this.#column };
      const end = endOfToken(text, start);
      // A token that touches the end of the text may go on in the next.
      if (!isLast && end >= text.length && !'()'.includes(text[start])) break;
      const token = text.slice(start, end);
      this.#moveOver(token);
      start = end;
      if (end > text.length) this.#fault ??= faultAt(place, `this ${token[0]} is never closed`);
      const form = this.#take(token, place);
      if (form && this.#open.length > 0) this.#open.at(-1)!.items.push(form);
      else if (form) yield this.#takeFault() ?? form;
    }
    this.#rest = text.slice(start);
    if (!isLast || this.#open.length === 0) return;
    yield this.#takeFault() ?? faultAt(this.#open[0], 'this ( is never closed');
  }

  #moveOver(token: string): void {
    for (let i = 0; i < token.length; i += token.codePointAt(i)! > 0xffff ? 2 : 1) {
      if (token[i] === '\n') [this.#line, this.#column] = [this.#line + 1, 1];
      else this.#column++;
    }
  }

  #take(text: string, place: Position): Form | undefined {
    const { line, column } = place;
    if (/^[ \t\r\n;\uFEFF]/.test(text)) return undefined;
    if (text === '(') return void this.#open.push({ kind: 'list', items: [], line, column });
    if (text === ')' && this.#open.length > 0) return this.#open.pop();
    if (text[0] === '|') return { kind: 'quoted', text: text.slice(1, -1), line, column };
    if (text[0] === '"') return { kind: 'string', text: text.slice(1, -1).replaceAll('""', '"'), line, column };
    if (/^\d+(?:\.\d+)?$/.test(text)) return { kind: 'number', text, line, column };
    if (text[0] === ':') return { kind: 'keyword', text, line, column };
    if (!SIMPLE_SYMBOL.test(text)) {
      const cause = /^#[xb]/.test(text) ? 'bit vectors are not supported: ' : 'unexpected ';
      this.#fault ??= faultAt(place, cause + excerpt(text).replace(/\p{C}/gu, '?'));
    }
    return { kind: 'word', text, line, column };
  }

  #takeFault(): SosError | undefined {
    const fault = this.#fault;
    this.#fault = undefined;
    return fault;
  }
}

const PLAIN_TOKEN = /[()\uFEFF]|[ \t\r\n]+|;[^\r\n]*|[^ \t\r\n();|"]+/y;

/** Past the end of the text, if a closing mark is missing. */
function endOfToken(text: string, start: number): number {
  const mark = text[start];
  if (mark !== '|' && mark !== '"') {
    PLAIN_TOKEN.lastIndex = start;
    return start + PLAIN_TOKEN.exec(text)![0].length;
  }
  let end = text.indexOf(mark, start + 1);
  while (mark === '"' && end >= 0 && text[end + 1] === mark) end = text.indexOf(mark, end + 2);
  return end < 0 ? text.length + 1 : end + 1;
}
