import type { Claim, Polynomial, UnivariatePolynomial, WeightedSquare } from '@sos/poly';
import type { Parametrization } from '@sos/rur';
import type { Certificate, Points, Proof, Squares, Statement } from '@sos/verify';

type AnySquares = readonly WeightedSquare<Polynomial | UnivariatePolynomial>[];

export function writeStatement({ variables, polynomial, constraints }: Claim): Statement {
  const written = constraints.map((c) => ({ polynomial: String(c.polynomial), relation: c.relation }));
  return {
    format: 'sos-certificate',
    version: 1,
    variables: [...variables],
    polynomial: String(polynomial),
    ...(written.length > 0 && { constraints: written }),
  };
}

/** The answer that claims nothing, for a caller who had to stop the search itself. */
export function unknownCertificate(claim: Claim, reason: string): Certificate {
  return { ...writeStatement(claim), verdict: 'unknown', reason };
}

export function writeSquares(squares: AnySquares): Squares {
  return squares
    .filter(({ weight, base }) => !weight.isZero() && !base.isZero())
    .map(({ weight, base }) => ({ weight: String(weight), base: String(base) }));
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
