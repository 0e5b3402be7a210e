import { contradictionAmong, exactOptimum } from '@sos/numeric/exact-simplex';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { partsIn, type ClaimAtPoint } from '@sos/verify/internal/results';
import type { Cut, Cuts } from './cuts.js';
import { claimAt, type Findings } from './findings.js';

const EFFORT = 10e6;
/** Only irrational numbers at the points keep the evidence from being a linear program. */
const EFFORT_TO_CONCLUDE = 2e6;

/** Shows that there are no values, if the cuts contradict each other. `support` has the likely ones. */
export async function contradict(
  findings: Findings,
  cuts: Cuts,
  support: readonly number[],
  work: Work,
): Promise<void> {
  const { usable, likely } = usableCuts(cuts, support);
  const [rows, isStrict] = [usable.map(({ exact }) => exact), usable.map(({ piece }) => piece.isStrict)];
  await withinEffort(work, EFFORT, async (part) => {
    const weights = await contradictionAmong(rows, isStrict, part, likely);
    if (weights) await findings.conclude(pointsOf(weights, usable, findings), undefined, part);
  });
}

/** Lowers the limit on the gain to about what the cuts allow. */
export async function bound(findings: Findings, cuts: Cuts, support: readonly number[], work: Work): Promise<void> {
  const { usable, likely } = usableCuts(cuts, support);
  const { gain, unknowns } = findings.program;
  const objective = partsIn(gain!, unknowns, []).map((part) => part.evaluate([]));
  const rows = usable.map(({ exact }) => exact);
  await withinEffort(work, EFFORT, async (part) => {
    const optimum = await exactOptimum(rows, objective, part, likely);
    if (optimum.kind !== 'optimal') return;
    const { best, gap, limit } = findings;
    // Irrational roots make the rows inexact, by far less than this.
    const hair = gap.div(10n ** 12n);
    const excess = optimum.value.sub(best!.gain);
    const room = (excess.compare(gap) < 0 ? gap.sub(excess) : excess.div(1000n)).div(8n);
    const rounded = shortDecimalIn(optimum.value.add(room.div(64n)), optimum.value.add(room));
    for (const level of excess.compare(hair) < 0 ? [best!.gain, rounded] : [rounded]) {
      if (limit && (limit.gain.compare(level) <= 0 || (findings.isSettled && level === rounded))) return;
      const points = pointsOf(optimum.weights, usable, findings);
      const effort = EFFORT_TO_CONCLUDE + part.spent;
      if ((await withinEffort(part, effort, (own) => findings.conclude(points, level, own)))?.kind === 'proved') return;
    }
  });
}

export function shortDecimalIn(low: Rational, high: Rational): Rational {
  for (let unit = 1n; ; unit *= 10n) {
    const decimal = Rational.of(low.mul(unit).ceil(), unit);
    if (decimal.compare(high) <= 0) return decimal;
  }
}

function usableCuts({ all }: Cuts, support: readonly number[]): { usable: Cut[]; likely: number[] } {
  const usable = all.filter(({ isExact }) => isExact);
  return { usable, likely: support.map((k) => usable.indexOf(all[k])).filter((k) => k >= 0) };
}

function pointsOf(weights: ReadonlyMap<number, Rational>, cuts: readonly Cut[], { program }: Findings): ClaimAtPoint[] {
  const points = [...weights.keys()]
    .sort((a, b) => a - b)
    .map((k) => claimAt(cuts[k].piece.claim, cuts[k].point, program));
  return [...new Map(points.map((each) => [JSON.stringify(each), each])).values()].sort((a, b) => a.claim - b.claim);
}
