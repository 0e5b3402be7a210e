import { fixedPoint, pivotedCholesky, solveCholesky, type Pivoting } from '@sos/numeric/reals';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';

/** A pivot within this many bits of the rounding errors belongs to a flat direction, in which no long step is wanted. */
const LOST_BITS = 16;

/** Solves H·step = gradient, from H's lower triangle. Pivots are made positive, so that the step leads down. */
export async function newtonStep(
  hessian: readonly (readonly Float[])[],
  gradient: readonly Float[],
  bits: number,
  work: Work,
): Promise<Float[]> {
  const [n, precision] = [gradient.length, fixedPoint(bits)];
  // A fixed point needs the diagonal, and the largest entry of the right side, near 1.
  const isFlat = hessian.map((row, i) => row[i].sign() === 0);
  const shifts = hessian.map((row, i) => (isFlat[i] ? 0 : -Math.round(row[i].log2() / 2)));
  const top = Math.round(Math.max(...gradient.map((entry, i) => entry.log2() + shifts[i])));
  if (top === -Infinity) return [...gradient];
  const [matrix, right] = [precision.zeros(n * n), precision.zeros(n)];
  hessian.forEach((row, i) => {
    row.forEach(({ mantissa, exponent }, j) =>
      matrix.setInteger(i * n + j, mantissa, exponent + shifts[i] + shifts[j]),
    );
    right.setInteger(i, gradient[i].mantissa, gradient[i].exponent + shifts[i] - top);
  });
  const madePositive: Pivoting = (rest, [row]) => {
    const [pivot, floor] = [rest.integerAt(row, bits), 1n << BigInt(isFlat[row] ? bits : LOST_BITS)];
    rest.setInteger(row, pivot > floor ? pivot : -pivot > floor ? -pivot : floor, -bits);
    return 0;
  };
  const step = solveCholesky((await pivotedCholesky(matrix, n, n, madePositive, work))!, right);
  return shifts.map((shift, i) => Float.of(step.integerAt(i, bits), shift + top - bits).round(bits));
}
