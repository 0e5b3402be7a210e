import type { Polynomial } from '@sos/poly';
import { factorSquareFree } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { withoutUnusedVariables } from '../../kernel/finding.js';
import { contradiction, identityOf, ONE, product, times, writeCone } from '../../kernel/cones.js';
import { Ledger } from '../../kernel/ledger.js';
import { ratioOf } from '../../kernel/signs.js';
import { closeByCone } from '../algebra/vanishing.js';
import { refutation, type Goal, type Outcome, type Search, type Tactic } from '../../kernel/goal.js';
import { byEmptySet } from '../squares/evident.js';

// A claim that is no plain inequality is proved by refuting its opposite. These steps turn that around again.

const EFFORT_FOR_FACTORS = 1e6;

/** To refute g > 0, prove −g ≥ 0. If g = h², the claim was h = 0, so prove h ≥ 0 and −h ≥ 0. */
export const proveDirectly: Tactic = async (goal, search, work) => {
  const item = goal.constraints.findLastIndex(({ doubted, relation }) => doubted && relation === '>');
  const g = goal.constraints[item].polynomial;
  const h = await squareRootOf(g, work);
  const ledger = new Ledger(goal);
  const lemmas: number[] = [];
  for (const polynomial of h ? [h, h.neg()] : [g.neg()]) {
    const outcome = await decideWithoutItem(ledger.goal, polynomial, [item, ...lemmas], search, work);
    if (outcome.verdict !== 'nonnegative') return outcome;
    lemmas.push(ledger.lemma({ polynomial, relation: '>=' }, outcome.proof));
  }
  const terms = [...product([item]), ...product(lemmas, h ? ratioOf(g, h.mul(h)) : 1n)];
  return ledger.close(byEmptySet(goal, contradiction(terms, [], ledger.goal.constraints)));
};

/** To refute g ≥ 0, prove −g ≥ 0, and then that g is never 0. If −g is a sum of terms, each would be 0 there. */
export const proveStrictly: Tactic = async (goal, search, work) => {
  const item = goal.constraints.findLastIndex(({ doubted, relation }) => doubted && relation === '>=');
  const g = goal.constraints[item].polynomial;
  const outcome = await decideWithoutItem(goal, g.neg(), [item], search, work);
  if (outcome.verdict !== 'nonnegative') return outcome;

  const ledger = new Ledger(
    refutation({ ...goal, constraints: goal.constraints.map((c) => ({ ...c, doubted: false })) }),
  );
  if (!goal.f.equals(-1n)) ledger.wrap((proof) => ({ kind: 'empty', proof }));
  const identity = identityOf(outcome.proof, ledger.variables);
  if (identity && identity.terms.length > 0) {
    const terms = times(identity.multiplier ?? ONE, [item]);
    return ledger.close(
      await closeByCone(ledger.goal, { ...identity, multiplier: identity.terms, terms }, search, work),
    );
  }
  const opposite = ledger.lemma({ polynomial: g.neg(), relation: '>=' }, outcome.proof);
  ledger.lemma(
    { polynomial: g, relation: '=' },
    writeCone({ terms: product([item]) }),
    writeCone({ terms: product([opposite]) }),
  );
  ledger.keep((_, each) => each !== item && each !== opposite);
  return ledger.close(await search.decide(ledger.goal, work));
};

/** `using` would lose the choices, so while there are any, the unwanted constraints are only marked. */
export async function decideWithoutItem(
  goal: Goal,
  f: Polynomial,
  unwanted: readonly number[],
  search: Search,
  work: Work,
): Promise<Outcome> {
  const ledger = new Ledger({ ...goal, f });
  if (goal.choices.length === 0) ledger.keep((_, item) => !unwanted.includes(item));
  else {
    const constraints = goal.constraints.map((c, item) =>
      unwanted.includes(item) ? { ...c, doubted: false, spare: true } : c,
    );
    ledger.goal = { ...ledger.goal, constraints };
  }
  return ledger.close(await search.decide(ledger.goal, work));
}

async function squareRootOf(g: Polynomial, work: Work): Promise<Polynomial | undefined> {
  if (g.degree % 2 !== 0 || g.degree === 0 || g.numerators[0] < 0n) return undefined;
  const split = await withinEffort(work, EFFORT_FOR_FACTORS, (part) =>
    factorSquareFree(withoutUnusedVariables(g), part),
  );
  if (!split?.factors.every(({ multiplicity }) => multiplicity % 2 === 0)) return undefined;
  const powers = split.factors.map(({ factor, multiplicity }) => factor.pow(multiplicity / 2));
  return powers.reduce((a, b) => a.mul(b)).withVariables(g.variables);
}
