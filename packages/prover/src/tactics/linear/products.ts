import type { Polynomial } from '@sos/poly';
import { divideKeys, keyedTerms, multiplyKeys, squareRootOfKey, termOf, type MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, product, type Argument, type Fact, type Summand } from '../../kernel/facts.js';
import { monomialsOf, namesOf, squaresAmong, variablesOf } from './monomials.js';
import type { Relaxation } from './relaxation.js';

const MOST_CANDIDATES = 6000;
const CUTS_A_ROUND = 12;
const ROUNDS = 60;

/** Which consequences are tried. */
export interface Reach {
  /** By how much degrees may pass those of the facts. */
  readonly spare: number;
  /** Whether each must share a nonlinear monomial with the facts. */
  readonly isTied: boolean;
  readonly roundsOfTangents: number;
  /** A further fact of the relaxation, which is to be no factor. */
  readonly target?: Fact;
}

export const NEAR: Reach = { spare: 0, isTied: true, roundsOfTangents: 8 };
export const FAR: Reach = { spare: 1, isTied: false, roundsOfTangents: 8 };

/** A consequence that is not yet multiplied out exactly. */
interface Candidate {
  readonly summand: Summand;
  readonly terms: ReadonlyMap<MonomialKey, number>;
}

/**
 * Adds products of two facts, multiples of equalities and squares to a relaxation that holds the facts. Only those
 * that its current point violates are added, which keeps it small.
 */
export async function refuteByProducts(
  facts: readonly Fact[],
  relaxation: Relaxation,
  reach: Reach,
  work: Work,
): Promise<Argument | undefined> {
  const all = reach.target ? [...facts, reach.target] : facts;
  const [names, monomials] = [namesOf(all), monomialsOf(all)];
  let candidates = useful(await candidatesOf(facts, monomials, reach, work), new Set(['', ...monomials]));
  for (let round = 0; round < ROUNDS; round++) {
    const point = new Map([...relaxation.point()].map(([monomial, value]) => [monomial, value.toNumber()]));
    await work.spend(3 * point.size + candidates.reduce((size, { terms }) => size + terms.size / 8, 0));
    const chosen = new Set(
      candidates
        .map((candidate) => ({ candidate, violation: violationOf(candidate, point) }))
        .filter(({ violation }) => violation > 0)
        .sort((a, b) => b.violation - a.violation)
        .slice(0, CUTS_A_ROUND + 2 * round)
        .map(({ candidate }) => candidate),
    );
    const cuts = [
      ...[...chosen].map(({ summand }) => derive([summand])),
      ...(round < reach.roundsOfTangents ? tangents(names, point) : []),
    ];
    if (cuts.length === 0) return undefined;
    candidates = candidates.filter((candidate) => !chosen.has(candidate));
    const fresh = monomialsOf(cuts).filter((monomial) => !point.has(monomial));
    const refutation = await relaxation.refute([...cuts, ...squaresAmong(names, fresh)], work);
    if (refutation) return refutation;
  }
  return undefined;
}

async function candidatesOf(
  facts: readonly Fact[],
  monomials: readonly MonomialKey[],
  { spare, isTied }: Reach,
  work: Work,
): Promise<Candidate[]> {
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
  return candidates;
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

/** Positive if the point violates the candidate, and greater for short ones. */
function violationOf({ summand, terms }: Candidate, point: ReadonlyMap<MonomialKey, number>): number {
  let [value, size] = [0, 0];
  for (const [monomial, c] of terms) {
    const term = monomial ? c * (point.get(monomial) ?? 0) : c;
    [value, size] = [value + term, size + Math.abs(term)];
  }
  const shortfall = 'equality' in summand ? Math.abs(value) : -value;
  if (shortfall > 1e-11 * size) return (0.1 + shortfall / size) / terms.size;
  const isStrict = 'weight' in summand && summand.factors.every(({ relation }) => relation === '>');
  return isStrict && shortfall >= -1e-11 * size ? 0.1 / terms.size : 0;
}

/** Squares (a − r·b)² of two monomials, which are negative at the point. */
function tangents(names: readonly string[], point: ReadonlyMap<MonomialKey, number>): Fact[] {
  const roots = ['', ...[...point.keys()].flatMap((monomial) => squareRootOfKey(monomial) ?? [])].slice(0, 40);
  const at = (a: MonomialKey, b: MonomialKey): number => (a + b ? (point.get(multiplyKeys(a, b)) ?? NaN) : 1);
  const cuts = roots.flatMap((a, i) =>
    roots.slice(0, i).flatMap((b) => {
      const [aa, ab, bb] = [at(a, a), at(a, b), at(b, b)];
      if (!(ab * ab > 1.001 * aa * bb)) return [];
      const best = bb > 0 ? ab / bb : (aa + 1) / ab;
      if (!(Math.abs(best) < 1e30)) return [];
      const r = Rational.simplestBetween(best * 0.97, best * 1.03);
      return derive([product([], 1n, termOf(names, a).add(termOf(names, b, r.neg())))]);
    }),
  );
  return cuts.slice(0, CUTS_A_ROUND);
}
