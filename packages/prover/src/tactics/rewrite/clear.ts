import type { Work } from '@sos/runtime/internal';
import type { Auxiliary } from '@sos/verify/internal';
import { bySum } from '../../kernel/arguments.js';
import { multiplesTimes, product, shown, times, type Argument } from '../../kernel/facts.js';
import { auxiliariesIn, keeping, noting, shownBy } from '../../kernel/goal.js';
import type { Goal, Outcome, Search, Tactic } from '../../kernel/goal.js';
import { identityOf } from '../../kernel/identities.js';
import { pruned, withJust } from '../../kernel/prune.js';
import { Scope } from '../../kernel/scope.js';
import { clearConditions } from '../algebra/clear-conditions.js';
import { Fractions, type Cleared } from '../algebra/fractions.js';

/** Clears all denominators. Each root that is left becomes a variable like the others. */
export const clearAll: Tactic = (goal, search, work) => clearQuotients(goal, [], search, work);

/** The same goal without its quotients, but for those in `kept`. */
export async function clearQuotients(
  goal: Goal,
  kept: readonly Auxiliary[],
  search: Search,
  work: Work,
): Promise<Outcome> {
  work.stage('clearing denominators');
  const scope = new Scope(pruned(goal));
  const fractions = new Fractions(scope, search, work);
  const isCleared = (auxiliary: Auxiliary): boolean =>
    auxiliary.kind === 'quotient' && !kept.some(({ name }) => name === auxiliary.name);
  await clearConditions(fractions, isCleared);
  const cleared = await fractions.clear(
    goal.f,
    (each) => isCleared(each) || (each.kind === 'root' && kept.length === 0),
  );

  const gone = scope.goal.auxiliaries.filter(isCleared).map(({ name }) => name);
  const auxiliaries = scope.goal.auxiliaries.filter((each) => !isCleared(each));
  let inner = keeping(
    { ...scope.goal, f: cleared.numerator, auxiliaries },
    ({ polynomial }) => !polynomial.occurringVariables().some((name) => gone.includes(name)),
  );
  // A root whose radicand was cleared has its new equation among the conditions, and its operand no longer says what it needs.
  const isStale = auxiliaries.some(({ operands }) => auxiliariesIn(operands, goal).some(isCleared));
  inner = isStale ? withJust(inner, auxiliaries) : pruned(inner);
  if (kept.length === 0) inner = noting({ ...inner, auxiliaries: [] }, () => ({ defines: undefined }));
  const outcome = await search.decide(inner, work);
  return outcome.verdict === 'nonnegative'
    ? shownBy(await fromNumerator(fractions, cleared, outcome.argument))
    : outcome;
}

/** The argument for f from that for its numerator: one identity if that is short, and otherwise a lemma. */
export async function fromNumerator(
  fractions: Fractions,
  { numerator, divisors, multiples }: Cleared,
  argument: Argument,
): Promise<Argument> {
  if (divisors.length + multiples.length === 0) return argument;
  const identity = identityOf(argument, numerator.variables);
  const { multiplier = [product([])], sum } = identity ?? { sum: [product([shown(numerator, argument)])] };
  const scaled = multiplesTimes(multiples, await fractions.valueOf(multiplier));
  return bySum([...sum, ...scaled], times(multiplier, product(divisors)));
}
