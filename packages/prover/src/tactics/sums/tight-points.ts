import { Grading, type Sum } from '@sos/multivsos/internal';
import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

const MOST_POINTS = 700;
const INTEGERS = ['1', '0', '2', '3', '4', '5', '6', '8'];
const FRACTIONS = ['1', '0', '2', '1/2', '3', '1/3', '3/2', '2/3', '4', '1/4'];

/** Small rational points of the set at which a sum with no constants in it seems to be 0. */
export async function tightPoints(sum: Sum, work: Work): Promise<Rational[][]> {
  const { variables, inequalities, equalities } = sum;
  const isOrthant = variables.every((name) => inequalities.some((g) => String(g) === name));
  const sizes = (new Grading(sum).ofSum(sum) === undefined ? FRACTIONS : INTEGERS).map((text) => Rational.from(text));
  const all = isOrthant ? sizes : sizes.flatMap((x) => (x.isZero() ? [x] : [x, x.neg()]));
  const values = all.slice(0, Math.max(1, Math.floor(MOST_POINTS ** (1 / variables.length))));
  const [bounds, equations] = [inequalities.map(evaluatorOf), equalities.map(evaluatorOf)];
  const summands = sum.summands.map(({ numerator, divisor, root }) => {
    const [top, bottom, radicand] = [numerator, divisor, root?.radicand ?? divisor].map(evaluatorOf);
    return (x: readonly number[]): number => (top(x) / bottom(x)) * (root ? radicand(x) ** (1 / root.index) : 1);
  });
  const magnitude = evaluatorOf(absolute(sum.summands[0].numerator));
  const effort = sum.summands.reduce(
    (terms, { numerator, divisor }) => terms + (numerator.numerators.length + divisor.numerators.length) / 5,
    2,
  );

  const points: Rational[][] = [];
  for (let count = 0; count < values.length ** variables.length; count++) {
    await work.spend(effort);
    const point = variables.map((_, i) => values[Math.floor(count / values.length ** i) % values.length]);
    const x = point.map((coordinate) => coordinate.toNumber());
    if (
      x.every((each) => each === 0) ||
      bounds.some((g) => g(x) < -1e-9) ||
      equations.some((h) => Math.abs(h(x)) > 1e-9)
    )
      continue;
    if (sum.unit && sum.unit.evaluate(point).sign() <= 0) continue;
    const terms = summands.map((valueAt) => valueAt(x));
    const size = terms.reduce((most, term) => most + Math.abs(term), magnitude(x.map(Math.abs)));
    if (Number.isFinite(size) && Math.abs(terms.reduce((a, b) => a + b)) <= 4e-15 * size) points.push(point);
  }
  return points;
}

function absolute({ variables, exponents, numerators, denominator }: Polynomial): Polynomial {
  return Polynomial.of(
    variables,
    exponents,
    numerators.map((c) => (c < 0n ? -c : c)),
    denominator,
  );
}

function evaluatorOf({ exponents, numerators, denominator }: Polynomial): (point: readonly number[]) => number {
  const coefficients = numerators.map((c) => Rational.of(c, denominator).toNumber());
  return (point) =>
    coefficients.reduce(
      (sum, c, k) => sum + exponents[k].reduce((term, e, i) => (e === 0 ? term : term * point[i] ** e), c),
      0,
    );
}
