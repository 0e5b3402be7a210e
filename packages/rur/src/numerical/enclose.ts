import { log2Of } from '@sos/numeric';
import {
  derivativesAt,
  exactInverse,
  holdsOneSolution,
  isOffTheReals,
  majorant,
  newtonAt,
  normOf,
  roughInverse,
  type Box,
  type Derivatives,
  type Inverse,
  type Newton,
  type Plan,
} from '@sos/verify/internal/enclosures';

/** In a box's own units. Rounding the center takes up half of it. */
export const RADIUS = 2;
/**
 * A box is made so small that one this many times as wide would hold just one solution, twice over. So two boxes meet only
 * if they hold the same solution, and one that meets the real points holds a real one.
 */
export const ROOM = 8;
/** Near a solution that is not simple, Newton's method gains about one bit a step, or asks for ever more bits. */
const MOST_SLOW_STEPS = 4;
const MOST_ADDED_BITS = 1024;

/** A box that has passed Krawczyk's test with this inverse. Plain data. */
export interface Proved {
  readonly box: Box;
  readonly inverse: Inverse;
}

export interface Enclosed extends Proved {
  readonly derivatives: Derivatives;
  readonly newton: Newton;
}

/** Newton's method in exact arithmetic, with as many bits as the box needs. It fails where it does not converge quickly. */
export async function encloseNear(plan: Plan, center: readonly bigint[], bits: number): Promise<Enclosed | undefined> {
  const finest = bits + MOST_ADDED_BITS;
  for (let slowSteps = 0, lastStep = Infinity; slowSteps < MOST_SLOW_STEPS;) {
    const isReal = center.slice(plan.unknowns).every((part) => part === 0n);
    const box: Box = { bits, center, radius: BigInt(RADIUS), isReal };
    const derivatives = derivativesAt(plan, center, bits);
    const inverted = await invert(derivatives);
    if (!inverted) return undefined;
    const { newton } = inverted;
    const bend =
      newton.norm * majorant(plan, 2, normOf(center) + BigInt(ROOM * RADIUS), bits) * BigInt(2 * ROOM * RADIUS);
    const more = bend <= newton.denominator ? 0 : Math.max(1, Math.ceil(log2Of(bend) - log2Of(newton.denominator)));
    if (more === 0 && holdsOneSolution(plan, box, newton)) {
      if (isReal || isOffTheReals(box)) return { box, derivatives, ...inverted };
      center = center.map((part, i) => (i < plan.unknowns ? part : 0n));
      slowSteps++;
      continue;
    }
    const step = log2Of(normOf(newton.step)) - log2Of(newton.denominator) - bits;
    if (bits + more > finest) return undefined;
    if (more > 0 || !(step < lastStep - 2)) slowSteps++;
    [center, bits, lastStep] = [stepFrom(center, newton, more), bits + more, step];
  }
  return undefined;
}

/** Where Newton's step leads, in units that are finer by so many bits. */
export function stepFrom(
  center: readonly bigint[],
  { step, denominator }: Pick<Newton, 'step' | 'denominator'>,
  more: number,
): bigint[] {
  const shift = BigInt(more);
  return center.map((part, i) => (part << shift) - nearest(step[i] << shift, denominator));
}

async function invert(derivatives: Derivatives): Promise<Pick<Enclosed, 'inverse' | 'newton'> | undefined> {
  const rough = roughInverse(derivatives.jacobian);
  const newton = rough && newtonAt(derivatives, rough);
  if (newton && 1024n * newton.residual < newton.denominator) return { inverse: rough, newton };
  const exact = await exactInverse(derivatives.jacobian);
  return exact && { inverse: exact, newton: newtonAt(derivatives, exact) };
}

function nearest(numerator: bigint, denominator: bigint): bigint {
  return numerator === 0n ? 0n : ((2n * numerator) / denominator + (numerator < 0n ? -1n : 1n)) / 2n;
}
