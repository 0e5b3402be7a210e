import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import { exactQuotientOfCoefficients } from '../division.js';
import { certainSign, halves, onInterval, onOctave, signChanges, type Bernstein } from './bernstein.js';
import { approximateValue, sized, type Sized } from './sized.js';

/** One simple root of p: lower = upper is the root, or else p changes sign between them. */
export interface Bracket {
  readonly p: Sized;
  readonly lower: Float;
  readonly upper: Float;
}

/** The interval from `left` of width 2^logWidth, with the signs of p at its ends, which are never 0. */
interface Cell {
  readonly p: Sized;
  readonly left: Float;
  readonly logWidth: number;
  readonly signs: readonly [number, number];
  readonly bernstein: Bernstein;
  /** Whether the coefficients come straight from p, so that no precision can improve them. */
  readonly isFresh: boolean;
  /** The sign changes of the cell that this came from, and for how many steps their number has not fallen. */
  readonly changes: number;
  readonly streak: number;
}

/** Halvings that separate nothing before the roots count as a cluster. */
const CLUSTER_STREAK = 4;

/**
 * The positive roots of a square-free p with p(0) ≠ 0, in no order, by Descartes' rule and bisection.
 * Cells are halved in doubles with error bounds, and go back to the integers only when a sign is in doubt.
 * A root met exactly is divided out, so each bracket names the polynomial that it brackets.
 */
export async function positiveRoots(p: Sized, work: Work): Promise<Bracket[]> {
  const found: Bracket[] = [];
  const cells: Cell[] = [];
  const withoutRoot = (q: Sized, root: Float): Sized => {
    found.push({ p: q, lower: root, upper: root });
    const { numerator, denominator } = root.toRational();
    return sized(exactQuotientOfCoefficients(q.coefficients, [-numerator, denominator])!);
  };

  for (const k of octavesWithRoots(p)) {
    const signs: number[] = [];
    for (const end of [Float.of(1n, k - 1), Float.of(1n, k)]) {
      if ((await signAt(p, end, work)) === 0) p = withoutRoot(p, end);
    }
    for (const end of [Float.of(1n, k - 1), Float.of(1n, k)]) signs.push(await signAt(p, end, work));
    const start = { p, left: Float.of(1n, k - 1), logWidth: k - 1, isFresh: false, changes: 0, streak: 0 };
    cells.push({ ...start, signs: [signs[0], signs[1]], bernstein: await onOctave(p, k, work) });

    for (let cell = cells.pop(); cell; cell = cells.pop()) {
      await work.spend(5 + cell.p.sizes.length ** 2 / 500);
      const { fewest, most } = signChanges(cell.bernstein, ...cell.signs);
      if (most === 1) found.push({ p: cell.p, lower: cell.left, upper: pointOf(cell, 0) });
      if (most <= 1) continue;
      if (fewest < most && !cell.isFresh) {
        cells.push(await freshCell(cell, work));
        continue;
      }
      const streak = most === cell.changes ? cell.streak + 1 : 0;
      const cluster = streak >= CLUSTER_STREAK ? await zoomOnCluster(cell, most, work) : undefined;
      if (cluster) {
        cells.push(cluster);
        continue;
      }
      const [low, high] = await halves(cell.bernstein, work);
      const middle = pointOf(cell, -1);
      const sign = certainSign(high, 0) || (await signAt(cell.p, middle, work));
      if (sign === 0) {
        cells.push(await freshCell({ ...cell, p: withoutRoot(cell.p, middle) }, work));
        continue;
      }
      const half = { p: cell.p, logWidth: cell.logWidth - 1, isFresh: false, changes: most };
      const next = { ...half, streak: streak % CLUSTER_STREAK };
      cells.push({ ...next, left: cell.left, signs: [cell.signs[0], sign], bernstein: low });
      cells.push({ ...next, left: middle, signs: [sign, cell.signs[1]], bernstein: high });
    }
  }
  return found;
}

/** The k for which [2ᵏ⁻¹, 2ᵏ] may hold a root: elsewhere one term outweighs all those of the other sign. */
function* octavesWithRoots({ coefficients, sizes }: Sized): Generator<number> {
  const terms = sizes.flatMap((size, j) => (size > 0 ? [{ j, size, isNegative: coefficients[j] < 0n }] : []));
  const margin = Math.log2(terms.length) + 2;
  const [first] = terms;
  const lowest = terms.slice(1).reduce((k, { j, size }) => Math.min(k, (first.size - size - 1) / j - 1), Infinity);
  for (let k = Math.floor(lowest); k < Infinity; k++) {
    const logTerm = ({ j, size }: typeof first): number => size + j * (k - 1);
    const top = terms.reduce((a, b) => (logTerm(b) > logTerm(a) ? b : a));
    // The largest term at 2ᵏ⁻¹ outweighs each opposite one by the margin up to 2^safeUntil.
    let safeUntil = Infinity;
    for (const term of terms) {
      if (term.isNegative === top.isNegative) continue;
      const lead = logTerm(top) - logTerm(term) - margin;
      if (lead < 0) safeUntil = -Infinity;
      else if (term.j > top.j) safeUntil = Math.min(safeUntil, k - 1 + Math.floor(lead / (term.j - top.j)));
    }
    if (safeUntil < k) yield k;
    else k = safeUntil;
  }
}

/** The point at 2^logShare of the way through the cell. */
function pointOf({ left, logWidth }: Pick<Cell, 'left' | 'logWidth'>, logShare: number): Float {
  return left.add(Float.of(1n, logWidth + logShare));
}

async function signAt(p: Sized, x: Float, work: Work): Promise<number> {
  return (await approximateValue(p, x, 0, work)).sign();
}

async function freshCell(cell: Cell, work: Work): Promise<Cell> {
  const { p, left, logWidth } = cell;
  const ends = [await approximateValue(p, left, 2, work), await approximateValue(p, pointOf(cell, 0), 2, work)];
  const signs = [ends[0].sign(), ends[1].sign()] as const;
  if (signs.includes(0)) return { ...cell, signs };
  const bernstein = await onInterval(p, left, logWidth, [ends[0].log2(), ends[1].log2()], work);
  return { ...cell, signs, bernstein, isFresh: true };
}

/**
 * Newton's step for a root of multiplicity `count` finds the middle of a cluster. A narrow cell there that keeps all
 * the sign changes keeps all the roots, so the width can be squared at each step instead of halved.
 */
async function zoomOnCluster(cell: Cell, count: number, work: Work): Promise<Cell | undefined> {
  const derivative = sized(cell.p.coefficients.slice(1).map((c, j) => c * BigInt(j + 1)));
  let best: Cell | undefined;
  for (let gain = 4; gain >= 4;) {
    const narrower = await narrowerCell(best ?? cell, derivative, count, gain, work);
    best = narrower ?? best;
    gain = narrower ? 2 * gain : gain / 4;
  }
  return best && { ...best, changes: count, streak: 0 };
}

/** A part of the cell, narrower by `gain` bits, that has all of its sign changes. */
async function narrowerCell(
  cell: Cell,
  derivative: Sized,
  count: number,
  gain: number,
  work: Work,
): Promise<Cell | undefined> {
  const logWidth = cell.logWidth - gain;
  const last = (2n << BigInt(gain)) - 2n;
  const offsets = new Set<bigint>();
  const sizes: number[] = [];
  for (const end of [cell.left, pointOf(cell, 0)]) {
    const value = await approximateValue(cell.p, end, gain + 8, work);
    const slope = await approximateValue(derivative, end, gain + 8, work);
    sizes.push(value.log2());
    if (slope.sign() === 0) continue;
    const center = end.sub(value.mul(Float.of(BigInt(count))).div(slope, gain + 8));
    const offset = center.sub(cell.left).inUnits(logWidth - 1) - 1n;
    if (offset >= -2n && offset <= last + 2n) offsets.add(offset < 0n ? 0n : offset > last ? last : offset);
  }
  // A cluster that lies across an end has more roots than the cell counts, which misleads Newton's step.
  const isAtEnd = Math.abs(sizes[0] - sizes[1]) > count * gain;
  for (const offset of isAtEnd ? new Set([sizes[0] < sizes[1] ? 0n : last, ...offsets]) : offsets) {
    const narrow = await freshCell({ ...cell, left: cell.left.add(Float.of(offset, logWidth - 1)), logWidth }, work);
    if (!narrow.signs.includes(0) && signChanges(narrow.bernstein, ...narrow.signs).fewest === count) return narrow;
  }
  return undefined;
}
