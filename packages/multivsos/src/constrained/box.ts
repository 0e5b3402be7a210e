import { log2Of } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import { isqrt, Rational } from '@sos/rational';

export interface Range {
  readonly lower?: Rational;
  readonly upper?: Rational;
}

/** Approximate bounds on a variable, from the linear and quadratic constraints g ≥ 0 in that variable alone. */
export function rangeOf(name: string, inequalities: readonly Polynomial[]): Range {
  const lowers: Rational[] = [];
  const uppers: Rational[] = [];
  for (const g of inequalities) {
    if (g.degree > 2 || g.numerators.length > 3 || g.degreeIn(name) === 0 || g.occurringVariables().length > 1)
      continue;
    const [c, b, a = 0n] = g.toUnivariate().numerators;
    if (a === 0n) (b > 0n ? lowers : uppers).push(Rational.of(-c, b));
    else if (a < 0n && b * b >= 4n * a * c) {
      const root = Rational.of(isqrt((b * b - 4n * a * c) << 40n), 1n << 20n);
      lowers.push(root.sub(b).div(2n * a));
      uppers.push(root.add(b).div(-2n * a));
    }
  }
  const ascending = (a: Rational, b: Rational): number => a.compare(b);
  return { lower: lowers.sort(ascending).at(-1), upper: uppers.sort(ascending).at(0) };
}

/** A simple number to measure the variable from. It is 0 unless the range is far from 0 for its width. */
export function centreOf({ lower, upper }: Range): Rational {
  if (!lower || !upper) return Rational.ZERO;
  if (lower.compare(upper) >= 0) return lower;
  if (lower.sign() * upper.sign() <= 0) return Rational.ZERO;
  const inset = upper.sub(lower).div(4n);
  return Rational.simplestBetween(lower.add(inset), upper.sub(inset));
}

/** log₂ of how far the variable can be from 0, if the range is an interval. */
export function scaleOf({ lower, upper }: Range): number | undefined {
  if (!lower || !upper || lower.compare(upper) >= 0) return undefined;
  const reach = lower.abs().compare(upper.abs()) > 0 ? lower : upper;
  return Math.round(log2Of(reach.numerator) - log2Of(reach.denominator));
}
