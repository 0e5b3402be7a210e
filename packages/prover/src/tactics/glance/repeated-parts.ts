// A sum that a claim has again and again is one unknown to a person.
import { DEFAULT_LIMITS, Polynomial, type Expression, type Proposition } from '@sos/poly';
import { constantTerm, normalFormOf, polynomialOfTree } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { compared, readPolynomial } from '@sos/verify/internal';
import { bySum, contradiction } from '../../kernel/arguments.js';
import { assume, derive, positive, product, scaled, shown, type Argument, type Fact } from '../../kernel/facts.js';
import { isRefutation, refutation, withConditions, type Goal, type Search } from '../../kernel/goal.js';
import { Scope } from '../../kernel/scope.js';
import { Glance } from './glance.js';

/** Each name is defined and put back in a step of its own. */
const MOST_NAMES = 12;

/** An argument that holds whatever values the repeated sums take in their ranges, if that leaves no more unknowns. */
export async function withPartsNamed(
  goal: Goal,
  [comparator, ...sides]: Proposition,
  search: Search,
  work: Work,
): Promise<Argument | undefined> {
  if (!/^[<>]/.test(comparator) || goal.auxiliaries.length > 0) return undefined;
  const [greater, less] = (comparator[0] === '>' ? sides : sides.reverse()) as Expression[];
  const difference: Expression = ['+', greater, ['-', less]];
  const leaves = leavesOf(difference).map((text) => readPolynomial(text, goal.f.variables));
  const forms = repeatedForms(leaves);
  const unnamed = leaves.filter((leaf) => !forms.has(normalFormOf(leaf).key));
  const [before, kept] = [leaves, unnamed].map((list) => new Set(list.flatMap((leaf) => leaf.occurringVariables())));
  if (forms.size === 0 || forms.size > MOST_NAMES || kept.size + forms.size > before.size) return undefined;

  const [scope, glance] = [new Scope(goal), new Glance(goal, work)];
  const names = new Map<string, { name: string; definition: Fact }>();
  const bounds: Fact[] = [];
  for (const [key, form] of forms) {
    const [name, definition] = scope.define('u', form);
    names.set(key, { name, definition });
    const { lower, upper } = await glance.polynomial(form);
    for (const [sign, floor] of [
      [1n, lower],
      [-1n, upper],
    ] as const) {
      const excess = floor && scope.variable(name).scale(sign).sub(floor.value);
      if (floor) bounds.push(scope.add(derive([...floor.sum, scaled(definition, sign)], excess)));
    }
  }
  const named = mapLeaves(difference, (text) => {
    const leaf = readPolynomial(text, goal.f.variables);
    const { key, scale } = normalFormOf(leaf);
    if (!names.has(key)) return text;
    const factor = scale.div(normalFormOf(forms.get(key)!).scale);
    return String(Polynomial.variable(names.get(key)!.name).scale(factor).add(constantTerm(leaf)));
  });
  const f = polynomialOfTree(named, DEFAULT_LIMITS)!.withVariables(scope.variables);
  const others = goal.constraints.filter(
    ({ doubted, polynomial }) => !doubted && polynomial.occurringVariables().every((name) => kept.has(name)),
  );
  const constraints = [...others, ...bounds].map((fact) => scope.conditionOf(fact));
  const smaller: Goal = { f, constraints, choices: [], auxiliaries: [] };

  const doubt = isRefutation(goal) ? goal.constraints.find(({ doubted }) => doubted) : undefined;
  const atMostZero = assume({ ...compared(f, '<='), doubted: true });
  const outcome = await search.decide(doubt ? withConditions(refutation(smaller), atMostZero) : smaller, work);
  if (outcome.verdict !== 'nonnegative') return undefined;
  const lemma = scope.add(doubt ? positive(f, () => outcome.argument, atMostZero) : shown(f, outcome.argument));
  let facts = [lemma, ...(doubt ? [doubt] : []), ...[...names.values()].map(({ definition }) => definition)];
  for (const { name } of [...names.values()].reverse()) {
    const imageOf = await scope.substitute(name, facts.pop()!, work);
    facts = facts.map(imageOf);
  }
  const sum = facts.map((fact) => product([fact]));
  return scope.closing(doubt ? contradiction(sum) : bySum(sum));
}

/** The sums that occur more than once, up to a factor and a constant, by their keys. */
function repeatedForms(leaves: readonly Polynomial[]): Map<string, Polynomial> {
  const [seen, repeated] = [new Map<string, Polynomial>(), new Map<string, Polynomial>()];
  for (const leaf of leaves) {
    const { key, form } = normalFormOf(leaf);
    if (form.length < 2) continue;
    if (seen.has(key)) repeated.set(key, seen.get(key)!);
    else seen.set(key, leaf.sub(constantTerm(leaf)));
  }
  return repeated;
}

function leavesOf(expression: Expression): string[] {
  const leaves: string[] = [];
  mapLeaves(expression, (text) => leaves[leaves.push(text) - 1]);
  return leaves;
}

function mapLeaves(expression: Expression, change: (text: string) => string): Expression {
  if (typeof expression === 'string') return change(expression);
  if (expression[0] === '^') return ['^', mapLeaves(expression[1], change), expression[2]];
  const [operator, ...operands] = expression;
  return [operator, ...operands.map((operand) => mapLeaves(operand, change))] as unknown as Expression;
}
