import type { Polynomial } from '@sos/poly';
import { divideKeys, keyedTerms, multiplyKeys, squareRootOfKey, termOf, type MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, product, type Fact, type Summand } from '../../kernel/facts.js';
import { namesOf, variablesOf } from './monomials.js';

const MOST_CANDIDATES = 6000;

/** A consequence that is not yet multiplied out exactly. */
export interface Candidate {
  readonly summand: Summand;
  readonly terms: ReadonlyMap<MonomialKey, number>;
}

/**
 * Products of two facts or squares, and multiples of equalities, that could cancel against these monomials. With `spare`,
 * degrees may pass theirs. With `isTied`, each candidate has one of those that are not linear.
 */
export async function candidatesOf(
  facts: readonly Fact[],
  monomials: readonly MonomialKey[],
  { spare, isTied }: { spare: number; isTied: boolean },
  work: Work,
): Promise<readonly Candidate[]> {
  const degree = monomials.reduce((most, monomial) => Math.max(most, monomial.length), 2) + spare;
  const names = namesOf(facts);
  const present = new Set(monomials);
  const squared = new Set(monomials.flatMap((m) => m.split('').filter((x, i) => x === m[i + 1])));
  const squares = variablesOf(facts)
    .filter((x) => !isTied || squared.has(x))
    .map((x) => derive([product([], 1n, termOf(names, x))]));
  const factors = [...facts.filter(({ relation }) => relation !== '='), ...squares].sort(
    (a, b) => a.polynomial.numerators.length - b.polynomial.numerators.length,
  );
  const approximate = (p: Polynomial): [MonomialKey, number][] =>
    [...keyedTerms(p)].map(([monomial, c]) => [monomial, c.toNumber()]);
  const candidates: Candidate[] = [];
  const offer = (summand: Summand, a: readonly [MonomialKey, number][], b: readonly [MonomialKey, number][]): void => {
    const terms = new Map<MonomialKey, number>();
    for (const [m, c] of a) {
      for (const [n, d] of b) {
        const monomial = multiplyKeys(m, n);
        terms.set(monomial, (terms.get(monomial) ?? 0) + c * d);
      }
    }
    // A product that is tied to no nonlinear term of the facts can hardly help.
    if (!isTied || [...terms.keys()].some((monomial) => monomial.length > 1 && present.has(monomial)))
      candidates.push({ summand, terms });
  };
  for (const equality of facts.filter(({ relation }) => relation === '=')) {
    const own = approximate(equality.polynomial);
    const multipliers = new Set([
      ...variablesOf(facts),
      ...monomials.flatMap((m) => own.flatMap(([n]) => (n && divideKeys(m, n)) || [])),
    ]);
    await work.spend((own.length * (monomials.length / 4 + multipliers.size)) / 2);
    for (const monomial of multipliers) {
      if (monomial.length + equality.polynomial.degree > degree || candidates.length > MOST_CANDIDATES / 2) continue;
      offer({ multiplier: termOf(names, monomial), equality }, own, [[monomial, 1]]);
    }
  }
  const [approximations, degrees] = [
    factors.map(({ polynomial: p }) => approximate(p)),
    factors.map(({ polynomial: p }) => p.degree),
  ];
  for (let i = 0; i < factors.length && candidates.length < MOST_CANDIDATES; i++) {
    for (let j = 0; j <= i; j++) {
      if (degrees[i] + degrees[j] > degree) continue;
      await work.spend(1 + (approximations[i].length * approximations[j].length) / 3);
      offer({ weight: Rational.ONE, factors: [factors[j], factors[i]] }, approximations[i], approximations[j]);
    }
  }
  return useful(candidates, present.add(''));
}

/** A candidate is of no use if one of its monomials can be cancelled by nothing else. */
function useful(candidates: readonly Candidate[], present: ReadonlySet<MonomialKey>): readonly Candidate[] {
  for (let pass = 0; pass < 8; pass++) {
    const counts = new Map<MonomialKey, [positive: number, negative: number]>();
    for (const { summand, terms } of candidates) {
      for (const [monomial, c] of terms) {
        if (!counts.has(monomial)) counts.set(monomial, [squareRootOfKey(monomial) ? 1 : 0, 0]);
        if (c > 0 || 'equality' in summand) counts.get(monomial)![0]++;
        if (c < 0 || 'equality' in summand) counts.get(monomial)![1]++;
      }
    }
    const kept = candidates.filter(({ summand, terms }) =>
      [...terms].every(([monomial, c]) => {
        const [positive, negative] = counts.get(monomial)!;
        return (
          present.has(monomial) ||
          c === 0 ||
          ('equality' in summand ? positive + negative > 2 : (c > 0 ? negative : positive) > 0)
        );
      }),
    );
    if (kept.length === candidates.length) break;
    candidates = kept;
  }
  return candidates;
}
