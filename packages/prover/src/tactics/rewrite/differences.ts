import { Grading, symmetriesOf, type Sum } from '@sos/multivsos/internal';
import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { solvedFor } from '@sos/verify/internal';
import { gaveUp, proved } from '../../kernel/finding.js';
import { product, writeCone } from '../../kernel/cones.js';
import { Fractions } from '../algebra/fractions.js';
import { Ledger } from '../../kernel/ledger.js';
import { Signs } from '../../kernel/signs.js';
import { withConditions, type Goal, type Outcome, type Tactic } from '../../kernel/goal.js';
import { essential, gather } from '../sums/sum-of-pieces.js';
import { bySign } from '../algebra/cases.js';
import { substitute } from './substitute.js';

/** The terms of all leaves together. A longer proof is of no use to anyone. */
const MOST_TERMS = 30_000;
const DEEPEST = 24;

/**
 * Orders the variables as far as symmetry allows, and takes the linear conditions as coordinates, such as b − a and
 * c − b, or a + b − c for a triangle. Then f often has no negative coefficient. If it has, two coordinates are compared.
 */
export const byDifferences: Tactic = async (goal, search, work) => {
  work.stage('substituting differences');
  const outer = new Ledger(goal);
  const { sum, sources } = await gather([{ part: goal.f, numerator: goal.f, divisors: [] }], outer, [], work);
  const linear = [...sum.inequalities.keys()].filter((k) => sum.inequalities[k].degree === 1);
  if (sum.equalities.length > 0 || linear.length < sum.variables.length) return undefined;

  // The conditions may have been made homogeneous, and symmetry needs them exactly so.
  const fractions = new Fractions(outer, search, work);
  const items: number[] = [];
  for (const k of linear) {
    const [g, { item, weight }] = [sum.inequalities[k], sources[k]];
    if (outer.polynomialOf(item).scale(weight).equals(g)) items.push(item);
    else
      items.push(
        outer.lemma({ polynomial: g, relation: '>=' }, writeCone(await fractions.identity(g, product([item], weight)))),
      );
  }
  const f = sum.summands[0].numerator.withVariables(outer.variables);
  const ledger = new Ledger({
    ...outer.goal,
    f,
    constraints: outer.goal.constraints.map(({ polynomial, relation }) => ({ polynomial, relation })),
  });
  ledger.keep((_, item) => items.includes(item));
  const isAlike = ledger.goal.constraints.every(({ relation }) => relation === ledger.goal.constraints[0].relation);
  if (isAlike) await order(ledger, { ...sum, inequalities: linear.map((k) => sum.inequalities[k]) }, work);

  const budget = { terms: MOST_TERMS, mayCompare: new Grading(sum).ofSum(sum) !== undefined };
  const outcome = ledger.close(await inCoordinates(ledger.goal, budget, 0, work));
  if (outcome.verdict !== 'nonnegative') return undefined;
  if (f.equals(goal.f)) return outer.close(outcome);
  const item = outer.lemma({ polynomial: f, relation: '>=' }, outcome.proof);
  return outer.close(proved(writeCone(await fractions.identity(goal.f, product([item])))));
};

/** Takes a variable to be the least of its orbit, and goes on with the permutations that fix it. */
async function order(ledger: Ledger, sum: Sum, work: Work): Promise<void> {
  let group = await symmetriesOf(sum, work);
  for (const [i, name] of sum.variables.entries()) {
    const movers = [
      ...new Map(group.filter(({ variables }) => variables[i] !== i).map((each) => [each.variables[i], each])).values(),
    ];
    group = group.filter(({ variables }) => variables[i] === i);
    if (movers.length === 0) continue;
    const permutations = movers.map(({ variables }) =>
      ledger.variables.map((each) => sum.variables[variables[sum.variables.indexOf(each)]] ?? each),
    );
    ledger.wrap((proof) => ({ kind: 'symmetry', permutations, polynomial: `-${name}`, proof }));
    const differences = movers.map(({ variables }) =>
      Polynomial.variable(sum.variables[variables[i]], ledger.variables).sub(Polynomial.variable(name)),
    );
    ledger.goal = withConditions(
      ledger.goal,
      ...differences.map((polynomial) => ({ polynomial, relation: '>=' }) as const),
    );
  }
}

async function inCoordinates(
  goal: Goal,
  budget: { terms: number; readonly mayCompare: boolean },
  depth: number,
  work: Work,
): Promise<Outcome> {
  const ledger = new Ledger(goal);
  const needed = await essential(
    goal.constraints.map(({ polynomial }) => polynomial),
    work,
  );
  ledger.keep(({ polynomial }) => needed.includes(polynomial));
  const coordinates = new Set(
    needed.flatMap((g) => (g.numerators.length === 1 && g.numerators[0] > 0n ? g.occurringVariables() : [])),
  );
  for (const item of needed.keys()) {
    const g = ledger.polynomialOf(item);
    const old = g.occurringVariables().findLast((name) => !coordinates.has(name) && solvedFor(name, g));
    if (!old) continue;
    coordinates.add(ledger.name('u', g).occurringVariables()[0]);
    await substitute(ledger, old, ledger.goal.constraints.length - 1, work);
  }
  const { f, constraints } = ledger.goal;
  await work.spend(10 * f.numerators.length);
  const terms = new Signs(constraints).byMonomials(f);
  if (terms)
    return (budget.terms -= terms.length) < 0
      ? gaveUp('the proof grows too long')
      : ledger.close(proved(writeCone({ terms })));

  const pair =
    budget.mayCompare && depth < DEEPEST && budget.terms > 0 ? pairToCompare(f, [...coordinates]) : undefined;
  if (!pair) return gaveUp('a coefficient stays negative');
  let failed: Outcome | undefined;
  const [u, v] = pair.map((name) => Polynomial.variable(name, ledger.variables));
  ledger.keep(({ polynomial }) => polynomial.numerators.length === 1);
  const outcome = await bySign(ledger.goal, u.sub(v), ['>=', '<='], async (inner) => {
    const result = failed ?? (await inCoordinates(inner, budget, depth + 1, work));
    if (result.verdict === 'unknown') failed = result;
    return result;
  });
  return ledger.close(outcome);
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
