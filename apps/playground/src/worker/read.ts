import { parseClaim, ParseError, SosError, type Claim } from '@sos/certify';
import { typesetClaim, type Typeset } from '@sos/certify/internal';
import type { Problem } from '../problem.js';

/** A mistake, and where it is if that is known. */
export interface Fault {
  readonly message: string;
  readonly place?: { readonly field: 'claim' | 'given'; readonly start: number; readonly end: number };
}

export type Preview = { readonly formulas: readonly Typeset[] } | { readonly fault: Fault };

const conditionsOf = ({ given }: Problem): RegExpExecArray[] => [...given.matchAll(/\S.*/g)];

export function readProblem(problem: Problem): Claim {
  return parseClaim(problem.claim, {
    given: conditionsOf(problem).map(([line]) => line),
    variables: problem.variables.match(/(?:\[[^\]]*\]|\{[^}]*\}|[^\s,])+/g) ?? undefined,
  });
}

export function preview(problem: Problem): Preview {
  try {
    const claim = readProblem(problem);
    return { formulas: typesetClaim(claim, problem.task === 'certify') };
  } catch (error) {
    if (!(error instanceof SosError)) throw error;
    if (!(error instanceof ParseError)) return { fault: { message: error.message } };
    const { input, start, end } = error;
    const field = input.kind === 'polynomial' ? 'claim' : 'given';
    const offset = input.kind === 'polynomial' ? 0 : conditionsOf(problem)[input.index].index;
    return { fault: { message: error.reason, place: { field, start: offset + start, end: offset + end } } };
  }
}
