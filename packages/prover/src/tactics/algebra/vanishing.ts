import type { Work } from '@sos/runtime/internal';
import { unlimitedArithmetic } from '@sos/verify/internal';
import { proved } from '../../kernel/finding.js';
import { withConditions, type Condition, type Goal, type Outcome, type Search } from '../../kernel/goal.js';
import { isPositive, piecesOf, writeCone, type Identity } from '../../kernel/cones.js';
import { Ledger } from '../../kernel/ledger.js';

/** An identity says nothing where its multiplier is 0, so those points are a goal of their own. */
export async function closeByCone(goal: Goal, identity: Identity, search: Search, work: Work): Promise<Outcome> {
  const proof = writeCone(identity);
  if (!proof.multiplier || isPositive(identity.multiplier!, goal.constraints)) return proved(proof);
  const math = unlimitedArithmetic(work);
  const zeros: Condition[] = [];
  for (const { factors, squares } of piecesOf(identity.multiplier!)) {
    const [{ weight, base }] = squares;
    if (weight.isZero() || base.isZero()) continue;
    const polynomials = [
      base.withVariables(goal.f.variables),
      ...factors.map((item) => goal.constraints[item].polynomial),
    ];
    zeros.push({ polynomial: await math.product(polynomials), relation: '=' });
  }
  const ledger = new Ledger(withConditions(goal, ...zeros));
  ledger.prune();
  const outcome = ledger.close(await search.decide(ledger.goal, work, {}, 'vanishing'));
  return outcome.verdict === 'nonnegative' ? proved({ ...proof, vanishing: outcome.proof }) : outcome;
}
