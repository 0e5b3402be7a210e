import type { UnivariatePolynomial, WeightedSquare } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { bitLength, Rational, SosError } from '@sos/rational';
import { firstAnswer, withinEffort, type Work } from '@sos/runtime/internal';
import { absorb } from './absorb.js';
import { fromIntegers } from './float-polynomial.js';
import { leadingSquares } from './leading-squares.js';
import { findNegativePoint } from './negative-point.js';
import { hasRealRoot, isPlainlyNegative, multiplied, ONE, split, splitEffort, type Square } from './squares.js';
import { univsos1 } from './univsos1.js';
import { halfScales, univsos2 } from './univsos2.js';

/** `auto` uses whichever suits the input, and for a small one looks for the shortest answer. */
export type Algorithm = 'univsos1' | 'univsos2' | 'auto';

/** Weighted squares that add up to the polynomial, or a point where it is negative. */
export type Decomposition =
  | { readonly kind: 'squares'; readonly squares: WeightedSquare<UnivariatePolynomial>[] }
  | { readonly kind: 'negative'; readonly point: Rational };

/** What each attempt at a shorter answer may cost. */
const ATTEMPT_EFFORT = 30_000;

/** Whether a person may want to read the answer. */
export function isSmall(p: UnivariatePolynomial): boolean {
  return p.degree <= 10 && maxBits(p.numerators) <= 64;
}

export async function decompose(h: UnivariatePolynomial, algorithm: Algorithm, work: Work): Promise<Decomposition> {
  work.stage('splitting off square factors');
  const parts = isPlainlyNegative(h) ? undefined : await split(h, work);
  const squares = parts && (await decomposeCore(parts.core, algorithm, work));
  if (squares) return { kind: 'squares', squares: await multiplied(squares, parts, h.variable, work) };
  work.stage('looking for a negative point');
  const point = await findNegativePoint(h, {}, work);
  if (!point) throw new SosError('internal', 'two tests of the sign of a polynomial disagree');
  return { kind: 'negative', point };
}

/** Squares for a square-free q of even degree with a positive leading term, unless it has a real root. */
async function decomposeCore(q: UnivariatePolynomial, algorithm: Algorithm, work: Work): Promise<Square[] | undefined> {
  if (q.degree === 0) return [{ weight: Rational.ONE, base: ONE }];
  if (algorithm === 'univsos1') return univsos1(q, work);
  if (algorithm === 'univsos2') return univsos2(q, work);
  const [terms, scales] = [fromIntegers(q.numerators), halfScales(q)];
  const level = scales.map(() => 0);
  const direct = (await absorb(terms, level, work)) ?? (await absorb(terms, scales, work));
  return isSmall(q) ? shortestAnswer(q, direct, work) : (direct ?? quickestAnswer(q, work));
}

async function shortestAnswer(
  q: UnivariatePolynomial,
  direct: Square[] | undefined,
  work: Work,
): Promise<Square[] | undefined> {
  if (await hasRealRoot(q, work)) return undefined;
  const found = [direct];
  for (const method of [leadingSquares, univsos1]) {
    found.push(await withinEffort(work, ATTEMPT_EFFORT, (part) => method(q, part)));
  }
  if (q.degree > 4 || !found.some(Boolean)) found.push(await univsos2(q, work));
  return found.filter((squares) => squares !== undefined).sort((a, b) => lengthOf(a) - lengthOf(b))[0];
}

/** univsos1 wins when a few tangents use up the polynomial, so it starts first. Once its numbers swell, it has lost. */
async function quickestAnswer(q: UnivariatePolynomial, work: Work): Promise<Square[] | undefined> {
  const answer = await firstAnswer<Square[] | 'negative'>(work, [
    { share: 0.2, run: (part) => univsos1(q, part, 2 * maxBits(q.numerators) + 64) },
    { delay: 10 * splitEffort(q), run: async (part) => (await univsos2(q, part)) ?? 'negative' },
  ]);
  return answer === 'negative' ? undefined : answer;
}

/** About the bits that it takes to write the squares down, with a charge for each term. */
function lengthOf(squares: readonly Square[]): number {
  const numbers = squares.flatMap(({ weight, base }) => [weight.numerator, weight.denominator, ...base.numerators]);
  return numbers.reduce((sum, c) => (c === 0n ? sum : sum + 4 + bitLength(c)), 0);
}
