import { gcd, SosError } from '@sos/rational';
import { contentOf, dividedBy, type Coefficients } from './coefficients.js';

/** Integers over one positive denominator, with no factor common to all. */
export function lowestTerms(numerators: Coefficients, denominator: bigint): [Coefficients, bigint] {
  if (denominator === 0n) throw new SosError('division-by-zero', 'the denominator of a polynomial is zero');
  const common = contentOf(numerators, denominator) * (denominator < 0n ? -1n : 1n);
  return [dividedBy(numerators, common), denominator / common];
}

/** What to multiply two denominators by to make them equal. */
export function cofactors(a: bigint, b: bigint): [bigint, bigint] {
  if (a === b) return [1n, 1n];
  const common = gcd(a, b);
  return [b / common, a / common];
}
