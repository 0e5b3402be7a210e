import { Polynomial } from '@sos/poly';
import { lcm } from '@sos/rational';
import { isSame, product, shown, type Cone, type Fact } from '../../kernel/facts.js';
import { definitionOf, noting, shownBy, type Tactic } from '../../kernel/goal.js';
import { pruned } from '../../kernel/prune.js';
import { Scope } from '../../kernel/scope.js';
import { Signs } from '../../kernel/signs.js';
import { fromLinearConditions } from '../algebra/divisors.js';
import { Fractions } from '../algebra/fractions.js';
import { nameRoot, type NamedRoot } from '../algebra/named-roots.js';
import { byPowers, equalByPowers, noteSigns } from '../algebra/powers.js';
import { atAGlance } from '../glance/at-a-glance.js';
import { Glance } from '../glance/glance.js';

/** A higher power raises the degree of all else too far for any search but a glance. */
const HIGHEST_POWER = 8;
const HIGHEST_AT_A_GLANCE = 100_000;

/** Where roots are taken of variables or their products, a = xᵏ removes them. Then a ≥ b becomes x ≥ y. */
export const variablesAsPowers: Tactic = async (goal, search, work) => {
  const scope = new Scope(goal);
  for (const { kind, operands } of goal.auxiliaries) {
    for (const name of kind === 'root' && operands[0].numerators.length === 1 ? operands[0].occurringVariables() : []) {
      if (new Signs(scope.goal.constraints).ofVariable(name) !== 0) continue;
      const polynomial = scope.variable(name);
      const terms = await fromLinearConditions(polynomial, scope.goal, work);
      if (terms) scope.lemma({ polynomial, relation: '>=' }, terms);
    }
  }
  const signs = new Signs(scope.goal.constraints);
  const isPlain = (name: string): boolean =>
    signs.ofVariable(name) === 1 && !goal.auxiliaries.some((each) => each.name === name);
  const roots = goal.auxiliaries.flatMap((each) => {
    const [radicand] = each.operands;
    const isMonomial =
      radicand.degree > 0 && radicand.numerators.length === 1 && radicand.occurringVariables().every(isPlain);
    return each.kind === 'root' && isMonomial && radicand.numerators[0] === 1n && radicand.denominator === 1n
      ? each
      : [];
  });
  const power = Number(roots.reduce((multiple, { index }) => lcm(multiple, BigInt(index)), 1n));
  const isHigh = power > HIGHEST_POWER;
  if (power === 1 || (isHigh && (roots.length < goal.auxiliaries.length || power > HIGHEST_AT_A_GLANCE)))
    return undefined;
  const fractions = new Fractions(scope, search, work);
  for (const { name } of roots) await noteSigns(fractions, scope.variable(name), search, work);
  const bases = new Map<string, NamedRoot>();
  for (const name of new Set(roots.flatMap(({ operands }) => operands[0].occurringVariables()))) {
    const radicand = scope.variable(name);
    const base = await nameRoot(fractions, { index: power, radicand }, search, work);
    // A condition that a root is at most 0 hides its other sign.
    if (!base) return undefined;
    bases.set(name, base);
  }
  const ofBases = new Signs([...bases.values()].map(({ sign }) => sign));
  const rootOf = ({ variables, exponents: [monomial] }: Polynomial, index: number): Cone => {
    const powers = monomial.flatMap((e, i) =>
      e > 0 ? scope.variable(bases.get(variables[i])!.name).pow((e * power) / index) : [],
    );
    return ofBases.byMonomials(powers.reduce((all, each) => all.mul(each)))!;
  };
  for (const { name } of isHigh ? bases.values() : []) {
    const ends = await new Glance(scope.goal, work).endsOf(scope.variable(name));
    for (const end of ends) if (!scope.goal.constraints.some((known) => isSame(known, end))) scope.add(end);
  }

  const ordered = goal.constraints.filter(({ polynomial: g, relation }) => {
    const isDifference =
      g.degree === 1 && g.isHomogeneous() && g.numerators.length === 2 && g.numerators[0] === -g.numerators[1];
    return relation === '>=' && isDifference && g.occurringVariables().every((name) => bases.has(name));
  });
  for (const order of ordered) {
    const g = order.polynomial;
    const [larger, smaller] = g.terms().sort((a, b) => b.coefficient.compare(a.coefficient));
    const [left, right] = [larger, smaller].map((term) => rootOf(Polynomial.fromTerms(g.variables, [term]), power));
    const [high, low] = [await fractions.valueOf(left), await fractions.valueOf(right)];
    const gap = [product([order], larger.coefficient.inverse())];
    scope.add(shown(high.sub(low), await byPowers(fractions, left, low, power, gap)));
  }
  scope.goal = noting(scope.goal, (c) => ordered.some((order) => isSame(order, c)) && { spare: true });

  let equalities: [variable: string, equality: Fact][] = [];
  for (const root of roots) {
    if ([...bases.values()].some(({ name }) => name === root.name)) continue;
    const own = new Signs(scope.goal.constraints).byMonomials(scope.variable(root.name));
    if (!own) return undefined;
    equalities.push([root.name, await equalByPowers(fractions, own, rootOf(root.operands[0], root.index), root.index)]);
  }
  for (const [variable, { name }] of bases) equalities.push([variable, definitionOf(name, scope.goal)]);
  while (equalities.length > 0) {
    const imageOf = await scope.substitute(...equalities[0], work);
    equalities = equalities.slice(1).map(([variable, equality]) => [variable, imageOf(equality)]);
  }

  const isFreed = (name: string | undefined): boolean => [...bases.values()].some((base) => base.name === name);
  const auxiliaries = scope.goal.auxiliaries.filter(({ name }) => !isFreed(name));
  const freed = noting({ ...scope.goal, auxiliaries }, ({ defines }) => isFreed(defines) && { defines: undefined });
  if (isHigh) {
    const argument = await atAGlance(pruned(freed), undefined, work);
    return argument && scope.close(shownBy(argument));
  }
  const outcome = await search.decide(pruned(freed), work);
  return outcome.verdict === 'negative' ? undefined : scope.close(outcome);
};
