import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { decide } from '../../../search/dispatch.js';
import { goalOf, type Search, type Tactic } from '../../../kernel/goal.js';
import { giveUpAtLimit } from '../../../kernel/portfolio.js';
import { Model } from '../models/model.js';
import { sizeOf, type Fact } from './facts.js';
import type { Outcome } from './outcome.js';
import { variableAt } from './sparse.js';

// The searches of `certify`, as ways to decide facts.

type Decider = (facts: readonly Fact[], names: readonly string[], work: Work) => Promise<Outcome>;

const SETTINGS = { method: 'auto', univariate: 'auto' } as const;
const SEARCH: Search = { ...SETTINGS, path: [], decide: (goal, work) => decide(goal, SETTINGS, work) };

export const byDispatcher = asDecider((goal, search, work) => search.decide(goal, work));

/** The dispatcher gives cells a small share, for the sake of short proofs. Here the time matters more. */
export const byCells = asDecider(async (...args) => (await import('../../cells/by-cells.js')).byCells(...args));

function asDecider(tactic: Tactic): Decider {
  return async (facts, names, work) => {
    const all = names.map((_, i) => variableAt(i));
    await work.spend(sizeOf(facts) * names.length);
    const constraints = facts.map(({ p, relation }) => ({ polynomial: p.toPolynomial(all, names), relation }));
    const goal = goalOf({ polynomial: Polynomial.constant(-1n, names), constraints });
    const finding = await Promise.resolve(tactic(goal, SEARCH, work)).catch(giveUpAtLimit);
    if (finding?.verdict === 'negative') return Model.of(finding, names, work);
    return finding?.verdict === 'nonnegative' ? { premises: facts, proof: finding.proof } : undefined;
  };
}
