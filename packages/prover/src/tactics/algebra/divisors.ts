import { Polynomial } from '@sos/poly';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { signAtSamples } from '../../points/local/samples.js';
import { auxiliariesIn, type Goal, type Search } from '../../kernel/goal.js';
import { contradiction, isPositive, product, times, writeCone, type Cone } from '../../kernel/cones.js';
import { Ledger } from '../../kernel/ledger.js';
import { isSign, ratioOf, Signs } from '../../kernel/signs.js';

/** A factor of a divisor. The strict constraint numbered `item` is a multiple of its `power`, 1 or 2. */
export interface Factor {
  readonly polynomial: Polynomial;
  readonly item: number;
  readonly power: number;
}

/** A sign that takes longer to prove is not worth waiting for, since the factor's square will do. */
const EFFORT_FOR_A_SIGN = 600_000;

/**
 * Shows that a factor of a divisor is positive or negative, or failing that, that its square is positive.
 * The constraint numbered `nonzero` is the divisor's square.
 */
export async function strictFactor(
  ledger: Ledger,
  factor: Polynomial,
  divisor: Polynomial,
  nonzero: number | undefined,
  search: Search,
  work: Work,
): Promise<Factor> {
  const known = (p: Polynomial): number =>
    ledger.goal.constraints.findIndex((c) => c.relation === '>' && ratioOf(p, c.polynomial) !== undefined);
  const p = factor.withVariables(ledger.variables);
  if (known(p) >= 0) return { polynomial: factor, item: known(p), power: 1 };
  const cofactor = divisor.exactQuotient(p)!;
  const scale = (): ReturnType<typeof ratioOf> => ratioOf(ledger.polynomialOf(nonzero!), divisor.mul(divisor));

  const sign = await provedSign(ledger, p, search, work);
  const polynomial = sign?.polynomial ?? p.mul(p);
  if (!sign && known(polynomial) >= 0) return { polynomial: factor, item: known(polynomial), power: 2 };
  // Suppose that the polynomial is at most 0.
  const { constraints } = ledger.goal;
  const opposite = constraints.length;
  const terms =
    sign && isPositive(sign.terms, constraints)
      ? [...sign.terms, ...product([opposite])]
      : [...product([nonzero!]), ...times(sign?.terms ?? product([]), [opposite], scale(), cofactor)];
  const proof = writeCone(contradiction(terms, [], [...constraints, { polynomial: polynomial.neg(), relation: '>=' }]));
  return {
    polynomial: factor,
    item: ledger.lemma({ polynomial, relation: '>', implied: !isSign(polynomial) || !!sign }, proof),
    power: sign ? 1 : 2,
  };
}

/** p or −p, and terms that add up to it. */
async function provedSign(
  ledger: Ledger,
  p: Polynomial,
  search: Search,
  work: Work,
): Promise<{ polynomial: Polynomial; terms: Cone } | undefined> {
  const signs = new Signs(ledger.goal.constraints);
  for (const polynomial of [p, p.neg()]) {
    const terms = signs.termsOf(polynomial);
    if (terms) return { polynomial, terms };
  }
  for (const polynomial of p.degree === 1 ? [p, p.neg()] : []) {
    const terms = await fromLinearConditions(polynomial, ledger.goal, work);
    if (terms) return { polynomial, terms };
  }
  const sign = await signAtSamples(p, ledger.goal, work);
  const terms = sign !== 0 && (await nonnegative(ledger, p.scale(sign), search, work, EFFORT_FOR_A_SIGN));
  return terms ? { polynomial: p.scale(sign), terms } : undefined;
}

/** Terms that add up to p, from a constant and the linear inequalities alone. */
export async function fromLinearConditions(
  p: Polynomial,
  { constraints }: Goal,
  work: Work,
): Promise<Cone | undefined> {
  const items = [...constraints.keys()].filter(
    (item) => constraints[item].relation !== '=' && constraints[item].polynomial.degree === 1,
  );
  const parts = [...items.map((item) => constraints[item].polynomial), Polynomial.constant(1n, p.variables)];
  const weights = await (await import('@sos/numeric/simplex')).nonnegativeCombination(p, parts, work);
  return weights?.flatMap((weight, k) => (weight.isZero() ? [] : product(items.slice(k, k + 1), weight)));
}

/** Terms that add up to p, if need be after a lemma. Its proof sees only the auxiliaries that p needs. */
export async function nonnegative(
  ledger: Ledger,
  p: Polynomial,
  search: Search,
  work: Work,
  effort = Infinity,
): Promise<Cone | undefined> {
  const f = p.withVariables(ledger.variables);
  const evident = new Signs(ledger.goal.constraints).termsOf(f);
  if (evident) return evident;
  const aside = new Ledger({ ...ledger.goal, f });
  aside.forgetAllBut(auxiliariesIn([f], ledger.goal));
  const outcome = aside.close(await withinEffort(work, effort, (part) => search.decide(aside.goal, part, {}, 'sign')));
  if (outcome?.verdict !== 'nonnegative') return undefined;
  return product([ledger.lemma({ polynomial: f, relation: '>=', implied: true }, outcome.proof)]);
}
