import { decodeText } from '@sos/certify';
import type { Problem } from '@sos/cluster';
import { Failure } from '../exit.js';
import { splitVariables, type ReadingOptions } from '../options.js';

export type Name = string | number;

/** One line of a batch file. */
export type Entry = { readonly name: Name; readonly line: number } & (
  { readonly problem: Problem } | { readonly error: string }
);

const FIELDS = ['name', 'polynomial', 'given', 'variables'];
/** Other fields are ignored, but to ignore one of these would decide another claim than was meant. */
const MEANT_AS_GIVEN =
  /^\s*(?:givens?|constraints?|conditions?|assum(?:e|ing|ptions?)|hypothes[ei]s|where|subject.?to)\s*$/i;

class BadLine extends Error {}

/** `--given` holds for every line, and `--variables` for those that list none. */
export function readBatch(bytes: Uint8Array, label: string, options: ReadingOptions): Entry[] {
  let text: string;
  try {
    text = decodeText(bytes);
  } catch (error) {
    throw new Failure(`${label}: ${(error as Error).message}`);
  }
  if (/^\s*(?:\[\s*\{|\{[ \t]*[\r\n])/.test(text) && !/^\{.*\}\s*$/m.test(text)) {
    throw new Failure(
      `${label} is JSON, but a batch is JSON Lines: one whole object on each line, with no list around`,
    );
  }
  // Trimming also drops the byte-order mark of each file that was joined to this one.
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  return lines.flatMap((line, index) => (line === '' ? [] : [readLine(line, index + 1, options)]));
}

function readLine(text: string, line: number, options: ReadingOptions): Entry {
  let name: Name = `line ${line}`;
  try {
    const fields = fieldsOf(text);
    if (isName(fields.name)) name = fields.name;
    else if ((fields.name ?? '') !== '') throw new BadLine('"name" must be a text or an integer');
    const keys = keysWritten(text);
    const repeated = FIELDS.find((field) => keys.indexOf(field) !== keys.lastIndexOf(field));
    if (repeated) throw new BadLine(`the field "${repeated}" occurs twice`);
    return { name, line, problem: problemOf(fields, options) };
  } catch (error) {
    if (error instanceof BadLine) return { name, line, error: error.message };
    throw error;
  }
}

export const isName = (name: unknown): name is Name =>
  (typeof name === 'string' && name !== '') || Number.isSafeInteger(name);

function fieldsOf(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new BadLine(`not JSON: ${(error as Error).message}`);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new BadLine('expected an object, such as {"name": "a", "polynomial": "x^2 + 1"}');
}

function problemOf(fields: Record<string, unknown>, options: ReadingOptions): Problem {
  const misnamed = Object.keys(fields).find((key) => key !== 'given' && MEANT_AS_GIVEN.test(key));
  if (misnamed) throw new BadLine(`the field "${misnamed}" would be ignored; conditions go in "given"`);
  const { polynomial, given, variables } = fields;
  if (polynomial === undefined) throw new BadLine('the field "polynomial" is missing');
  // A JSON number has been rounded by now.
  if (typeof polynomial !== 'string') throw new BadLine('"polynomial" must be a text, in quotes');
  return {
    polynomial,
    given: [...textsOf('given', given), ...(options.given ?? [])],
    variables: variablesOf(variables) ?? options.variables,
  };
}

function variablesOf(field: unknown): string[] | undefined {
  // A number is a count of the variables, and so one more extra field.
  if (typeof field === 'number') return undefined;
  const names = typeof field === 'string' ? splitVariables(field) : textsOf('variables', field);
  return names.length > 0 ? names : undefined;
}

function textsOf(name: string, field: unknown): string[] {
  const list: unknown[] = Array.isArray(field) ? field : [field ?? ''];
  if (!list.every((entry) => typeof entry === 'string')) throw new BadLine(`"${name}" must be a list of texts`);
  return list.filter((entry) => entry.trim() !== '');
}

/** The keys of a valid JSON object, with the repeats that `JSON.parse` drops in silence. */
function keysWritten(json: string): string[] {
  const keys: string[] = [];
  for (let i = 0, depth = 0, start = 0; i < json.length; i++) {
    if (json[i] === '"') {
      for (start = i++; json[i] !== '"'; i++) if (json[i] === '\\') i++;
    } else if (json[i] === '{') depth++;
    else if (json[i] === '}') depth--;
    else if (json[i] === ':' && depth === 1) keys.push(JSON.parse(json.slice(start, i)) as string);
  }
  return keys;
}
