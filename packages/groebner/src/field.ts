import {
  inverseModulo,
  isPrime,
  lift,
  primesFor,
  type Lifting,
  type Primes,
  type PrimeSource,
  type RationalVector,
} from '@sos/modular/internal';
import { Polynomial } from '@sos/poly';
import { SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { IntegerTerms } from './recording.js';

/** Where coefficients live. Either way the computing is modulo primes. */
export interface Field {
  readonly characteristic: number;
  readonly primes: PrimeSource;
  /** The coefficients whose images a task computes. */
  recover<Shared>(lifting: Omit<Lifting<Shared>, 'primes'>, work: Work): Promise<RationalVector[]>;
  /** The canonical form of a polynomial: in a prime field, its coefficients are integers from 0 to p − 1. */
  normalize(polynomial: Polynomial): Polynomial;
}

export function primesForSystem(system: readonly IntegerTerms[], work: Work): PrimeSource {
  const coefficients = system.flatMap((polynomial) => polynomial.numerators);
  return primesFor(coefficients, work.random.int(2 ** 31));
}

export function rationals(primes: PrimeSource): Field {
  return {
    characteristic: 0,
    primes,
    recover: (lifting, work) => lift({ ...lifting, primes }, work),
    normalize: (polynomial) => polynomial,
  };
}

export function primeField(p: number): Field {
  if (!Number.isInteger(p) || p >= 2 ** 31 || !isPrime(p)) {
    throw new SosError('invalid-argument', `the characteristic must be 0 or a prime below 2^31, not ${String(p)}`);
  }
  const modulus = BigInt(p);
  const same: Primes = [p, p, p, p];
  const primes: PrimeSource = { next: () => same, fork: () => primes };
  return {
    characteristic: p,
    primes,
    async recover({ task, shared, lengths, effort, first }, work) {
      await work.spend(first ? 0 : effort);
      const residues = first?.residues ?? (await task.prepare(shared)(same))!;
      let entry = 0;
      const next = (): bigint => BigInt(residues[4 * entry++]);
      return lengths.map((length) => ({ numerators: Array.from({ length }, next), denominator: 1n }));
    },
    normalize({ variables, exponents, numerators, denominator }) {
      if (denominator % modulus === 0n) throw new SosError('division-by-zero', `a denominator is a multiple of ${p}`);
      const inverse = BigInt(inverseModulo(Number(denominator % modulus), p));
      return Polynomial.of(
        variables,
        exponents,
        numerators.map((c) => (((c % modulus) + modulus) * inverse) % modulus),
      );
    },
  };
}
