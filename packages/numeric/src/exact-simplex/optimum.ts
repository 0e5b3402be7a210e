import { bitLength, lcm, Rational } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';
import { ExactSimplex, type Combination } from './simplex.js';
import type { Bound, Sum, Unknown } from './unknown.js';

/** row[0] + Σ row[j + 1]·vⱼ */
export type Row = readonly Rational[];

/** `weights` has those of the rows that are not 0, and they are positive. */
export type Optimum =
  /** objective + Σ weight·row is the constant `value`. */
  | { readonly kind: 'optimal'; readonly value: Rational; readonly weights: ReadonlyMap<number, Rational> }
  /** Σ weight·row is the constant −1. */
  | { readonly kind: 'infeasible'; readonly weights: ReadonlyMap<number, Rational> }
  | { readonly kind: 'unbounded' };

/** A row times `unit`. */
interface Scaled {
  readonly integers: readonly bigint[];
  readonly unit: bigint;
  readonly bits: number;
}

/**
 * Maximises the objective where every row is at least 0. It starts with the `likely` rows, and takes another only when
 * that cuts off its solution, so the tableau stays small however many rows there are.
 */
export async function exactOptimum(
  rows: readonly Row[],
  objective: Row,
  work: Work,
  likely: readonly number[] = [],
): Promise<Optimum> {
  const simplex = new ExactSimplex<number>();
  const unknowns = objective.slice(1).map(() => simplex.unknown());
  const sumOf = ({ integers }: Scaled): Sum<number> =>
    unknowns.map((unknown, j) => [unknown, integers[j + 1]] as const).filter(([, c]) => c !== 0n);
  const [all, aim] = [rows.map(scaled), scaled(objective)];
  const weightsOf = (combination: Combination<number>, divisor: bigint): Map<number, Rational> =>
    new Map(combination.map(([{ tag }, weight]) => [tag, Rational.of(weight * all[tag].unit, divisor)]));

  const boundOf = (k: number): Bound<number> => {
    const value = { real: Rational.from(-all[k].integers[0]), delta: Rational.ZERO };
    return { unknown: simplex.unknown(sumOf(all[k])), side: 1, value, tag: k };
  };

  let last: Rational | undefined;
  for (let held = [...new Set(likely)].map(boundOf); ;) {
    simplex.backtrack(0);
    for (const bound of held) simplex.assume(bound);
    const maximum = await simplex.maximise(sumOf(aim), work);
    if (maximum.kind === 'infeasible') {
      const constant = maximum.combination.reduce((sum, [{ tag }, weight]) => sum + weight * all[tag].integers[0], 0n);
      return { kind: 'infeasible', weights: weightsOf(maximum.combination, -constant) };
    }
    const ray = maximum.kind === 'unbounded' ? scaled([Rational.ZERO, ...unknowns.map(maximum.rateOf)]) : undefined;
    const worst =
      (ray && (await mostViolated(all, ray.integers, work))) ?? (await mostViolated(all, pointOf(unknowns), work));
    // Rows with slack slow each pivot. To drop them cannot cycle as long as the maximum falls.
    if (maximum.kind === 'optimal' && !last?.equals(maximum.value.real))
      [last, held] = [maximum.value.real, held.filter(({ unknown }) => !unknown.row)];
    if (worst !== undefined) held.push(boundOf(worst));
    else if (maximum.kind === 'unbounded') return { kind: 'unbounded' };
    else {
      const value = maximum.value.real.div(aim.unit).add(objective[0]);
      return { kind: 'optimal', value, weights: weightsOf(maximum.combination, maximum.scale * aim.unit) };
    }
  }
}

/** Weights that make a constant of the rows: a negative one, or 0 with a strict row among them. */
export async function contradictionAmong(
  rows: readonly Row[],
  isStrict: readonly boolean[],
  work: Work,
  likely?: readonly number[],
): Promise<ReadonlyMap<number, Rational> | undefined> {
  if (rows.length === 0) return undefined;
  const withMargin = rows.map((row, k) => [...row, Rational.from(isStrict[k] ? -1n : 0n)]);
  const margin = [...rows[0].map(() => Rational.ZERO), Rational.ONE];
  const optimum = await exactOptimum(withMargin, margin, work, likely);
  return optimum.kind === 'unbounded' || (optimum.kind === 'optimal' && optimum.value.sign() > 0)
    ? undefined
    : optimum.weights;
}

function scaled(row: Row): Scaled {
  const unit = commonMultiple(row.map(({ denominator }) => denominator));
  const integers = row.map((x) => x.numerator * (unit / x.denominator));
  return { integers, unit, bits: bitsOf(integers) };
}

function bitsOf(integers: readonly bigint[]): number {
  return integers.reduce((most, c) => Math.max(most, bitLength(c)), 0);
}

/** A positive multiple of (1, v). Every bound is an integer, and so is every level. */
function pointOf(unknowns: readonly Unknown<number>[]): bigint[] {
  const unit = commonMultiple(unknowns.map(({ scale }) => scale));
  return [unit, ...unknowns.map(({ level, scale }) => level.real.numerator * (unit / scale))];
}

function commonMultiple(integers: readonly bigint[]): bigint {
  return integers.reduce((multiple, n) => (multiple % n === 0n ? multiple : lcm(multiple, n)), 1n);
}

/** The row that is most negative, for its size, at a point (1, …) or along a ray (0, …). */
async function mostViolated(
  rows: readonly Scaled[],
  vector: readonly bigint[],
  work: Work,
): Promise<number | undefined> {
  const bits = bitsOf(vector);
  await work.spend(5 + rows.reduce((sum, row) => sum + vector.length * productEffort(bits, row.bits), 0));
  let [worst, most]: [number | undefined, number] = [undefined, -Infinity];
  rows.forEach((row, k) => {
    const value = row.integers.reduce((sum, c, j) => (c === 0n ? sum : sum + c * vector[j]), 0n);
    if (value < 0n && bitLength(value) - row.bits > most) [worst, most] = [k, bitLength(value) - row.bits];
  });
  return worst;
}
