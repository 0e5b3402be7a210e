import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { compared } from '@sos/verify/internal';
import { byAbsurdity, byCases, type Case } from '../../../kernel/arguments.js';
import { assume, isAbsurd, type Argument, type Fact } from '../../../kernel/facts.js';
import { hypothesesOf } from '../../../kernel/premises.js';
import { Ranges } from '../../algebra/ranges.js';
import { namesOf } from '../../linear/monomials.js';
import { Relaxation } from '../../linear/relaxation.js';
import { Model } from '../models/model.js';

/** A search that gives up has neither a model nor a refutation. */
export type Outcome = Model | Argument | undefined;

export type Decide = (facts: readonly Fact[], work: Work) => Promise<Outcome>;

/** Decides each sign of p in turn. A refutation that does not need its case serves for all. */
export async function bySigns(
  p: Polynomial,
  relations: readonly Case['relation'][],
  decide: (hypothesis: Fact) => Promise<Outcome>,
): Promise<Outcome> {
  const cases: Case[] = [];
  for (const relation of relations) {
    const hypothesis = assume(compared(p, relation));
    const outcome = isAbsurd(hypothesis) ? byAbsurdity(hypothesis) : await decide(hypothesis);
    if (!outcome || outcome instanceof Model || !hypothesesOf(outcome).includes(hypothesis)) return outcome;
    cases.push({ relation, hypothesis, argument: outcome });
  }
  return byCases(p, cases);
}

/** What closes the cases that are plainly impossible. */
export async function refuteAtOnce(facts: readonly Fact[], work: Work): Promise<Argument | undefined> {
  return (await new Relaxation().refute(facts, work)) ?? new Ranges(namesOf(facts)).narrow(facts, work);
}
