import { ParseError, SosError, type ReadAssertion } from '@sos/certify';
import { expressionOf, readAssertion, typesetAssertion, type TypesetAssertion } from '@sos/certify/internal';
import type { Problem } from '../problem.js';

/** A mistake, and where it is if that is known. */
export interface Fault {
  readonly message: string;
  readonly place?: { readonly field: 'claim' | 'given'; readonly start: number; readonly end: number };
}

export interface Reading extends TypesetAssertion {
  /** On what may have been read in a surprising way. */
  readonly notes: readonly string[];
}

export type Preview = { readonly reading: Reading } | { readonly fault: Fault };

const conditionsOf = ({ given }: Problem): RegExpExecArray[] => [...given.matchAll(/\S.*/g)];

export function readProblem(problem: Problem): ReadAssertion {
  const options = {
    given: conditionsOf(problem).map(([line]) => line),
    variables: problem.variables.match(/(?:\[[^\]]*\]|\{[^}]*\}|[^\s,])+/g) ?? undefined,
  };
  return readAssertion(problem.claim, options, problem.task === 'certify' ? 'claim' : 'expression');
}

export function preview(problem: Problem): Preview {
  try {
    const { variables, claim, given, notes } = readProblem(problem);
    const { task } = problem;
    const shown = task === 'certify' ? claim : (['>=', expressionOf(claim, task), '0'] as const);
    return { reading: { ...typesetAssertion({ variables, claim: shown, given }, task === 'certify'), notes } };
  } catch (error) {
    if (!(error instanceof SosError)) throw error;
    if (!(error instanceof ParseError)) return { fault: { message: error.message } };
    const { input, start, end } = error;
    const field = input.kind === 'polynomial' ? 'claim' : 'given';
    const offset = input.kind === 'polynomial' ? 0 : conditionsOf(problem)[input.index].index;
    return { fault: { message: error.reason, place: { field, start: offset + start, end: offset + end } } };
  }
}
