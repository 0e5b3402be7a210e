import type { UnivariatePolynomial } from '@sos/poly';
import { isolateRealRoots, refineRoot, squareFreePart, type RootInterval } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

/** An interval. A missing end is infinite. */
export interface Range {
  readonly lower?: Rational;
  readonly upper?: Rational;
}

/** The simplest rational strictly inside the range at which f is negative, if there is one. */
export async function findNegativePoint(
  f: UnivariatePolynomial,
  range: Range,
  work: Work,
): Promise<Rational | undefined> {
  if (f.isZero()) return undefined;
  const first = simplestInside(range);
  if (f.signAt(first) < 0) return first;
  const p = squareFreePart(f);
  let roots = await isolateRealRoots(p, work);
  for (const end of [range.lower, range.upper]) roots = roots.map((root) => (end ? cutAt(p, root, end) : root));
  roots = roots.filter(({ lower, upper }) => contains(range, lower.add(upper).div(2)));

  let best: Rational | undefined;
  for (let i = 0; i <= roots.length; i++) {
    await work.spend(10 + f.degree);
    const inner = { lower: roots[i - 1]?.upper ?? range.lower, upper: roots[i]?.lower ?? range.upper };
    const isPoint = inner.lower && inner.upper?.equals(inner.lower);
    if (f.signAt(isPoint ? inner.lower : simplestInside(inner)) >= 0) continue;
    const point = await simplestInGap(p, roots[i - 1], roots[i], range, work);
    if (!best || height(point) <= height(best)) best = point;
  }
  return best;
}

const height = (x: Rational): bigint => x.abs().numerator + x.denominator;

function contains({ lower, upper }: Range, x: Rational): boolean {
  return (!lower || lower.compare(x) < 0) && (!upper || x.compare(upper) < 0);
}

/** The part of the interval, on one side of x, that holds the root. */
function cutAt(p: UnivariatePolynomial, root: RootInterval, x: Rational): RootInterval {
  if (!contains(root, x)) return root;
  const sign = p.signAt(x);
  if (sign === 0) return { lower: x, upper: x };
  return sign === p.signAt(root.lower) ? { lower: x, upper: root.upper } : { lower: root.lower, upper: x };
}

/** Narrows two neighbouring roots until the simplest rational that could lie between them does. */
async function simplestInGap(
  p: UnivariatePolynomial,
  left: RootInterval | undefined,
  right: RootInterval | undefined,
  range: Range,
  work: Work,
): Promise<Rational> {
  for (let gain = 2n; ; gain *= gain) {
    const x = simplestInside({ lower: left?.lower ?? range.lower, upper: right?.upper ?? range.upper });
    [left, right] = [left && cutAt(p, left, x), right && cutAt(p, right, x)];
    if (contains({ lower: left?.lower, upper: right?.upper }, x)) return x;
    const narrow = (root: RootInterval): Promise<RootInterval> =>
      refineRoot(p, root, root.upper.sub(root.lower).div(gain), work);
    [left, right] = [left && (await narrow(left)), right && (await narrow(right))];
  }
}

/** The rational with the least numerator and denominator in an open interval that is not empty. */
function simplestInside({ lower, upper }: Range): Rational {
  if (upper && upper.sign() <= 0) return simplestInside({ lower: upper.neg(), upper: lower?.neg() }).neg();
  if (!lower || lower.sign() < 0) return Rational.ZERO;
  // Follows the continued fractions of a/b and c/d, where d = 0 is infinity, until an integer lies between them.
  let [a, b, c, d] = [lower.numerator, lower.denominator, upper?.numerator ?? 1n, upper?.denominator ?? 0n];
  let [p, q, previousP, previousQ] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = a / b;
    if ((whole + 1n) * d < c) return Rational.of((whole + 1n) * p + previousP, (whole + 1n) * q + previousQ);
    [p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q];
    [a, b, c, d] = [d, c - whole * d, b, a - whole * b];
  }
}
