import { Polynomial } from '@sos/poly';
import { dividesMonomial } from '@sos/poly/internal';
import { solvedFor } from '@sos/verify/internal';
import { proved } from '../../kernel/finding.js';
import { contradiction, product, writeCone, type Multiples } from '../../kernel/cones.js';
import { divideOut } from '../algebra/coprime-factors.js';
import { leadingCoefficient, Signs } from '../../kernel/signs.js';
import type { Goal, Tactic } from '../../kernel/goal.js';
import { byEmptySet } from '../squares/evident.js';
import { bySign } from '../algebra/cases.js';
import { decideWithout } from './substitute.js';

/**
 * Where a multiplier vanishes, many products are 0. One of strict constraints is a contradiction. Of another,
 * some linear factor is 0, which removes a variable.
 */
export const splitOnZeros: Tactic = (goal, search, work) => {
  const equalities = [...goal.constraints.keys()].filter((item) => {
    const { polynomial, relation, defines } = goal.constraints[item];
    return relation === '=' && !polynomial.isZero() && (!defines || polynomial.numerators.length === 1);
  });
  const modulo = evidentModuloMonomials(goal, equalities);
  if (modulo) return modulo;

  let best: Polynomial[] | undefined;
  for (const item of equalities) {
    const { strict, linear, rest } = factorsOf(goal.constraints[item].polynomial, goal);
    if (rest.isConstant() && linear.length === 0) {
      const cofactor = Polynomial.constant(leadingCoefficient(rest).inverse().neg());
      return byEmptySet(goal, contradiction(product(strict), [{ item, cofactor }], goal.constraints));
    }
    if (rest.isConstant() && linear.length < (best?.length ?? Infinity)) best = linear;
  }
  best ??= variablesOfVanishingSum(goal);
  if (!best) return undefined;
  const [factor] = best;
  const variable = factor.occurringVariables().findLast((name) => solvedFor(name, factor))!;
  return bySign(goal, factor, ['>', '=', '<'], (inner, relation) =>
    relation === '='
      ? decideWithout(inner, variable, goal.constraints.length, search, work)
      : search.decide(inner, work),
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
): { strict: number[]; linear: Polynomial[]; rest: Polynomial } {
  const [strict, linear] = [[] as number[], [] as Polynomial[]];
  let rest = p;
  const take = (factor: Polynomial): number => {
    const divided = divideOut(rest, factor);
    rest = divided.rest;
    return divided.exponent;
  };
  constraints.forEach(({ polynomial, relation }, item) => {
    if (relation === '>') strict.push(...new Array<number>(take(polynomial)).fill(item));
  });
  const bounds = constraints.flatMap(({ polynomial, relation }) =>
    relation === '>=' && polynomial.degree === 1 ? polynomial : [],
  );
  for (const factor of [...bounds, ...p.occurringVariables().map((name) => Polynomial.variable(name, p.variables))]) {
    if (take(factor) > 0) linear.push(factor);
  }
  return { strict, linear, rest };
}

/** Often f is plainly non-negative once its multiples of vanishing monomials are gone. */
function evidentModuloMonomials(
  { f, constraints }: Goal,
  equalities: readonly number[],
): ReturnType<typeof proved> | undefined {
  const monomials = equalities.filter((item) => constraints[item].polynomial.numerators.length === 1);
  const multiples: Multiples[number][] = [];
  const rest = f.terms().filter((term) => {
    const item = monomials.find((each) => dividesMonomial(constraints[each].polynomial.exponents[0], term.exponents));
    if (item === undefined) return true;
    multiples.push({
      item,
      cofactor: Polynomial.fromTerms(f.variables, [term]).exactQuotient(constraints[item].polynomial)!,
    });
    return false;
  });
  const terms = new Signs(constraints).byMonomials(Polynomial.fromTerms(f.variables, rest));
  return terms && proved(writeCone({ terms, multiples }));
}
