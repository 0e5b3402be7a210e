import type { Polynomial } from '@sos/poly';
import { powersOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Elimination } from '../exact/elimination.js';
import type { Row } from './rows.js';
import { Simplex } from './simplex.js';

/** The entries that are not 0. */
export interface IntegerVector {
  readonly rows: readonly number[];
  readonly values: readonly bigint[];
}

/** The dual's bounds. They act as the artificial variables of a first phase, at this cost against the dearest vector. */
const LARGEST_PRICE = 1e8;

/** Weights ≥ 0, few of them not 0, with Σ weight·part = target. All are over one list of variables. */
export async function nonnegativeCombination(
  target: Polynomial,
  parts: readonly Polynomial[],
  work: Work,
): Promise<Rational[] | undefined> {
  const rows = new Map<string, number>();
  const rowOf = (key: string): number => rows.get(key) ?? rows.set(key, rows.size).size - 1;
  const vectorOf = (p: Polynomial): IntegerVector => ({
    rows: powersOf(p).map((powers) => rowOf(powers.join())),
    values: p.numerators,
  });
  await work.spend(parts.reduce((sum, p) => sum + p.numerators.length / 2, 5));
  const costs = parts.map(() => 1);
  const weights = await cheapestCombination(vectorOf(target), parts.map(vectorOf), costs, work);
  return weights?.map((weight, k) => weight.mul(parts[k].denominator).div(target.denominator));
}

/**
 * Weights ≥ 0 of low cost with Σ weight·vector = target, at most one for each row not 0. The simplex method in doubles
 * chooses the vectors, and their weights are then found exactly, so a result is exact and a failure proves nothing.
 */
export async function cheapestCombination(
  target: IntegerVector,
  vectors: readonly IntegerVector[],
  costs: readonly number[],
  work: Work,
): Promise<Rational[] | undefined> {
  const rows = [...new Set(vectors.flatMap((vector) => vector.rows))];
  const places = new Map(rows.map((row, i) => [row, i]));
  if (!target.rows.every((row) => places.has(row))) return undefined;
  const local = [...vectors, target].map(({ rows: own, values }) => ({
    rows: own.map((row) => places.get(row)!),
    values,
  }));
  await work.spend(local.reduce((sum, { values }) => sum + 1 + values.length / 4, 5));
  const basis = await optimalBasis(local, rows.length, costs, work);
  if (!basis) return undefined;
  const [aim, ...chosen] = [target, ...basis.map((k) => vectors[k])].map(
    ({ rows: own, values }) =>
      new Map(own.flatMap((row, e) => (values[e] === 0n ? [] : [[row, Rational.from(values[e])]]))),
  );
  const weights = await (await Elimination.of(chosen, work)).solve(aim, work);
  if (!weights || weights.some((weight) => weight.sign() < 0)) return undefined;
  return vectors.map((_, k) => weights[basis.indexOf(k)] ?? Rational.ZERO);
}

/** The weights are the multipliers of the dual program: maximise target·y, where vector·y ≤ cost for each vector. */
async function optimalBasis(
  vectors: readonly IntegerVector[],
  height: number,
  costs: readonly number[],
  work: Work,
): Promise<number[] | undefined> {
  // Vectors, rows and costs are all scaled to entries up to 1.
  const doubles = vectors.map(({ values }) => values.map(Number));
  const sizes = doubles.map((values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
  if (!sizes.every(Number.isFinite)) return undefined;
  const units = new Float64Array(height);
  vectors.forEach(({ rows }, k) =>
    rows.forEach((row, e) => (units[row] = Math.max(units[row], Math.abs(doubles[k][e]) / sizes[k] || 0))),
  );
  const prices = costs.map((cost, k) => cost / sizes[k]);
  const dearest = prices.reduce((most, price) => (price < Infinity ? Math.max(most, price) : most), 0) || 1;
  const rows = vectors.map(({ rows: own }, index) => ({
    columns: [...own.map((row) => 1 + row), 0],
    values: [...own.map((row, e) => -doubles[index][e] / sizes[index] / units[row] || 0), prices[index] / dearest],
    isEquality: false,
    index,
  }));
  const [cost, aim] = [new Float64Array(1 + height), rows.pop()!];
  aim.columns.slice(0, -1).forEach((column, e) => (cost[column] = aim.values[e]));
  const [lower, upper] = [cost.map(() => -LARGEST_PRICE), cost.map(() => LARGEST_PRICE)];
  const simplex = Simplex.of<Row & { index: number }>({ cost, lower, upper, tolerance: 1e-11 });
  simplex.add(rows.filter(({ index }) => sizes[index] > 0));
  await simplex.solve(work);
  if (simplex.weightOfBounds() > 1e-7) return undefined;
  return simplex.weights().map(([{ index }]) => index);
}
