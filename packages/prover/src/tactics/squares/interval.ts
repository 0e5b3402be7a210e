import { UnivariatePolynomial, type Claim, type WeightedSquare } from '@sos/poly';
import { isqrt, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { decomposeOnInterval } from '@sos/univsos/internal';
import { pointOf, proved, refuted, type Finding } from '../../kernel/finding.js';
import { writeSquares } from '../../kernel/write-parts.js';
import { isCounterexample } from '../../points/refute/witness.js';

/** Σ squares·∏(the constraints numbered in factors). */
type Cone = readonly {
  readonly factors: readonly number[];
  readonly squares: readonly WeightedSquare<UnivariatePolynomial>[];
}[];

/** An end of an interval, and its distance to x (x − lower, or upper − x) in terms of the constraints. */
interface End {
  readonly at: Rational;
  readonly distance: Cone;
}

interface Bounds {
  readonly lower?: End;
  readonly upper?: End;
  /** The product of both distances, where one constraint is just that. */
  readonly product?: Cone;
}

const ONE = UnivariatePolynomial.of([1n]);

/**
 * A claim in one variable, on the interval that its linear and quadratic constraints give. That is complete if there
 * are no others. If there are, a negative point may lie outside the set, and then there is no answer here.
 */
export async function decideOnInterval(claim: Claim, work: Work): Promise<Finding | undefined> {
  const bounds = claim.constraints.map(({ polynomial, relation }, i) =>
    relation === '=' ? {} : boundsFrom(polynomial.toUnivariate(), i),
  );
  const lower = bounds
    .flatMap((b) => b.lower ?? [])
    .sort((a, b) => b.at.compare(a.at))
    .at(0);
  const upper = bounds
    .flatMap((b) => b.upper ?? [])
    .sort((a, b) => a.at.compare(b.at))
    .at(0);
  const result = await decomposeOnInterval(
    claim.polynomial.toUnivariate(),
    { lower: lower?.at, upper: upper?.at },
    work,
  );
  if (result.kind === 'negative') {
    return (await isCounterexample(claim)([result.point], work))
      ? refuted(pointOf(claim.variables, [result.point]))
      : undefined;
  }
  const product = bounds.find((b) => b.lower === lower && b.upper === upper)?.product;
  const terms = result.terms.flatMap((term) => {
    const distances = [term.lower && lower, term.upper && upper].flatMap((end) => (end ? [end.distance] : []));
    return (product && distances.length === 2 ? [product] : distances).reduce(multiply, [
      { factors: [], squares: term.squares },
    ]);
  });
  const written = terms.map(({ factors, squares }) => ({ factors, squares: writeSquares(squares) }));
  return proved({ kind: 'cone', terms: written.filter(({ squares }) => squares.length > 0) });
}

function boundsFrom(g: UnivariatePolynomial, index: number): Bounds {
  const [c, b, a] = [0, 1, 2].map((degree) => g.coefficient(degree));
  const multiple = (weight: Rational): Cone => [{ factors: [index], squares: [{ weight, base: ONE }] }];
  if (g.degree === 1) {
    const end = { at: c.div(b).neg(), distance: multiple(b.abs().inverse()) };
    return b.sign() > 0 ? { lower: end } : { upper: end };
  }
  const discriminant = b.mul(b).sub(a.mul(c).mul(4n));
  if (g.degree !== 2 || a.sign() > 0 || discriminant.sign() <= 0) return {};
  const root = Rational.of(isqrt(discriminant.numerator), isqrt(discriminant.denominator));
  if (!root.mul(root).equals(discriminant)) return {};

  // With g = |a|·(x − lower)(upper − x), each distance is (its own square + g/|a|)/width.
  const width = root.div(a.abs());
  const [lower, upper] = [root, root.neg()].map((offset): End => {
    const at = offset.sub(b).div(a.mul(2n));
    const square = { weight: width.inverse(), base: UnivariatePolynomial.from([at.neg(), 1n], g.variable) };
    return { at, distance: [{ factors: [], squares: [square] }, ...multiple(root.inverse())] };
  });
  return { lower, upper, product: multiple(a.abs().inverse()) };
}

function multiply(first: Cone, second: Cone): Cone {
  return first.flatMap((a) =>
    second.map((b) => ({
      factors: [...a.factors, ...b.factors],
      squares: a.squares.flatMap((x) =>
        b.squares.map((y) => ({ weight: x.weight.mul(y.weight), base: x.base.mul(y.base) })),
      ),
    })),
  );
}
