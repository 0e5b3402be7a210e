import {
  envelope,
  div,
  logModulus,
  pack,
  real,
  roundTo,
  unpack,
  type Complex,
  type Packed,
  evaluate,
  evaluationEffort,
  inBatches,
} from '@sos/numeric/roots';
import { sized, type Coefficients, type Sized } from '@sos/poly/internal';
import { Float } from '@sos/rational/float';
import { defineTask, productEffort, type Work } from '@sos/runtime/internal';

/** The values of p, each to `bits` bits of its largest term. */
export async function evaluateAll(p: Sized, points: readonly Complex[], bits: number, work: Work): Promise<Complex[]> {
  const { batches, effort } = inBatches(points.map(pack), evaluationEffort(p, bits));
  return (await work.map(evaluating, { p, bits }, batches, effort)).flat().map(unpack);
}

const evaluating = defineTask({
  name: 'univsos/evaluate',
  module: import.meta.url,
  prepare:
    ({ p, bits }: { p: Sized; bits: number }) =>
    (batch: Packed[]) =>
      batch.map((z) => pack(evaluate(p, unpack(z), bits))),
});

/** w in fixed point: coefficient j counts units of 2^units[j], `bits` below the Newton polygon. */
interface Modulus {
  readonly coefficients: Coefficients;
  readonly sizes: readonly number[];
  readonly units: readonly number[];
  readonly bits: number;
}

interface Pole {
  readonly z: Packed;
  readonly residue: Packed;
}

/**
 * Lagrange's Σ residue·w(t)/(t − z) over the roots z of w. Only the real and the upper roots are listed, and the lower
 * ones get the conjugate residues, so the sum is real.
 */
export async function interpolate(
  w: Coefficients,
  roots: readonly Complex[],
  residues: readonly Complex[],
  bits: number,
  work: Work,
): Promise<Float[]> {
  const largest = residues.reduce((top, c) => Math.max(top, logModulus(c)), -Infinity);
  if (largest === -Infinity) return w.slice(1).map(() => Float.ZERO);
  const unit = Math.floor(largest) - bits;
  const units = envelope(w).map((size) => Math.floor(size) - bits);
  const modulus = { coefficients: w.map((c, j) => c >> BigInt(units[j])), sizes: sized(w).sizes, units, bits };
  const poles = roots.map((z, i) => ({ z: pack(z), residue: pack(roundTo(residues[i], unit)) }));
  const { batches, effort } = inBatches(poles, 10 + w.length * (0.5 + 6 * productEffort(bits, bits)));
  const sum = w.slice(1).map(() => 0n);
  for await (const part of work.stream(summing, modulus, batches, effort)) part.forEach((c, j) => (sum[j] += c));
  return sum.map((c, j) => Float.of(c, units[j + 1] + unit));
}

const summing = defineTask({
  name: 'univsos/interpolate',
  module: import.meta.url,
  prepare: (modulus: Modulus) => (batch: Pole[]) => {
    const sum = modulus.units.slice(1).map(() => 0n);
    for (const pole of batch) addQuotient(sum, modulus, pole);
    return sum;
  },
});

/** Division by t − z is stable from the top down to w's largest term at z, and from the bottom up to it. */
function addQuotient(sum: bigint[], { coefficients, sizes, units, bits }: Modulus, { z, residue }: Pole): void {
  const n = sum.length;
  const copies = z[1] === 0n ? 1n : 2n;
  const [cRe, cIm] = [copies * residue[0], copies * residue[1]];
  const logRadius = logModulus(unpack(z));
  const logTerm = (j: number): number => sizes[j] + j * logRadius;
  const peak = logRadius === -Infinity ? 0 : sizes.reduce((best, _, j) => (logTerm(j) > logTerm(best) ? j : best), 0);

  let [re, im] = [0n, 0n];
  const multiply = ([a, b, exponent]: Packed, from: number, to: number): void => {
    const shift = BigInt(units[to] - units[from] - exponent);
    const next = (a * re - b * im) >> shift;
    im = (a * im + b * re) >> shift;
    re = next;
  };
  for (let j = n; j > peak; j--) {
    if (j < n) multiply(z, j + 1, j);
    re += coefficients[j];
    sum[j - 1] += cRe * re - cIm * im;
  }
  if (peak === 0) return;
  const inverse = pack(div(real(Float.of(1n)), unpack(z), bits));
  [re, im] = [0n, 0n];
  for (let j = 0; j < peak; j++) {
    re -= coefficients[j];
    multiply(inverse, j, j + 1);
    sum[j] += cRe * re - cIm * im;
  }
}
