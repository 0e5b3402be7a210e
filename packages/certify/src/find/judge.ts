import type { Limits } from '@sos/poly';
import {
  checked,
  decideProblem,
  FAULTY,
  giveUpAtLimit,
  problemOf,
  problemOfClaim,
  proved,
  type Problem,
} from '@sos/prover';
import type { Rational } from '@sos/rational';
import { firstAnswer, type Work } from '@sos/runtime/internal';
import type { Assertion } from '@sos/syntax';
import type { Certificate } from '@sos/verify';
import { approximate, type PointBelow } from '../minimize/point-below.js';
import { linearProofWithSurds } from './surds.js';

export type Judgement =
  | { readonly kind: 'proved'; readonly certificate: Certificate }
  /** The point is that of the counterexample, or near it if that is irrational. */
  | { readonly kind: 'refuted'; readonly certificate: Certificate; readonly point: ReadonlyMap<string, Rational> }
  | { readonly kind: 'unknown'; readonly reason: string };

/** A statement about polynomials alone is posed as such, so that its certificate is the one that `certify` would write. */
export async function pose(assertion: Assertion, limits: Limits, work: Work): Promise<Problem> {
  const problem = await problemOf(assertion, limits, work);
  const { auxiliaries, isInequality, goal, variables } = problem.translation;
  if (auxiliaries.length > 0 || !isInequality || goal.choices.length > 0) return problem;
  return problemOfClaim({ variables, polynomial: goal.f, constraints: goal.constraints });
}

/** `certify` for a statement that was built and not read. With `mayBeLinear`, it tries linear programming first. */
export async function judge(assertion: Assertion, limits: Limits, work: Work, mayBeLinear = false): Promise<Judgement> {
  const problem = await pose(assertion, limits, work);
  const linear = mayBeLinear ? await linearProofWithSurds(problem.goal, work) : undefined;
  const decision = linear
    ? proved(linear)
    : await decideProblem(problem, { method: 'auto', univariate: 'auto' }, work).catch(giveUpAtLimit);
  if (decision.verdict === 'unknown') return { kind: 'unknown', reason: decision.reason };
  if (decision.verdict === 'conditional') return { kind: 'unknown', reason: 'the proof is only conditional' };
  const certificate = await checked(problem, decision.verdict, decision.proof, work);
  if (decision.verdict === 'nonnegative') return { kind: 'proved', certificate };
  const coordinates = await approximate(decision.proof as PointBelow, problem.goal, work);
  return { kind: 'refuted', certificate, point: new Map(assertion.variables.map((name, i) => [name, coordinates[i]])) };
}

/** The certificates of all the statements, or the first failure, with its place. They take turns, since a refutation is often quick. */
export async function judgeAll(
  assertions: readonly Assertion[],
  limits: Limits,
  work: Work,
): Promise<
  { kind: 'proved'; certificates: Certificate[] } | (Exclude<Judgement, { kind: 'proved' }> & { index: number })
> {
  const certificates = new Array<Certificate>(assertions.length);
  const rivals = assertions.map((assertion, index) => ({
    async run(part: Work) {
      const judgement = await judge(assertion, limits, part);
      if (judgement.kind !== 'proved') return { ...judgement, index };
      certificates[index] = judgement.certificate;
      return undefined;
    },
  }));
  const failure = await firstAnswer(work, rivals);
  if (failure) return failure;
  const index = certificates.findIndex((certificate) => !certificate);
  return index < 0 ? { kind: 'proved', certificates } : { kind: 'unknown', reason: FAULTY, index };
}
