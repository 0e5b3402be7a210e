// Two changes of variables that can lower the degrees: u = x² and u = 1/x. The old variable becomes a root or a
// quotient of the new one, and is then cleared like any other.
import { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import type { Auxiliary } from '@sos/verify/internal';
import { proved } from '../../kernel/finding.js';
import { contradiction, product, writeCone } from '../../kernel/cones.js';
import { Fractions } from '../algebra/fractions.js';
import { Ledger } from '../../kernel/ledger.js';
import { isSign, leadingCoefficient, markImplied, Signs } from '../../kernel/signs.js';
import type { Goal, Outcome, Search, Tactic } from '../../kernel/goal.js';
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
  const ledger = new Ledger(goal);
  const old = even.map((name): Auxiliary => {
    const x = Polynomial.variable(name, ledger.variables);
    const [u, item] = [ledger.name('u', x.mul(x)), ledger.goal.constraints.length - 1];
    const proofOf = (sign: bigint): ReturnType<typeof writeCone> =>
      writeCone({ terms: [], multiples: [{ item, cofactor: Polynomial.constant(sign) }] });
    ledger.lemma({ polynomial: x.mul(x).sub(u), relation: '=', defines: name }, proofOf(-1n), proofOf(1n));
    const multiples = [{ item, cofactor: Polynomial.constant(1n) }];
    ledger.lemma({ polynomial: u, relation: '>=' }, writeCone({ terms: product([], 1n, x), multiples }));
    return { kind: 'root', name, index: 2, operands: [u] };
  });
  return decideWithoutOld(ledger, old, goal, search, work);
};

export const inReciprocals: Tactic = (goal, search, work) => {
  const stated = statedIn(goal);
  const names = [...new Set(stated.flatMap((p) => p.occurringVariables()))];
  const signs = new Signs(goal.constraints);
  const items = names.map((name) => signs.termsOf(Polynomial.variable(name, goal.f.variables))?.[0].factors[0] ?? -1);
  if (items.some((item) => goal.constraints[item]?.relation !== '>')) return undefined;
  const [ofF, ...ofConditions] = stated.map((p) => p.degree - reversedDegree(p));
  const gain = ofConditions.reduce((sum, each) => sum + each, 0);
  if (ofConditions.some((each) => each < 0) || (gain === 0 && ofF < 2)) return undefined;

  const ledger = new Ledger(goal);
  const old = names.map((name, i): Auxiliary => {
    const scale = leadingCoefficient(ledger.polynomialOf(items[i]));
    const u = ledger.reciprocal('u', items[i], name);
    const item = ledger.goal.constraints.length - 1;
    const opposite = [...ledger.goal.constraints, { polynomial: u.neg(), relation: '>=' } as const];
    const terms = [...product([], scale), ...product([items[i], item + 1])];
    const refuted = contradiction(terms, [{ item, cofactor: Polynomial.constant(1n) }], opposite);
    ledger.lemma({ polynomial: u, relation: '>', divisorOf: name }, writeCone(refuted));
    return { kind: 'quotient', name, operands: [Polynomial.constant(scale, ledger.variables), u.scale(scale)] };
  });
  return decideWithoutOld(ledger, old, goal, search, work);
};

/** The degree of the numerator of p(1/x₁, 1/x₂, …). */
function reversedDegree({ variables, exponents }: Polynomial): number {
  const highest = variables.map((_, i) => exponents.reduce((most, monomial) => Math.max(most, monomial[i]), 0));
  return totalDegree(highest) - exponents.reduce((least, monomial) => Math.min(least, totalDegree(monomial)), Infinity);
}

async function decideWithoutOld(
  ledger: Ledger,
  old: readonly Auxiliary[],
  { f, constraints }: Goal,
  search: Search,
  work: Work,
): Promise<Outcome | undefined> {
  const isNew = (p: Polynomial): boolean => !p.occurringVariables().some((x) => old.some(({ name }) => name === x));
  const operandsOf = ({ operands }: Auxiliary): Polynomial[] => operands.map((p) => p.withVariables(ledger.variables));
  ledger.goal = { ...ledger.goal, auxiliaries: old.map((each) => ({ ...each, operands: operandsOf(each) })) };
  const fractions = new Fractions(ledger, search, work);
  for (const [item, { polynomial, implied }] of constraints.entries()) {
    if (!implied && !isSign(polynomial) && !isNew(polynomial))
      fractions.clearedLemma(item, await fractions.clear(polynomial));
  }
  const cleared = await fractions.clear(f);
  const inner = new Ledger({ ...ledger.goal, f: cleared.numerator, auxiliaries: [] });
  inner.keep(({ polynomial }) => isNew(polynomial));
  inner.goal = { ...inner.goal, constraints: markImplied(inner.goal.constraints) };
  const outcome = inner.close(await search.decide(inner.goal, work));
  if (outcome.verdict !== 'nonnegative') return undefined;
  return ledger.close(proved(await fromNumerator(ledger, cleared, outcome.proof, work)));
}
