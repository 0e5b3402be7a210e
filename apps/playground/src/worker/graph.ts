import { Rational, type Claim, type Polynomial } from '@sos/certify';
import type { Place } from '@sos/certify/internal';
import { HEIGHT, toX, toY, WIDTH, type Layers, type Range } from '../picture.js';

const SAMPLES = 2 * WIDTH;

/** The graph of a polynomial in one variable. It is evaluated exactly, since its terms often nearly cancel. */
export function drawGraph(claim: Claim, range: Range, notable: readonly Place[], corners: readonly Place[]): Layers {
  const exactly = (p: Polynomial, x: number): Rational => p.evaluate([Rational.from(x)]);
  const regular = Array.from({ length: SAMPLES + 1 }, (_, i) => range[0] + ((range[1] - range[0]) * i) / SAMPLES);
  const xs = regular.filter(Number.isFinite);
  const ys = xs.map((x) => exactly(claim.polynomial, x).toNumber());
  const inequalities = claim.constraints.filter(({ relation }) => relation !== '=');
  const excluded = xs.map((x) => inequalities.some(({ polynomial }) => exactly(polynomial, x).sign() < 0));
  const inside = ys.filter((_, i) => !excluded[i]);
  const heights = notable
    .filter(([x]) => x >= range[0] && x <= range[1])
    .map(([x]) => exactly(claim.polynomial, x).toNumber());
  const vertical = verticalRange(inside.length > 0 ? inside : ys, heights);

  const pointAt = (i: number): string => {
    const y = Math.max(-HEIGHT, Math.min(2 * HEIGHT, toY(ys[i], vertical)));
    return `${toX(xs[i], range).toFixed(1)},${y.toFixed(1)}`;
  };
  const axis = toY(0, vertical).toFixed(1);
  const left = (i: number): string => toX(xs[i], range).toFixed(1);
  const stretch = ([from, to]: Range): string[] => Array.from({ length: to - from + 1 }, (_, k) => pointAt(from + k));
  const hasEquality = inequalities.length < claim.constraints.length;
  return {
    ranges: [range, vertical],
    graph: `M${xs.map((_, i) => pointAt(i)).join('L')}`,
    zeroCurve: '',
    negative: runs(ys.map((y) => y < 0))
      .map((run) => `M${left(run[0])},${axis}L${stretch(run).join('L')}V${axis}Z`)
      .join(''),
    excluded: runs(excluded)
      .map(([from, to]) => `M${left(from)},-2H${left(to)}V${HEIGHT + 2}H${left(from)}Z`)
      .join(''),
    equalities: hasEquality ? corners.map(([x]) => `M${toX(x, range)},0V${HEIGHT}`).join('') : '',
  };
}

/** Steep ends are cut off, so that the turning points stay visible. 0 is included when it is near. */
function verticalRange(samples: readonly number[], heights: readonly number[]): Range {
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const reach = high - low > 1e-12 * Math.abs(high) ? high - low : Infinity;
  const all = [...samples, ...heights];
  let [least, most] = [Math.min(...all), Math.max(...all)];
  if (reach < Infinity) [least, most] = [Math.max(least, low - reach), Math.min(most, high + reach)];
  if (Math.min(Math.abs(least), Math.abs(most)) <= 3 * (most - least))
    [least, most] = [Math.min(least, 0), Math.max(most, 0)];
  const margin = (most - least) / 10 || Math.abs(most) || 1;
  if (!Number.isFinite(margin)) throw new Error('the values are too large to draw');
  return [least - margin, most + margin];
}

/** The first and last index of each run of true. */
function runs(flags: readonly boolean[]): Range[] {
  return flags.flatMap((flag, i) => {
    if (!flag || flags[i - 1]) return [];
    const end = flags.indexOf(false, i);
    return [[i, (end < 0 ? flags.length : end) - 1] as const];
  });
}
