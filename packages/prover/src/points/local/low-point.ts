import { balancingScales, descend, FloatPolynomial } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { coordinatesOf, pointOf, valueAt, type Point } from '../../kernel/finding.js';
import { polish } from './polish.js';
import { exactly } from '../rational/exactly.js';

const STARTS = 8;
/** In units of the largest coefficient. A descent that gets this low is running off to −∞. */
const RUNAWAY = -1e30;

/** The lowest of a few local minima. It is a guess at the global one. */
export async function lowPoint(f: Polynomial, work: Work, bits = 256): Promise<Point> {
  const scales = balancingScales([f]);
  const objective = FloatPolynomial.normalised(f, scales);
  let best = { x: new Float64Array(scales.length) as Float64Array, value: Infinity };
  for (let start = 0; start < STARTS; start++) {
    const x = Float64Array.from(scales, () => work.random.normal() * 2 ** ((start % 4) - 1));
    const found = await descend(objective, x, { steps: 200, enough: RUNAWAY }, work);
    if (found.value < best.value) best = found;
  }
  const point = pointOf(
    f.variables,
    scales.map((scale, i) => exactly(best.x[i], scale)),
  );
  const origin = pointOf(
    f.variables,
    scales.map(() => Rational.ZERO),
  );
  return lowerOf(f, origin, await descendFrom(f, point, work, bits));
}

/** A point near a local minimum, no higher than the given one. */
export async function descendFrom(f: Polynomial, point: Point, work: Work, bits = 256): Promise<Point> {
  const polished = await polish(f, coordinatesOf(point, f.variables), { bits, steps: 60 }, work);
  return lowerOf(f, point, pointOf(f.variables, polished));
}

function lowerOf(f: Polynomial, a: Point, b: Point): Point {
  return valueAt(f, b).compare(valueAt(f, a)) < 0 ? b : a;
}
