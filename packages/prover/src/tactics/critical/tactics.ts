import { withoutUnusedVariables } from '../../kernel/finding.js';
import { argued, claimOf, deciderFor, keeping, type Goal, type Outcome, type Tactic } from '../../kernel/goal.js';

// Each method is large, and is loaded when its turn comes.

export const byCriticalPoints: Tactic = async (goal, search, work) => {
  const { decideByCriticalPoints } = await import('./critical.js');
  return decideByCriticalPoints(
    withoutUnusedVariables(goal.f),
    goal.f.variables,
    deciderFor(goal, search, 'auto'),
    work,
  );
};

export const byHomotopy: Tactic = async (goal, search, work) => {
  const { decideByHomotopy } = await import('./homotopy/homotopy.js');
  return decideByHomotopy(withoutUnusedVariables(goal.f), deciderFor(goal, search, 'auto'), work);
};

export const byActiveSets: Tactic = async (goal, _, work) => {
  const { decideByActiveSets } = await import('./active-sets.js');
  const on = async (part: Goal): Promise<Outcome> =>
    argued(part, await decideByActiveSets(claimOf(part), goal.f.variables, work));
  // Each constraint doubles the cases, and the method makes no use of strictness.
  if (!goal.constraints.some(({ implied }) => implied)) return on(goal);
  const outcome = await on(keeping(goal, ({ implied }) => !implied));
  return outcome.verdict === 'negative' ? on(goal) : outcome;
};
