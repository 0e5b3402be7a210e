import type { Polynomial, UnivariatePolynomial, WeightedSquare } from '@sos/poly';
import { evaluateOnCurve } from '@sos/poly/internal';
import { signAt, type Settings } from '@sos/prover';
import { pointOnCurve } from '@sos/prover/points';
import { Rational, type RationalLike } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { InfinitelyMany, Parametrization } from '@sos/rur';
import { parametrize, shapeBasis } from '@sos/rur/internal';
import { decompose } from '@sos/univsos/internal';

export interface CurveSquares {
  readonly kind: 'squares';
  readonly points: Parametrization;
  readonly h: UnivariatePolynomial;
  readonly squares: readonly WeightedSquare<UnivariatePolynomial>[];
}

/**
 * The steps that the paper's two algorithms share. The critical points lie on the curve N(t)/D(t), where D is w′
 * for `gradient` and 1 for `shape`. On all of that curve f is h/Dᵈ, and h is a sum of squares if f ≥ 0.
 */
export async function squaresOnCurve(
  f: Polynomial,
  { method, univariate }: Omit<Settings, 'taken'>,
  work: Work,
  form?: readonly RationalLike[],
): Promise<CurveSquares | InfinitelyMany | { kind: 'negative'; point: readonly Rational[] }> {
  const solutions = await parametrize(f.gradient(), work, { form });
  if (solutions.kind === 'infinite') return solutions;
  const points = method === 'shape' ? await shapeBasis(solutions, work) : solutions;
  work.stage('restricting the polynomial to the curve');
  const [h] = await evaluateOnCurve([f], points.numerators, points.denominator, work);
  const result = await decompose(h, univariate === 'auto' ? 'univsos2' : univariate, work);
  if (result.kind === 'squares') return { kind: 'squares', points, h, squares: result.squares };

  for (let bits = 32; ; bits *= 2) {
    // Just beside a pole of the curve, h is still negative.
    const t =
      points.denominator.signAt(result.point) === 0
        ? result.point.add(Rational.of(1n, 1n << BigInt(bits)))
        : result.point;
    const point = await pointOnCurve(points, t, bits, work);
    if (point && (await signAt(f, point, work)) < 0) return { kind: 'negative', point };
  }
}
