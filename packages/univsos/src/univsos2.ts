import type { UnivariatePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { productEffort, type Work } from '@sos/runtime/internal';
import { absorb, cushion } from './absorb.js';
import { envelope } from './envelope.js';
import { excessOver, fromIntegers, minus, rounded, times, toIntegers, toPolynomial } from './float-polynomial.js';
import { findMargin } from './margin.js';
import { conjugate, logModulus, pack, type Complex } from './roots/complex.js';
import { toWide } from './roots/nodes.js';
import { polishRoots } from './roots/polish.js';
import { separateRoots } from './roots/separate.js';
import { square, type Square } from './squares.js';

/** The size of each coefficient in a square root of q. */
export function halfScales(q: UnivariatePolynomial): number[] {
  return envelope(q.numerators).flatMap((size, j) => (j % 2 === 0 ? [Math.floor(size / 2)] : []));
}

/**
 * The core q as squares, unless it has a real root. Less a cushion it is still positive, hence |s₁ + i·s₂|² for the
 * product over half of its roots. The cushion absorbs the error of rounding s₁ and s₂.
 */
export async function univsos2(q: UnivariatePolynomial, work: Work): Promise<Square[] | undefined> {
  const scales = halfScales(q);
  const target = fromIntegers(q.numerators);
  work.stage('finding a margin');
  const logEpsilon = await findMargin(q, scales, work);
  if (logEpsilon === undefined) return undefined;
  const r = minus(target, cushion(scales, logEpsilon));
  const { integers } = toIntegers(r);
  let roots = await separateRoots(integers, work);

  const logDegree = Math.log2(q.degree);
  for (let bits = Math.ceil(Math.max(-logEpsilon, 0) + 2 * logDegree) + 24; ; bits *= 2) {
    roots = await polishRoots(integers, roots, bits, work);
    work.stage('rounding the squares');
    const parts = await productOver(oneOfEachPair(roots.map(({ z }) => z)), r[q.degree], bits, work);
    const excess = Math.max(...parts.map((part) => excessOver(part, scales)));
    // From a rounding that needs luck to one that needs none. Long products are too dear to gamble on.
    for (let spare = q.degree <= 64 ? -3 : 2; spare <= logDegree + 8; spare += q.degree <= 64 ? 1 : 2) {
      const bases = parts.map((part) => rounded(part, (j) => scales[j] + logEpsilon - excess - spare));
      let rest = target;
      for (const base of bases) rest = minus(rest, await times(base, base, work));
      const absorbed = await absorb(rest, scales, work);
      if (absorbed) return [...bases.flatMap((base) => square(Rational.ONE, toPolynomial(base))), ...absorbed];
    }
  }
}

/**
 * Either root of a conjugate pair will do. Taking the upper and the lower in turn spreads them round the origin, which
 * keeps the product's coefficients small. The two sides take turns alike, so an even q gets an even and an odd base.
 */
function oneOfEachPair(upper: readonly Complex[]): Complex[] {
  const steepness = (z: Complex): number => {
    const { re, im } = toWide(z);
    return Math.atan2(im, Math.abs(re));
  };
  return [true, false].flatMap((isRight) =>
    upper
      .filter((z) => z.re.sign() > 0 === isRight)
      .map((z) => ({ z, angle: steepness(z) }))
      .sort((a, b) => a.angle - b.angle)
      .map(({ z }, rank) => (rank % 2 === 0 ? z : conjugate(z))),
  );
}

/** The real and imaginary parts of √leading·∏(t − z). */
async function productOver(roots: readonly Complex[], leading: Float, bits: number, work: Work): Promise<Float[][]> {
  // Against the product of the k largest roots, coefficient k from the top can lose 2 bits for each factor.
  const precision = bits + 2 * roots.length + 8;
  const factors = roots.map((z) => ({ z: pack(z), size: logModulus(z) })).sort((a, b) => b.size - a.size);
  const top = leading.sqrt(bits);
  let size = top.log2() - precision;
  const units = [Math.floor(size), ...factors.map((factor) => Math.floor((size += factor.size)))];
  const [re, im] = [units.map(() => 0n), units.map(() => 0n)];
  re[0] = top.inUnits(units[0]);
  for (const [count, { z }] of factors.entries()) {
    const [a, b, exponent] = z;
    await work.spend((count + 1) * (0.3 + 4 * productEffort(precision, bits)));
    for (let k = count; k >= 0; k--) {
      const shift = BigInt(units[k + 1] - units[k] - exponent);
      re[k + 1] -= (a * re[k] - b * im[k]) >> shift;
      im[k + 1] -= (a * im[k] + b * re[k]) >> shift;
    }
  }
  return [re, im].map((part) => part.map((c, k) => Float.of(c, units[k])).reverse());
}
