import { bitLength, gcd, isqrt, Rational, SosError } from '@sos/rational';
import { abs, partialEuclid } from '@sos/rational/internal';

/** The numbers that are congruent to `residue` modulo a positive `modulus`. */
export interface Congruence {
  readonly residue: bigint;
  readonly modulus: bigint;
}

function reduced(congruence: Congruence): Congruence {
  const { residue, modulus } = congruence ?? {};
  if (typeof residue !== 'bigint' || typeof modulus !== 'bigint' || modulus <= 0n) {
    throw new SosError('invalid-argument', 'a congruence needs a bigint residue and a positive bigint modulus');
  }
  return { residue: ((residue % modulus) + modulus) % modulus, modulus };
}

/** The one congruence that says as much as all of these. Their moduli must be coprime. */
export function chineseRemainder(congruences: readonly Congruence[]): Congruence {
  if (congruences.length === 0) return { residue: 0n, modulus: 1n };
  if (congruences.length === 1) return reduced(congruences[0]);
  const a = chineseRemainder(congruences.slice(0, congruences.length >> 1));
  const b = chineseRemainder(congruences.slice(congruences.length >> 1));
  const { remainder: common, s: inverse } = partialEuclid(a.modulus, b.modulus, 0).previous;
  if (common !== 1n) throw new SosError('invalid-argument', 'the moduli have a common factor');
  const steps = ((b.residue - a.residue) * inverse) % b.modulus;
  return reduced({ residue: a.residue + steps * a.modulus, modulus: a.modulus * b.modulus });
}

/** The fraction in a congruence whose numerator and denominator are both below √(modulus/2). There is at most one. */
export function rationalReconstruction(congruence: Congruence): Rational | undefined {
  const { residue, modulus } = reduced(congruence);
  const bound = isqrt((modulus - 1n) / 2n);
  let { previous, current } = partialEuclid(modulus, residue, bitLength(bound));
  while (current.remainder > bound) {
    const quotient = previous.remainder / current.remainder;
    const next = (key: keyof typeof current): bigint => previous[key] - quotient * current[key];
    [previous, current] = [current, { remainder: next('remainder'), s: next('s'), t: next('t') }];
  }
  const { remainder, t } = current;
  return abs(t) <= bound && gcd(remainder, t) === 1n ? Rational.of(remainder, t) : undefined;
}
