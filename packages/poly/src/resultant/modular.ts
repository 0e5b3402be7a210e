import { SmallField, smallPrimes } from '@sos/modular/internal/small-field';
import { SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

/** A dense integer polynomial in y, x₁ … xₖ, lowest degrees first. The power of y varies fastest, and that of xₖ slowest. */
export interface Box {
  readonly coefficients: readonly bigint[];
  /** For y and then each xᵢ, one more than the degree. */
  readonly lengths: readonly number[];
}

/** The effort of an image is counted at once. One of more operations than this also gives way as it goes. */
const LONG_IMAGE = 1e7;

/**
 * The coefficients of the resultant in y, laid out like a box in x₁ … xₖ with the given lengths. They are below 2ᵇⁱᵗˢ.
 * Sylvester's determinant commutes with taking residues and values, so no prime and no point is unlucky.
 */
export async function resultantOfBoxes(
  a: Box,
  b: Box,
  lengths: readonly number[],
  bits: number,
  work: Work,
): Promise<bigint[]> {
  const lifted = new Array<bigint>(lengths.reduce((count, length) => count * length, 1)).fill(0n);
  const steps = a.lengths[0] * b.lengths[0] + 12 * Math.min(a.lengths[0], b.lengths[0]);
  const isLong = lifted.length * (steps + a.coefficients.length + b.coefficients.length) > LONG_IMAGE;
  let [modulus, known] = [1n, 0];
  for (const prime of smallPrimes()) {
    if (known > bits + 2) return lifted;
    const field = new SmallField(prime);
    const image = async (p: Float64Array, q: Float64Array, k: number): Promise<Float64Array> => {
      if (k === 0) return Float64Array.of(sylvester(p, q, field));
      const values: Float64Array[] = [];
      for (let x = 0; x < lengths[k - 1]; x++) {
        const [pAt, qAt] = [valueAt(p, a.lengths[k], x, field), valueAt(q, b.lengths[k], x, field)];
        values.push(k === 1 ? Float64Array.of(sylvester(pAt, qAt, field)) : await image(pAt, qAt, k - 1));
        if (isLong) await work.spend(0);
      }
      const each = p.length + q.length + (k === 1 ? steps : 0) + values.length * values[0].length;
      await work.spend(values.length * (0.5 + 0.008 * each));
      return interpolate(values, field, work);
    };
    const residuesOf = ({ coefficients }: Box): Float64Array =>
      new Float64Array(coefficients.map((c) => (c === 0n ? 0 : field.residue(c))));
    const residues = await image(residuesOf(a), residuesOf(b), lengths.length);

    const inverse = field.inverse(field.residue(modulus));
    residues.forEach((residue, i) => {
      const digit = field.reduce((residue - field.residue(lifted[i])) * inverse);
      if (digit !== 0) lifted[i] += modulus * BigInt(2 * digit > prime ? digit - prime : digit);
    });
    [modulus, known] = [modulus * BigInt(prime), known + Math.log2(prime)];
    const read = a.coefficients.length + b.coefficients.length;
    await work.spend(5 + 0.008 * steps + 0.1 * read + lifted.length * (0.2 + known / 4000));
  }
  throw new SosError('limit', 'a resultant passed the limit of 96 million bits for each coefficient');
}

/** Puts x for the slowest variable. */
function valueAt(p: Float64Array, length: number, x: number, field: SmallField): Float64Array {
  const size = p.length / length;
  const value = p.slice(p.length - size);
  for (let start = p.length - 2 * size; start >= 0; start -= size) {
    for (let i = 0; i < size; i++) value[i] = field.reduce(value[i] * x + p[start + i]);
  }
  return value;
}

/** Newton's interpolation of vectors at 0, 1, 2 …, in a new slowest variable. */
async function interpolate(values: readonly Float64Array[], field: SmallField, work: Work): Promise<Float64Array> {
  const size = values[0].length;
  const c = new Float64Array(values.length * size);
  const isLong = values.length * c.length > LONG_IMAGE;
  values.forEach((value, x) => c.set(value, x * size));
  for (let order = 1; order < values.length; order++) {
    const inverse = field.inverse(order);
    for (let i = c.length - 1; i >= order * size; i--) c[i] = field.reduce((c[i] - c[i - size]) * inverse);
    if (isLong) await work.spend(0);
  }
  for (let x = values.length - 2; x > 0; x--) {
    for (let i = x * size; i < c.length - size; i++) c[i] = field.reduce(c[i] - x * c[i + size]);
    if (isLong) await work.spend(0);
  }
  return c;
}

/** Sylvester's determinant by Euclid's algorithm, which overwrites a and b. Leading coefficients may be 0. */
function sylvester(a: Float64Array, b: Float64Array, field: SmallField): number {
  let [m, n, result] = [a.length - 1, b.length - 1, 1];
  while (n > 0) {
    if (m < n) {
      if (m & n & 1) result = field.reduce(-result);
      [a, b, m, n] = [b, a, n, m];
    } else if (b[n] === 0) {
      result = field.reduce(result * a[m]);
      n--;
    } else {
      // Row operations clear the top of a. Each column that this leaves with one entry gives a factor ±b[n].
      const inverse = field.inverse(b[n]);
      for (; m >= n; m--) {
        const factor = field.reduce(a[m] * inverse);
        for (let j = 0; j < n; j++) a[m - n + j] = field.reduce(a[m - n + j] - factor * b[j]);
        result = field.reduce(result * (n & 1 ? -b[n] : b[n]));
      }
    }
  }
  for (; m > 0; m--) result = field.reduce(result * b[0]);
  return result;
}
