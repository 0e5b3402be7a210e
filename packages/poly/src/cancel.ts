import { gcd } from '@sos/rational';
import type { Coefficients } from './coefficients.js';

/** Trial division pays only if it serves this many fractions. */
const MANY = 32;
const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97];
/** With more pieces than this, one long gcd is quicker. */
const MAX_PIECES = 16;

/** The gcd of each numerator with one denominator. */
export function commonFactors(numerators: Coefficients, denominator: bigint): bigint[] {
  if (denominator === 1n) return numerators.map(() => 1n);
  // The leading term of a monic polynomial would hide how little the others share.
  const shared = sharedFactor(
    numerators.filter((numerator) => numerator !== 0n && numerator !== denominator),
    denominator,
  );
  const { pieces, rough } = numerators.length < MANY ? { pieces: [], rough: shared } : smoothPieces(shared);
  const longPieces = pieces.map((piece) => BigInt(piece.reduce((product, { power }) => product * power, 1)));
  const smooth = shared / rough;
  // gcd(n, a·b) = g·gcd(n/g, b), where g = gcd(n, a).
  return numerators.map((numerator) => {
    if (numerator === 0n || numerator === denominator) return denominator;
    const size = numerator < 0n ? -numerator : numerator;
    let rest = pieces.length > 1 ? size % smooth : size;
    let common = 1n;
    for (let i = 0; i < pieces.length; i++) {
      const factor = commonPart(pieces[i], Number(rest % longPieces[i]));
      if (factor === 1) continue;
      const long = BigInt(factor);
      if (i + 1 < pieces.length) rest /= long;
      common = common === 1n ? long : common * long;
    }
    return rough === 1n ? common : common * gcd(rough, size);
  });
}

/** The part of the denominator that some numerator shares. It is mostly small, so one long gcd serves all terms. */
function sharedFactor(numerators: Coefficients, denominator: bigint): bigint {
  let product = 1n % denominator;
  for (const numerator of numerators) {
    if (product === 0n) break;
    product = (product * numerator) % denominator;
  }
  return gcd(denominator, product);
}

/** Powers of distinct primes, whose product fits a double. */
type Piece = { readonly prime: number; power: number }[];

/** The gcd of n < 2⁵² and a piece. Trying the known primes is quicker than Euclid's algorithm. */
function commonPart(piece: Piece, n: number): number {
  let common = 1;
  for (let k = 0; k < piece.length; k++) {
    // From the top, since a numerator that shares a high power mostly shares nearly all of it.
    let { power } = piece[k];
    while (power > 1 && Math.floor(n / power) * power !== n) power /= piece[k].prime;
    common *= power;
  }
  return common;
}

/** n = rough·∏ pieces. What numerators share is mostly powers of small primes. */
function smoothPieces(n: bigint): { pieces: Piece[]; rough: bigint } {
  const pieces: Piece[] = [];
  let [rough, product] = [n, Infinity];
  for (const prime of SMALL_PRIMES) {
    for (const long = BigInt(prime); rough % long === 0n; rough /= long) {
      if (product * prime >= 2 ** 52) {
        if (pieces.push([]) > MAX_PIECES) return { pieces: [], rough: n };
        product = 1;
      }
      const piece = pieces.at(-1)!;
      if (piece.at(-1)?.prime !== prime) piece.push({ prime, power: 1 });
      piece.at(-1)!.power *= prime;
      product *= prime;
    }
  }
  return { pieces, rough };
}
