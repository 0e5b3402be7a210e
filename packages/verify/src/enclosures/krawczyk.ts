import { abs } from '@sos/rational/internal';
import { normOf, sizeOf, type Box } from './box.js';
import { dot, majorant, type Derivatives, type Plan } from './derivatives.js';
import type { Inverse } from './inverse.js';

/** What a matrix Y does for Newton's method on F, with the Jacobian J. All is over Y's denominator. */
export interface Newton {
  readonly denominator: bigint;
  /** Y·F. */
  readonly step: readonly bigint[];
  /** ‖Y‖, the largest sum of absolute values in a row. */
  readonly norm: bigint;
  /** ‖1 − Y·J‖. */
  readonly residual: bigint;
}

export function newtonAt({ values, jacobian }: Derivatives, inverse: Inverse): Newton {
  const { rows, denominator } = inverse;
  let [norm, residual] = [0n, 0n];
  rows.forEach((row, i) => {
    const [size, error] = [sumOfSizes(row), sumOfSizes(rowTimes(row, jacobian, i, -denominator))];
    if (size > norm) norm = size;
    if (error > residual) residual = error;
  });
  return { denominator, step: applied(inverse, values), norm, residual };
}

/** row·matrix, with `added` at one place. Half of the entries at a real point are 0. */
export function rowTimes(
  row: readonly bigint[],
  matrix: Derivatives['jacobian'],
  place: number,
  added: bigint,
): bigint[] {
  const product = new Array<bigint>(row.length).fill(0n);
  product[place] = added;
  for (let k = 0; k < row.length; k++) {
    const [factor, other] = [row[k], matrix[k]];
    if (factor === 0n) continue;
    for (let j = 0; j < row.length; j++) if (other[j] !== 0n) product[j] += factor * other[j];
  }
  return product;
}

/** Y·vector, over Y's denominator. */
export function applied({ rows }: Inverse, vector: readonly bigint[]): bigint[] {
  // A row gives real parts, and the imaginary part of z is the real part of −i·z.
  const turned = vector.slice(rows.length).concat(vector.slice(0, rows.length).map((part) => -part));
  return rows.map((row) => dot(row, vector)).concat(rows.map((row) => dot(row, turned)));
}

const sumOfSizes = (row: readonly bigint[]): bigint => row.reduce((sum, entry) => sum + abs(entry), 0n);

/**
 * Krawczyk's test: z − Y·F(z) maps the box into itself, and contracts it. For Y = J⁻¹ that is the rule `box-solution`,
 * and for any other Y it implies the rule, since J⁻¹ = (Y·J)⁻¹·Y and ‖(Y·J)⁻¹‖ ≤ 1/(1 − ‖1 − Y·J‖).
 */
export function holdsOneSolution(plan: Plan, box: Box, { denominator, step, norm, residual }: Newton): boolean {
  const { radius, bits } = box;
  const contraction = residual + norm * majorant(plan, 2, sizeOf(box), bits) * radius;
  return normOf(step) + contraction * radius < denominator * radius;
}

/** The gradient is 0 at the solution, so the value there differs from that at the center in the second order alone. */
export function isPositiveAtSolution(plan: Plan, box: Box, { potential }: Derivatives): boolean {
  return potential! > majorant(plan, 1, sizeOf(box), box.bits) * box.radius ** 2n;
}
