import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { refuteAtSmallPoints, refuteOnSet } from '../../points/refute/on-set.js';
import { isCounterexample } from '../../points/refute/witness.js';
import { coordinatesOf, gaveUp, proved } from '../../kernel/finding.js';
import { ONE, times } from '../../kernel/cones.js';
import { Ledger } from '../../kernel/ledger.js';
import { closeByCone } from '../algebra/vanishing.js';
import {
  claimOf,
  deciderFor,
  isRefutation,
  refutation,
  type Goal,
  type Outcome,
  type Search,
  type Tactic,
} from '../../kernel/goal.js';
import { portfolio } from '../../kernel/portfolio.js';

// The methods for a polynomial under polynomial constraints, as tactics.

export const atSmallPoints: Tactic = (goal, _, work) => {
  work.stage('looking for a counterexample');
  return refuteAtSmallPoints(claimOf(goal), work);
};

export const byDescents: Tactic = (goal, _, work) => refuteOnSet(claimOf(goal), work);

export const onInterval: Tactic = async (goal, _, work) => {
  const claim = claimOf(goal);
  return claim.variables.length === 1 ? (await import('./interval.js')).decideOnInterval(claim, work) : undefined;
};

/** The constraints may not be needed. */
export const everywhere: Tactic = async (goal, search, work) => {
  const [claim, finding] = [claimOf(goal), await deciderFor(goal, search)(goal.f, work)];
  if (finding.verdict !== 'negative') return finding.verdict === 'unknown' ? undefined : finding;
  return (await isCounterexample(claim)(coordinatesOf(finding.point, claim.variables), work)) ? finding : undefined;
};

export const byCone: Tactic = (goal, search, work) => decideByCone(goal, [], search, work);

export const byEmptySet: Tactic = async (goal, search, work) => {
  const outcome = await decideByCone(refutation(goal), [], search, work);
  return outcome.verdict === 'nonnegative' ? proved({ kind: 'empty', proof: outcome.proof }) : undefined;
};

/** A proof uses strictness by having the strict constraints as factors of its multiplier. */
export const byStrictCone: Tactic = (goal, search, work) => {
  const strict = goal.constraints.flatMap(({ relation }, i) => (relation === '>' ? i : []));
  const stated = strict.filter((item) => !goal.constraints[item].implied);
  const singles = isRefutation(goal) && strict.length > 1 ? stated.slice(-3).map((item) => [item]) : [];
  return portfolio(
    [...singles, strict, [...strict, ...strict]].map((factors) => ({
      share: 1,
      run: (part) => decideByCone(goal, factors, search, part),
    })),
    work,
  );
};

export const byActiveSets: Tactic = async (goal, _, work) => {
  const { decideByActiveSets } = await import('../critical/active-sets.js');
  const onAll = (part: Work): Promise<Outcome> => decideByActiveSets(claimOf(goal), goal.f.variables, part);
  // Each constraint doubles the cases, and the method makes no use of strictness.
  if (!goal.constraints.some(({ implied }) => implied)) return onAll(work);
  const ledger = new Ledger(goal);
  ledger.keep(({ implied }) => !implied);
  const outcome = await decideByActiveSets(claimOf(ledger.goal), goal.f.variables, work);
  return outcome.verdict === 'negative' ? onAll(work) : ledger.close(outcome);
};

async function decideByCone(goal: Goal, strict: readonly number[], search: Search, work: Work): Promise<Outcome> {
  const { polynomial, constraints, variables } = claimOf(goal);
  const { findConeIdentity } = await import('@sos/multivsos/internal');
  let f = polynomial;
  for (const i of strict) {
    await work.spend(5 + f.numerators.length * constraints[i].polynomial.numerators.length);
    f = f.mul(constraints[i].polynomial);
  }
  const useless = { polynomial: Polynomial.constant(1n, variables), relation: '>=' } as const;
  const identity = await findConeIdentity(
    f,
    constraints.map((c) => (c.implied ? useless : c)),
    work,
  );
  if (identity.kind === 'unknown') return gaveUp(identity.reason);
  const multiplier = strict.length === 0 ? identity.multiplier : times(identity.multiplier ?? ONE, strict);
  const multiples = identity.multiples.map(({ constraint, multiplier: cofactor }) => ({ item: constraint, cofactor }));
  return closeByCone(goal, { multiplier, terms: identity.terms, multiples }, search, work);
}
