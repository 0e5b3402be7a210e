import { powersOf } from '@sos/poly/internal';
import { bySum, contradiction } from '../../kernel/arguments.js';
import { isPositive, scaled } from '../../kernel/facts.js';
import { shownBy, type Tactic } from '../../kernel/goal.js';
import { Signs } from '../../kernel/signs.js';
import { decideByTerms } from './low-degree.js';

/** f is plainly non-negative, or a constraint is plainly false. */
export const byEvidence: Tactic = async (goal, _, work) => {
  const squares =
    goal.f.numerators.every((c) => c > 0n) &&
    powersOf(goal.f).every((powers) => powers.every((n, k) => k % 2 === 0 || n % 2 === 0));
  if (squares) return decideByTerms(goal.f);
  const signs = new Signs(goal.constraints);
  const terms = signs.termsOf(goal.f);
  if (terms) return shownBy(bySum(terms));

  for (const fact of goal.constraints) {
    await work.spend(goal.constraints.length / 20);
    for (const sign of fact.relation === '=' ? [1n, -1n] : [1n]) {
      const opposite = signs.termsOf(fact.polynomial.scale(-sign));
      const zero = opposite && [scaled(fact, sign), ...opposite];
      if (zero?.some(isPositive)) return shownBy(contradiction(zero));
    }
  }
  return undefined;
};
