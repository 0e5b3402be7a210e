import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { SparseVector } from '../program/program.js';

const TINY = 1e-9;

/**
 * Weights ≥ 0 of low cost with Σ weight·column = target, at most one for each row not 0. The simplex method in doubles
 * chooses the columns, and their weights are then found exactly, so a result is exact and a failure proves nothing.
 */
export async function cheapestCombination(
  target: SparseVector,
  columns: readonly SparseVector[],
  costs: readonly number[],
  work: Work,
): Promise<Rational[] | undefined> {
  const rows = [...new Set(columns.flatMap((column) => column.rows))];
  const places = new Map(rows.map((row, i) => [row, i]));
  if (!target.rows.every((row) => places.has(row))) return undefined;
  const local = [...columns, target].map(({ rows: own, values }) => ({
    rows: own.map((row) => places.get(row)!),
    values,
  }));
  await work.spend(5 + (rows.length * local.length) / 50);
  const basis = await optimalBasis(local, rows.length, costs, work);
  const weights =
    basis &&
    (await solveOn(
      basis.map((k) => local[k]),
      local[columns.length],
      rows.length,
      work,
    ));
  if (!weights || weights.some((weight) => weight.sign() < 0)) return undefined;
  return columns.map((_, k) => weights[basis.indexOf(k)] ?? Rational.ZERO);
}

/** The two phases on a dense tableau, whose last column is the target. Columns and rows are scaled to entries up to 1. */
async function optimalBasis(
  columns: readonly SparseVector[],
  height: number,
  costs: readonly number[],
  work: Work,
): Promise<number[] | undefined> {
  const last = columns.length - 1;
  const tableau = Array.from({ length: height }, () => new Float64Array(columns.length));
  const sizes = columns.map(({ rows, values }, k) => {
    const size = values.reduce((most, value) => Math.max(most, Math.abs(Number(value))), 0);
    rows.forEach((row, e) => (tableau[row][k] = Number(values[e]) / size));
    return size;
  });
  if (!sizes.every(Number.isFinite)) return undefined;
  const [infeasibility, cost] = [
    new Float64Array(columns.length),
    Float64Array.from(columns, (_, k) => (k < last && sizes[k] > 0 ? costs[k] / sizes[k] : 0)),
  ];
  for (const row of tableau) {
    const scale = (row[last] < 0 ? -1 : 1) / (row.reduce((most, x) => Math.max(most, Math.abs(x)), 0) || 1);
    for (let k = 0; k <= last; k++) infeasibility[k] -= row[k] *= scale;
  }
  const basis = tableau.map(() => -1);
  const withObjectives = [...tableau, infeasibility, cost];
  for (const objective of [infeasibility, cost]) {
    for (let step = 0; step < 20 * height + 50; step++) {
      await work.spend(1 + (height * last) / 500);
      let [entering, leaving, least] = [-1, -1, Infinity];
      for (let k = 0; k < last; k++) if (objective[k] < (entering < 0 ? -TINY : objective[entering])) entering = k;
      if (entering < 0) break;
      tableau.forEach((row, i) => {
        // An artificial variable that is left must stay 0. Of equal ratios, the largest pivot is the safest.
        const entry = objective === cost && basis[i] < 0 ? Math.abs(row[entering]) : row[entering];
        const ratio = (Math.max(row[last], 0) + 1e-13) / entry;
        if (entry > 1e-7 && ratio < least) [leaving, least] = [i, ratio];
      });
      if (leaving < 0) objective[entering] = 0;
      else {
        eliminate(withObjectives, tableau[leaving], entering);
        basis[leaving] = entering;
      }
    }
    if (Math.abs(infeasibility[last]) > 1e-7) return undefined;
  }
  return basis.filter((k) => k >= 0);
}

/** Scales the row to 1 in column k, and clears that column in the others. V8 does not unroll the hot loop itself. */
function eliminate(rows: readonly Float64Array[], row: Float64Array, k: number): void {
  const [width, scale] = [row.length, 1 / row[k]];
  for (let j = 0; j < width; j++) row[j] *= scale;
  for (const other of rows) {
    const factor = other[k];
    if (other === row || factor === 0) continue;
    let j = 0;
    for (; j + 4 <= width; j += 4) {
      other[j] -= factor * row[j];
      other[j + 1] -= factor * row[j + 1];
      other[j + 2] -= factor * row[j + 2];
      other[j + 3] -= factor * row[j + 3];
    }
    for (; j < width; j++) other[j] -= factor * row[j];
  }
}

/** The exact weights of independent columns, if the target is in their span. */
async function solveOn(
  columns: readonly SparseVector[],
  target: SparseVector,
  height: number,
  work: Work,
): Promise<Rational[] | undefined> {
  const n = columns.length;
  const rows = Array.from({ length: height }, () => new Array<Rational>(n + 1).fill(Rational.ZERO));
  [...columns, target].forEach((column, k) =>
    column.rows.forEach((row, e) => (rows[row][k] = Rational.from(column.values[e]))),
  );
  const pivots: (Rational[] | undefined)[] = [];
  for (let k = 0; k < n; k++) {
    const pivot = rows.find((row) => !row[k].isZero() && !pivots.includes(row));
    pivots.push(pivot);
    if (!pivot) continue;
    const filled = [...pivot.keys()].filter((j) => !pivot[j].isZero());
    for (const row of rows) {
      if (row === pivot || row[k].isZero()) continue;
      await work.spend(2 * filled.length);
      const factor = row[k].div(pivot[k]);
      for (const j of filled) row[j] = row[j].sub(factor.mul(pivot[j]));
    }
  }
  if (rows.some((row) => !pivots.includes(row) && !row[n].isZero())) return undefined;
  return pivots.map((row, k) => (row ? row[n].div(row[k]) : Rational.ZERO));
}
