import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { polish } from '../local/polish.js';
import { roundings, simplestPoint } from '../rational/simplest-point.js';
import { heightOf, isNegative } from '../rational/signs-at.js';

/** A point of fewer bits than this is simple enough. */
const SHORT = 48;
const EFFORT = 300_000;

/**
 * A simpler point where f < 0. In a narrow curved valley, rounding one coordinate leaves the valley,
 * so the others have to follow it back down.
 */
export async function slideToSimpler(
  f: Polynomial,
  point: readonly Rational[],
  work: Work,
): Promise<readonly Rational[]> {
  if (point.length < 2 || heightOf(point.filter((x) => !x.isZero())) < SHORT) return point;
  const slid = await withinEffort(work, EFFORT, async (part) =>
    simplestPoint(await slide(f, point, part), isNegative(f), part),
  );
  return slid && heightOf(slid) < heightOf(point) ? slid : point;
}

/** Fixes the smallest coordinate at the simplest value that the others can make up for, and goes on with those. */
async function slide(f: Polynomial, point: readonly Rational[], work: Work): Promise<readonly Rational[]> {
  if (point.length < 2) return point;
  const i = point.reduce((least, x, k) => (x.abs().compare(point[least].abs()) < 0 ? k : least), 0);
  const others = point.toSpliced(i, 1);
  for (const value of candidates(point[i])) {
    const rest = f.substitute({ [f.variables[i]]: value }).withVariables(f.variables.toSpliced(i, 1));
    const moved = await polish(
      rest,
      others,
      { bits: 64 + 2 * heightOf(point), steps: 6, stopWhenNegative: true },
      work,
    );
    if (await isNegative(rest)(moved, work)) return (await slide(rest, moved, work)).toSpliced(i, 0, value);
  }
  return point;
}

function* candidates(x: Rational): Generator<Rational, void> {
  for (let digits = 0n; x.abs().compare(10n ** digits) > 0; digits += 1n + digits / 16n)
    yield Rational.from(10n ** digits).mul(x.sign());
  for (const [rounded] of roundings([x])) yield rounded;
}
