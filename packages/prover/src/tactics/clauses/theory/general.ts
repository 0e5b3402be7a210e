import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { cite } from '../../../kernel/arguments.js';
import type { Fact } from '../../../kernel/facts.js';
import { written, type Search, type Tactic } from '../../../kernel/goal.js';
import { giveUpAtLimit } from '../../../kernel/portfolio.js';
import { namesOf, sizeOf } from '../../linear/monomials.js';
import { Model } from '../models/model.js';
import type { Outcome } from './outcome.js';

// The other tactics, as ways to decide facts.

type Decider = (facts: readonly Fact[], prover: Search, work: Work) => Promise<Outcome>;

export const byProver = asDecider((goal, prover, work) => prover.decide(goal, work));

/** The prover gives cells a small share, for the sake of short proofs. Here the time matters more. */
export const byCells = asDecider(async (...args) => (await import('../../cells/by-cells.js')).byCells(...args));

function asDecider(tactic: Tactic): Decider {
  return async (facts, prover, work) => {
    const names = namesOf(facts);
    await work.spend(sizeOf(facts) * names.length);
    const goal = { f: Polynomial.constant(-1n, names), constraints: facts, choices: [], auxiliaries: [] };
    const attempt = await Promise.resolve(tactic(goal, prover, work)).catch(giveUpAtLimit);
    const finding = attempt && written(goal, attempt);
    if (finding?.verdict === 'negative') return Model.of(finding, names, work);
    return finding?.verdict === 'nonnegative' ? cite(facts, finding.proof) : undefined;
  };
}
