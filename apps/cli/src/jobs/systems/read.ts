import { existsSync } from 'node:fs';
import { ParseError, type Polynomial } from '@sos/certify';
import { readEquations } from '@sos/certify/internal';
import { Failure } from '../../exit.js';
import type { Input } from '../../files/read.js';
import type { SearchRequest } from '../../search.js';
import { printable } from '../display.js';
import { explainInPlace } from '../errors.js';
import { labelOf, textOf } from '../reading.js';

export interface SystemRequest extends Omit<SearchRequest, 'input'> {
  readonly inputs: readonly Input[];
  readonly characteristic?: number;
  readonly wantsLines: boolean;
}

export interface Equations {
  readonly equations: readonly Polynomial[];
  readonly variables: readonly string[];
  readonly characteristic: number;
  readonly notes: readonly string[];
}

/** Reads the inputs together, and shows a fault in its own text. */
export function readInputs<Read>({ inputs, given = [] }: SystemRequest, read: (texts: string[]) => Read): Read {
  const texts = inputs.map(checkedText);
  try {
    return read(texts);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error.input.kind === 'condition') throw explainInPlace(error, given[error.input.index]);
    const i = 'index' in error.input ? error.input.index : 0;
    const label = labelOf(inputs[i]) ?? (inputs.length > 1 ? `argument ${i + 1}` : undefined);
    throw explainInPlace(new ParseError(error.reason, texts[i], error.start, error.end), texts[i], label);
  }
}

/** Polynomial equations alone. An option goes before the header of a file for msolve. */
export function readPolynomials(request: SystemRequest): Equations {
  const read = readInputs(request, (texts) =>
    readEquations(texts, { variables: request.variables, limits: request.limit }),
  );
  if (read.equations.length === 0) throw new Failure('the input is empty: there is no equation');
  return {
    ...read,
    variables: read.equations[0].variables,
    characteristic: request.characteristic ?? read.characteristic ?? 0,
  };
}

function checkedText(input: Input): string {
  const text = textOf(input);
  if ('text' in input && /\.[a-z]\w*$/i.test(text) && existsSync(text)) {
    throw new Failure(`${printable(text)} is not an equation; to read that file, write --file before it`);
  }
  return text;
}
