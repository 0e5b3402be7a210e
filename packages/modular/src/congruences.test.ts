import { gcd, Rational } from '@sos/rational';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chineseRemainder, rationalReconstruction } from './index.js';

test('an integer is recovered from its residues', () => {
  const moduli = [2n ** 70n, 3n ** 50n, 35n, 1n, 11n];
  const modulus = moduli.reduce((a, b) => a * b);
  fc.assert(
    fc.property(fc.bigInt(0n, modulus - 1n), (residue) => {
      const congruences = moduli.map((m) => ({ residue: (residue % m) - m, modulus: m }));
      expect(chineseRemainder(congruences)).toEqual({ residue, modulus });
    }),
    { seed: 1 },
  );
  expect(() => chineseRemainder([6n, 10n].map((m) => ({ residue: 1n, modulus: m })))).toThrow('common factor');
  expect(() => chineseRemainder([{ residue: 1n, modulus: 0n }])).toThrow('positive');
});

test('rational reconstruction agrees with a search through all small fractions', () => {
  for (let modulus = 1n; modulus < 140n; modulus++) {
    const small = Array.from({ length: 19 }, (_, i) => BigInt(i - 9)).filter((n) => 2n * n * n < modulus);
    const fractions = small.flatMap((a) =>
      small.filter((b) => b > 0n && gcd(b, modulus) === 1n).map((b) => Rational.of(a, b)),
    );
    for (let residue = 0n; residue < modulus; residue++) {
      const expected = fractions.find(
        ({ numerator, denominator }) => (numerator - residue * denominator) % modulus === 0n,
      );
      expect(rationalReconstruction({ residue, modulus })).toEqual(expected);
    }
  }
});
