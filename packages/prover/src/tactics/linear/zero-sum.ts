import { Elimination } from '@sos/numeric';
import { likelyCombination } from '@sos/numeric/simplex';
import { keyedTerms, squareRootOfKey, termOf, type MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { scaledSum } from '../../kernel/arguments.js';
import { isMultiple, isPositive, product, scaled, valueOf, type Fact, type Sum } from '../../kernel/facts.js';
import { candidatesOf } from './candidates.js';
import { monomialsOf } from './monomials.js';

/** Counts the weight of the positive summands, in a row of its own. */
const STRICT = Symbol('strict');
type Key = MonomialKey | typeof STRICT;

/**
 * A sum of the facts, their products and the target that is 0 and yet positive. Doubles choose the summands, since exact
 * pivots took over thirty times the effort on a dense quadratic in ten variables.
 */
export async function zeroSum(facts: readonly Fact[], target: Fact, work: Work): Promise<Sum | undefined> {
  const all = [...facts, target];
  const monomials = monomialsOf(all);
  const products = await candidatesOf(facts, monomials, { spare: 0, isTied: false }, work);
  const squares = [...new Set([...monomials, ...products.flatMap(({ terms }) => [...terms.keys()])])].flatMap((key) => {
    const root = squareRootOfKey(key);
    return root
      ? { summand: product([], 1n, termOf(target.polynomial.variables, root)), terms: new Map([[key, 1]]) }
      : [];
  });
  const plain = all.map((fact) => ({
    summand: scaled(fact),
    terms: new Map([...keyedTerms(fact.polynomial)].map(([key, c]) => [key, c.toNumber()])),
  }));
  const one = { summand: product([]), terms: new Map([['', 1]]) };
  const columns = [...plain, ...products, ...squares, one].flatMap(({ summand, terms }) => {
    const vector = new Map<Key, number>(terms);
    if (isPositive(summand)) vector.set(STRICT, 1);
    const opposite = isMultiple(summand) ? [new Map([...vector].map(([key, c]) => [key, -c]))] : [];
    return [vector, ...opposite].map((each) => ({ vector: each, summand }));
  });
  const [vectors, costs] = [columns.map(({ vector }) => vector), columns.map(() => 1)];
  const chosen = await likelyCombination(new Map([[STRICT, 1]]), vectors, costs, work);
  return (
    chosen &&
    weighted(
      chosen.toSorted((a, b) => a - b).map((k) => columns[k].summand),
      work,
    )
  );
}

/** The summands with the exact weights that make them 0. */
async function weighted(summands: Sum, work: Work): Promise<Sum | undefined> {
  const columns = summands.map((summand) => {
    const column = new Map<Key, Rational>(keyedTerms(valueOf(summand)));
    return isPositive(summand) ? column.set(STRICT, Rational.ONE) : column;
  });
  await work.spend(columns.reduce((sum, { size }) => sum + 10 + 2 * size, 0));
  const weights = await (await Elimination.of(columns, work)).solve(new Map([[STRICT, Rational.ONE]]), work);
  if (!weights || summands.some((summand, k) => weights[k].sign() < 0 && !isMultiple(summand))) return undefined;
  return summands.flatMap((summand, k) => (weights[k].isZero() ? [] : scaledSum([summand], weights[k])));
}
