import type { Homotopy } from '@sos/numeric/paths';
import type { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import type { Random } from '@sos/runtime/internal';
import { randomAngle } from '@sos/rur/internal';
import { planOfGradient, type Plan } from '@sos/verify/internal/enclosures';
import { log2, type Frame } from './frame.js';

/** The homotopy that leads to the critical points of f. */
export interface System extends Homotopy {
  readonly plan: Plan;
  /** For f in its frame. The origin is text, which can be sent, and is left out if it is 0. */
  readonly scaled: Plan;
  readonly scales: readonly number[];
  readonly origin?: readonly string[];
  /** What `height` is for `scaled`, for `plan` with the variables scaled. */
  readonly ownHeight: number;
}

export function systemOf(f: Polynomial, { origin, scales, polynomial }: Frame, random: Random): System {
  const sizes = polynomial.numerators.map((c, term) => (totalDegree(polynomial.exponents[term]) > 0 ? log2(c) : 0));
  const height = Math.round(sizes.reduce((a, b) => Math.max(a, b)) + Math.log2(f.degree));
  const angle = randomAngle(random);
  return {
    plan: planOfGradient(f),
    scaled: planOfGradient(polynomial),
    scales,
    ...(origin.some((x) => !x.isZero()) && { origin: origin.map(String) }),
    height,
    ownHeight: Math.round(height + log2(f.denominator) - log2(polynomial.denominator)),
    gamma: [Math.cos(angle), Math.sin(angle)],
  };
}
