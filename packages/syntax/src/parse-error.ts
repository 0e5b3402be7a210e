import { SosError } from '@sos/rational';

/** Which of the texts of one call is meant. `index` counts from 0 in `given`, or in a list of polynomials. */
export type InputName =
  { readonly kind: 'polynomial' } | { readonly kind: 'condition' | 'generator'; readonly index: number };

export interface Source {
  readonly text: string;
  readonly input: InputName;
  /** What a message calls the text, such as `claim 2`, where `input` does not say enough. */
  readonly label?: string;
}

/** The stretch `text.slice(start, end)` of a source. */
export interface Place {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A text is not what was asked for. Its `code` is `'syntax'`, and its message is the place and then the `reason`. */
export class ParseError extends SosError {
  override readonly name: string = 'ParseError';
  /** The cause, and the remedy where there is one. */
  readonly reason: string;
  readonly input: InputName;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in code points. */
  readonly column: number;
  /** The fault is `text.slice(start, end)`, which is empty when something is missing. */
  readonly start: number;
  readonly end: number;

  constructor(
    reason: string,
    text: string,
    start: number,
    end: number,
    input: InputName = { kind: 'polynomial' },
    label?: string,
  ) {
    const { line, column } = locate(text, start);
    const which =
      input.kind === 'polynomial'
        ? ''
        : `${input.kind === 'condition' ? 'condition' : 'polynomial'} ${input.index + 1}, `;
    super('syntax', `${label ? `${label}: ` : ''}${which}line ${line}, column ${column}: ${reason}`);
    this.reason = reason;
    this.input = input;
    this.line = line;
    this.column = column;
    this.start = start;
    this.end = end;
  }
}

export function refuse({ source, start, end }: Place, reason: string): never {
  throw new ParseError(reason, source.text, start, end, source.input, source.label);
}

export function isLineBreak(code: number): boolean {
  return code === 0x0a || code === 0x0d || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Keeps a message short, whatever the input. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${[...text.slice(0, 40)].slice(0, -1).join('')}…` : text;
}

export const written = ({ source, start, end }: Place): string => excerpt(source.text.slice(start, end));

function locate(text: string, offset: number): { line: number; column: number } {
  let [line, column] = [1, 1];
  for (let i = 0; i < offset; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x0d && text[i + 1] === '\n') continue;
    if (isLineBreak(code)) [line, column] = [line + 1, 1];
    else if (code < 0xdc00 || code > 0xdfff) column++;
  }
  return { line, column };
}
