import { UnivariatePolynomial } from '@sos/poly';
import { evaluateOnCurve } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { solvedFor } from '@sos/verify/internal';
import type { Fact } from '../../kernel/facts.js';
import { refuted, valueAt } from '../../kernel/finding.js';
import type { Goal, Outcome, Search } from '../../kernel/goal.js';
import { pruned } from '../../kernel/prune.js';
import { Scope } from '../../kernel/scope.js';
import { overVariables } from '../../points/algebraic/algebraic-point.js';

/** Decides the goal without a variable that one of its equalities gives. */
export async function decideWithout(
  goal: Goal,
  variable: string,
  equality: Fact,
  search: Search,
  work: Work,
): Promise<Outcome> {
  const [scope, value] = [new Scope(goal), solvedFor(variable, equality.polynomial)!];
  await scope.substitute(variable, equality, work);
  const outcome = scope.close(await search.decide(goal.choices.length > 0 ? scope.goal : pruned(scope.goal), work));
  if (outcome.verdict !== 'negative') return outcome;
  if ('point' in outcome) return refuted(new Map([...outcome.point, [variable, valueAt(value, outcome.point)]]));

  const point = overVariables(outcome.algebraic, value.variables);
  const [image] = await evaluateOnCurve([value], point.numerators, point.denominator, work);
  const scale = value.degree > 1 ? point.denominator.pow(value.degree - 1) : UnivariatePolynomial.of([1n]);
  const own = value.degree < 1 ? image.mul(point.denominator) : image;
  const numerators = point.numerators.map((numerator, i) =>
    value.variables[i] === variable ? own : numerator.mul(scale),
  );
  return { verdict: 'negative', algebraic: { ...point, numerators, denominator: point.denominator.mul(scale) } };
}
