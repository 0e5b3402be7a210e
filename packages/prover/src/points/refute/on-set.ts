import type { Claim } from '@sos/poly';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { pointOf, refuted, type Refuted, type Witness } from '../../kernel/finding.js';
import { smallPoints } from '../rational/small-points.js';
import { LocalSearch, sharpen } from '../local/local-minimum.js';
import { settle } from '../exact/settle.js';
import { isCounterexample } from '../rational/signs-at.js';

const STARTS = 150;
const NEAR_ZERO = 1e-7;
const BITS = 256;
/** Making one minimum exact may need a large system, which must not hold up the next start for long. */
const EFFORT_TO_SETTLE = 2e6;

export function refuteAtSmallPoints(claim: Claim, work: Work): Promise<Refuted | undefined> {
  const holds = isCounterexample(claim);
  return withinEffort(work, 20_000 + 3 * claim.variables.length * claim.constraints.length, async (part) => {
    for (const point of smallPoints(claim.variables.length, 200)) {
      if (await holds(point, part)) return refuted(pointOf(claim.variables, point));
    }
    return undefined;
  });
}

/** Local minima on the set, made exact where they are negative. */
export async function refuteOnSet(claim: Claim, work: Work): Promise<Witness | undefined> {
  const f = claim.polynomial;
  const search = new LocalSearch(claim);
  const visited = new Set<string>();
  for (let start = 0; start < STARTS; start++) {
    const minimum = await search.fromRandomStart(work);
    if (!minimum || !(minimum.depth < NEAR_ZERO)) continue;
    const place = minimum.point.map((x) => Math.round(10 * Math.asinh(x.toNumber()))).join();
    if (visited.has(place)) continue;
    visited.add(place);
    const point = minimum.depth < -NEAR_ZERO ? minimum.point : await sharpen(f, minimum, BITS, work);
    // The penalty leaves the point a hair outside the set, where f may be a hair below its minimum.
    if (f.evaluate(point).compare(Rational.of(-1n, 1n << BigInt(BITS / 2))) > 0 && minimum.depth >= -NEAR_ZERO)
      continue;
    const witness = await withinEffort(work, EFFORT_TO_SETTLE, (part) => settle(claim, point, minimum.active, part));
    if (witness) return witness;
  }
  return undefined;
}
