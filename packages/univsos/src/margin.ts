import { UnivariatePolynomial } from '@sos/poly';
import {
  approximateValue,
  isolateRealRoots,
  refineRoot,
  sized,
  squareFreePart,
  type Coefficients,
} from '@sos/poly/internal';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import { cushion } from './absorb.js';
import { fromIntegers, minus, toIntegers } from './float-polynomial.js';

/** log₂ Σ (2^scaleₖ·xᵏ)², from log₂|x|. */
export function logCushionAt(scales: readonly number[], logRadius: number): number {
  if (logRadius === -Infinity) return 2 * scales[0];
  const terms = scales.map((scale, k) => 2 * (scale + k * logRadius));
  const top = terms.reduce((a, b) => Math.max(a, b));
  return top + Math.log2(terms.reduce((sum, term) => sum + 2 ** (term - top), 0));
}

/**
 * An exponent that leaves q − cushion positive and square-free, for a positive q, and is not much smaller than need be.
 * Samples of q/cushion propose it. If the difference still has real roots, the next samples lie between them.
 */
export async function findMargin(q: Coefficients, scales: readonly number[], work: Work): Promise<number> {
  const polynomial = sized(q);
  let least = Float.of(q[q.length - 1]).log2() - 2 * scales[scales.length - 1];
  let samples = firstSamples(scales);
  for (let attempt = 0; ; attempt++) {
    for (const x of samples) {
      const value = await approximateValue(polynomial, x, 8, work);
      least = Math.min(least, value.log2() - logCushionAt(scales, x.log2()));
    }
    // The drop doubles, so that even useless samples end in a number of attempts that is logarithmic in the answer.
    least = Math.floor(least - Math.max(0.5, 2 ** (attempt - 2)));
    const rest = UnivariatePolynomial.of(toIntegers(minus(fromIntegers(q), cushion(scales, least))).integers);
    const simple = squareFreePart(rest);
    const roots = await isolateRealRoots(simple, work);
    if (roots.length === 0 && simple.degree === rest.degree) return least;
    samples = [];
    for (let i = 0; i + 1 < roots.length; i += 2) {
      let [left, right] = [roots[i], roots[i + 1]];
      for (let pass = 0; pass < 2; pass++) {
        const width = right.lower.sub(left.upper).div(256);
        [left, right] = [await refineRoot(simple, left, width, work), await refineRoot(simple, right, width, work)];
      }
      const gap = right.lower.sub(left.upper);
      const bits = 16 + Math.ceil(Math.max(Float.from(left.upper.div(gap), 8).log2(), 0));
      for (let k = 1; k < 8; k++) samples.push(Float.from(left.upper.add(gap.mul(k / 8)), bits));
    }
  }
}

/** Terms cancel only near the radii at which neighbouring ones balance. */
function firstSamples(scales: readonly number[]): Float[] {
  const octaves = new Set(scales.slice(1).flatMap((scale, k) => [scales[k] - scale - 1, scales[k] - scale]));
  const mantissas = [4n, 5n, 6n, 7n, -4n, -5n, -6n, -7n];
  return [Float.ZERO, ...[...octaves].flatMap((octave) => mantissas.map((m) => Float.of(m, octave - 2)))];
}
