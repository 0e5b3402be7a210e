import { isVariableName } from '@sos/poly/internal';
import { refuse, textsOf } from '../shared/refusals.js';
import type { FindProblem, Template } from './problem.js';

const FIELDS = ['unknowns', 'templates', 'claims', 'maximize', 'minimize', 'variables'];
/** A row of a collection may describe itself. */
const REMARKS = ['name', 'source', 'comment', 'optimum', 'truth'];

/** A problem whose claims and objectives are of the type T: texts, or what should be trees. */
export interface Shaped<T> extends Pick<FindProblem, 'unknowns' | 'templates' | 'variables'> {
  readonly claims: readonly { readonly claim: T; readonly given: readonly T[] }[];
  readonly maximize?: T;
  readonly minimize?: T;
}

/** A copy of the problem, which may come from JSON, with only its own fields and each of the right type. */
export function checkShape<T>(problem: unknown, contentOf: (value: unknown, label: string) => T): Shaped<T> {
  const fields = fieldsOf(problem, 'the problem', FIELDS, REMARKS);
  const { unknowns, templates, claims, maximize, minimize, variables } = fields;
  if (!Array.isArray(claims) || claims.length === 0) refuse('the problem needs "claims", a list of at least one');
  if (maximize !== undefined && minimize !== undefined) refuse('give at most one of maximize and minimize');
  const named = templates === undefined ? undefined : Object.entries(fieldsOf(templates, '"templates"'));
  return {
    ...(unknowns !== undefined && { unknowns: namesOf(unknowns, '"unknowns"') }),
    ...(named && { templates: Object.fromEntries(named.map(([name, each]) => [name, templateOf(name, each)])) }),
    claims: claims.map((entry, i) => claimOf(entry, `claim ${i + 1}`, contentOf)),
    ...(maximize !== undefined && { maximize: contentOf(maximize, '"maximize"') }),
    ...(minimize !== undefined && { minimize: contentOf(minimize, '"minimize"') }),
    ...(variables !== undefined && { variables: namesOf(variables, '"variables"') }),
  };
}

function claimOf<T>(
  entry: unknown,
  label: string,
  contentOf: (value: unknown, label: string) => T,
): Shaped<T>['claims'][number] {
  const { claim, given = [] } =
    typeof entry === 'string' ? { claim: entry } : fieldsOf(entry, label, ['claim', 'given'], REMARKS);
  if (!Array.isArray(given)) refuse(`"given" of ${label} must be a list`);
  return {
    claim: contentOf(claim, `"claim" of ${label}`),
    given: given.map((each) => contentOf(each, `a condition of ${label}`)),
  };
}

function templateOf(name: string, entry: unknown): Template {
  namesOf([name], '"templates"');
  const { variables, degrees } = fieldsOf(entry, `the template ${name}`, ['variables', 'degrees']);
  const list: unknown[] = Array.isArray(degrees) ? degrees : [degrees];
  if (list.length === 0 || !list.every((degree) => Number.isSafeInteger(degree) && (degree as number) >= 0))
    refuse(`"degrees" of the template ${name} must be an integer of at least 0, or a list of them`);
  const names = namesOf(variables, `"variables" of the template ${name}`);
  if (names.length === 0) refuse(`the template ${name} needs a variable`);
  return { variables: names, degrees: degrees as Template['degrees'] };
}

function fieldsOf(value: unknown, label: string, known?: string[], ignored: string[] = []): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(`${label} must be an object`);
  const stray = known && Object.keys(value).find((key) => !known.includes(key) && !ignored.includes(key));
  if (stray !== undefined) refuse(`${label} has no field ${JSON.stringify(stray)}; it takes ${known!.join(', ')}`);
  return value as Record<string, unknown>;
}

function namesOf(value: unknown, label: string): string[] {
  const names = textsOf(value, label);
  for (const [i, name] of names.entries()) {
    if (!isVariableName(name)) refuse(`${JSON.stringify(name)} in ${label} is not a name`);
    if (names.indexOf(name) < i) refuse(`${name} is listed twice in ${label}`);
  }
  return names;
}
