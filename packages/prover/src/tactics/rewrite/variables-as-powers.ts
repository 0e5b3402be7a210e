import { Polynomial } from '@sos/poly';
import { lcm } from '@sos/rational';
import { product, writeCone, type Cone } from '../../kernel/cones.js';
import { fromLinearConditions } from '../algebra/divisors.js';
import { Fractions } from '../algebra/fractions.js';
import { Ledger } from '../../kernel/ledger.js';
import { equalByPowers, noteSigns, refuteByPowers, unlessNegative } from '../algebra/powers.js';
import { Signs } from '../../kernel/signs.js';
import type { Tactic } from '../../kernel/goal.js';
import { nameRoot } from '../sums/named-roots.js';
import { substitute } from './substitute.js';

/** A higher power raises the degree of all else too far. */
const HIGHEST_POWER = 8;

/** Where roots are taken of variables or their products, a = xᵏ removes them. Then a ≥ b becomes x ≥ y. */
export const variablesAsPowers: Tactic = async (goal, search, work) => {
  const ledger = new Ledger(goal);
  for (const { kind, operands } of goal.auxiliaries) {
    for (const name of kind === 'root' && operands[0].numerators.length === 1 ? operands[0].occurringVariables() : []) {
      if (new Signs(ledger.goal.constraints).ofVariable(name) !== 0) continue;
      const polynomial = Polynomial.variable(name, ledger.variables);
      const terms = await fromLinearConditions(polynomial, ledger.goal, work);
      if (terms) ledger.lemma({ polynomial, relation: '>=' }, writeCone({ terms }));
    }
  }
  const signs = new Signs(ledger.goal.constraints);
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
  if (power === 1 || power > HIGHEST_POWER) return undefined;
  const fractions = new Fractions(ledger, search, work);
  for (const { name } of roots) await noteSigns(fractions, Polynomial.variable(name, ledger.variables), search, work);
  const bases = new Map<string, { name: string; item: number }>();
  for (const name of new Set(roots.flatMap(({ operands }) => operands[0].occurringVariables()))) {
    const radicand = Polynomial.variable(name, ledger.variables);
    const base = await nameRoot(fractions, { index: power, radicand }, search, work);
    // A condition that a root is at most 0 hides its other sign.
    if (!base) return undefined;
    bases.set(name, base);
  }
  const rootOf = ({ variables, exponents: [monomial] }: Polynomial, index: number): Cone =>
    product(
      monomial.flatMap((e, i) =>
        e > 0 ? new Array<number>((e * power) / index).fill(bases.get(variables[i])!.item) : [],
      ),
    );

  const ordered = [...goal.constraints.entries()].filter(([, { polynomial: g, relation }]) => {
    const isDifference =
      g.degree === 1 && g.isHomogeneous() && g.numerators.length === 2 && g.numerators[0] === -g.numerators[1];
    return relation === '>=' && isDifference && g.occurringVariables().every((name) => bases.has(name));
  });
  for (const [item, { polynomial: g }] of ordered) {
    const [larger, smaller] = g.terms().sort((a, b) => b.coefficient.compare(a.coefficient));
    const [left, right] = [larger, smaller].map((term) => rootOf(Polynomial.fromTerms(g.variables, [term]), power));
    const polynomial = (await fractions.valueOf(left)).sub(await fractions.valueOf(right));
    const refuted = await refuteByPowers(
      fractions,
      left,
      await fractions.valueOf(right),
      power,
      product([item], larger.coefficient.inverse()),
    );
    ledger.lemma({ polynomial, relation: '>=' }, unlessNegative(polynomial, ledger.goal.constraints.length, refuted));
  }

  const equalities: [variable: string, item: number][] = [];
  for (const root of roots) {
    if ([...bases.values()].some(({ name }) => name === root.name)) continue;
    const own = new Signs(ledger.goal.constraints).byMonomials(Polynomial.variable(root.name, ledger.variables));
    if (!own) return undefined;
    equalities.push([root.name, await equalByPowers(fractions, own, rootOf(root.operands[0], root.index), root.index)]);
  }
  for (const [variable, { name }] of bases) {
    equalities.push([
      variable,
      ledger.goal.constraints.findIndex(({ defines, relation }) => defines === name && relation === '='),
    ]);
  }
  for (const [variable, item] of equalities) await substitute(ledger, variable, item, work);

  const isFreed = (name: string | undefined): boolean => [...bases.values()].some((base) => base.name === name);
  ledger.goal = {
    ...ledger.goal,
    constraints: ledger.goal.constraints.map((c, item) => ({
      ...c,
      defines: isFreed(c.defines) ? undefined : c.defines,
      spare: c.spare ?? ordered.some(([each]) => each === item),
    })),
    auxiliaries: ledger.goal.auxiliaries.filter(({ name }) => !isFreed(name)),
  };
  ledger.prune();
  const outcome = await search.decide(ledger.goal, work);
  return outcome.verdict === 'negative' ? undefined : ledger.close(outcome);
};
