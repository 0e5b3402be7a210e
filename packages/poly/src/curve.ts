import { lcm } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { maxBits, scaledBy, type Coefficients } from './coefficients.js';
import { multiplicationEffort, multiplyCoefficients, sumOfProducts } from './kronecker.js';
import type { Polynomial } from './polynomial.js';
import { UnivariatePolynomial } from './univariate.js';

/** A monomial as the sorted list of its factors' indices: x₀²·x₂ is [0, 0, 2]. */
type Factors = readonly number[];

/**
 * Dᵉ·p(N/D) for each polynomial p, of degree e, where N has an entry for each of p's variables.
 *
 * That is the homogenised p at (N, D). Each monomial is cut into two halves, and the terms with the same first half
 * share one long product. The halves' own values are shared by all the polynomials.
 */
export async function evaluateOnCurve(
  polynomials: readonly Polynomial[],
  numerators: readonly UnivariatePolynomial[],
  denominator: UnivariatePolynomial,
  work: Work,
): Promise<UnivariatePolynomial[]> {
  const curve = [...numerators, denominator];
  const scale = curve.reduce((multiple, p) => lcm(multiple, p.denominator), 1n);
  const known = new Map(curve.map((p, i) => [String(i), scaledBy(p.numerators, scale / p.denominator)]));
  known.set('', [1n]);

  const valueOf = async (factors: Factors): Promise<Coefficients> => {
    const key = factors.join();
    if (!known.has(key)) {
      const [first, second] = halves(factors);
      const [a, b] = [await valueOf(first), await valueOf(second)];
      await work.spend(5 + multiplicationEffort(a, b));
      known.set(key, multiplyCoefficients(a, b));
    }
    return known.get(key)!;
  };

  const results: UnivariatePolynomial[] = [];
  for (const p of polynomials) {
    const pairs: [Coefficients, Coefficients][] = [];
    for (const { first, terms } of groupByFirstHalf(p)) {
      const values: Coefficients[] = [];
      for (const { second } of terms) {
        const value = await valueOf(second);
        await work.spend(2 + value.length * (0.2 + maxBits(value) / 20_000));
        values.push(value);
      }
      // One coefficient at a time, so that the partial sums stay in the cache and die young.
      const cofactor = Array.from({ length: values.reduce((most, { length }) => Math.max(most, length), 0) }, (_, k) =>
        values.reduce((sum, value, i) => (k < value.length ? sum + value[k] * terms[i].numerator : sum), 0n),
      );
      pairs.push([await valueOf(first), cofactor]);
    }
    const sum = await sumOfProducts(pairs, work);
    const variable = curve.find((coordinate) => coordinate.degree > 0)?.variable;
    results.push(UnivariatePolynomial.of(sum, p.denominator * scale ** BigInt(Math.max(p.degree, 0)), variable));
  }
  return results;
}

interface Group {
  readonly first: Factors;
  readonly terms: { readonly second: Factors; readonly numerator: bigint }[];
}

function groupByFirstHalf(p: Polynomial): Iterable<Group> {
  const groups = new Map<string, Group>();
  p.exponents.forEach((monomial, term) => {
    const factors = monomial.flatMap((e, i) => new Array<number>(e).fill(i));
    while (factors.length < p.degree) factors.push(monomial.length);
    const [first, second] = cut(factors, p.variables.length + 1);
    const group = groups.get(first.join()) ?? { first, terms: [] };
    group.terms.push({ second, numerator: p.numerators[term] });
    groups.set(first.join(), group);
  });
  return groups.values();
}

/**
 * With the coordinates in two classes, two of any three factors are in the same class, and with three classes two of
 * any four. Taking those as one half leaves about half as many products of two to compute, or to group by.
 */
function cut(factors: Factors, coordinates: number): [Factors, Factors] {
  if (factors.length !== 3 && factors.length !== 4) return halves(factors);
  const classes = factors.map((i) => Math.floor((i * (factors.length - 1)) / coordinates));
  const k = classes.findIndex((own, i) => own === classes[i + 1]);
  const [pair, rest] = [factors.slice(k, k + 2), factors.toSpliced(k, 2)];
  return rest.length === 1 ? [rest, pair] : [pair, rest];
}

function halves(factors: Factors): [Factors, Factors] {
  return [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
}
