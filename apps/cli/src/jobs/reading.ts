import { existsSync } from 'node:fs';
import { decodeText, ParseError, type ReadAssertion } from '@sos/certify';
import { readAssertion } from '@sos/certify/internal';
import { Failure } from '../exit.js';
import type { Input } from '../files/read.js';
import type { ReadingOptions } from '../options.js';
import { printable } from './display.js';
import { explain, explainInPlace } from './errors.js';

export const labelOf = (input: Input): string | undefined => ('label' in input ? input.label : undefined);

export function textOf(input: Input): string {
  try {
    return 'text' in input ? input.text : decodeText(input.bytes);
  } catch (error) {
    throw explain(error, labelOf(input)) ?? error;
  }
}

export function readInputAs(
  expected: 'claim' | 'expression',
  input: Input,
  { given = [], variables, limit }: ReadingOptions,
): ReadAssertion {
  const text = textOf(input);
  try {
    return readAssertion(text, { given, variables, limits: limit }, expected);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error.input.kind === 'condition') throw explainInPlace(error, given[error.input.index]);
    if ('text' in input && /\.\w+$/.test(text) && existsSync(text)) {
      throw new Failure(`${printable(text)} is not a polynomial; to read that file, write --file before it`);
    }
    throw explainInPlace(error, text, labelOf(input));
  }
}
