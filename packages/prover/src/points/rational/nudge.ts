import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { coordinatesOf, pointOf, type Point } from '../../kernel/finding.js';
import { signAt } from './signs-at.js';

/** A point where f < 0, given one around which f ≤ 0 and f is not zero everywhere. */
export async function nudge(f: Polynomial, point: Point, work: Work): Promise<Point> {
  const centre = coordinatesOf(point, f.variables);
  let candidate = centre;
  for (let bits = 4; (await signAt(f, candidate, work)) >= 0; bits += bits >> 2) {
    candidate = nearbyPoint(centre, bits, work);
  }
  return pointOf(f.variables, candidate);
}

/** A random point within 2⁻ᵇⁱᵗˢ in each coordinate. */
export function nearbyPoint(centre: readonly Rational[], bits: number, work: Work): Rational[] {
  return centre.map((x) => x.add(Rational.of(work.random.int(2049) - 1024, 1024n << BigInt(bits))));
}
