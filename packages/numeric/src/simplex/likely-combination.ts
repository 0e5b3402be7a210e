import type { Work } from '@sos/runtime/internal';
import type { Row } from './rows.js';
import { Simplex } from './simplex.js';

/** The dual's bounds. They act as the artificial variables of a first phase, at this cost against the dearest vector. */
const LARGEST_PRICE = 1e8;
/** The inverse of a basis is dense. */
const MOST_KEYS = 2000;

/**
 * The vectors of the cheapest Σ weight·vector = target with weights ≥ 0, as far as doubles can tell. The weights are the
 * multipliers of the dual program: maximise target·y, where vector·y ≤ cost for each vector.
 */
export async function likelyCombination<Key>(
  target: ReadonlyMap<Key, number>,
  vectors: readonly ReadonlyMap<Key, number>[],
  costs: readonly number[],
  work: Work,
): Promise<number[] | undefined> {
  // Vectors, keys and costs are all scaled to entries up to 1.
  const all = [...vectors, target];
  const sizes = all.map((vector) => [...vector.values()].reduce((most, x) => Math.max(most, Math.abs(x)), 0));
  const places = new Map<Key, { column: number; unit: number }>();
  for (const [k, vector] of all.entries()) {
    for (const [key, x] of vector) {
      if (vector === target && !places.has(key)) return undefined;
      const place = places.get(key) ?? places.set(key, { column: 1 + places.size, unit: 0 }).get(key)!;
      place.unit = Math.max(place.unit, Math.abs(x) / sizes[k] || 0);
    }
  }
  if (!sizes.every(Number.isFinite) || places.size > MOST_KEYS) return undefined;
  await work.spend(all.reduce((sum, { size }) => sum + 1 + size / 3, 5));
  const prices = costs.map((cost, k) => cost / sizes[k]);
  const dearest = prices.reduce((most, price) => (price < Infinity ? Math.max(most, price) : most), 0) || 1;
  const rows = all.map((vector, index) => {
    const [columns, values] = [[0], [index < prices.length ? prices[index] / dearest : 0]];
    for (const [key, x] of vector) {
      const { column, unit } = places.get(key)!;
      columns.push(column);
      values.push(-x / sizes[index] / unit || 0);
    }
    return { columns, values, isEquality: false, index };
  });

  const [cost, aim] = [new Float64Array(1 + places.size), rows.pop()!];
  aim.columns.forEach((column, e) => (cost[column] = aim.values[e]));
  const [lower, upper] = [cost.map(() => -LARGEST_PRICE), cost.map(() => LARGEST_PRICE)];
  const simplex = Simplex.of<Row & { index: number }>({ cost, lower, upper, tolerance: 1e-11 });
  simplex.add(rows.filter(({ index }) => sizes[index] > 0));
  await simplex.solve(work);
  return simplex.weightOfBounds() > 1e-7 ? undefined : simplex.weights().map(([{ index }]) => index);
}
