import type { Work } from '@sos/runtime/internal';
import { Model } from '../models/model.js';
import { hypothesesOf, isAbsurd, type Case, type Fact, type Refutation } from './facts.js';
import { Ranges } from './ranges.js';
import { Relaxation } from './relaxation.js';
import type { Sparse } from './sparse.js';

/** A search that gives up has neither a model nor a refutation. */
export type Outcome = Model | Refutation | undefined;

export type Decide = (facts: readonly Fact[], work: Work) => Promise<Outcome>;

/** Decides each sign of p in turn. A refutation that does not need its case serves for all. */
export async function byCases(
  p: Sparse,
  relations: readonly Case['relation'][],
  decide: (hypothesis: Fact) => Promise<Outcome>,
): Promise<Outcome> {
  const cases: Case[] = [];
  for (const relation of relations) {
    const hypothesis: Fact =
      relation === '<'
        ? { p: p.neg(), relation: '>' }
        : relation === '<='
          ? { p: p.neg(), relation: '>=' }
          : { p, relation };
    const outcome = isAbsurd(hypothesis) ? { absurd: hypothesis } : await decide(hypothesis);
    if (!outcome || outcome instanceof Model || !hypothesesOf(outcome).includes(hypothesis)) return outcome;
    cases.push({ relation, hypothesis, refutation: outcome });
  }
  return { p, cases };
}

/** What closes the cases that are plainly impossible. */
export async function refuteAtOnce(facts: readonly Fact[], work: Work): Promise<Refutation | undefined> {
  return (await new Relaxation().refute(facts, work)) ?? new Ranges().narrow(facts, work);
}
