import { bitLength } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { productEffort, type Work } from '@sos/runtime/internal';
import { largestTerm, octaveOf, type Sized } from './sized.js';

/**
 * The Bernstein coefficients of a polynomial on an interval, up to a positive factor, each within its radius.
 * By Descartes' rule, their sign changes exceed the roots inside by an even number, or by none.
 */
export interface Bernstein {
  readonly values: Float64Array;
  readonly radii: Float64Array;
  /** Signs known from the integers, 0 where in doubt. They survive where the values underflow. */
  readonly signs?: readonly number[];
}

/** Added to every radius, it covers underflow. */
const TINY = 2 ** -1000;
/** The bits that a fresh expansion gets right at the ends of its interval. */
const FRESH_BITS = 56;
/** Values that differ by more bits than this come close to underflow. */
const DOUBLE_SPREAD = 700;
/** The caller counts the effort of a whole triangle. From this degree on, it also gives way after each row. */
const LONG_ROW = 2000;

/**
 * Applies a linear map that has non-negative weights, and at most n levels of at most 8 roundings each.
 * The same map carries the radii, once they are widened by the rounding that the values can suffer.
 */
async function enclose(
  input: Bernstein,
  n: number,
  map: (v: Float64Array) => Promise<Float64Array[]>,
): Promise<Bernstein[]> {
  const rounding = 8 * (n + 2) * Number.EPSILON;
  const widened = input.radii.map((radius, i) => (radius + rounding * Math.abs(input.values[i])) * (1 + rounding));
  const radii = await map(widened);
  return (await map(input.values)).map((values, part) => ({
    values,
    radii: radii[part].map((radius) => radius + TINY),
  }));
}

/** Multiplies b, of the given degree, in place by the linear function that runs from `start` to 1, and adds c. */
function raise(b: Float64Array, degree: number, start: number, c: number): void {
  const share = 1 / (degree + 1);
  b[degree + 1] = b[degree] + c;
  for (let i = degree; i > 0; i--) b[i] = ((degree + 1 - i) * start * b[i] + i * b[i - 1]) * share + c;
  b[0] = start * b[0] + c;
}

function average(b: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) b[i] = (b[i] + b[i + 1]) * 0.5;
}

/** The two halves, by de Casteljau's averages. */
export function halves(whole: Bernstein, work: Work): Promise<Bernstein[]> {
  const n = whole.values.length - 1;
  return enclose(whole, n, async (b) => {
    const [left, right] = [new Float64Array(n + 1), b.slice()];
    for (let level = 0; level <= n; level++) {
      left[level] = right[0];
      average(right, n - level);
      if (n > LONG_ROW) await work.spend(0);
    }
    return [left, right];
  });
}

/** On [2ᵏ⁻¹, 2ᵏ], in doubles alone. That settles every octave in which little cancels. */
export async function onOctave(p: Sized, k: number, work: Work): Promise<Bernstein> {
  const n = p.coefficients.length - 1;
  const top = largestTerm(p, k);
  const values = Float64Array.from(p.coefficients, (c, j) => Float.of(c, j * k - top).toNumber());
  const [result] = await enclose({ values, radii: values.map(() => TINY) }, n, async (a) => {
    const b = new Float64Array(n + 1);
    b[0] = a[n];
    for (let degree = 0; degree < n; degree++) {
      raise(b, degree, 0.5, a[n - 1 - degree]);
      if (n > LONG_ROW) await work.spend(0);
    }
    return [b];
  });
  return result;
}

/**
 * On [left, left + 2^logWidth], which lies within an octave, as accurately as doubles can hold it.
 * `ends` holds log₂|p| at its two ends.
 */
export async function onInterval(
  p: Sized,
  left: Float,
  logWidth: number,
  ends: readonly number[],
  work: Work,
): Promise<Bernstein> {
  const n = p.coefficients.length - 1;
  const octave = octaveOf(left);
  const logStep = logWidth - octave;
  // In fixed point, Taylor coefficient j errs by at most 2·C(n + 1, j + 1) units. Scaled and summed, with room to spare:
  const logError = Math.ceil(Math.log2(4 * n + 8) + n * Math.log2(1 + 2 ** logStep)) + 1;
  const unit = Math.floor(Math.min(...ends)) - FRESH_BITS - logError;
  const precision = largestTerm(p, octave) - unit;
  const kept = degreeThatMatters(n, logStep, precision);

  const taylor = p.coefficients.map((c, j) => c << BigInt(j * octave - unit));
  const length = bitLength(left.mantissa);
  const shift = BigInt(length);
  for (let j = 0; j <= kept; j++) {
    for (let i = n - 1; i >= j; i--) taylor[i] += (taylor[i + 1] * left.mantissa) >> shift;
    await work.spend((n - j) * (0.1 + 3 * productEffort(precision, length)));
  }

  // Reversed and shifted by 1, the coefficients on [0, 1] become Bernstein's times binomials.
  // Raising the degree is left to doubles, unless they would lose signs.
  const m = Math.abs(ends[0] - ends[1]) > DOUBLE_SPREAD ? n : kept;
  const sums = taylor.slice(0, m + 1).map((c, j) => (j <= kept ? c << BigInt(j * logStep) : 0n));
  for (let last = m; last > 0; last--) {
    for (let i = 1; i <= last; i++) sums[i] += sums[i - 1];
    await work.spend(last * productEffort(precision, 64));
  }
  let binomial = 1n;
  const exact = sums.map((sum, i) => {
    if (i > 0) binomial = (binomial * BigInt(m - i + 1)) / BigInt(i);
    return sum / binomial;
  });

  const top = exact.reduce((bits, c) => Math.max(bits, bitLength(c)), 0);
  const values = Float64Array.from(exact, (c) => Float.of(c, -top).toNumber());
  const radii = values.map((value) => 2 ** (logError - top) + Math.abs(value) * Number.EPSILON + TINY);
  if (m === n) return { values, radii, signs: exact.map((c) => (bitLength(c) <= logError ? 0 : c > 0n ? 1 : -1)) };
  const [result] = await enclose({ values, radii }, n, async (low) => {
    const b = new Float64Array(n + 1);
    b.set(low);
    for (let degree = m; degree < n; degree++) {
      raise(b, degree, 1, 0);
      if (n > LONG_ROW) await work.spend(0);
    }
    return [b];
  });
  return result;
}

/** On a short interval, the Taylor terms above this degree add up to less than two units. */
function degreeThatMatters(n: number, logStep: number, precision: number): number {
  let logTerm = precision + Math.log2(n + 1);
  for (let j = 1; j <= n; j++) {
    const logRatio = Math.log2((n + 1 - j) / (j + 1)) + logStep;
    logTerm += logRatio;
    if (logTerm < -1 && logRatio < -1) return j - 1;
  }
  return n;
}

/** The sign of a coefficient, or 0 when its radius hides it. */
export function certainSign({ values, radii, signs }: Bernstein, i: number): number {
  if (signs) return signs[i];
  return Math.abs(values[i]) > radii[i] ? Math.sign(values[i]) : 0;
}

/** The fewest and the most sign changes that the coefficients can have, given the signs at the two ends. */
export function signChanges(b: Bernstein, first: number, last: number): { fewest: number; most: number } {
  const n = b.values.length - 1;
  let [fewest, most, previous, previousAt] = [0, 0, first, 0];
  for (let i = 1; i <= n; i++) {
    const sign = i === n ? last : certainSign(b, i);
    if (sign === 0) continue;
    const parity = sign === previous ? 0 : 1;
    fewest += parity;
    most += i - previousAt - ((i - previousAt - parity) % 2);
    [previous, previousAt] = [sign, i];
  }
  return { fewest, most };
}
