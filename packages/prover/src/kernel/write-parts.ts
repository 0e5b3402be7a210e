import type { Polynomial, UnivariatePolynomial, WeightedSquare } from '@sos/poly';
import { commonFactors } from '@sos/poly/internal';
import type { Parametrization } from '@sos/rur';
import type { Points, Proof, Squares } from '@sos/verify';

type AnySquares = readonly WeightedSquare<Polynomial | UnivariatePolynomial>[];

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
