import type { Polynomial } from '@sos/poly';
import { powersOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Elimination } from '../exact/elimination.js';
import { likelyCombination } from './likely-combination.js';

/** The entries that are not 0. */
export interface IntegerVector {
  readonly rows: readonly number[];
  readonly values: readonly bigint[];
}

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
  const doublesOf = ({ rows, values }: IntegerVector): Map<number, number> =>
    new Map(rows.map((row, e) => [row, Number(values[e])]));
  const basis = await likelyCombination(doublesOf(target), vectors.map(doublesOf), costs, work);
  if (!basis) return undefined;
  const [aim, ...chosen] = [target, ...basis.map((k) => vectors[k])].map(
    ({ rows, values }) =>
      new Map(rows.flatMap((row, e) => (values[e] === 0n ? [] : [[row, Rational.from(values[e])]]))),
  );
  const weights = await (await Elimination.of(chosen, work)).solve(aim, work);
  if (!weights || weights.some((weight) => weight.sign() < 0)) return undefined;
  return vectors.map((_, k) => weights[basis.indexOf(k)] ?? Rational.ZERO);
}
