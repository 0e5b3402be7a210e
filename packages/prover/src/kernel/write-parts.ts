import type { Claim, Polynomial, ReadAssertion, UnivariatePolynomial, WeightedSquare } from '@sos/poly';
import { commonFactors } from '@sos/poly/internal';
import type { Parametrization } from '@sos/rur';
import type { Certificate, Points, Proof, Squares, Statement } from '@sos/verify';

type AnySquares = readonly WeightedSquare<Polynomial | UnivariatePolynomial>[];

/** A claim as it was read. One about polynomials keeps the form of version 1. */
export type Subject = Omit<ReadAssertion, 'notes'>;

export function writeStatement(subject: Subject | Claim): Statement {
  const variables = [...subject.variables];
  const claim = 'constraints' in subject ? subject : subject.polynomial;
  if (!claim) {
    const { claim: proposition, given } = subject as Subject;
    return { format: 'sos-certificate', version: 2, variables, claim: proposition, ...(given.length > 0 && { given }) };
  }
  const constraints = claim.constraints.map((c) => ({ polynomial: String(c.polynomial), relation: c.relation }));
  return {
    format: 'sos-certificate',
    version: 1,
    variables,
    polynomial: String(claim.polynomial),
    ...(constraints.length > 0 && { constraints }),
  };
}

/** The answer that claims nothing, for a caller who had to stop the search itself. */
export function unknownCertificate(claim: Claim | Omit<ReadAssertion, 'notes'>, reason: string): Certificate {
  return { ...writeStatement(claim), verdict: 'unknown', reason };
}

export function isOfVersion1(proof: Proof): boolean {
  switch (proof.kind) {
    case 'point':
    case 'squares':
    case 'active-sets':
    case 'algebraic-point':
    case 'descent':
      return true;
    case 'form':
    case 'empty':
      return isOfVersion1(proof.proof);
    case 'sum':
    case 'product':
      return proof.parts.every((part) => isOfVersion1(part.proof));
    case 'cone':
      return !proof.vanishing || isOfVersion1(proof.vanishing);
    case 'critical-points':
      return (
        proof.system.kind !== 'gradient' || !proof.system.attainment || isOfVersion1(proof.system.attainment.proof)
      );
    default:
      return false;
  }
}

export function writeSquares(squares: AnySquares): Squares {
  return squares
    .filter(({ weight, base }) => !weight.isZero() && !base.isZero())
    .map(({ weight, base }) => ({ weight: String(weight), base: String(base) }));
}

/** The squares divided by an integer. If that is long, this spares a long gcd for each weight. */
export function writeSquaresOver(squares: AnySquares, divisor: bigint): Squares {
  const common = commonFactors(
    squares.map(({ weight }) => weight.numerator),
    divisor,
  );
  return squares.map(({ weight, base }, i) => {
    const [numerator, denominator] = [weight.numerator / common[i], weight.denominator * (divisor / common[i])];
    return { weight: denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`, base: String(base) };
  });
}

export function squaresProof(squares: AnySquares, multiplier?: AnySquares): Proof {
  return {
    kind: 'squares',
    ...(multiplier && { multiplier: writeSquares(multiplier) }),
    squares: writeSquares(squares),
  };
}

export function writePoints({ form, w, denominator, numerators }: Parametrization): Points {
  return { form: form.map(String), w: String(w), denominator: String(denominator), numerators: numerators.map(String) };
}
