import { bitLength, Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { smallPoints } from './small-points.js';
import { heightOf, type Test } from './signs-at.js';

/** Tidying a counterexample is worth this much effort, and no more. */
const EFFORT = 300_000;

/** The simplest point found that passes the test, as the given one does. */
export async function simplestPoint(
  point: readonly Rational[],
  passes: Test,
  work: Work,
): Promise<readonly Rational[]> {
  if (point.every((x) => x.isZero())) return point;
  let best = point;
  await withinEffort(work, EFFORT, async (part) => {
    const adoptFirst = async (candidates: Iterable<readonly Rational[]>): Promise<void> => {
      for (const candidate of candidates) {
        await part.spend(candidate.length / 2);
        if (heightOf(candidate) >= heightOf(best) || !(await passes(candidate, part))) continue;
        best = candidate;
        return;
      }
    };
    await adoptFirst(roundings(best));
    await adoptFirst(smallPoints(point.length, 200));
    await adoptFirst(nearerPoints(best));
    await adoptFirst(roundings(best));
    for (let sweep = 0; sweep < 2; sweep++) {
      for (let i = 0; i < point.length; i++) {
        if (best[i].isZero()) continue;
        const others = best;
        await adoptFirst([...roundings([best[i]])].map(([x]) => others.with(i, x)));
      }
    }
  });
  return best;
}

/** The point with ever smaller errors, measured against its largest coordinate and then against each one's own size. */
export function* roundings(point: readonly Rational[]): Generator<Rational[], void> {
  const largest = point.reduce((most, x) => (x.abs().compare(most) > 0 ? x.abs() : most), Rational.ZERO);
  let previous = '';
  for (let bits = 0; bits <= 2 * heightOf(point); bits += 1 + (bits >> 3)) {
    for (const relative of [false, true]) {
      const rounded = point.map((x) => simplestNear(x, (relative ? x.abs() : largest).div(1n << BigInt(bits))));
      if (rounded.join() !== previous) yield rounded;
      previous = rounded.join();
      if (rounded.every((x, i) => x.equals(point[i]))) return;
    }
  }
}

/** Of the integers in reach, the nearest multiple of the highest power of ten; failing that, the simplest fraction. */
export function simplestNear(x: Rational, error: Rational): Rational {
  for (let unit = 10n ** BigInt(String(error.floor()).length); unit > 0n; unit /= 10n) {
    const rounded = Rational.from(x.div(unit).round() * unit);
    if (rounded.sub(x).abs().compare(error) <= 0) return rounded;
  }
  return Rational.simplestBetween(x.sub(error), x.add(error));
}

/** A search that ran toward infinity has gone further than it needed to. */
function* nearerPoints(point: readonly Rational[]): Generator<Rational[], void> {
  const octaves = Math.max(0, ...point.map((x) => bitLength(x.numerator) - bitLength(x.denominator)));
  for (let bits = 0; bits < octaves; bits += 1 + (bits >> 2)) {
    const nearer = point.map((x) => x.div(1n << BigInt(octaves - bits)));
    yield nearer.map((x) => Rational.from(x.round()));
  }
}
