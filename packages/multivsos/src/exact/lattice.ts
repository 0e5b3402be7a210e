import { dot } from '@sos/numeric';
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

const LOVASZ = 0.9;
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

export async function multiply(a: IntegerMatrix, b: IntegerMatrix, work: Work): Promise<bigint[][]> {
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

/** The rows' coordinates on their Gram–Schmidt directions. Each row is orthogonalised twice, for accuracy. */
function triangularForm(vectors: Float64Array[]): Float64Array[] {
  return vectors.map((vector, i) => {
    const coordinates = new Float64Array(vectors.length);
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 0; j < i; j++) {
        const along = dot(vector, 0, vectors[j], 0, vector.length);
        coordinates[j] += along;
        addMultiple(vector, -along, vectors[j], vector.length);
      }
    }
    coordinates[i] = Math.hypot(...vector);
    for (let k = 0; k < vector.length; k++) vector[k] /= coordinates[i];
    return coordinates;
  });
}

/** One round on a lower triangular basis, which it overwrites. It gives `undefined` on overflow. */
async function reduceInDoubles(
  lower: Float64Array[],
  work: Work,
): Promise<(BasisChange & { finished: boolean }) | undefined> {
  const n = lower.length;
  const identity = (): Float64Array[] => lower.map((_, i) => new Float64Array(n).fill(1, i, i + 1));
  const [rows, dualRows] = [identity(), identity()];
  let finished = true;
  for (let i = 1, untouched = true; i < n && finished;) {
    let operations = 2;
    for (let j = i - 1; j >= 0 && finished; j--) {
      const quotient = lower[i][j] / lower[j][j];
      // Against a far shorter vector the quotient is noise, and reducing by it would gain nothing.
      if (Math.abs(quotient) < 0.51 || Math.abs(lower[i][j]) < 1e-4 * Math.abs(lower[i][i])) continue;
      if (!Number.isFinite(quotient)) return undefined;
      const q = Math.round(quotient);
      if (Math.abs(q) > MAX_ENTRY) finished = false;
      if (!finished && !untouched) break;
      addMultiple(lower[i], -q, lower[j], j + 1);
      const largest = Math.max(addMultiple(rows[i], -q, rows[j], n), addMultiple(dualRows[j], q, dualRows[i], n));
      if (largest > MAX_ENTRY) finished = false;
      untouched = false;
      operations += 3;
    }
    if (Math.hypot(lower[i][i - 1], lower[i][i]) < LOVASZ * Math.abs(lower[i - 1][i - 1])) {
      for (const list of [lower, rows, dualRows]) [list[i - 1], list[i]] = [list[i], list[i - 1]];
      restoreTriangle(lower, i);
      i = Math.max(i - 1, 1);
    } else i++;
    const pause = work.spend(0.1 + operations * n * 0.002);
    if (pause) await pause;
  }
  const exact = (matrix: Float64Array[]): bigint[][] =>
    matrix.map((row) => Array.from(row, (x) => (x === 0 ? 0n : BigInt(x))));
  return { rows: exact(rows), dualRows: exact(dualRows), finished };
}

/** Rotates columns i − 1 and i, after the two rows of those numbers have changed places. */
function restoreTriangle(lower: Float64Array[], i: number): void {
  const length = Math.hypot(lower[i - 1][i - 1], lower[i - 1][i]);
  const [cosine, sine] = [lower[i - 1][i - 1] / length, lower[i - 1][i] / length];
  for (let k = i - 1; k < lower.length; k++) {
    const x = lower[k][i - 1];
    const y = lower[k][i];
    lower[k][i - 1] = cosine * x + sine * y;
    lower[k][i] = cosine * y - sine * x;
  }
  lower[i - 1][i] = 0;
}

/** target += factor·source on the first entries. Gives the largest of them. */
function addMultiple(target: Float64Array, factor: number, source: Float64Array, count: number): number {
  let largest = 0;
  for (let k = 0; k < count; k++) {
    const size = Math.abs((target[k] += factor * source[k]));
    if (size > largest) largest = size;
  }
  return largest;
}
