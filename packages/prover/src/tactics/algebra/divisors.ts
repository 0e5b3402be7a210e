import { Polynomial } from '@sos/poly';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { signAtSamples } from '../../points/local/samples.js';
import { contradiction } from '../../kernel/arguments.js';
import { isPositive, positive, product, shown, times, type Cone, type Fact } from '../../kernel/facts.js';
import { auxiliariesIn, type Goal, type Search } from '../../kernel/goal.js';
import { withJust } from '../../kernel/prune.js';
import type { Scope } from '../../kernel/scope.js';
import { isSign, ratioOf, Signs } from '../../kernel/signs.js';

/** A factor of a divisor. The polynomial of the fact `strict` is a multiple of its `power`, 1 or 2. */
export interface Factor {
  readonly polynomial: Polynomial;
  readonly strict: Fact;
  readonly power: number;
}

/** A sign that takes longer to prove is not worth waiting for, since the factor's square will do. */
const EFFORT_FOR_A_SIGN = 600_000;

/**
 * Shows that a factor of a divisor is positive or negative, or failing that, that its square is positive.
 * `nonzero` says that the divisor's square is.
 */
export async function strictFactor(
  scope: Scope,
  factor: Polynomial,
  divisor: Polynomial,
  nonzero: Fact | undefined,
  search: Search,
  work: Work,
): Promise<Factor> {
  const known = (p: Polynomial): Fact | undefined =>
    scope.goal.constraints.find((c) => c.relation === '>' && ratioOf(p, c.polynomial) !== undefined);
  const p = factor.withVariables(scope.variables);
  const stated = known(p);
  if (stated) return { polynomial: factor, strict: stated, power: 1 };

  const sign = await provedSign(scope, p, search, work);
  const polynomial = sign?.polynomial ?? p.mul(p);
  const square = sign ? undefined : known(polynomial);
  if (square) return { polynomial: factor, strict: square, power: 2 };
  const strict = positive(polynomial, (opposite) => {
    if (sign?.terms.some(isPositive)) return contradiction([...sign.terms, product([opposite])]);
    const rest = product([opposite], ratioOf(nonzero!.polynomial, divisor.mul(divisor)), divisor.exactQuotient(p));
    return contradiction([product([nonzero!]), ...times(sign?.terms ?? [product([])], rest)]);
  });
  const implied = !isSign(polynomial) || sign !== undefined;
  return { polynomial: factor, strict: scope.add(strict, { implied }), power: sign ? 1 : 2 };
}

/** p or −p, and terms that add up to it. */
async function provedSign(
  scope: Scope,
  p: Polynomial,
  search: Search,
  work: Work,
): Promise<{ polynomial: Polynomial; terms: Cone } | undefined> {
  const signs = new Signs(scope.goal.constraints);
  for (const polynomial of [p, p.neg()]) {
    const terms = signs.termsOf(polynomial);
    if (terms) return { polynomial, terms };
  }
  for (const polynomial of p.degree === 1 ? [p, p.neg()] : []) {
    const terms = await fromLinearConditions(polynomial, scope.goal, work);
    if (terms) return { polynomial, terms };
  }
  const sign = await signAtSamples(p, scope.goal, work);
  const terms = sign !== 0 && (await nonnegative(scope, p.scale(sign), search, work, EFFORT_FOR_A_SIGN));
  return terms ? { polynomial: p.scale(sign), terms } : undefined;
}

/** Terms that add up to p, from a constant and the linear inequalities alone. */
export async function fromLinearConditions(
  p: Polynomial,
  { constraints }: Goal,
  work: Work,
): Promise<Cone | undefined> {
  const linear = constraints.filter(({ polynomial, relation }) => relation !== '=' && polynomial.degree === 1);
  const parts = [...linear.map(({ polynomial }) => polynomial), Polynomial.constant(1n, p.variables)];
  const weights = await (await import('@sos/numeric/simplex')).nonnegativeCombination(p, parts, work);
  return weights?.flatMap((weight, k) => (weight.isZero() ? [] : product(linear.slice(k, k + 1), weight)));
}

/** Terms that add up to p, if need be after a lemma. Its proof sees only the auxiliaries that p needs. */
export async function nonnegative(
  scope: Scope,
  p: Polynomial,
  search: Search,
  work: Work,
  effort = Infinity,
): Promise<Cone | undefined> {
  const f = p.withVariables(scope.variables);
  const evident = new Signs(scope.goal.constraints).termsOf(f);
  if (evident) return evident;
  const aside = withJust({ ...scope.goal, f }, auxiliariesIn([f], scope.goal));
  const outcome = await withinEffort(work, effort, (part) => search.decide(aside, part, {}, 'sign'));
  if (outcome?.verdict !== 'nonnegative') return undefined;
  return [product([scope.add(shown(f, outcome.argument), { implied: true })])];
}
