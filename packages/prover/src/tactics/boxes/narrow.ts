import type { Simplex } from '@sos/numeric/simplex';
import { termOf, variableKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { BOUNDED, endAt, HALF_LINE, LINE, roundedOutwards, type Box, type End, type Side } from './box.js';
import { exactBound, type ExactBound } from './exact-bound.js';
import type { Combination, Local, ProductRow, Relaxation } from './relaxation.js';

/** A new end, which the combination proves on the box. Most are never used, so it is made exact on demand. */
export interface Narrowing {
  readonly end: End;
  readonly box: Box;
  readonly combination: Combination;
  exact?: ExactBound;
}

/** Each new end costs a lemma, so it must cut off this much of the range. */
const WORTHWHILE = 0.15;
/** A range stays this wide, relative to its distance from 0 or to 1. */
const NARROWEST = 1e-7;

export async function proofOfEnd(narrowing: Narrowing, work: Work): Promise<ExactBound | undefined> {
  const { end, box, combination } = narrowing;
  narrowing.exact ??= await exactBound(end.fact.polynomial, combination, box, work, variableKey(end.variable));
  return narrowing.exact && narrowing.exact.bound.sign() >= 0 ? narrowing.exact : undefined;
}

/**
 * The best ends that single rows give by interval arithmetic. This runs on every trial box, so it works in doubles:
 * `Ranges`, whose every end is exact, took four times as long for 15 % more ends.
 */
export async function narrowByRows(on: Relaxation, rows: readonly ProductRow[], work: Work): Promise<Narrowing[]> {
  const { box } = on;
  const best = new Map<number, { at: number; row: ProductRow; weight: number }>();
  for (const row of rows) {
    for (const sign of row.isEquality ? [1, -1] : [1]) {
      for (const [i, { constant, slope }] of majorants(on, row, sign)) {
        const [side, at] = [Math.sign(slope * box.unit[i]), box.origin[i] - (box.unit[i] * constant) / slope];
        const key = side * (i + 1);
        if (Math.abs(slope) < 1e-6 || !Number.isFinite(at) || side * at <= side * (best.get(key)?.at ?? NaN)) continue;
        best.set(key, { at, row, weight: (sign * Math.abs(box.unit[i] / slope)) / row.scale });
      }
    }
  }
  await work.spend(rows.reduce((sum, row) => sum + 2 + 0.6 * row.columns.length, 10 * best.size));
  const found: Narrowing[] = [];
  for (const [key, { at, row, weight }] of best) {
    const narrowing = await narrowed(box, Math.abs(key) - 1, Math.sign(key) as Side, at, [[row.product, weight]], work);
    if (narrowing) found.push(narrowing);
  }
  return found;
}

/** For each variable of the row, a linear function of it alone that is at least sign·row on the box. */
function majorants(
  { extents, shared }: Relaxation,
  row: ProductRow,
  sign: number,
): Map<number, { constant: number; slope: number }> {
  const own = new Map<number, { constant: number; slope: number; endless: number }>();
  let [total, endless] = [row.noise, 0];
  row.columns.forEach((column, k) => {
    const [c, extent, factors] = [sign * row.values[k], extents[column], shared.columns.factors[column]];
    const isEndless = c !== 0 && (extent === LINE || (extent === HALF_LINE && c > 0));
    const greatest = isEndless ? 0 : column === 0 ? c : Math.max(c, 0);
    total += greatest;
    if (isEndless) endless++;
    factors.forEach((i, place) => {
      if (i === factors[place - 1]) return;
      const entry = own.get(i) ?? own.set(i, { constant: 0, slope: 0, endless: 0 }).get(i)!;
      const isLinear = factors.length === 1;
      if (!isLinear && (extent === LINE || factors.some((j, other) => other !== place && extents[1 + j] !== BOUNDED)))
        return;
      entry.slope += isLinear ? c : Math.max(c, 0);
      entry.constant -= greatest;
      if (isEndless) entry.endless++;
    });
  });
  for (const [i, entry] of own) {
    entry.constant += total;
    if (entry.endless < endless) own.delete(i);
  }
  return own;
}

/** The ends that the whole linear program gives, for those of the variables that no solution has yet put near an end. */
export async function narrowByProgram(
  on: Relaxation,
  variables: readonly number[],
  minimise: (target: Local) => Promise<Simplex<ProductRow>>,
  work: Work,
): Promise<Narrowing[]> {
  const { box } = on;
  const found: Narrowing[] = [];
  const reached = new Set<number>();
  for (const i of variables) {
    for (const side of [1, -1] as const) {
      if (reached.has(side * (i + 1))) continue;
      const target = on.local(termOf(box.names, variableKey(i), Rational.from(side)));
      const program = await minimise(target);
      const { bound, isEmpty, combination } = on.estimate(target, program);
      if (isEmpty) return found;
      for (const j of variables) {
        const t = program.point[1 + j];
        if (box.extent[j] === BOUNDED && Math.min(t, 1 - t) < WORTHWHILE) reached.add(t < 0.5 ? j + 1 : -j - 1);
      }
      const narrowing = bound > -Infinity && (await narrowed(box, i, side, side * bound, combination, work));
      if (narrowing) found.push(narrowing);
    }
  }
  return found;
}

async function narrowed(
  box: Box,
  variable: number,
  side: Side,
  at: number,
  combination: Combination,
  work: Work,
): Promise<Narrowing | undefined> {
  const [old, opposite] = [side, -side].map((each) => box.end(variable, each as Side)?.value.toNumber());
  if (opposite !== undefined && side * at > side * opposite) at = opposite;
  const width = opposite === undefined ? 0 : Math.abs(opposite - at);
  const error = Math.max(width / 1000, NARROWEST * Math.max(1, Math.abs(at)));
  const gain = old === undefined ? Infinity : side * (at - old) - 2 * error;
  if (!(gain > WORTHWHILE * Math.abs(box.unit[variable])) || Math.abs(at) > 1e15) return undefined;
  const end = endAt(box.names, variable, side, roundedOutwards(at - (side * error) / 8, side, error));
  const narrowing = { end, box, combination };
  // Where an end is missing, doubles cannot tell whether the combination can be made exact.
  return box.isBounded || (await proofOfEnd(narrowing, work)) ? narrowing : undefined;
}
