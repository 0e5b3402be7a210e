import { UnivariatePolynomial } from '@sos/poly';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import type { FloatPolynomial } from './float-polynomial.js';
import type { Square } from './squares.js';

/** 2^logEpsilon·Σ (2^scaleₖ·tᵏ)²: what is set aside to pay for rounding errors. */
export function cushion(scales: readonly number[], logEpsilon: number): Float[] {
  return Array.from({ length: 2 * scales.length - 1 }, (_, j) =>
    j % 2 === 1 ? Float.ZERO : Float.of(1n, 2 * scales[j / 2] + logEpsilon),
  );
}

/**
 * Writes `rest` as squares, if its even terms outweigh its odd ones. Each odd term goes into a square of tᵏ·(t ± ρ),
 * with ρ the ratio of neighbouring scales, and the even terms beside it pay for that.
 */
export async function absorb(
  rest: FloatPolynomial,
  scales: readonly number[],
  work: Work,
): Promise<Square[] | undefined> {
  const even = scales.map((_, k) => rest[2 * k] ?? Float.ZERO);
  const parts: { weight: Float; degree: number; base: bigint[] }[] = [];
  for (let k = 0; k < scales.length; k++) {
    const odd = rest[2 * k + 1] ?? Float.ZERO;
    if (odd.sign() !== 0) {
      const logRho = scales[k] - scales[k + 1];
      const [low, high] = [Math.max(logRho, 0), Math.max(-logRho, 0)];
      const weight = odd.abs().shift(-1 - low - high);
      parts.push({ weight, degree: k, base: [BigInt(odd.sign()) << BigInt(low), 1n << BigInt(high)] });
      even[k] = even[k].sub(weight.shift(2 * low));
      even[k + 1] = even[k + 1].sub(weight.shift(2 * high));
    }
    if (even[k].sign() < 0) return undefined;
    if (even[k].sign() > 0) parts.push({ weight: even[k], degree: k, base: [1n] });
  }
  const squares: Square[] = [];
  for (const { weight, degree, base } of parts.reverse()) {
    await work.spend(10 + degree / 20);
    const shifted = new Array<bigint>(degree).fill(0n).concat(base);
    squares.push({ weight: weight.toRational(), base: UnivariatePolynomial.of(shifted) });
  }
  return squares;
}
