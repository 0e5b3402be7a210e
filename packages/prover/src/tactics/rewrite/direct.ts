import type { Polynomial } from '@sos/poly';
import { factorSquareFree } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { contradiction } from '../../kernel/arguments.js';
import { product, shown, type Fact } from '../../kernel/facts.js';
import { withoutUnusedVariables } from '../../kernel/finding.js';
import { shownBy, without, type Tactic } from '../../kernel/goal.js';
import { ratioOf } from '../../kernel/signs.js';

const EFFORT_FOR_FACTORS = 1e6;

/** To refute g > 0, prove −g ≥ 0. If g = h², the claim was h = 0, so prove h ≥ 0 and −h ≥ 0. */
export const proveDirectly: Tactic = async (goal, search, work) => {
  const doubted = goal.constraints.findLast((c) => c.doubted && c.relation === '>')!;
  const g = doubted.polynomial;
  const h = await squareRootOf(g, work);
  const facts: Fact[] = [];
  for (const f of h ? [h, h.neg()] : [g.neg()]) {
    const outcome = await search.decide({ ...without(goal, doubted), f }, work);
    if (outcome.verdict !== 'nonnegative') return outcome;
    facts.push(shown(f, outcome.argument));
  }
  return shownBy(contradiction([product([doubted]), product(facts, h ? ratioOf(g, h.mul(h)) : 1n)]));
};

async function squareRootOf(g: Polynomial, work: Work): Promise<Polynomial | undefined> {
  if (g.degree % 2 !== 0 || g.degree === 0 || g.numerators[0] < 0n) return undefined;
  const split = await withinEffort(work, EFFORT_FOR_FACTORS, (part) =>
    factorSquareFree(withoutUnusedVariables(g), part),
  );
  if (!split?.factors.every(({ multiplicity }) => multiplicity % 2 === 0)) return undefined;
  const powers = split.factors.map(({ factor, multiplicity }) => factor.pow(multiplicity / 2));
  return powers.reduce((a, b) => a.mul(b)).withVariables(g.variables);
}
