import { Polynomial } from '@sos/poly';
import { constantTerm } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import {
  proved,
  refuted,
  valueAt,
  withoutUnusedVariables,
  type Decide,
  type Finding,
  type Point,
} from '../../kernel/finding.js';
import { descendFrom, lowPoint } from '../../points/local/low-point.js';
import { sumProof } from '../algebra/reductions.js';

/** Each failed round finds a lower point of one part. If that goes on, the part may have no minimum. */
const ROUNDS_FOR_EACH_PART = 3;

/**
 * f = c + Σ fⱼ with no variable in two parts. Then f ≥ 0 when c can be shared out so that each fⱼ + cⱼ ≥ 0.
 * The shares are guessed from a low point of each part, and a part that turns out negative gives a lower one.
 */
export async function reduceGroups(f: Polynomial, decide: Decide, work: Work): Promise<Finding | undefined> {
  const parts = independentParts(f);
  if (parts.length < 2) return undefined;
  const lows: Point[] = [];
  for (const part of parts) lows.push(await lowPoint(part, work));

  const known = new Map<string, Finding>();
  for (let round = 0; round < ROUNDS_FOR_EACH_PART * parts.length; round++) {
    const needs = parts.map((part, j) => valueAt(part, lows[j]).neg());
    const shares = shareOut(constantTerm(f), needs);
    if (!shares) return refuted(new Map(lows.flatMap((low) => [...low])));
    const proofs: { polynomial: Polynomial; proof: Proof }[] = [];
    for (const [j, part] of parts.entries()) {
      const polynomial = part.add(Polynomial.constant(shares[j]));
      const finding = known.get(String(polynomial)) ?? (await decide(polynomial, work));
      known.set(String(polynomial), finding);
      if (finding.verdict === 'unknown') return undefined;
      if (finding.verdict === 'negative') lows[j] = await descendFrom(part, finding.point, work);
      else proofs.push({ polynomial, proof: finding.proof });
    }
    if (proofs.length === parts.length) return proved(sumProof(proofs));
  }
  return undefined;
}

/** Simple rationals that add up to the total, each at least its need. */
function shareOut(total: Rational, needs: readonly Rational[]): Rational[] | undefined {
  const leftOver = (shares: readonly Rational[]): Rational => shares.reduce((rest, share) => rest.sub(share), total);
  const slack = leftOver(needs);
  if (slack.sign() < 0) return undefined;
  const part = slack.div(needs.length);
  // With next to no slack, each need is just below a rational minimum, which the first choice recognises.
  const tight = needs.map((need) => Rational.simplestBetween(need, need.add(slack)));
  const shares = leftOver(tight).isZero()
    ? tight
    : needs.map((need) => Rational.simplestBetween(need.add(part.div(2n)), need.add(part)));
  return shares.with(0, shares[0].add(leftOver(shares)));
}

/** The terms other than the constant, gathered by the variables that they connect. */
function independentParts(f: Polynomial): Polynomial[] {
  const parent = f.variables.map((_, i) => i);
  const rootOf = (i: number): number => (parent[i] === i ? i : (parent[i] = rootOf(parent[i])));
  const firstOf = (monomial: readonly number[]): number => monomial.findIndex((e) => e > 0);
  for (const monomial of f.exponents) {
    monomial.forEach((e, i) => {
      if (e > 0) parent[rootOf(i)] = rootOf(firstOf(monomial));
    });
  }
  const terms = f.terms().filter((term) => firstOf(term.exponents) >= 0);
  return [...new Set(f.variables.map((_, i) => rootOf(i)))].map((root) => {
    const own = terms.filter((term) => rootOf(firstOf(term.exponents)) === root);
    return withoutUnusedVariables(Polynomial.fromTerms(f.variables, own));
  });
}
