import { Rational } from '@sos/rational';
import { Random, withWork } from '@sos/runtime/internal';
import { describe, expect, test } from 'vitest';
import { leastDependent, pivotedCholesky, solveCholesky } from '../cholesky/multiprecision.js';
import { DOUBLE_DOUBLES } from './double-doubles.js';
import { DOUBLES } from './doubles.js';
import { fixedPoint } from './fixed-point.js';
import { converted, fromDoubles, symmetricProduct, timesTransposed, type Reals } from './reals.js';
import fc from 'fast-check';

const POINT = 400;
const numbers = fc.array(fc.noBias(fc.bigInt(1n << 398n, 1n << 401n)), { minLength: 6, maxLength: 6 });
const exact = (reals: Reals, at: number): Rational => Rational.of(reals.integerAt(at, POINT), 1n << BigInt(POINT));

describe.each([DOUBLES, DOUBLE_DOUBLES, fixedPoint(192)])('in $bits bits', (precision) => {
  const expectNear = (actual: Rational, expected: Rational, lostBits = 8): void =>
    expect(actual.sub(expected).abs().toNumber()).toBeLessThan(2 ** (lostBits - precision.bits));

  test('each kernel agrees with exact arithmetic', () => {
    const property = fc.property(numbers, (integers) => {
      const x = integers.map((integer) => Rational.of(integer, 1n << BigInt(POINT)));
      const a = precision.zeros(6);
      integers.forEach((integer, i) => a.setInteger(i, integer, -POINT));
      const out = precision.zeros(6);
      out.addDot(0, -1, a, 0, a, 3, 3);
      out.addScattered(1, Int32Array.of(9, 0, 0), 1, a, 0, a, 4, 2);
      out.addProduct({ rows: Int32Array.of(2, 2), columns: Int32Array.of(5, 3), values: a }, a);
      out.copy(3, a, 0);
      out.divide(3, a, 1);
      out.copy(4, a, 2);
      out.takeRoot(4);
      expectNear(exact(out, 0), x[0].mul(x[3]).add(x[1].mul(x[4])).add(x[2].mul(x[5])).neg());
      expectNear(exact(out, 1), x[0].mul(x[4].add(x[5])));
      expectNear(exact(out, 2), x[0].mul(x[5]).add(x[1].mul(x[3])));
      expectNear(exact(out, 3), x[0].div(x[1]));
      expectNear(exact(out, 4).pow(2), x[2]);
      out.addMultiple(0.3, a);
      expectNear(exact(converted(out, fixedPoint(384)), 5), x[5].mul(0.3));
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    [5, 5],
    [9, 4],
    [107, 101],
  ])('a semidefinite system of size %i and rank %i is solved', async (size, rank) => {
    const random = new Random(size);
    const integers = (length: number): Reals =>
      fromDoubles(
        precision,
        Float64Array.from({ length }, () => random.int(9) - 4),
      );
    const root = integers(size * rank);
    const matrix = symmetricProduct(root, root, rank);
    const right = timesTransposed(matrix, integers(size), size);
    const factor = await withWork({}, (work) =>
      pivotedCholesky(converted(matrix, precision), size, rank, leastDependent(matrix, size), work),
    );
    const reached = timesTransposed(matrix, solveCholesky(factor!, right), size);
    for (let i = 0; i < size; i++) expectNear(exact(reached, i), exact(right, i), 26);
  });
});
