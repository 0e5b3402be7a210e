import type { Limits } from '@sos/poly';
import { resolveLimits, variableKey } from '@sos/poly/internal';
import { decideGoal, Model, realOf } from '@sos/prover/clauses';
import { checked, searchFor, gaveUp, giveUpAtLimit, unknownCertificate, writeAlgebraicPoint } from '@sos/prover';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import type { Assertion } from '@sos/syntax';
import type { Certificate, Proof } from '@sos/verify';
import { polynomialsIn, translate, type Sequent } from '@sos/verify/internal';
import { withDeadline, type TimedOptions } from '../deadline.js';

export interface CheckOptions extends TimedOptions {
  readonly limits?: Partial<Limits>;
  /** The search gives up after this much counted effort. */
  readonly effort?: number;
}

const PROVER = searchFor('clauses', { method: 'auto', univariate: 'auto', path: [] });

/** Decides the statement that some formulas have no model: `holds` is unsat, and `fails` is sat. */
export function checkSat(assertion: Assertion, options: CheckOptions): Promise<Certificate> {
  const run = (work: Work): Promise<Certificate> =>
    decideByClauses(assertion, resolveLimits(options.limits), options.effort ?? Infinity, work);
  return withDeadline(options, run, (reason) => unknownCertificate(assertion, reason));
}

/** Any statement, by the search that suits many conditions and alternatives. */
export async function decideByClauses(
  assertion: Assertion,
  limits: Limits,
  effort: number,
  work: Work,
): Promise<Certificate> {
  work.stage('multiplying out');
  const translation = await translate(assertion, limits, work);
  const { goal } = translation;
  work.stage('searching');
  const found = await withinEffort(work, effort, (part) => decideGoal(goal, PROVER, part)).catch(giveUpAtLimit);
  const outcome = found ?? gaveUp('no method decides it');
  if ('verdict' in outcome) return unknownCertificate(assertion, outcome.reason);
  const problem = { assertion, translation };
  if (outcome instanceof Model) return checked(problem, 'negative', await writeModel(outcome, goal, work), work);
  return checked(problem, 'nonnegative', outcome, work);
}

async function writeModel(model: Model, goal: Sequent, work: Work): Promise<Proof> {
  const { variables } = goal.f;
  const numerators = variables.map((_, i) => model.field.reduce(model.valueOf(variableKey(i))));
  if (numerators.every(({ degree }) => degree <= 0)) return { kind: 'point', point: numerators.map(String) };
  const constraints = polynomialsIn(goal).map((polynomial) => ({ polynomial, relation: '>=' as const }));
  const point = { variables, numerators, denominator: realOf(Rational.ONE), w: model.field.w, root: model.field.root };
  return writeAlgebraicPoint({ variables, polynomial: goal.f, constraints }, point, work);
}
