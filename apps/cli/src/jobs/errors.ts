import { LimitError, SosError, type ParseError } from '@sos/certify';
import { Failure } from '../exit.js';
import { printable } from './display.js';

const BAD_INPUT = ['syntax', 'limit', 'invalid-argument', 'division-by-zero', 'cluster'];
/** How much of the line is shown on each side of a fault. */
const CONTEXT = 36;

/** The failure that an error of the library stands for, if it is the user's to mend. */
export function explain(error: unknown, label?: string): Failure | undefined {
  if (!(error instanceof SosError) || !BAD_INPUT.includes(error.code)) return undefined;
  const isAdjustable = error instanceof LimitError && error.message.includes(`"${error.limit}"`);
  const remedy = isAdjustable ? `; raise it with --limit ${error.limit}=N` : '';
  return new Failure(printable(`${label === undefined ? '' : `${label}: `}${error.message}${remedy}`));
}

/** The message, then the line of the text with the fault underlined. */
export function explainInPlace(error: ParseError, text: string, label?: string): Failure {
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, error.start - CONTEXT), error.start))![0];
  const rest = /^[^\r\n]*/.exec(text.slice(error.start, error.start + CONTEXT))![0];
  const width = (part: string): number => [...part.replace(/\p{M}/gu, '')].length;
  const marks = '^'.repeat(Math.max(1, width(rest.slice(0, error.end - error.start))));
  const picture = (before + rest).trim() && `\n  ${printable(before + rest)}\n  ${' '.repeat(width(before))}${marks}`;
  return new Failure(explain(error, label)!.message + picture);
}
