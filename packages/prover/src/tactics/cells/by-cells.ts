import type { Tactic } from '../../kernel/goal.js';
import { portfolio } from '../../kernel/portfolio.js';
import { decideBySamples } from './by-samples.js';
import { decideModuloEqualities, hasPivot } from './equalities.js';

/**
 * The complete method for a goal with no choices. Dividing by its equalities first is nearly always quicker, but the
 * proof is longer, so that starts a little later.
 */
export const byCells: Tactic = (goal, _, work) => {
  work.stage('dividing the set into cells');
  if (!hasPivot(goal)) return decideBySamples(goal, work);
  return portfolio(
    [
      { share: 0.25, run: (part) => decideBySamples(goal, part) },
      { share: 1, delay: 100_000, run: (part) => decideModuloEqualities(goal, part) },
    ],
    work,
  );
};
