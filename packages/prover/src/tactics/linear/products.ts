import { multiplyKeys, squareRootOfKey, termOf, type MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, product, type Argument, type Fact } from '../../kernel/facts.js';
import { candidatesOf, type Candidate } from './candidates.js';
import { monomialsOf, namesOf, squaresAmong } from './monomials.js';
import type { Relaxation } from './relaxation.js';

const CUTS_A_ROUND = 12;
const ROUNDS = 60;

/**
 * Adds products of two facts, multiples of equalities and squares to a relaxation that holds the facts. Only those
 * that its current point violates are added, which keeps it small. With `spare`, degrees may pass those of the facts.
 */
export async function refuteByProducts(
  facts: readonly Fact[],
  relaxation: Relaxation,
  spare: number,
  work: Work,
): Promise<Argument | undefined> {
  const [names, monomials] = [namesOf(facts), monomialsOf(facts)];
  let candidates = await candidatesOf(facts, monomials, { spare, isTied: spare === 0 }, work);
  for (let round = 0; round < ROUNDS; round++) {
    const point = new Map([...relaxation.point()].map(([monomial, value]) => [monomial, value.toNumber()]));
    await work.spend(3 * point.size + candidates.reduce((size, { terms }) => size + terms.size / 8, 0));
    const chosen = new Set(
      candidates
        .map((candidate) => ({ candidate, violation: violationOf(candidate, point) }))
        .filter(({ violation }) => violation > 0)
        .sort((a, b) => b.violation - a.violation)
        .slice(0, CUTS_A_ROUND + 2 * round)
        .map(({ candidate }) => candidate),
    );
    const cuts = [...[...chosen].map(({ summand }) => derive([summand])), ...(round < 8 ? tangents(names, point) : [])];
    if (cuts.length === 0) return undefined;
    candidates = candidates.filter((candidate) => !chosen.has(candidate));
    const fresh = monomialsOf(cuts).filter((monomial) => !point.has(monomial));
    const refutation = await relaxation.refute([...cuts, ...squaresAmong(names, fresh)], work);
    if (refutation) return refutation;
  }
  return undefined;
}

/** Positive if the point violates the candidate, and greater for short ones. */
function violationOf({ summand, terms }: Candidate, point: ReadonlyMap<MonomialKey, number>): number {
  let [value, size] = [0, 0];
  for (const [monomial, c] of terms) {
    const term = monomial ? c * (point.get(monomial) ?? 0) : c;
    [value, size] = [value + term, size + Math.abs(term)];
  }
  const shortfall = 'equality' in summand ? Math.abs(value) : -value;
  if (shortfall > 1e-11 * size) return (0.1 + shortfall / size) / terms.size;
  const isStrict = 'weight' in summand && summand.factors.every(({ relation }) => relation === '>');
  return isStrict && shortfall >= -1e-11 * size ? 0.1 / terms.size : 0;
}

/** Squares (a − r·b)² of two monomials, which are negative at the point. */
function tangents(names: readonly string[], point: ReadonlyMap<MonomialKey, number>): Fact[] {
  const roots = ['', ...[...point.keys()].flatMap((monomial) => squareRootOfKey(monomial) ?? [])].slice(0, 40);
  const at = (a: MonomialKey, b: MonomialKey): number => (a + b ? (point.get(multiplyKeys(a, b)) ?? NaN) : 1);
  const cuts = roots.flatMap((a, i) =>
    roots.slice(0, i).flatMap((b) => {
      const [aa, ab, bb] = [at(a, a), at(a, b), at(b, b)];
      if (!(ab * ab > 1.001 * aa * bb)) return [];
      const best = bb > 0 ? ab / bb : (aa + 1) / ab;
      if (!(Math.abs(best) < 1e30)) return [];
      const r = Rational.simplestBetween(best * 0.97, best * 1.03);
      return derive([product([], 1n, termOf(names, a).add(termOf(names, b, r.neg())))]);
    }),
  );
  return cuts.slice(0, CUTS_A_ROUND);
}
