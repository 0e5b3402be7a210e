import type { UnivariatePolynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { bitLength, Rational } from '@sos/rational';
import { firstAnswer, withinEffort, type Work } from '@sos/runtime/internal';
import { absorb } from './absorb.js';
import { fromIntegers } from './float-polynomial.js';
import { leadingSquares } from './leading-squares.js';
import { findNegativePoint } from './negative-point.js';
import { multiplied, ONE, splitIfNonNegative, type Square } from './squares.js';
import { univsos1 } from './univsos1.js';
import { halfScales, univsos2 } from './univsos2.js';

/** `auto` uses whichever suits the input, and for a small one looks for the shortest answer. */
export type Algorithm = 'univsos1' | 'univsos2' | 'auto';

/** Weighted squares that add up to the polynomial, or a point where it is negative. */
export type Decomposition =
  { readonly kind: 'squares'; readonly squares: Square[] } | { readonly kind: 'negative'; readonly point: Rational };

/** Up to this size, a person may want to read the answer. */
const SMALL = { degree: 10, bits: 64, effort: 30_000 };

export async function decompose(h: UnivariatePolynomial, algorithm: Algorithm, work: Work): Promise<Decomposition> {
  work.stage('looking for real roots');
  const parts = await splitIfNonNegative(h, work);
  if (!parts) return { kind: 'negative', point: (await findNegativePoint(h, {}, work))! };
  const squares = await decomposePositive(parts.core, algorithm, work);
  return { kind: 'squares', squares: await multiplied(squares, parts, h.variable, work) };
}

async function decomposePositive(q: UnivariatePolynomial, algorithm: Algorithm, work: Work): Promise<Square[]> {
  if (q.degree === 0) return [{ weight: Rational.ONE, base: ONE }];
  if (algorithm === 'univsos1') return (await univsos1(q, work))!;
  if (algorithm === 'univsos2') return univsos2(q, work);

  const [terms, scales, bits] = [fromIntegers(q.numerators), halfScales(q), maxBits(q.numerators)];
  const found = [
    (await absorb(
      terms,
      scales.map(() => 0),
      work,
    )) ?? (await absorb(terms, scales, work)),
  ];
  if (q.degree <= SMALL.degree && bits <= SMALL.bits) {
    for (const method of [leadingSquares, univsos1]) {
      found.push(await withinEffort(work, SMALL.effort, (part) => method(q, part)));
    }
    if (q.degree > 4) found.push(await univsos2(q, work));
  }
  const [shortest] = found.filter((squares) => squares !== undefined).sort((a, b) => lengthOf(a) - lengthOf(b));
  if (shortest) return shortest;
  // univsos1 wins when a few tangents use up the polynomial. Once its numbers swell, it has lost.
  const rivals = [
    { share: 0.2, run: (part: Work) => univsos1(q, part, 2 * bits + 64) },
    { run: (part: Work) => univsos2(q, part) },
  ];
  return (await firstAnswer(work, rivals))!;
}

/** About the bits that it takes to write the squares down, with a charge for each term. */
function lengthOf(squares: readonly Square[]): number {
  const numbers = squares.flatMap(({ weight, base }) => [weight.numerator, weight.denominator, ...base.numerators]);
  return numbers.reduce((sum, c) => (c === 0n ? sum : sum + 4 + bitLength(c)), 0);
}
