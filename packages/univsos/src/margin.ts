import { MAX_DEGREE, separateRoots, type Root } from '@sos/numeric/roots';
import { UnivariatePolynomial } from '@sos/poly';
import {
  approximateValue,
  isolateRealRoots,
  refineRoot,
  sized,
  squareFreePart,
  type RootInterval,
} from '@sos/poly/internal';
import { bitLength, type Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import { cushion } from './absorb.js';
import { fromIntegers, minus, toIntegers } from './float-polynomial.js';
import { hasRealRoot } from './squares.js';

/** log₂ Σ (2^scaleₖ·xᵏ)², from log₂|x|. */
export function logCushionAt(scales: readonly number[], logRadius: number): number {
  if (logRadius === -Infinity) return 2 * scales[0];
  const terms = scales.map((scale, k) => 2 * (scale + k * logRadius));
  const top = terms.reduce((a, b) => Math.max(a, b));
  return top + Math.log2(terms.reduce((sum, term) => sum + 2 ** (term - top), 0));
}

/** Above this degree a second attempt costs far more than the bits that a smaller margin adds. */
const LONG = 64;

export interface Margin {
  readonly logEpsilon: number;
  /** Those of q − cushion. None is real. */
  readonly roots: Root[];
}

/**
 * An exponent that leaves q − cushion positive and square-free, and is not much smaller than need be, if q is positive.
 * Samples of q/cushion propose it, and a test for real roots decides. A failure shows where to sample next.
 */
export async function findMargin(
  q: UnivariatePolynomial,
  scales: readonly number[],
  work: Work,
): Promise<Margin | undefined> {
  const polynomial = sized(q.numerators);
  let least = Float.of(q.numerators[q.degree]).log2() - 2 * scales[scales.length - 1];
  let samples = firstSamples(scales);
  let nearby: Root[] | undefined;
  for (let attempt = 0; ; attempt++) {
    for (const x of samples) {
      const value = await approximateValue(polynomial, x, 8, work);
      if (value.sign() <= 0) return undefined;
      least = Math.min(least, value.log2() - logCushionAt(scales, x.log2()));
    }
    const isGenerous = attempt === 0 && q.degree > LONG;
    if (isGenerous) least -= Math.abs(least) / 8;
    // The drop doubles, so that even useless samples end in a number of attempts that is logarithmic in the answer.
    least = Math.floor(least - Math.max(0.5, 2 ** (attempt - 2)));
    const { integers } = toIntegers(minus(fromIntegers(q.numerators), cushion(scales, least)));
    const rest = squareFreePart(UnivariatePolynomial.of(integers));
    const isSquareFree = rest.degree === q.degree;
    if (isGenerous && isSquareFree && q.degree <= MAX_DEGREE) {
      // This guess is mostly right. The complex roots show that too, and are needed anyway.
      nearby = await separateRoots(integers, work);
      const real = nearby.flatMap(({ z }) => (z.im.sign() === 0 ? [z.re] : [])).sort((a, b) => a.compare(b));
      if (real.length === 0) return { logEpsilon: least, roots: nearby };
      for (let i = 0; i + 1 < real.length; i += 2) {
        if ((await approximateValue(polynomial, real[i].add(real[i + 1]).shift(-1), 2, work)).sign() <= 0)
          return undefined;
      }
    }
    const roots = await isolateRealRoots(rest, work);
    if (roots.length === 0 && isSquareFree) {
      return { logEpsilon: least, roots: await separateRoots(integers, work, nearby) };
    }
    if (attempt === 0 && (await hasRealRoot(q, work))) return undefined;
    samples = attempt === 1 ? await criticalPoints(q, work) : await pointsInDips(rest, roots, work);
  }
}

/** Points between the first root and the second, the third and the fourth, and so on. */
async function pointsInDips(p: UnivariatePolynomial, roots: readonly RootInterval[], work: Work): Promise<Float[]> {
  const points: Float[] = [];
  for (let i = 0; i + 1 < roots.length; i += 2) {
    let [left, right] = [roots[i], roots[i + 1]];
    for (let pass = 0; pass < 2; pass++) {
      const width = right.lower.sub(left.upper).div(256);
      [left, right] = [await refineRoot(p, left, width, work), await refineRoot(p, right, width, work)];
    }
    const start = toFloat(left.upper);
    const step = toFloat(right.lower).sub(start).shift(-3);
    for (let k = 1n; k < 8n; k++) points.push(start.add(step.mul(Float.of(k))));
  }
  return points;
}

/** The bottom of a deep dip is a critical point of q. Each is refined until q is nearly constant around it. */
async function criticalPoints(q: UnivariatePolynomial, work: Work): Promise<Float[]> {
  const [values, slopes] = [sized(q.numerators), sized(q.derivative().numerators)];
  const critical = squareFreePart(q.derivative());
  const points: Float[] = [];
  for (let root of await isolateRealRoots(critical, work)) {
    for (let gain = 256n; !root.lower.equals(root.upper); gain *= gain) {
      root = await refineRoot(critical, root, root.upper.sub(root.lower).div(gain), work);
      const [x, y] = [toFloat(root.lower), toFloat(root.upper)];
      const slope = (await approximateValue(slopes, x, 2, work)).sub(await approximateValue(slopes, y, 2, work));
      if (slope.log2() + y.sub(x).log2() < (await approximateValue(values, x, 2, work)).log2() - 2) break;
    }
    points.push(toFloat(root.lower));
  }
  return points;
}

/** Exact for a binary fraction, which is what isolation and refinement give. */
function toFloat(x: Rational): Float {
  return Float.from(x, bitLength(x.numerator) + 1);
}

/** Terms cancel only near the radii at which neighbouring ones balance. */
function firstSamples(scales: readonly number[]): Float[] {
  const octaves = new Set(scales.slice(1).flatMap((scale, k) => [scales[k] - scale - 1, scales[k] - scale]));
  const mantissas = [4n, 5n, 6n, 7n, -4n, -5n, -6n, -7n];
  return [Float.ZERO, ...[...octaves].flatMap((octave) => mantissas.map((m) => Float.of(m, octave - 2)))];
}
