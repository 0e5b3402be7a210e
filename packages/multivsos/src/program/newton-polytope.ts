import type { Polynomial } from '@sos/poly';
import { totalDegree, type Exponents } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { variablesOf } from './blocks.js';
import { monomialKeys, monomialsIn } from './monomials.js';

const MAX_CANDIDATES = 20_000;

/**
 * The monomials that can occur in a square, when the squares add up to a polynomial with this support. Only the
 * variables in `among` are used, if it is given. The result is `undefined` when there are too many.
 *
 * A monomial m is of no use unless m² is in the support or is the product of two other useful monomials.
 * Discarding by that rule until nothing changes leaves part of half the Newton polytope, with no hull to compute.
 */
export async function halfNewtonPolytope(
  support: readonly Exponents[],
  work: Work,
  among?: readonly (readonly number[])[],
): Promise<Exponents[] | undefined> {
  await work.spend(support.length * (0.1 + support[0].length / 50));
  const degrees = support.map(totalDegree);
  const highest = degrees.reduce((a, b) => Math.max(a, b));
  const range = { lowestDegree: Math.ceil(degrees.reduce((a, b) => Math.min(a, b)) / 2), highestDegree: highest >> 1 };
  const powers = support[0].map(() => 0);
  for (const monomial of support)
    for (const i of variablesOf(monomial)) powers[i] = Math.max(powers[i], monomial[i] >> 1);
  const keyOf = monomialKeys(powers.length, 2 * highest);
  const useful = new Map<number, Exponents>();
  for (const group of among ?? [[...powers.keys()]]) {
    const candidates = monomialsIn(
      { ...range, powers: powers.map((power, i) => (group.includes(i) ? power : 0)) },
      MAX_CANDIDATES - useful.size,
    );
    if (!candidates) return undefined;
    await work.spend(candidates.length * (1 + powers.length / 20));
    for (const monomial of candidates) useful.set(keyOf(monomial), monomial);
  }

  const present = new Set(support.map(keyOf));
  const splits = (key: number): boolean => {
    for (const other of useful.keys()) if (other !== key && useful.has(2 * key - other)) return true;
    return false;
  };
  for (let before = Infinity; useful.size < before;) {
    before = useful.size;
    for (const key of useful.keys()) {
      if (present.has(2 * key)) continue;
      await work.spend(useful.size / 50);
      if (!splits(key)) useful.delete(key);
    }
  }
  return [...useful.values()];
}

/**
 * A small part of such a basis that still obeys the rule, and whose products cover the support. It is what the
 * inequality of the means needs, and for a few terms of high degree it is far smaller than the basis.
 */
export async function mediatedBasis(basis: readonly Exponents[], f: Polynomial, work: Work): Promise<Exponents[]> {
  const keyOf = monomialKeys(f.variables.length, 2 * f.degree);
  const monomials = new Map(basis.map((monomial) => [keyOf(monomial), monomial]));
  const positive = f.exponents.filter((monomial, k) => f.numerators[k] > 0n && monomial.every((e) => e % 2 === 0));
  const chosen = new Set(positive.map((monomial) => keyOf(monomial) / 2).filter((key) => monomials.has(key)));
  const wanted = f.exponents.map(keyOf).filter((key) => !chosen.has(key / 2));
  for (const product of wanted) {
    await work.spend(monomials.size * 0.05 + f.variables.length / 10);
    let best: { pair: number[]; known: number; distance: number } | undefined;
    for (const [key, a] of monomials) {
      const b = monomials.get(product - key);
      if (!b || a === b) continue;
      const pair = [key, product - key];
      const known = pair.filter((member) => chosen.has(member)).length;
      const distance = a.reduce((sum, e, i) => sum + (e - b[i]) ** 2, 0);
      if (!best || known > best.known || (known === best.known && distance > best.distance))
        best = { pair, known, distance };
    }
    for (const key of best?.pair ?? []) {
      if (!chosen.has(key)) wanted.push(2 * key);
      chosen.add(key);
    }
  }
  return basis.filter((monomial) => chosen.has(keyOf(monomial)));
}
