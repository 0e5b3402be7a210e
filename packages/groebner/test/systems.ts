import { primesFor, type Primes, type PrimeSource } from '@sos/modular/internal';
import { Polynomial } from '@sos/poly';
import fc from 'fast-check';

const range = (n: number): number[] => [...Array(n).keys()];

export function katsura(n: number): string[] {
  const indices = range(2 * n + 1).map((i) => i - n);
  const x = (i: number): string => (Math.abs(i) <= n ? `x${Math.abs(i)}` : '0');
  const quadrics = range(n).map((m) => `${indices.map((i) => `${x(i)}*${x(m - i)}`).join('+')} = ${x(m)}`);
  return [`${indices.map(x).join('+')} = 1`, ...quadrics];
}

export function cyclic(n: number): string[] {
  const run = (start: number, length: number): string =>
    range(length)
      .map((j) => `x${(start + j) % n}`)
      .join('*');
  return [
    ...range(n - 1).map((k) =>
      range(n)
        .map((i) => run(i, k + 1))
        .join('+'),
    ),
    `${run(0, n)} = 1`,
  ];
}

export function polynomials(
  variables: readonly string[],
  maxPower: number,
  maxTerms: number,
): fc.Arbitrary<Polynomial> {
  const length = { minLength: variables.length, maxLength: variables.length };
  const coefficient = fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(1, 1, 1, 11))
    .map(([a, b]) => `${a}/${b}`);
  const term = fc.record({ exponents: fc.array(fc.nat(maxPower), length), coefficient });
  return fc.array(term, { minLength: 1, maxLength: maxTerms }).map((terms) => Polynomial.fromTerms(variables, terms));
}

/** The first batches of one fixed source, for building systems that they are unlucky for. */
export function fixedPrimes(): { source: PrimeSource; batches: Primes[] } {
  const source = primesFor([], 0);
  const ahead = source.fork();
  return { source, batches: range(8).map(() => ahead.next()) };
}

export function productOf(primes: readonly number[]): bigint {
  return primes.reduce((product, p) => product * BigInt(p), 1n);
}
