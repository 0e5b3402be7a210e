import { existsSync } from 'node:fs';
import { ParseError, type Polynomial, type ResultFormat } from '@sos/certify';
import { describeStatement, RESULT_FORMAT, type Systems } from '@sos/certify/internal';
import { Failure } from '../../exit.js';
import type { Input } from '../../files/read.js';
import type { SearchRequest } from '../../search.js';
import { noteLines, printable } from '../display.js';
import { explainInPlace } from '../errors.js';
import { labelOf, textOf } from '../reading.js';

export interface SystemRequest extends Omit<SearchRequest, 'input' | 'given'> {
  readonly inputs: readonly Input[];
  readonly characteristic?: number;
}

export interface System {
  readonly equations: readonly Polynomial[];
  readonly variables: readonly string[];
  readonly characteristic: number;
  /** What the saved answer starts with. */
  readonly head: ResultFormat & {
    readonly problem: { readonly variables: readonly string[]; readonly equations: readonly string[] };
  };
  /** The system as it was read, so that a misreading shows. */
  readonly lines: readonly string[];
}

/** What is known of an answer before the work starts. */
export type Heading = Omit<System, 'equations'>;

interface Source {
  readonly text: string;
  readonly label?: string;
}

export const counted = (count: number | bigint, noun: string): string =>
  `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;

/** An option goes before the header of a file for msolve. */
export function readSystem(request: SystemRequest, { readEquations }: Systems): System {
  const { inputs } = request;
  const sources = inputs.map((input, i) => sourceOf(input, inputs.length > 1 ? `argument ${i + 1}` : undefined));
  try {
    const read = readEquations(
      sources.map(({ text }) => text),
      { variables: request.variables, limits: request.limit },
    );
    const { equations, notes } = read;
    if (equations.length === 0) throw new Failure('the input is empty: there is no equation');
    const characteristic = request.characteristic ?? read.characteristic ?? 0;
    const lines = [...linesOf(equations, characteristic), ...noteLines(notes)];
    const { variables } = equations[0];
    const head = {
      ...RESULT_FORMAT,
      problem: { variables, equations: request.wantsJson ? equations.map(String) : [] },
    };
    return { equations, variables, characteristic, head, lines };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { text, label } = sources['index' in error.input ? error.input.index : 0];
    throw explainInPlace(new ParseError(error.reason, text, error.start, error.end), text, label);
  }
}

function sourceOf(input: Input, argument: string | undefined): Source {
  const [text, label] = [textOf(input), labelOf(input) ?? argument];
  if ('text' in input && /\.[a-z]\w*$/i.test(text) && existsSync(text)) {
    throw new Failure(`${printable(text)} is not an equation; to read that file, write --file before it`);
  }
  return { text, label };
}

function linesOf(equations: readonly Polynomial[], characteristic: number): string[] {
  const { variables } = equations[0];
  const constraints = equations.map((f) => ({ polynomial: String(f), relation: '=' as const }));
  const [, ...listed] = describeStatement({
    format: 'sos-certificate',
    version: 1,
    variables,
    polynomial: '0',
    constraints,
  });
  const field = characteristic === 0 ? '' : `, modulo ${characteristic}`;
  return [`  ${counted(equations.length, 'equation')} in ${variables.join(', ') || 'no variables'}${field}`, ...listed];
}
