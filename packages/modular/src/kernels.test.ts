import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as plain from '../test/plain.js';
import { ChineseRemainders } from './chinese-remainders.js';
import { Eliminator, type SparseRow } from './eliminator.js';
import { mix } from './mix.js';
import { Lanes, UnluckyPrimes, type Primes, type Vector } from './lanes.js';
import { isPrime, primesFor } from './primes.js';
import { UnivariateRing } from './univariate.js';

const lanes = new Lanes();
const ring = new UnivariateRing(lanes);
const runs = { seed: 1, numRuns: 25 };
// −1 is the largest residue, so runs of it test the bounds on delayed reduction.
const entry = fc.oneof(fc.constantFrom(0n, -1n), fc.bigInt(-(2n ** 130n), 2n ** 130n));
const entries = (minLength: number, maxLength = minLength): fc.Arbitrary<bigint[]> =>
  fc.array(entry, { minLength, maxLength, size: 'max' });
const lifting = primesFor([], 0).next();

describe.each<[Primes]>([
  [lifting],
  [[2, 2, 2, 2]],
  [[3, 5, 7, 32003]],
  [[2147483647, 2147483629, 1073741827, 536870909]],
])('modulo %j', (primes) => {
  const agree = (compute: () => Vector, oracle: (p: bigint) => bigint[]): void => {
    const actual = lanes.usePrimes(primes).temporarily(() => plain.byLane(lanes, compute()));
    expect(actual).toEqual(primes.map((p) => oracle(BigInt(p))));
  };

  test('products and divisions agree with plain arithmetic', () => {
    fc.assert(
      fc.property(entries(1, 40), entries(0, 20), (a, low) => {
        const b = [...low, -11n];
        const both = (): [Vector, Vector] => [lanes.residuesOf(a), lanes.residuesOf(b)];
        agree(
          () => ring.multiply(...both()),
          (p) => plain.multiply(a, b, p),
        );
        agree(
          () => ring.quotient(...both()),
          (p) => plain.divide(a, b, p).quotient,
        );
        agree(
          () => ring.remainder(...both()),
          (p) => plain.divide(a, b, p).rest,
        );
        agree(
          () => ring.reverse(both()[0]),
          (p) => a.map((x) => plain.mod(x, p)).reverse(),
        );
        agree(
          () => ring.derivative(both()[0]),
          (p) => a.map((x, k) => plain.mod(x * BigInt(k), p)).slice(1),
        );
      }),
      runs,
    );
  });

  test('a matrix times a vector agrees, even when every entry is the largest', () => {
    const check = (rows: bigint[][], vector: bigint[]): void =>
      agree(
        () => {
          const result = lanes.zeros(rows.length);
          const apply = lanes.linearMap(lanes.residuesOf(rows.flat()).address, rows.length, vector.length);
          apply(result.address, lanes.residuesOf(vector).address);
          return result;
        },
        (p) => rows.map((row) => plain.dot(row, vector, p)),
      );
    const largest = new Array<bigint>(1501).fill(-1n);
    check([largest, largest, largest, largest, largest], largest);
    const shapes = fc.integer({ min: 0, max: 19 }).chain((n) => fc.tuple(fc.array(entries(n)), entries(n)));
    fc.assert(
      fc.property(shapes, ([rows, vector]) => check(rows, vector)),
      runs,
    );
  });

  test('sparse elimination agrees, even when hundreds of largest products meet in one column', () => {
    const check = (row: bigint[], pivots: Map<number, bigint[]>): void => {
      const reduce = (part: 'rest' | 'factors'): Vector => {
        const sparse = (dense: bigint[]): [Vector, number] => [
          lanes.residuesOf(dense.filter((x) => x !== 0n)),
          lanes.store([...dense.keys()].filter((column) => dense[column] !== 0n)),
        ];
        const eliminator = new Eliminator(lanes, row.length);
        for (const pivot of pivots.values()) eliminator.setPivot(...sparse(pivot));
        const rest = eliminator.reduce(...sparse(row));
        const result: SparseRow = part === 'rest' ? rest : eliminator.factors;
        const dense = lanes.zeros(row.length);
        lanes.kernels.scatter(dense.address, result.address, result.columns, result.length);
        return dense;
      };
      for (const part of ['rest', 'factors'] as const)
        agree(
          () => reduce(part),
          (p) => plain.eliminate(row, pivots, p)[part],
        );
    };
    const ones = new Array<bigint>(500).fill(1n);
    const pivotAt = (column: number): bigint[] => ones.map((_, j) => (j === column ? 1n : j === 499 ? -1n : 0n));
    check(ones, new Map(ones.slice(1).map((_, column) => [column, pivotAt(column)])));
    fc.assert(
      fc.property(entries(12), fc.array(fc.tuple(fc.nat(11), entries(12))), (row, pivots) => {
        const monic = pivots.map(([c, tail]) => [c, tail.map((x, j) => (j > c ? x : BigInt(j === c)))] as const);
        check(row, new Map(monic));
      }),
      runs,
    );
  });
});

test('a probe passes the rows that the pivots reduce to zero, and no others', () => {
  lanes.usePrimes(lifting);
  const columns = lanes.store([...new Array(600).keys()]);
  const law = fc.property(entries(599), entries(598), fc.nat(599), (first, second, changed) => {
    const eliminator = new Eliminator(lanes, 600);
    const passes = (row: bigint[]): boolean => eliminator.passesProbe(lanes.residuesOf(row), columns);
    const [a, b] = [
      [1n, ...first],
      [0n, 1n, ...second],
    ];
    eliminator.setPivot(lanes.residuesOf(a), columns);
    eliminator.setPivot(lanes.residuesOf(b.slice(1)), columns + 4);
    const row = a.map((x, j) => 3n * x - 5n * b[j]);
    eliminator.renewProbe();
    expect([passes(row), passes(row.with(changed, row[changed] + 1n))]).toEqual([true, false]);
    eliminator.reset(600);
    expect(passes(row)).toBe(false);
  });
  fc.assert(law, { ...runs, numRuns: 5 });
});

describe('Euclid', () => {
  const equal = (actual: Vector, integers: bigint[]): void =>
    expect(plain.byLane(lanes, actual)).toEqual(plain.byLane(lanes, lanes.residuesOf(integers)));

  test('finds a square-free part, an inverse, and the recurrence of the Fibonacci numbers', () => {
    lanes.usePrimes(lifting);
    equal(ring.squareFreePart(lanes.residuesOf([0n, 0n, 0n, 3n, -6n, 3n])), [0n, -1n, 1n]);
    equal(ring.inverseModulo(lanes.residuesOf([1n, 1n]), lanes.residuesOf([-2n, 0n, 1n])), [-1n, 1n]);
    equal(ring.minimalPolynomial([lanes.residuesOf([0n, 1n, 1n, 2n, 3n, 5n, 8n, 13n])]), [-1n, -1n, 1n]);
  });

  test('finds a recurrence from several sequences that are each too short for it', () => {
    lanes.usePrimes(lifting);
    const law = fc.property(
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 6 }),
      fc.nat(9),
      (degree, count, spare) => {
        const weights = Array.from({ length: degree }, (_, i) => BigInt((i * 7) % 5) - 2n);
        const sequences = Array.from({ length: count }, (_, k) => {
          const terms = weights.map((_, i) => BigInt(mix(k + 1, i)));
          while (terms.length < degree + Math.ceil(degree / count) + spare) {
            terms.push(-terms.slice(-degree).reduce((sum, term, i) => sum + term * weights[i], 0n));
          }
          return lanes.residuesOf(terms);
        });
        equal(ring.minimalPolynomial(sequences), [...weights, 1n]);
      },
    );
    fc.assert(law, runs);
  });

  test('refuses primes that disagree', () => {
    const t = lanes.usePrimes(lifting).residuesOf([0n, 1n]);
    expect(() => ring.inverseModulo(t, lanes.residuesOf([BigInt(lifting[2]), 0n, 1n]))).toThrow(UnluckyPrimes);
  });
});

test.each([1, 3, 32, 33, 100])('Chinese remainders recover integers from %i images', (count) => {
  const source = primesFor([], count);
  const integers = [0n, 1n, -1n, 3n ** BigInt(68 * count), -(7n ** BigInt(38 * count))];
  const remainders = new ChineseRemainders();
  remainders.use(
    Array.from({ length: count }, () => source.next()).map((primes) => ({
      primes,
      residues: lanes.read([lanes.usePrimes(primes).residuesOf(integers)]),
    })),
  );
  remainders.multiplyBy(1n);
  expect(integers.flatMap((_, i) => remainders.combine(i))).toEqual(integers);
  expect(remainders.combine(1, integers.length - 1)).toEqual(integers.slice(1));
});

test('primes are prime and distinct, and depend on the input', () => {
  const byTrial = (n: number): boolean => {
    for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
    return n > 1;
  };
  const numbers = [0, 2 ** 31 - 3000].flatMap((start) => Array.from({ length: 3000 }, (_, i) => start + i));
  expect([...numbers, 25326001].filter((n) => isPrime(n) !== byTrial(n))).toEqual([]);
  const source = primesFor([5n], 0);
  const primes = Array.from({ length: 200 }, () => source.next()).flat();
  expect(new Set(primes.filter(byTrial)).size).toBe(800);
  expect(primes).not.toContain(primesFor([5n + 2n ** 200n], 0).next()[0]);
});
