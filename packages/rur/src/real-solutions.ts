import { logModulus } from '@sos/numeric/roots';
import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import { accuracyOf, intervalOf, pointInterval, type Interval } from './listing/discs.js';
import { zerosAtRoots } from './listing/zero-at-root.js';
import type { Zero } from './listing/zero.js';
import type { Parametrization } from './solutions.js';

/** A real solution, its coordinates in the order of the variables. */
export interface RealSolution {
  /** It holds this solution, and meets no other solution's box. */
  readonly box: readonly Interval[];
  /** Each coordinate is right to its last place, unless it is beyond the range of doubles. An exact 0 is 0. */
  readonly point: readonly number[];
}

const RELATIVE_BITS = 68;

/** The real solutions, by rising value of the form. */
export async function encloseRealSolutions(
  points: Parametrization,
  width: Rational | undefined,
  work: Work,
): Promise<RealSolution[]> {
  const zeros = await zerosAtRoots(points, { complex: false }, work);
  const unknowns = points.variables.map((name) => Polynomial.variable(name, points.variables));
  // An interval is up to eight times as wide as its disc's radius.
  const logRadii = zeros.map(() =>
    Math.min(-RELATIVE_BITS - 24, width ? Math.floor(Float.from(width, 8).log2()) - 4 : 0),
  );
  const boxes: Interval[][] = [];
  for (const [k, zero] of zeros.entries()) {
    work.stage('refining real solutions', k, zeros.length);
    boxes.push(await boxAround(zero, unknowns, logRadii[k], work));
  }
  for (let isApart = false; !isApart;) {
    isApart = true;
    for (let i = 0; i < boxes.length; i++) {
      await work.spend(i / 4);
      for (let j = 0; j < i; j++) {
        if (!meet(boxes[i], boxes[j])) continue;
        isApart = false;
        for (const k of [i, j]) boxes[k] = await boxAround(zeros[k], unknowns, (logRadii[k] *= 2), work);
      }
    }
  }
  return boxes.map((box) => ({ box, point: box.map(({ lower, upper }) => lower.add(upper).div(2n).toNumber()) }));
}

/** Each side is exactly 0, or short beside its distance from 0. */
async function boxAround(zero: Zero, unknowns: readonly Polynomial[], widest: number, work: Work): Promise<Interval[]> {
  const isZero: boolean[] = [];
  for (let logRadius = widest; ; logRadius *= 2) {
    const discs = await zero.around(logRadius, work);
    for (const [i, disc] of discs.entries())
      isZero[i] ??= accuracyOf(disc) < 1 && (await zero.vanishes([unknowns[i]], work));
    if (!discs.every((disc, i) => isZero[i] || accuracyOf(disc) >= RELATIVE_BITS)) continue;
    return discs.map(({ z, logRadius: own }, i) =>
      isZero[i] ? pointInterval(Rational.ZERO) : intervalOf(z.re, own, Math.min(widest, logModulus(z) - RELATIVE_BITS)),
    );
  }
}

function meet(a: readonly Interval[], b: readonly Interval[]): boolean {
  return a.every(({ lower, upper }, i) => lower.compare(b[i].upper) <= 0 && b[i].lower.compare(upper) <= 0);
}
