import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import { evaluateOnCurve } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { solvedFor, unlimitedArithmetic } from '@sos/verify/internal';
import { overVariables } from '../../points/algebraic/algebraic-point.js';
import { refuted, valueAt } from '../../kernel/finding.js';
import { Ledger } from '../../kernel/ledger.js';
import { markImplied } from '../../kernel/signs.js';
import { mapGoal, type Goal, type Outcome, type Search } from '../../kernel/goal.js';

/** Removes a variable that the equality numbered `item` gives, and returns its value. */
export async function substitute(ledger: Ledger, variable: string, item: number, work: Work): Promise<Polynomial> {
  const value = solvedFor(variable, ledger.polynomialOf(item))!;
  const [math, images] = [unlimitedArithmetic(work), new Map<Polynomial, Polynomial>()];
  mapGoal(ledger.goal, (p) => images.set(p, p).get(p)!);
  for (const p of images.keys()) images.set(p, await math.replace(p, variable, value));
  const goal = mapGoal(ledger.goal, (p) => images.get(p)!);
  const constraints = markImplied(
    goal.constraints.map((c) => (c.defines === variable ? { ...c, defines: undefined } : c)),
  );
  ledger.goal = { ...goal, constraints, auxiliaries: goal.auxiliaries.filter(({ name }) => name !== variable) };
  ledger.wrap((proof) => ({ kind: 'substitution', variable, item, proof }));
  return value;
}

/** Decides the goal without that variable. */
export async function decideWithout(
  goal: Goal,
  variable: string,
  item: number,
  search: Search,
  work: Work,
): Promise<Outcome> {
  const ledger = new Ledger(goal);
  const value = await substitute(ledger, variable, item, work);
  if (ledger.goal.choices.length === 0) ledger.prune();
  const outcome = ledger.close(await search.decide(ledger.goal, work));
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
