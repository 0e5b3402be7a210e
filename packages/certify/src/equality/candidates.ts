import type { Objective } from '@sos/numeric';
import { Polynomial } from '@sos/poly';
import type { Goal } from '@sos/prover';
import { relativeValue, smallPoints, type Model } from '@sos/prover/points';
import { gcd } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { fraction, isRational, recognise, type Coordinate } from './coordinate.js';

const SMALL_POINTS = 40;
const RANDOM_STARTS = 10;
/** As fractions of a polynomial's terms: how near to 0 it must be at a local minimum, and at an exact point. */
const [NEAR_ZERO, ROUNDING] = [1e-6, 1e-13];
const SAME_PLACE = 1e-7;
/** A smaller coordinate than this, beside the largest, may be a 0 that the descent has not reached. */
const LEAST_UNIT = 0.02;
/** On a curve of cases, any rounding may be one. It is worth naming only with numbers this small. */
const SIMPLE = 9;

/** Points in the model's free variables at which, in doubles, f is 0 and the constraints hold. */
export async function* candidates(
  goal: Goal,
  model: Model,
  degree: number | undefined,
  work: Work,
): AsyncGenerator<Coordinate[], void> {
  const f = relativeValue(goal.f);
  const constraints = goal.constraints.flatMap(({ polynomial, relation, defines }) =>
    defines ? [] : { valueAt: relativeValue(polynomial), relation },
  );
  const valuesAt = (point: readonly Coordinate[]): Float64Array => model.complete(point.map(({ value }) => value));
  const isTight = (point: readonly Coordinate[]): boolean => {
    const values = valuesAt(point);
    return (
      values.every(Number.isFinite) &&
      Math.abs(f(values)) < ROUNDING &&
      constraints.every(({ valueAt, relation }) =>
        relation === '='
          ? Math.abs(valueAt(values)) < ROUNDING
          : valueAt(values) > (relation === '>' ? 1 : -1) * ROUNDING,
      )
    );
  };
  const simplified = degree === undefined ? (point: Coordinate[]): Coordinate[] => point : inIntegers;
  const objective = degree === undefined ? model.measure(goal.f) : onSphere(goal.f, degree, model);

  // Symmetric claims tend to be tight where some variables are equal and the others 0.
  const n = model.free.length;
  const corners = model.free.map((_, zeros) => model.free.map((_, i): number => (i < n - zeros ? 1 : 0)));
  const small = [...smallPoints(n, SMALL_POINTS)].map((point) =>
    point.map((x) => fraction(Number(x.numerator), Number(x.denominator))),
  );
  for (const point of [...corners.map((corner) => corner.map((x) => fraction(x))), ...small]) {
    await work.spend(objective.effort + 1);
    if (isTight(point)) yield simplified(point);
  }

  const starts = [...corners, corners[0].with(0, 3), corners[0].with(0, 0.3)].map((point) => model.parametersOf(point));
  const reached: number[][] = [];
  for (let k = 0; k < starts.length + RANDOM_STARTS; k++) {
    const sample = await model.minimise(objective, goal.constraints, starts[k] ?? model.randomStart(work), work);
    if (!sample) continue;
    const near = model.free.map((name) => sample.values[goal.f.variables.indexOf(name)]);
    if (reached.some((other) => other.every((x, i) => Math.abs(x - near[i]) < SAME_PLACE * Math.abs(x)))) continue;
    reached.push(near);
    const largest = Math.max(...near.map(Math.abs));
    const unit = degree === undefined ? 1 : Math.min(...near.map(Math.abs).filter((x) => x >= LEAST_UNIT * largest));
    if (!(largest / unit < 1e9)) continue;
    // A coordinate that is no simple number may be free, and then a whole number does as well.
    const guess = (most: number): Coordinate[] =>
      near.map((x) => recognise(x / unit, most) ?? fraction(Math.round(x / unit)));
    let point = guess(1);
    if (!isTight(point) && Math.abs(f(sample.values)) < NEAR_ZERO) {
      await work.spend(300 * n);
      point = guess(4);
    }
    const isMatch = point.every(({ value }, i) => Math.abs(value - near[i] / unit) < NEAR_ZERO);
    const isSimple = simplified(point).every(({ coefficients }) => coefficients.every((c) => Math.abs(c) <= SIMPLE));
    if ((isMatch || isSimple) && isTight(point)) yield simplified(point);
  }
}

/** f/|x|^degree, which scaling leaves alone, so that the origin does not draw every descent. */
function onSphere(f: Polynomial, degree: number, model: Model): Objective {
  const squares = model.free.map((name) => Polynomial.variable(name, f.variables).pow(2));
  const [top, bottom] = [model.measure(f), model.measure(squares.reduce((a, b) => a.add(b)))];
  const slope = new Float64Array(model.free.length);
  return {
    effort: top.effort + bottom.effort,
    evaluate(x, gradient) {
      const [value, size] = [top.evaluate(x, gradient), bottom.evaluate(x, slope)];
      const scale = size ** (-degree / 2);
      for (let i = 0; i < x.length; i++) gradient[i] = scale * (gradient[i] - (degree * value * slope[i]) / (2 * size));
      return scale * value;
    },
  };
}

/** The positive multiple of a rational point in coprime integers. */
function inIntegers(point: Coordinate[]): Coordinate[] {
  if (!point.every(isRational)) return point;
  const scale = point.reduce((product, { coefficients }) => product * BigInt(coefficients[1]), 1n);
  const integers = point.map(({ coefficients: [constant, leading] }) => (BigInt(-constant) * scale) / BigInt(leading));
  const divisor = integers.reduce((a, b) => gcd(a, b), 0n) || 1n;
  return integers.map((x) => fraction(Number(x / divisor)));
}
