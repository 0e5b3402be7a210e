import { Polynomial } from '@sos/poly';
import { isqrt, Rational } from '@sos/rational';
import { decomposeOnInterval } from '@sos/univsos/internal';
import { bySum } from '../../kernel/arguments.js';
import { product, times, type Cone, type Fact } from '../../kernel/facts.js';
import { pointOf, refuted } from '../../kernel/finding.js';
import { claimOf, shownBy, type Tactic } from '../../kernel/goal.js';
import { isCounterexample } from '../../points/rational/signs-at.js';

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

/**
 * A claim in one variable, on the interval that its linear and quadratic constraints give. That is complete if there
 * are no others. If there are, a negative point may lie outside the set, and then there is no answer here.
 */
export const onInterval: Tactic = async (goal, _, work) => {
  const claim = claimOf(goal);
  const bounds = claim.constraints.map((fact) => (fact.relation === '=' ? {} : boundsFrom(fact)));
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
  const both = bounds.find((b) => b.lower === lower && b.upper === upper)?.product;
  const terms = result.terms.flatMap((term) => {
    const distances = [term.lower && lower, term.upper && upper].flatMap((end) => (end ? [end.distance] : []));
    const squares = term.squares.map(({ weight, base }) => product([], weight, Polynomial.fromUnivariate(base)));
    return (both && distances.length === 2 ? [both] : distances).reduce(
      (all, distance) => distance.flatMap((each) => times(all, each)),
      squares,
    );
  });
  return shownBy(bySum(terms));
};

function boundsFrom(fact: Fact): Bounds {
  const g = fact.polynomial.toUnivariate();
  const [c, b, a] = [0, 1, 2].map((degree) => g.coefficient(degree));
  const multiple = (weight: Rational): Cone => [product([fact], weight)];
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
    const square = product([], width.inverse(), Polynomial.variable(g.variable).sub(at));
    return { at, distance: [square, ...multiple(root.inverse())] };
  });
  return { lower, upper, product: multiple(a.abs().inverse()) };
}
