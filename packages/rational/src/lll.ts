// The algorithm of Lenstra, Lenstra and Lovász in doubles: Euclid's algorithm for vectors. Callers keep the exact basis.

const LOVASZ = 0.9;

/** Integer matrices, which follow the row operations of a reduction. */
export interface LatticeChange {
  readonly rows: Float64Array[];
  /** The columns of the inverse. */
  readonly dualRows?: Float64Array[];
  /** The reduction stops once an entry passes this. */
  readonly mostEntry: number;
}

/** The rows' coordinates on their Gram–Schmidt directions, which overwrite them. Each row is orthogonalised twice, for accuracy. */
export function triangularForm(vectors: Float64Array[]): Float64Array[] {
  return vectors.map((vector, i) => {
    const coordinates = new Float64Array(vectors.length);
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 0; j < i; j++) {
        const direction = vectors[j];
        let along = 0;
        for (let k = 0; k < vector.length; k++) along += vector[k] * direction[k];
        coordinates[j] += along;
        addMultiple(vector, -along, direction, vector.length);
      }
    }
    coordinates[i] = Math.hypot(...vector);
    for (let k = 0; k < vector.length; k++) vector[k] /= coordinates[i];
    return coordinates;
  });
}

/** Reduces a lower triangular basis in place, and yields the effort of each step. */
export function* reduceTriangle(
  lower: Float64Array[],
  { rows, dualRows, mostEntry }: LatticeChange,
): Generator<number, 'reduced' | 'stopped' | 'overflow'> {
  const n = lower.length;
  let finished = true;
  for (let i = 1, untouched = true; i < n && finished;) {
    let operations = 2;
    for (let j = i - 1; j >= 0 && finished; j--) {
      const quotient = lower[i][j] / lower[j][j];
      // Against a far shorter vector the quotient is noise, and reducing by it would gain nothing.
      if (Math.abs(quotient) < 0.51 || Math.abs(lower[i][j]) < 1e-4 * Math.abs(lower[i][i])) continue;
      if (!Number.isFinite(quotient)) return 'overflow';
      const q = Math.round(quotient);
      if (Math.abs(q) > mostEntry) finished = false;
      if (!finished && !untouched) break;
      addMultiple(lower[i], -q, lower[j], j + 1);
      if (addMultiple(rows[i], -q, rows[j], n) > mostEntry) finished = false;
      if (dualRows && addMultiple(dualRows[j], q, dualRows[i], n) > mostEntry) finished = false;
      untouched = false;
      operations += 3;
    }
    if (Math.hypot(lower[i][i - 1], lower[i][i]) < LOVASZ * Math.abs(lower[i - 1][i - 1])) {
      swap(lower, i);
      swap(rows, i);
      if (dualRows) swap(dualRows, i);
      restoreTriangle(lower, i);
      i = Math.max(i - 1, 1);
    } else i++;
    yield 0.1 + operations * n * 0.002;
  }
  return finished ? 'reduced' : 'stopped';
}

function swap(rows: Float64Array[], i: number): void {
  const row = rows[i];
  rows[i] = rows[i - 1];
  rows[i - 1] = row;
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
