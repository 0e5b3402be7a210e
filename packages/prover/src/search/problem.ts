import type { Claim, Limits } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { assertionOfClaim, translate, translationOfClaim, type Translation } from '@sos/verify/internal';
import { writeWitness } from '../points/refute/witness.js';
import type { Decision } from '../kernel/finding.js';
import { decide } from './dispatch.js';
import { goalOf, type Goal } from '../kernel/goal.js';
import type { Settings } from '../kernel/settings.js';
import type { Subject } from '../kernel/write-parts.js';

/** A claim as the user, the checker and the search see it. */
export interface Problem {
  readonly assertion: Subject;
  readonly translation: Translation;
  readonly goal: Goal;
}

export function problemOfClaim(claim: Claim): Problem {
  return { assertion: assertionOfClaim(claim), translation: translationOfClaim(claim), goal: goalOf(claim) };
}

/** It throws a `LimitError` for a statement whose polynomials would be too large. */
export async function problemOf(assertion: Subject, limits: Limits, work: Work): Promise<Problem> {
  if (assertion.polynomial) return problemOfClaim(assertion.polynomial);
  const translation = await translate(assertion, limits, work);
  const { goalOfStatement } = await import('./decide-statement.js');
  return { assertion, translation, goal: await goalOfStatement(assertion, translation, limits, work) };
}

export async function decideProblem({ assertion, goal }: Problem, settings: Settings, work: Work): Promise<Decision> {
  if (!assertion.polynomial) return (await import('./decide-statement.js')).decideStatement(goal, settings, work);
  const outcome = await decide(goal, settings, work);
  if (outcome.verdict !== 'negative') return outcome;
  return { verdict: 'negative', proof: await writeWitness(assertion.polynomial, outcome, work) };
}
