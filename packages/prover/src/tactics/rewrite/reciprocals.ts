import { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import type { Auxiliary } from '@sos/verify/internal';
import { product, scaled, type Fact } from '../../kernel/facts.js';
import { shownBy, type Tactic } from '../../kernel/goal.js';
import { Scope } from '../../kernel/scope.js';
import { isSign, leadingCoefficient, markImplied, Signs } from '../../kernel/signs.js';
import { Fractions } from '../algebra/fractions.js';
import { fromNumerator } from './clear.js';

/** Puts u = 1/x for each variable, where that lowers the degrees. Each x becomes a quotient, and is cleared like any other. */
export const inReciprocals: Tactic = async (goal, search, work) => {
  const conditions = goal.constraints.filter(({ polynomial, implied }) => !implied && !isSign(polynomial));
  const stated = [goal.f, ...conditions.map(({ polynomial }) => polynomial)];
  const names = [...new Set(stated.flatMap((p) => p.occurringVariables()))];
  const signs = new Signs(goal.constraints);
  if (names.some((name) => signs.ofVariable(name) !== 1 || signs.factOf(name)!.relation !== '>')) return undefined;
  const [ofF, ...ofConditions] = stated.map((p) => p.degree - reversedDegree(p));
  const gain = ofConditions.reduce((sum, each) => sum + each, 0);
  if (ofConditions.some((each) => each < 0) || (gain === 0 && ofF < 2)) return undefined;

  const scope = new Scope(goal);
  const reciprocals = names.map((name) => {
    const sign = signs.factOf(name)!;
    const scale = leadingCoefficient(sign.polynomial);
    const [u, definition] = scope.define('u', Polynomial.constant(scale), [sign], { defines: name });
    const positive = { polynomial: scope.variable(u), relation: '>', divisorOf: name } as const;
    scope.lemma(positive, [product([], scale), scaled(definition)], [sign]);
    return { name, u, scale };
  });
  const auxiliaries = reciprocals.map(({ name, u, scale }): Auxiliary => {
    return {
      kind: 'quotient',
      name,
      operands: [Polynomial.constant(scale, scope.variables), scope.variable(u).scale(scale)],
    };
  });
  scope.goal = { ...scope.goal, auxiliaries };

  const fractions = new Fractions(scope, search, work);
  const isNew = ({ polynomial }: Fact): boolean => !polynomial.occurringVariables().some((x) => names.includes(x));
  for (const condition of conditions.filter((each) => !isNew(each)))
    fractions.addCleared(condition, await fractions.clear(condition.polynomial));
  const cleared = await fractions.clear(goal.f);
  const constraints = markImplied(scope.goal.constraints.filter(isNew));
  const outcome = await search.decide({ f: cleared.numerator, constraints, choices: [], auxiliaries: [] }, work);
  if (outcome.verdict !== 'nonnegative') return undefined;
  return shownBy(scope.closing(await fromNumerator(fractions, cleared, outcome.argument)));
};

/** The degree of the numerator of p(1/x₁, 1/x₂, …). */
function reversedDegree({ variables, exponents }: Polynomial): number {
  const highest = variables.map((_, i) => exponents.reduce((most, monomial) => Math.max(most, monomial[i]), 0));
  return totalDegree(highest) - exponents.reduce((least, monomial) => Math.min(least, totalDegree(monomial)), Infinity);
}
