import { reduceTriangle, triangularForm } from '@sos/rational/internal';
import type { Work } from '@sos/runtime/internal';

export type IntegerMatrix = readonly (readonly bigint[])[];

/** A unimodular matrix U by its rows, and U⁻¹ by its columns. */
export interface BasisChange {
  readonly rows: IntegerMatrix;
  readonly dualRows: IntegerMatrix;
}

export interface ReducedBasis extends BasisChange {
  /** log₂ of the Gram–Schmidt lengths. */
  readonly logLengths: readonly number[];
}

const MAX_ROUNDS = 60;
/** A round ends before an entry of its own change of basis passes this, as its doubles are then losing accuracy. */
const MAX_ENTRY = 2 ** 24;

export function noChange(n: number): BasisChange {
  const rows = Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => (i === j ? 1n : 0n)));
  return { rows, dualRows: rows };
}

/**
 * LLL reduction of the rows of start·vectors, with lengths measured after the linear map `embed`. Each round works in
 * doubles, and the next begins from the exact result. It gives `undefined` if the lengths are beyond doubles.
 */
export async function reduceLattice(
  vectors: IntegerMatrix,
  embed: (vector: readonly bigint[]) => Float64Array,
  start: BasisChange,
  work: Work,
): Promise<ReducedBasis | undefined> {
  let { rows, dualRows } = start;
  let current = await multiply(rows, vectors, work);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    await work.spend(vectors.length * vectors[0].length * (0.3 + vectors.length / 300));
    const lower = triangularForm(current.map(embed));
    if (!lower.every((row, i) => row[i] > 0 && row[i] < Infinity)) return undefined;
    const change = await reduceInDoubles(lower, work);
    if (!change) return undefined;
    rows = await multiply(change.rows, rows, work);
    dualRows = await multiply(change.dualRows, dualRows, work);
    if (change.finished) return { rows, dualRows, logLengths: lower.map((row, i) => Math.log2(Math.abs(row[i]))) };
    current = await multiply(change.rows, current, work);
  }
  return undefined;
}

async function multiply(a: IntegerMatrix, b: IntegerMatrix, work: Work): Promise<bigint[][]> {
  const product: bigint[][] = [];
  for (const row of a) {
    const sum = b[0].map(() => 0n);
    let operations = 0;
    row.forEach((factor, k) => {
      if (factor === 0n) return;
      const other = b[k];
      for (let j = 0; j < sum.length; j++) if (other[j] !== 0n) sum[j] += factor * other[j];
      operations += sum.length;
    });
    product.push(sum);
    const pause = work.spend(0.05 * (operations + sum.length));
    if (pause) await pause;
  }
  return product;
}

/** One round on a lower triangular basis, which it overwrites. It gives `undefined` on overflow. */
async function reduceInDoubles(
  lower: Float64Array[],
  work: Work,
): Promise<(BasisChange & { finished: boolean }) | undefined> {
  const identity = (): Float64Array[] => lower.map((_, i) => new Float64Array(lower.length).fill(1, i, i + 1));
  const [rows, dualRows] = [identity(), identity()];
  const steps = reduceTriangle(lower, { rows, dualRows, mostEntry: MAX_ENTRY });
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    const pause = work.spend(step.value);
    if (pause) await pause;
  }
  if (step.value === 'overflow') return undefined;
  const exact = (matrix: Float64Array[]): bigint[][] =>
    matrix.map((row) => Array.from(row, (x) => (x === 0 ? 0n : BigInt(x))));
  return { rows: exact(rows), dualRows: exact(dualRows), finished: step.value === 'reduced' };
}
