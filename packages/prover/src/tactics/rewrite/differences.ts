import { Grading, symmetriesOf } from '@sos/multivsos/internal';
import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { solvedFor } from '@sos/verify/internal';
import { bySum } from '../../kernel/arguments.js';
import { product, shown, type Fact } from '../../kernel/facts.js';
import { gaveUp } from '../../kernel/finding.js';
import { keeping, shownBy, type Goal, type Outcome, type Tactic } from '../../kernel/goal.js';
import { Scope } from '../../kernel/scope.js';
import { Signs } from '../../kernel/signs.js';
import { withLeast } from '../../kernel/symmetry.js';
import { bySign } from '../algebra/cases.js';
import { Fractions } from '../algebra/fractions.js';
import { essential, gather } from '../sums/sum-of-pieces.js';

/** The terms of all leaves together. A longer proof is of no use to anyone. */
const MOST_TERMS = 30_000;
const DEEPEST = 24;

/**
 * Orders the variables as far as symmetry allows, and takes the linear conditions as coordinates, such as b − a and
 * c − b, or a + b − c for a triangle. Then f often has no negative coefficient. If it has, two coordinates are compared.
 */
export const byDifferences: Tactic = async (goal, search, work) => {
  work.stage('substituting differences');
  const scope = new Scope(goal);
  const { sum, sources } = await gather([{ part: goal.f, numerator: goal.f, divisors: [] }], goal, [], work);
  const linear = [...sum.inequalities.keys()].filter((k) => sum.inequalities[k].degree === 1);
  if (sum.equalities.length > 0 || linear.length < sum.variables.length) return undefined;

  // The conditions may have been made homogeneous, and symmetry needs them exactly so.
  const fractions = new Fractions(scope, search, work);
  const constraints: Fact[] = [];
  for (const k of linear) {
    const [g, { fact, weight }] = [sum.inequalities[k], sources[k]];
    const isStated = fact.polynomial.scale(weight).equals(g);
    const { polynomial, relation, reason } = isStated
      ? fact
      : await fractions.atLeastZero(g, [product([fact], weight)]);
    constraints.push({ polynomial, relation, reason });
  }
  const f = sum.summands[0].numerator.withVariables(scope.variables);
  const isAlike = constraints.every(({ relation }) => relation === constraints[0].relation);
  const group = isAlike
    ? await symmetriesOf({ ...sum, inequalities: linear.map((k) => sum.inequalities[k]) }, work)
    : [];
  const renamings = group.map(
    ({ variables }) => new Map(sum.variables.map((name, i) => [name, sum.variables[variables[i]]])),
  );

  const budget = { terms: MOST_TERMS, mayCompare: new Grading(sum).ofSum(sum) !== undefined };
  const outcome = await inOrder({ ...goal, f, constraints }, renamings, (ordered) =>
    inCoordinates(ordered, budget, 0, work),
  );
  if (outcome.verdict !== 'nonnegative') return undefined;
  if (f.equals(goal.f)) return outcome;
  const { divisors, multiples } = await fractions.vanishing(goal.f.sub(f));
  return shownBy(bySum([product([shown(f, outcome.argument), ...divisors]), ...multiples], [product(divisors)]));
};

/** Takes a variable to be the least of its orbit, and goes on with the permutations that fix it. */
function inOrder(
  goal: Goal,
  group: readonly ReadonlyMap<string, string>[],
  decide: (ordered: Goal) => Promise<Outcome>,
): Promise<Outcome> {
  const { variables } = goal.f;
  const moves = (name: string) => (renaming: ReadonlyMap<string, string>) => (renaming.get(name) ?? name) !== name;
  const least = variables.find((name) => group.some(moves(name)));
  if (least === undefined) return decide(goal);
  const movers = new Map(group.filter(moves(least)).map((renaming) => [renaming.get(least), renaming]));
  const permutations = [...movers.values()].map((renaming) => variables.map((name) => renaming.get(name) ?? name));
  const fixers = group.filter((renaming) => !moves(least)(renaming));
  return withLeast(goal, least, permutations, (ordered) => inOrder(ordered, fixers, decide));
}

async function inCoordinates(
  goal: Goal,
  budget: { terms: number; readonly mayCompare: boolean },
  depth: number,
  work: Work,
): Promise<Outcome> {
  const needed = await essential(
    goal.constraints.map(({ polynomial }) => polynomial),
    work,
  );
  const scope = new Scope(keeping(goal, ({ polynomial }) => needed.includes(polynomial)));
  const coordinates = new Set(
    needed.flatMap((g) => (g.numerators.length === 1 && g.numerators[0] > 0n ? g.occurringVariables() : [])),
  );
  for (const k of needed.keys()) {
    const g = scope.goal.constraints[k].polynomial;
    const old = g.occurringVariables().findLast((name) => !coordinates.has(name) && solvedFor(name, g));
    if (!old) continue;
    const [u, definition] = scope.define('u', g);
    coordinates.add(u);
    await scope.substitute(old, definition, work);
  }
  const { f, constraints } = scope.goal;
  await work.spend(10 * f.numerators.length);
  const terms = new Signs(constraints).byMonomials(f);
  if (terms)
    return (budget.terms -= terms.length) < 0
      ? gaveUp('the proof grows too long')
      : shownBy(scope.closing(bySum(terms)));

  const pair =
    budget.mayCompare && depth < DEEPEST && budget.terms > 0 ? pairToCompare(f, [...coordinates]) : undefined;
  if (!pair) return gaveUp('a coefficient stays negative');
  let failed: Outcome | undefined;
  const [u, v] = pair.map((name) => scope.variable(name));
  const signs = keeping(scope.goal, ({ polynomial }) => polynomial.numerators.length === 1);
  const outcome = await bySign(signs, u.sub(v), ['>=', '<='], async (inner) => {
    const result = failed ?? (await inCoordinates(inner, budget, depth + 1, work));
    if (result.verdict === 'unknown') failed = result;
    return result;
  });
  return scope.close(outcome);
}

/** The two coordinates that the negative terms share most. There are none if f is negative along an axis. */
function pairToCompare(f: Polynomial, coordinates: readonly string[]): [string, string] | undefined {
  const negative = f.exponents.filter((_, k) => f.numerators[k] < 0n);
  const places = coordinates.map((name) => f.variables.indexOf(name));
  const support = (monomial: readonly number[]): number => monomial.filter((e) => e > 0).length;
  const least = negative.reduce((size, monomial) => Math.min(size, support(monomial)), Infinity);
  let [best, pair] = [0, undefined as [string, string] | undefined];
  for (const [a, i] of places.entries()) {
    for (const [b, j] of places.slice(0, a).entries()) {
      const shared = negative.reduce(
        (sum, monomial) => sum + (support(monomial) === least ? monomial[i] * monomial[j] : 0),
        0,
      );
      if (shared > best) [best, pair] = [shared, [coordinates[a], coordinates[b]]];
    }
  }
  return pair;
}
