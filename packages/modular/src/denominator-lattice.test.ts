import { expect, test } from 'vitest';
import { DenominatorLattice } from './denominator-lattice.js';
import { inverseModulo } from './primes.js';

function* primesDownFrom(start: number): Generator<number, never> {
  for (let p = start; ; p -= 2) {
    let divisor = 3;
    while (divisor * divisor <= p && p % divisor !== 0) divisor += 2;
    if (divisor * divisor > p) yield p;
  }
}

test('a shared denominator is found from two thirds of the primes that one fraction needs', () => {
  // Each has about 2,800 bits, so that one fraction needs 200 primes of 28 bits.
  const denominator = 7n ** 1000n;
  const numerators = [3n ** 1770n, -(5n ** 1200n), 11n ** 810n, 13n ** 750n];
  const source = primesDownFrom(2 ** 28 - 1);
  const images = Array.from({ length: 33 }, () => {
    const primes = [0, 1, 2, 3].map(() => source.next().value);
    const residueOf = (n: bigint, p: bigint) =>
      Number((((n * BigInt(inverseModulo(Number(denominator % p), Number(p)))) % p) + p) % p);
    return { primes, residues: Int32Array.from(numerators.flatMap((n) => primes.map((p) => residueOf(n, BigInt(p))))) };
  });
  const lattice = new DenominatorLattice(images[0], numerators.length);
  expect(images.map((image) => lattice.add(image)).find((guess) => guess !== undefined)).toBe(denominator);
});
