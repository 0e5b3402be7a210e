// Two changes of variables that can lower the degrees: u = x² and u = 1/x. The old variable becomes a root or a
// quotient of the new one, and is then cleared like any other.
import { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import type { Auxiliary } from '@sos/verify/internal';
import { product, scaled } from '../../kernel/facts.js';
import { keeping, shownBy, type Goal, type Outcome, type Search, type Tactic } from '../../kernel/goal.js';
import { Scope } from '../../kernel/scope.js';
import { isSign, leadingCoefficient, markImplied, Signs } from '../../kernel/signs.js';
import { Fractions } from '../algebra/fractions.js';
import { fromNumerator } from './clear.js';

/** f and the conditions that say more than a variable's sign. */
function statedIn({ f, constraints }: Goal): Polynomial[] {
  return [f, ...constraints.flatMap(({ polynomial, implied }) => (implied || isSign(polynomial) ? [] : polynomial))];
}

export const inSquares: Tactic = (goal, search, work) => {
  const stated = statedIn(goal);
  const even = goal.f
    .occurringVariables()
    .filter((name) =>
      stated.every((p) => p.exponents.every((monomial) => (monomial[p.variables.indexOf(name)] ?? 0) % 2 === 0)),
    );
  if (goal.f.degree < 4 || even.length < goal.f.occurringVariables().length) return undefined;
  const scope = new Scope(goal);
  const old = even.map((name): Auxiliary => {
    const x = scope.variable(name);
    const [square, definition] = scope.define('u', x.mul(x));
    const u = scope.variable(square);
    scope.lemma({ polynomial: x.mul(x).sub(u), relation: '=', defines: name }, [scaled(definition, -1n)]);
    scope.lemma({ polynomial: u, relation: '>=' }, [product([], 1n, x), scaled(definition)]);
    return { kind: 'root', name, index: 2, operands: [u] };
  });
  return decideWithoutOld(scope, old, goal, search, work);
};

export const inReciprocals: Tactic = (goal, search, work) => {
  const stated = statedIn(goal);
  const names = [...new Set(stated.flatMap((p) => p.occurringVariables()))];
  const signs = new Signs(goal.constraints);
  if (names.some((name) => signs.ofVariable(name) !== 1 || signs.factOf(name)!.relation !== '>')) return undefined;
  const [ofF, ...ofConditions] = stated.map((p) => p.degree - reversedDegree(p));
  const gain = ofConditions.reduce((sum, each) => sum + each, 0);
  if (ofConditions.some((each) => each < 0) || (gain === 0 && ofF < 2)) return undefined;

  const scope = new Scope(goal);
  const old = names.map((name): Auxiliary => {
    const sign = signs.factOf(name)!;
    const scale = leadingCoefficient(sign.polynomial);
    const [reciprocal, definition] = scope.define('u', Polynomial.constant(scale), [sign], { defines: name });
    const u = scope.variable(reciprocal);
    scope.lemma({ polynomial: u, relation: '>', divisorOf: name }, [product([], scale), scaled(definition)], [sign]);
    return { kind: 'quotient', name, operands: [Polynomial.constant(scale, scope.variables), u.scale(scale)] };
  });
  return decideWithoutOld(scope, old, goal, search, work);
};

/** The degree of the numerator of p(1/x₁, 1/x₂, …). */
function reversedDegree({ variables, exponents }: Polynomial): number {
  const highest = variables.map((_, i) => exponents.reduce((most, monomial) => Math.max(most, monomial[i]), 0));
  return totalDegree(highest) - exponents.reduce((least, monomial) => Math.min(least, totalDegree(monomial)), Infinity);
}

async function decideWithoutOld(
  scope: Scope,
  old: readonly Auxiliary[],
  { f, constraints }: Goal,
  search: Search,
  work: Work,
): Promise<Outcome | undefined> {
  const isNew = (p: Polynomial): boolean => !p.occurringVariables().some((x) => old.some(({ name }) => name === x));
  const operandsOf = ({ operands }: Auxiliary): Polynomial[] => operands.map((p) => p.withVariables(scope.variables));
  scope.goal = { ...scope.goal, auxiliaries: old.map((each) => ({ ...each, operands: operandsOf(each) })) };
  const fractions = new Fractions(scope, search, work);
  for (const condition of constraints) {
    const { polynomial, implied } = condition;
    if (!implied && !isSign(polynomial) && !isNew(polynomial))
      fractions.addCleared(condition, await fractions.clear(polynomial));
  }
  const cleared = await fractions.clear(f);
  const inner = keeping({ ...scope.goal, f: cleared.numerator, auxiliaries: [] }, ({ polynomial }) =>
    isNew(polynomial),
  );
  const outcome = await search.decide({ ...inner, constraints: markImplied(inner.constraints) }, work);
  if (outcome.verdict !== 'nonnegative') return undefined;
  return shownBy(scope.closing(await fromNumerator(fractions, cleared, outcome.argument)));
}
