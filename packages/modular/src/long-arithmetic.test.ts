import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as plain from '../test/plain.js';
import { Lanes } from './lanes.js';
import { FixedPointRecurrence, LIMB_BITS, TransformedSum } from './long-arithmetic.js';
import { prepareResidues } from './long-integers.js';
import { primesFor } from './primes.js';

const runs = { seed: 1, numRuns: 25 };
const integers = (bits: number, maxLength: number) => {
  const most = 2n ** BigInt(bits) - 1n;
  const entry = fc.oneof(fc.constantFrom(0n, most, -most), fc.bigInt(-most, most));
  return fc.array(entry, { minLength: 1, maxLength, size: 'max' });
};

test.each([1, 3, 30])('a sum of products by transforms agrees with the schoolbook, on %d limbs', (limbs) => {
  const factor = integers(limbs * LIMB_BITS, 40);
  const law = fc.property(fc.array(fc.tuple(factor, factor), { maxLength: 3 }), factor, (pairs, root) => {
    const sum = new TransformedSum({ count: 79, slot: 2 * limbs - 1 });
    const expected = new Array(79).fill(0n);
    for (const [a, b] of [...pairs, [root, root]]) {
      sum.add(a, b);
      a.forEach((x, i) => b.forEach((y, j) => (expected[i + j] += x * y)));
    }
    expect(sum.finish()).toEqual(expected);
  });
  fc.assert(law, runs);
});

test('a transform may be cut off at any place', () => {
  const counts = Array.from({ length: 70 }, (_, i) => [i + 1, 1023 + 107 * i]).flat();
  for (const count of [...counts, 1024, 1025, 2048, 3072, 4097]) {
    const a = Array.from({ length: count }, (_, i) => BigInt.asIntN(LIMB_BITS, BigInt(i + 2) ** 53n));
    const sum = new TransformedSum({ count, slot: 1 }).add(a, [5n]);
    if (count > 1) sum.add(a.slice(1), [1n, -3n]);
    const expected = a.map((c, i) => 5n * c + (a[i + 1] ?? 0n) - (i > 0 ? 3n * c : 0n));
    expect(sum.finish().join(), `${count} places`).toBe(expected.join());
  }
});

test('sums that are open at once do not share their memory', () => {
  new TransformedSum({ count: 3, slot: 1 }).finish();
  const [first, second] = [1, 2].map(() => new TransformedSum({ count: 3, slot: 1 }));
  first.add([1n, 1n], [-1n, 1n]);
  second.add([2n, 3n], [5n, 7n]);
  expect([first.finish(), second.finish()]).toEqual([
    [-1n, 0n, 1n],
    [10n, 29n, 21n],
  ]);
});

test.each([1, 24, 48, 9000])('loaded integers of %d bits have the right residues', (bits) => {
  const lanes = new Lanes();
  const source = primesFor([], bits);
  const law = fc.property(integers(bits, 5), (list) => {
    const residues = prepareResidues(list, lanes);
    const primes = source.next();
    lanes.usePrimes(primes);
    expect(plain.byLane(lanes, residues())).toEqual(primes.map((p) => list.map((c) => plain.mod(c, BigInt(p)))));
  });
  fc.assert(law, runs);
});

test('the recurrence in fixed point is exact when its window holds every bit', () => {
  const law = fc.property(integers(200, 12), integers(90, 2), (c, [u, v = 0n]) => {
    const [near, far] = c.reduceRight(([near, far], x) => [x + u * near + v * far, near], [0n, 0n]);
    const [first, second] = [u, v].map((mantissa) => ({ mantissa: mantissa << 5n, exponent: -5 }));
    const found = new FixedPointRecurrence(c).run(first, second, { top: 1400, slope: 91, bits: 1400 })!;
    expect(found.map(({ mantissa, exponent }) => mantissa << BigInt(exponent))).toEqual([near, far]);
  });
  fc.assert(law, runs);
});
