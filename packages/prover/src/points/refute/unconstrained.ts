import type { Polynomial } from '@sos/poly';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { pointOf, refuted, type Refuted } from '../../kernel/finding.js';
import { polish } from '../local/polish.js';
import { isNegative } from '../rational/signs-at.js';
import { smallPoints } from '../rational/small-points.js';
import { valleysOf } from '../local/valleys.js';

const QUICK = { effort: 30_000, smallPoints: 25, starts: 3, steps: 40 };
const THOROUGH = { starts: 300, steps: 400 };
/** At a depth above this, f is plainly positive, and more precision would not change that. */
const NEAR_ZERO = 1e-9;
const FAR_FROM_ZERO = 1e-3;
const HOPEFUL_STARTS = 9;
const EFFORT_CEDED = 8000;

/** A few small points and a few descents: enough for most false claims, and hardly felt by true ones. */
export function refuteQuickly(f: Polynomial, work: Work): Promise<Refuted | undefined> {
  work.stage('looking for a counterexample');
  const negative = isNegative(f);
  return withinEffort(work, QUICK.effort, async (part) => {
    for (const point of smallPoints(f.variables.length, QUICK.smallPoints)) {
      if (await negative(point, part)) return refuted(pointOf(f.variables, point));
    }
    let starts = 0;
    for await (const valley of valleysOf(f, QUICK.steps, part)) {
      if (valley && valley.depth < 0 && (await negative(valley.point, part)))
        return refuted(pointOf(f.variables, valley.point));
      if (++starts === QUICK.starts) break;
    }
    return undefined;
  });
}

/** Many descents. Those that end near zero go on in high precision, each place only once. */
export async function refuteThoroughly(f: Polynomial, work: Work): Promise<Refuted | undefined> {
  const negative = isNegative(f);
  const polished = new Set<string>();
  let [starts, deepest] = [0, 1];
  for await (const valley of valleysOf(f, THOROUGH.steps, work)) {
    if (++starts > THOROUGH.starts) break;
    deepest = Math.min(deepest, valley?.depth ?? 1);
    // While no descent has come near zero, a proof is the likelier outcome, so the other searches get longer turns.
    if (starts > HOPEFUL_STARTS && deepest > FAR_FROM_ZERO) await work.spend(EFFORT_CEDED);
    if (!valley || !(valley.depth < NEAR_ZERO)) continue;
    let { point } = valley;
    if (await negative(point, work)) return refuted(pointOf(f.variables, point));
    const place = point.map((x) => Math.asinh(x.toNumber()).toFixed(1)).join();
    if (polished.has(place)) continue;
    polished.add(place);
    // Now and then go far deeper, for the rare dip that 256 bits cannot see.
    const bits = polished.size % 8 === 3 ? 2048 : 256;
    point = await polish(f, point, { bits, steps: 40, stopWhenNegative: true }, work);
    if (await negative(point, work)) return refuted(pointOf(f.variables, point));
  }
  return undefined;
}
