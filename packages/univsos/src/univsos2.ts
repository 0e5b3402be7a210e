import { envelope, conjugate, logModulus, type Complex, toWide, polishRoots } from '@sos/numeric/roots';
import type { UnivariatePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import { absorb, cushion } from './absorb.js';
import { excessOver, fromIntegers, minus, plus, rounded, times, toIntegers, toPolynomial } from './float-polynomial.js';
import { findMargin } from './margin.js';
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
  const margin = await findMargin(q, scales, work);
  if (!margin) return undefined;
  const { logEpsilon } = margin;
  const r = minus(target, cushion(scales, logEpsilon));
  const { integers } = toIntegers(r);
  let { roots } = margin;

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
  const monicOver = async (part: readonly Complex[]): Promise<Float[][]> => {
    if (part.length === 1)
      return [
        [part[0].re.neg(), Float.of(1n)],
        [part[0].im.neg(), Float.ZERO],
      ];
    const half = part.length >> 1;
    const [[a, b], [c, d]] = [await monicOver(part.slice(0, half)), await monicOver(part.slice(half))];
    const [ac, bd] = [await times(a, c, work), await times(b, d, work)];
    const mixed = await times(minus(a, b), minus(d, c), work);
    const units = [-precision];
    for (const size of part.map(logModulus).sort((x, y) => y - x)) units.push(units.at(-1)! + size);
    return [minus(ac, bd), plus(plus(ac, bd), mixed)].map((p) => rounded(p, (j) => units[part.length - j]));
  };
  const top = leading.sqrt(bits);
  return (await monicOver(roots)).map((part) => part.map((c) => c.mul(top)));
}
