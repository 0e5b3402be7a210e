import { Polynomial } from '@sos/poly';
import { dividesMonomial } from '@sos/poly/internal';
import { solvedFor } from '@sos/verify/internal';
import { bySum, contradiction } from '../../kernel/arguments.js';
import { product, repeated, scaled, type Fact, type Multiple } from '../../kernel/facts.js';
import { shownBy, type Goal, type Shown, type Tactic } from '../../kernel/goal.js';
import { leadingCoefficient, Signs } from '../../kernel/signs.js';
import { bySign } from '../algebra/cases.js';
import { divideOut } from '../algebra/coprime-factors.js';
import { decideWithout } from './substitute.js';

/**
 * Where a multiplier vanishes, many products are 0. One of strict constraints is a contradiction. Of another,
 * some linear factor is 0, which removes a variable.
 */
export const splitOnZeros: Tactic = (goal, search, work) => {
  const equalities = goal.constraints.filter(
    ({ polynomial, relation, defines }) =>
      relation === '=' && !polynomial.isZero() && (!defines || polynomial.numerators.length === 1),
  );
  const modulo = evidentModuloMonomials(goal, equalities);
  if (modulo) return modulo;

  let best: Polynomial[] | undefined;
  for (const equality of equalities) {
    const { strict, linear, rest } = factorsOf(equality.polynomial, goal);
    if (rest.isConstant() && linear.length === 0)
      return shownBy(contradiction([product(strict), scaled(equality, leadingCoefficient(rest).inverse().neg())]));
    if (rest.isConstant() && linear.length < (best?.length ?? Infinity)) best = linear;
  }
  best ??= variablesOfVanishingSum(goal);
  if (!best) return undefined;
  const [factor] = best;
  const variable = factor.occurringVariables().findLast((name) => solvedFor(name, factor))!;
  return bySign(goal, factor, ['>', '=', '<'], (inner, relation, hypothesis) =>
    relation === '=' ? decideWithout(inner, variable, hypothesis, search, work) : search.decide(inner, work),
  );
};

/** If a sum of non-negative monomials is at most 0, each is 0. These are the variables of one that are not known to be positive. */
function variablesOfVanishingSum({ constraints }: Goal): Polynomial[] | undefined {
  const signs = new Signs(constraints);
  for (const { polynomial: p, relation } of constraints) {
    const isSum = !p.isZero() && (signs.byMonomials(p.neg()) ?? (relation === '=' && signs.byMonomials(p)));
    const first = isSum ? Polynomial.of(p.variables, [p.exponents[0]], [1n]) : undefined;
    const linear = first && factorsOf(first, { constraints }).linear;
    if (linear?.length) return linear;
  }
  return undefined;
}

/** p = ∏(the strict constraints)·(powers of linear constraints and variables)·rest */
function factorsOf(
  p: Polynomial,
  { constraints }: Pick<Goal, 'constraints'>,
): { strict: Fact[]; linear: Polynomial[]; rest: Polynomial } {
  const [strict, linear] = [[] as Fact[], [] as Polynomial[]];
  let rest = p;
  const take = (factor: Polynomial): number => {
    const divided = divideOut(rest, factor);
    rest = divided.rest;
    return divided.exponent;
  };
  for (const fact of constraints) if (fact.relation === '>') strict.push(...repeated(fact, take(fact.polynomial)));
  const bounds = constraints.flatMap(({ polynomial, relation }) =>
    relation === '>=' && polynomial.degree === 1 ? polynomial : [],
  );
  for (const factor of [...bounds, ...p.occurringVariables().map((name) => Polynomial.variable(name, p.variables))]) {
    if (take(factor) > 0) linear.push(factor);
  }
  return { strict, linear, rest };
}

/** Often f is plainly non-negative once its multiples of vanishing monomials are gone. */
function evidentModuloMonomials({ f, constraints }: Goal, equalities: readonly Fact[]): Shown | undefined {
  const monomials = equalities.filter(({ polynomial }) => polynomial.numerators.length === 1);
  const multiples: Multiple[] = [];
  const rest = f.terms().filter((term) => {
    const equality = monomials.find(({ polynomial }) => dividesMonomial(polynomial.exponents[0], term.exponents));
    if (!equality) return true;
    multiples.push({
      equality,
      multiplier: Polynomial.fromTerms(f.variables, [term]).exactQuotient(equality.polynomial)!,
    });
    return false;
  });
  const terms = new Signs(constraints).byMonomials(Polynomial.fromTerms(f.variables, rest));
  return terms && shownBy(bySum([...terms, ...multiples]));
}
