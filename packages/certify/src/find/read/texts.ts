import type { Limits } from '@sos/poly';
import { resolveLimits, WrittenOut } from '@sos/poly/internal';
import type { WrittenClaim, WrittenExpression, WrittenProposition } from '@sos/syntax';
import { readProgramDraft, treesOf, type ReadOptions } from '@sos/syntax/internal';
import {
  checkShape,
  coefficientsOf,
  isAbout,
  labelled,
  namesOf,
  programOf,
  termsOfTemplates,
  textOf,
  variablesOfTemplates,
  type Program,
  type ReadProblem,
  type Shaped,
} from '@sos/verify/internal/results';

/** Reads the texts of a problem together, so that a name means the same in all of them. */
export function readProgram(input: unknown, changedLimits?: Partial<Limits>): Program {
  const limits = resolveLimits(changedLimits);
  const { problem, notes } = readTexts(checkShape(input, textOf), { limits });
  return programOf({ ...problem, claims: withRestrictions(problem, limits) }, limits, notes);
}

export function readTexts(
  texts: Shaped<string>,
  options: Pick<ReadOptions, 'limits' | 'savedWith'>,
): { problem: ReadProblem; notes: readonly string[] } {
  const { templates, variables, maximize, minimize } = texts;
  const coefficients = coefficientsOf(termsOfTemplates(texts));
  const objective = maximize ?? minimize;
  const draft = readProgramDraft(
    texts.claims.map((claim, i) => ({ ...claim, label: `claim ${i + 1}` })),
    objective,
    {
      ...options,
      variables,
      unknowns: [...(texts.unknowns ?? []), ...coefficients],
      mayNameUnknowns: !texts.unknowns?.length,
      templates: variablesOfTemplates(texts),
    },
  );
  const claims = [...treesOf(draft).claims];
  const tree = objective === undefined ? undefined : (claims.shift()!.claim[1] as WrittenExpression);
  const problem = {
    unknowns: texts.unknowns?.length ? texts.unknowns : draft.unknowns.filter((name) => !coefficients.includes(name)),
    ...(templates && { templates }),
    claims,
    ...(tree !== undefined && { [maximize === undefined ? 'minimize' : 'maximize']: tree }),
    ...(variables && { variables }),
  };
  return { problem, notes: draft.notes };
}

/** As a condition, `k > 0` would let every other k satisfy the claim. It is meant to restrict k, and so becomes a claim. */
function withRestrictions(problem: ReadProblem, limits: Limits): WrittenClaim[] {
  const templates = termsOfTemplates(problem);
  const unknowns = [...problem.unknowns, ...coefficientsOf(templates)];
  const restrictions = new Map<string, WrittenClaim>();
  const isMoved = (claim: WrittenProposition): boolean => {
    const key = JSON.stringify(claim);
    const plain = new WrittenOut(
      { claim, given: [] },
      [...unknowns, ...(key.match(/v_\d+/g) ?? [])],
      limits,
      templates,
    );
    if (
      isAbout(
        unknowns,
        namesOf(plain).filter((name) => !plain.vector.includes(name)),
      )
    )
      restrictions.set(key, { claim, given: [] });
    return restrictions.has(key);
  };
  const claims = problem.claims.map(({ claim, given }, i) => ({
    claim,
    given: labelled(`claim ${i + 1}`, () => given.filter((each) => !isMoved(each))),
  }));
  return [...claims, ...restrictions.values()];
}
