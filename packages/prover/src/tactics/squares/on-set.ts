import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { product, times, type Fact } from '../../kernel/facts.js';
import { coordinatesOf, gaveUp } from '../../kernel/finding.js';
import { claimOf, deciderFor } from '../../kernel/goal.js';
import type { Goal, Outcome, Search, Tactic } from '../../kernel/goal.js';
import { coneOver, multiplesOver } from '../../kernel/identities.js';
import { portfolio } from '../../kernel/portfolio.js';
import { isCounterexample } from '../../points/rational/signs-at.js';
import { closeByIdentity } from '../algebra/vanishing.js';

// The methods for a polynomial under polynomial constraints, as tactics.

/** The constraints may not be needed. */
export const everywhere: Tactic = async (goal, search, work) => {
  const [claim, finding] = [claimOf(goal), await deciderFor(goal, search)(goal.f, work)];
  if (finding.verdict !== 'negative') return finding.verdict === 'unknown' ? undefined : finding;
  return (await isCounterexample(claim)(coordinatesOf(finding.point, claim.variables), work)) ? finding : undefined;
};

export const byCone: Tactic = (goal, search, work) => decideByCone(goal, [], search, work);

/** A refutation uses strictness by having the strict constraints as factors of its multiplier. */
export const byStrictCone: Tactic = (goal, search, work) => {
  const strict = goal.constraints.filter(({ relation }) => relation === '>');
  const stated = strict.filter(({ implied }) => !implied);
  const singles = strict.length > 1 ? stated.slice(-3).map((fact) => [fact]) : [];
  return portfolio(
    [...singles, strict, [...strict, ...strict]].map((factors) => ({
      share: 1,
      run: (part) => decideByCone(goal, factors, search, part),
    })),
    work,
  );
};

async function decideByCone(goal: Goal, strict: readonly Fact[], search: Search, work: Work): Promise<Outcome> {
  const { polynomial, constraints, variables } = claimOf(goal);
  const { findConeIdentity } = await import('@sos/multivsos/internal');
  let f = polynomial;
  for (const { polynomial: g } of strict) {
    await work.spend(5 + f.numerators.length * g.numerators.length);
    f = f.mul(g.withVariables(variables));
  }
  const useless = { polynomial: Polynomial.constant(1n, variables), relation: '>=' } as const;
  const identity = await findConeIdentity(
    f,
    constraints.map((c) => (c.implied ? useless : c)),
    work,
  );
  if (identity.kind === 'unknown') return gaveUp(identity.reason);
  const found = identity.multiplier ? coneOver(goal.constraints, identity.multiplier) : [product([])];
  const sum = [...coneOver(goal.constraints, identity.terms), ...multiplesOver(goal.constraints, identity.multiples)];
  return closeByIdentity(goal, { multiplier: times(found, product(strict)), sum }, search, work);
}
