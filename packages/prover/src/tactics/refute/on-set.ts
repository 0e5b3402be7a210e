import { claimOf, type Tactic } from '../../kernel/goal.js';
import { refuteAtSmallPoints, refuteOnSet } from '../../points/refute/on-set.js';

export const atSmallPoints: Tactic = (goal, _, work) => {
  work.stage('looking for a counterexample');
  return refuteAtSmallPoints(claimOf(goal), work);
};

export const byDescentsOnSet: Tactic = (goal, _, work) => refuteOnSet(claimOf(goal), work);
