import type { Constraint } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Proof } from '@sos/verify';
import { meets } from '@sos/verify/internal';
import { Sparse, type Variable } from './sparse.js';

/** p compared with 0, and why. One with no reason is a hypothesis. */
export interface Fact {
  readonly p: Sparse;
  readonly relation: Constraint['relation'];
  readonly reason?: Reason;
}

/** Either p·∏ divisors is the sum, where the divisors are strict, or p ≥ 0 and −p ≥ 0 are both known. */
export type Reason =
  | { readonly sum: readonly Summand[]; readonly divisors: readonly Fact[] }
  | { readonly atLeast: Fact; readonly atMost: Fact };

/** weight·base²·∏ factors with a positive weight, or any multiple of an equality. */
export type Summand = Product | { readonly multiplier: Sparse; readonly equality: Fact };

export interface Product {
  readonly weight: Rational;
  readonly factors: readonly Fact[];
  readonly base?: Sparse;
}

/** Why some facts cannot all hold: a false constant follows, each sign of p fails, or another search has a proof. */
export type Refutation =
  | { readonly absurd: Fact }
  | { readonly p: Sparse; readonly cases: readonly Case[] }
  | { readonly premises: readonly Fact[]; readonly proof: Proof };

export interface Case {
  readonly relation: '>' | '>=' | '=' | '<=' | '<';
  readonly hypothesis: Fact;
  readonly refutation: Refutation;
}

/** The fact that a sum shows. Pass p if it is known, and always with divisors. */
export function derive(summands: readonly Summand[], p?: Sparse, divisors: readonly Fact[] = []): Fact {
  const sum = summands.filter((each) => ('weight' in each ? !each.weight.isZero() : each.multiplier.size > 0));
  const relation = sum.some(isPositive) ? '>' : sum.every((each) => 'equality' in each) ? '=' : '>=';
  return { p: p ?? Sparse.of(sum.flatMap((each) => [...valueOf(each).terms])), relation, reason: { sum, divisors } };
}

export function isPositive(summand: Summand): summand is Product {
  return 'weight' in summand && !summand.base && summand.factors.every(({ relation }) => relation === '>');
}

function valueOf(summand: Summand): Sparse {
  if ('equality' in summand) return summand.multiplier.mul(summand.equality.p);
  const { weight, factors, base } = summand;
  const parts = [...factors.map(({ p }) => p), ...(base ? [base, base] : [])];
  return parts.reduce((product, part) => product.mul(part), Sparse.term('', weight));
}

/** The weight may be negative only for an equality. */
export function scaled(fact: Fact, weight = Rational.ONE): Summand {
  return fact.relation === '=' ? { multiplier: Sparse.term('', weight), equality: fact } : { weight, factors: [fact] };
}

/** A fact times a strict one, which keeps its relation. */
export function multiplied(fact: Fact, positive: Fact): Summand {
  if (fact.relation === '=') return { multiplier: positive.p, equality: fact };
  return { weight: Rational.ONE, factors: [fact, positive] };
}

export function square(base: Sparse): Fact {
  return derive([{ weight: Rational.ONE, factors: [], base }]);
}

export function isAbsurd({ p, relation }: Fact): boolean {
  return p.degree === 0 && !meets(p.constant.sign(), relation);
}

export function variablesOf(facts: readonly Fact[]): Variable[] {
  return [...new Set(facts.flatMap(({ p }) => p.variables))].sort();
}

export function sizeOf(facts: readonly Fact[]): number {
  return facts.reduce((size, { p }) => size + p.size, 0);
}

export function premisesOf({ reason }: Fact): Fact[] {
  if (!reason) return [];
  if ('atLeast' in reason) return [reason.atLeast, reason.atMost];
  return [...reason.sum.flatMap((each) => ('equality' in each ? each.equality : each.factors)), ...reason.divisors];
}

/** The facts that a refutation rests on, each after its premises, but for those that its own cases assume. */
export function factsOf(refutation: Refutation, done = new Set<Fact>()): Set<Fact> {
  if ('cases' in refutation) {
    for (const each of refutation.cases) factsOf(each.refutation, done);
    for (const each of refutation.cases) done.delete(each.hypothesis);
    return done;
  }
  const pending = 'absurd' in refutation ? [refutation.absurd] : [...refutation.premises];
  while (pending.length > 0) {
    const missing = done.has(pending.at(-1)!) ? [] : premisesOf(pending.at(-1)!).filter((fact) => !done.has(fact));
    if (missing.length === 0) done.add(pending.pop()!);
    for (const fact of missing) pending.push(fact);
  }
  return done;
}

export function hypothesesOf(refutation: Refutation): Fact[] {
  return [...factsOf(refutation)].filter(({ reason }) => !reason);
}

/** The sum that equals the fact, if it has one. */
export function plainSumOf({ reason }: Fact): readonly Summand[] | undefined {
  return reason && 'sum' in reason && reason.divisors.length === 0 ? reason.sum : undefined;
}
