import { findConeIdentity, type ConeTerm } from '@sos/multivsos/internal';
import { Polynomial, type Claim, type Constraint } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { ConeProof, ConeTerms } from '@sos/verify';
import { gaveUp, proved } from '../finding.js';
import { writeSquares } from '../write.js';
import type { ClaimFinding } from './decide-claim.js';

const ONE: readonly ConeTerm[] = [{ factors: [], squares: [{ weight: Rational.ONE, base: Polynomial.constant(1n) }] }];

/**
 * An identity multiplier·f = terms + multiples, and a second proof for the points where the multiplier vanishes.
 * The strict constraints numbered in `strict` are factors of the multiplier, which is how a proof uses strictness.
 */
export async function decideByCone(
  claim: Claim,
  strict: readonly number[],
  decideVanishing: (claim: Claim, work: Work) => Promise<ClaimFinding>,
  work: Work,
): Promise<ClaimFinding> {
  const { polynomial, constraints } = claim;
  const identity = await findConeIdentity(
    strict.reduce((product, i) => product.mul(constraints[i].polynomial), polynomial),
    constraints,
    work,
  );
  if (identity.kind === 'unknown') return gaveUp(identity.reason);
  const multiplierTerms =
    strict.length === 0
      ? identity.multiplier
      : (identity.multiplier ?? ONE).map((term) => ({ ...term, factors: [...term.factors, ...strict] }));
  const multiples = identity.multiples
    .filter(({ multiplier }) => !multiplier.isZero())
    .map(({ constraint, multiplier }) => ({ item: constraint, multiplier: String(multiplier) }));
  const proof: ConeProof = {
    kind: 'cone',
    ...(multiplierTerms && { multiplier: writeTerms(multiplierTerms) }),
    terms: writeTerms(identity.terms),
    ...(multiples.length > 0 && { multiples }),
  };

  const pieces = (multiplierTerms ?? []).flatMap(({ factors, squares }) =>
    squares.map(({ base }) => ({ base, factors: factors.map((i) => constraints[i]) })),
  );
  const isPositive = pieces.some(
    ({ base, factors }) => base.degree === 0 && factors.every(({ relation }) => relation === '>'),
  );
  if (!multiplierTerms || isPositive) return proved(proof);
  const zeros = pieces.map(({ base, factors }): Constraint => ({
    polynomial: factors.reduce(
      (product, factor) => product.mul(factor.polynomial),
      base.withVariables(claim.variables),
    ),
    relation: '=',
  }));
  const finding = await decideVanishing({ ...claim, constraints: [...constraints, ...zeros] }, work);
  return finding.verdict === 'nonnegative' ? proved({ ...proof, vanishing: finding.proof }) : finding;
}

function writeTerms(terms: readonly ConeTerm[]): ConeTerms {
  return terms
    .map(({ factors, squares }) => ({ factors, squares: writeSquares(squares) }))
    .filter(({ squares }) => squares.length > 0);
}
