import { type Claim, type Limits, type Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Assertion } from '@sos/syntax';
import { freshName, NO_LIMITS } from '@sos/syntax/internal';
import { Arithmetic } from './arithmetic.js';
import type { Statement, StepProof } from './certificate.js';
import { Field } from './field.js';
import { Guard } from './guard.js';
import { STEPS } from './rules/steps.js';
import type { Sequent } from './sequent.js';
import { readStatement, translationOfClaim } from './statement.js';
import { Translator, type Operation, type Translation } from './translate.js';

// For data that the search made itself, or that the checker has accepted.

export function arithmeticWithin(limits: Limits, work: Work): Arithmetic {
  return new Arithmetic(work, new Guard(limits));
}

export function unlimitedArithmetic(work: Work): Arithmetic {
  return arithmeticWithin(NO_LIMITS, work);
}

/** A polynomial or a rational of a certificate. */
export function readPolynomial(text: string, variables: readonly string[]): Polynomial {
  return new Field(text, new Guard(NO_LIMITS)).polynomial(variables);
}

export function assertionOfClaim(claim: Claim): Assertion & { polynomial: Claim } {
  return {
    variables: claim.variables,
    polynomial: claim,
    get claim() {
      return ['>=', String(claim.polynomial), '0'] as const;
    },
    get given() {
      return claim.constraints.map(({ polynomial, relation }) => [relation, String(polynomial), '0'] as const);
    },
  };
}

/** A certificate's claim in polynomials, as its proof sees it. */
export function translationOf(statement: Statement, work: Work): Promise<Translation> {
  const math = unlimitedArithmetic(work);
  return readStatement(new Field(statement, math.guard), math);
}

/** The same for a claim that has no certificate yet. It names the auxiliaries: q1, r1, m1 and so on. */
export async function translate(
  assertion: Assertion & { readonly polynomial?: Claim },
  limits: Limits,
  work: Work,
): Promise<Translation> {
  // Where the reader has multiplied everything out, nothing is left to do.
  if (assertion.polynomial) return translationOfClaim(assertion.polynomial);
  const { variables, claim, given } = assertion;
  const math = new Arithmetic(work, new Guard(limits));
  const nameFor = ({ kind }: Operation, taken: readonly string[]): string => freshName(kind[0], [kind[0], ...taken]);
  const conditions = given.map((condition) => new Field(condition, math.guard));
  return new Translator(variables, nameFor, math).statement(new Field(claim, math.guard), conditions);
}

/** The goals of a step's inner proofs, in the order in which those stand in it. */
export async function subgoalsOf(step: StepProof, goal: Sequent, work: Work): Promise<Sequent[]> {
  const math = unlimitedArithmetic(work);
  const subgoals: Sequent[] = [];
  for await (const [, sequent] of STEPS[step.kind](new Field(step, math.guard), goal, math)) subgoals.push(sequent);
  return subgoals;
}
