import { UnivariatePolynomial, type WeightedSquare } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { bitLength, lcm, Rational, SosError } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';
import { decompose, isSmall } from './decompose.js';
import { findNegativePoint, type Range } from './negative-point.js';
import { multiplied, ONE, split, splitIfNonNegative, square, type Square } from './squares.js';

/** Squares, times x − lower if `lower` is set, and times upper − x if `upper` is. */
export interface IntervalTerm {
  readonly lower: boolean;
  readonly upper: boolean;
  readonly squares: WeightedSquare<UnivariatePolynomial>[];
}

/** Terms that add up to the polynomial, or a point of the interval where it is negative. */
export type IntervalDecomposition =
  | { readonly kind: 'squares'; readonly terms: IntervalTerm[] }
  | { readonly kind: 'negative'; readonly point: Rational };

/** Decides f ≥ 0 on any closed interval, half-line or line. A negative point lies strictly inside, if any point does. */
export async function decomposeOnInterval(
  f: UnivariatePolynomial,
  range: Range,
  work: Work,
): Promise<IntervalDecomposition> {
  const { lower, upper } = range;
  if (lower && upper && lower.compare(upper) >= 0) return withoutInside(f, lower, upper);
  // A short polynomial that needs no bounds reads better without them.
  if ((!lower && !upper) || (isSmall(f) && (await splitIfNonNegative(f, work)))) {
    const result = await decompose(f, 'auto', work);
    return result.kind === 'negative' ? result : found([{ lower: false, upper: false, squares: result.squares }]);
  }
  work.stage('looking for real roots');
  const point = await findNegativePoint(f, range, work);
  if (point) return { kind: 'negative', point };

  const { content, root, core } = await split(f, work);
  const terms: IntervalTerm[] = [];
  for (const term of await squareFreeTerms(core.scale(content.sign() || 1).withVariable('t'), range, work)) {
    terms.push({
      ...term,
      squares: await multiplied(term.squares, { content: content.abs(), root }, f.variable, work),
    });
  }
  return found(terms);
}

function found(terms: IntervalTerm[]): IntervalDecomposition {
  return { kind: 'squares', terms: terms.filter(({ squares }) => squares.length > 0) };
}

/**
 * As u = near/far runs over [0, ∞), x runs over the range: near is the distance from x to one end, and far that to the
 * other end, or 1. So q = farᵈ·G(u), where G(y²) is a sum of squares (e(y²) + y·o(y²))², and G = Σ e² + u·Σ o².
 */
async function squareFreeTerms(q: UnivariatePolynomial, { lower, upper }: Range, work: Work): Promise<IntervalTerm[]> {
  const line = (constant: Rational, slope: Rational | number): UnivariatePolynomial =>
    UnivariatePolynomial.from([constant, slope]);
  const d = q.degree;
  const near = lower ? line(lower.neg(), 1) : line(upper!, -1);
  const far = lower && upper ? line(upper, -1) : ONE;
  // The inverse is x = (lower + upper·u)/(1 + u), with far = length/(1 + u), or else x = end ± u.
  const [above, below] = lower
    ? [line(lower, upper ?? 1), upper ? line(Rational.ONE, 1) : ONE]
    : [line(upper!, -1), ONE];
  const length = lower && upper ? upper.sub(lower) : Rational.ONE;
  const forth = await substitution(above, below, d, work);
  const g = (await forth(q)).scale(length.pow(-d));
  const even = UnivariatePolynomial.of(
    g.numerators.flatMap((c) => [c, 0n]),
    g.denominator,
  );
  const result = await decompose(even, 'auto', work);
  if (result.kind === 'negative') throw new SosError('internal', 'two tests of the sign on an interval disagree');

  const terms: IntervalTerm[] = [];
  for (const parity of d > 0 ? [0, 1] : [0]) {
    const back = await substitution(near, far, (d - parity) >> 1, work);
    const squares: Square[] = [];
    for (const { weight, base } of partsOfParity(result.squares, parity))
      squares.push(...square(weight, await back(base)));
    const [hasNear, hasFar] = [parity === 1, far.degree > 0 && (d - parity) % 2 === 1];
    terms.push(lower ? { lower: hasNear, upper: hasFar, squares } : { lower: false, upper: hasNear, squares });
  }
  return terms;
}

/** The squares of the even or of the odd parts of the bases, in u = y². Those that come out equal are merged. */
function partsOfParity(squares: readonly Square[], parity: number): Square[] {
  const merged = new Map<string, Square>();
  for (const whole of squares) {
    const part = UnivariatePolynomial.of(
      whole.base.numerators.filter((_, j) => j % 2 === parity),
      whole.base.denominator,
    );
    for (const { weight, base } of square(whole.weight, part)) {
      const key = base.numerators.map((c) => c.toString(32)).join();
      merged.set(key, { weight: weight.add(merged.get(key)?.weight ?? 0), base });
    }
  }
  return [...merged.values()];
}

/** The map from p, of degree at most d, to belowᵈ·p(above/below). Both are linear or constant. */
async function substitution(
  above: UnivariatePolynomial,
  below: UnivariatePolynomial,
  d: number,
  work: Work,
): Promise<(p: UnivariatePolynomial) => Promise<UnivariatePolynomial>> {
  const denominator = lcm(above.denominator, below.denominator);
  const [a, b] = [above.scale(denominator), below.scale(denominator)];
  const bits = d * (1 + maxBits([...a.numerators, ...b.numerators]));
  const basis = [b.pow(d)];
  for (let j = 0; j < d; j++) {
    await work.spend(10 + 8 * d * productEffort(bits, bits / d));
    basis.push(basis[j].exactQuotient(b)!.mul(a));
  }
  return async (p) => {
    const sum = new Array<bigint>(d + 1).fill(0n);
    for (const [j, c] of p.numerators.entries()) {
      if (c === 0n) continue;
      await work.spend(d * productEffort(bits, bitLength(c)));
      basis[j].numerators.forEach((entry, k) => (sum[k] += c * entry));
    }
    return UnivariatePolynomial.of(sum, p.denominator * denominator ** BigInt(d));
  };
}

/** On one point or on none, x − lower and upper − x add up to a constant ≤ 0, and 4g = (g + 1)² − (g − 1)² does the rest. */
function withoutInside(f: UnivariatePolynomial, lower: Rational, upper: Rational): IntervalDecomposition {
  const one = ONE.withVariable(f.variable);
  const quarter = Rational.of(1, 4);
  const terms = (plain: Square[], above: Square[], below: Square[]): IntervalDecomposition =>
    found([
      { lower: false, upper: false, squares: plain },
      { lower: true, upper: false, squares: above },
      { lower: false, upper: true, squares: below },
    ]);
  if (!lower.equals(upper)) {
    const opposite = square(quarter.div(lower.sub(upper)), f.sub(one));
    return terms(square(quarter, f.add(one)), opposite, opposite);
  }
  const value = f.evaluate(lower);
  if (value.sign() < 0) return { kind: 'negative', point: lower };
  const g = f.divide(UnivariatePolynomial.from([lower.neg(), 1], f.variable)).quotient;
  return terms(square(value, one), square(quarter, g.add(one)), square(quarter, g.sub(one)));
}
