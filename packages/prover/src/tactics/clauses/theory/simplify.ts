import { bitLength, type Rational, SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, isAbsurd, multiplied, scaled, sizeOf, type Fact, type Refutation } from './facts.js';
import { Sparse, type Monomial, type Variable } from './sparse.js';

/** A variable that was removed, and the facts, linear in it, that its value must meet once the others have theirs. */
export interface Removal {
  readonly variable: Variable;
  readonly facts: readonly Fact[];
}

/** Facts that have a point exactly if the old ones have. */
export interface Simplified {
  readonly facts: readonly Fact[];
  readonly removals: readonly Removal[];
}

/** An equality is not solved if that could make one fact longer than this. */
const MOST_TERMS = 3000;
const [MOST_BITS, MOST_DEGREE] = [200_000, 10_000];

/** Removes the variables that cost nothing: those that an equality gives, and those with few bounds. */
export async function simplify(given: readonly Fact[], work: Work): Promise<Simplified | Refutation> {
  const removals: Removal[] = [];
  for (let facts = given; ;) {
    await work.spend(2 * facts.length + sizeOf(facts) / 2);
    const tidied = strongest(withoutFactors(facts));
    if ('absurd' in tidied) return tidied;
    const solved = await solvedEquality(tidied, Infinity, work);
    const removal = solved ?? looseVariable(tidied);
    if (!removal) {
      facts = await byAlgebraicNumbers(tidied, work);
      if (facts === tidied) return { facts, removals };
      continue;
    }
    const { variable } = removal;
    const next: Fact[] = [];
    for (const fact of tidied)
      if (!removal.facts.includes(fact)) next.push(await reduced(fact, variable, removal.facts[0], work));
    if (!solved) next.push(...combinations(removal.facts, variable, () => undefined));
    removals.push(removal);
    facts = next;
  }
}

/** An equality in one variable lowers that variable's powers elsewhere. If none does, these are the same facts. */
async function byAlgebraicNumbers(facts: readonly Fact[], work: Work): Promise<readonly Fact[]> {
  for (const equality of facts.filter(({ p, relation }) => relation === '=' && p.variables.length === 1)) {
    const lead = equality.p.variables[0].repeat(equality.p.degree);
    const next: Fact[] = [];
    for (const fact of facts) next.push(fact === equality ? fact : await reduced(fact, lead, equality, work));
    if (next.some((fact, i) => fact !== facts[i])) return next;
  }
  return facts;
}

/** The fact with no multiple of `lead`, which is the greatest term of the equality in some order. */
export async function reduced(fact: Fact, lead: Monomial, equality: Fact, work: Work): Promise<Fact> {
  if (!fact.p.variables.includes(lead[0])) return fact;
  const factor = equality.p.terms.get(lead)!.inverse().neg();
  let [p, multiplier] = [fact.p, Sparse.ZERO];
  for (let quotient = p.quotient(lead); quotient.size > 0; quotient = p.quotient(lead)) {
    await work.spend(5 + p.size + effortOfProduct(equality.p, quotient));
    const step = quotient.scale(factor);
    [p, multiplier] = [p.add(step.mul(equality.p)), multiplier.add(step)];
  }
  return multiplier.size === 0 ? fact : derive([scaled(fact), { multiplier, equality }], p);
}

/** The effort of a·b. It ends the search if the product would be far beyond what any later step could use. */
export function effortOfProduct(a: Sparse, b: Sparse): number {
  const bitsOf = ({ terms }: Sparse): number =>
    [...terms.values()].reduce((most, c) => Math.max(most, bitLength(c.numerator) + bitLength(c.denominator)), 0);
  const bits = bitsOf(a) + bitsOf(b);
  if (bits > MOST_BITS || a.degree + b.degree > MOST_DEGREE)
    throw new SosError('limit', 'the polynomials grow too large');
  return 2 * a.size * b.size * (1 + bits / 50);
}

/** The simplest equality c·x + h = 0 of at most this degree, with a number c and no x in h. */
export async function solvedEquality(facts: readonly Fact[], degree: number, work: Work): Promise<Removal | undefined> {
  const equalities = facts.filter(({ p, relation }) => relation === '=' && p.degree <= degree);
  equalities.sort((a, b) => a.p.degree - b.p.degree || a.p.size - b.p.size);
  for (const equality of equalities) {
    const { p } = equality;
    const growthOf = (variable: Variable): number =>
      facts.reduce((most, fact) => {
        const power = fact === equality || !fact.p.variables.includes(variable) ? 0 : fact.p.degreeIn(variable);
        return Math.max(most, power && fact.p.size * monomialCount(p.size - 1, power) * p.degree ** Math.min(power, 2));
      }, 0);
    const candidates: { variable: Variable; growth: number }[] = [];
    for (const variable of p.variables.filter((x) => p.terms.has(x))) {
      await work.spend(0);
      if (p.quotient(variable).size === 1) candidates.push({ variable, growth: growthOf(variable) });
    }
    const [best] = candidates.sort((a, b) => a.growth - b.growth);
    if (best && (best.growth <= MOST_TERMS || (p.size <= 2 && p.degree === 1)))
      return { variable: best.variable, facts: [equality] };
  }
  return undefined;
}

function monomialCount(kinds: number, degree: number): number {
  let count = 1;
  for (let i = 1; i < kinds; i++) count *= (degree + i) / i;
  return count;
}

/** A variable that occurs only by itself and only in inequalities, so few that pairing them makes them no more. */
function looseVariable(facts: readonly Fact[]): Removal | undefined {
  const sides = new Map<Variable, [number, number]>();
  const held = new Set<Variable>();
  for (const { p, relation } of facts) {
    for (const [monomial, coefficient] of p.terms) {
      if (monomial.length > 1 || relation === '=') for (const variable of monomial.split('')) held.add(variable);
      else if (monomial)
        (sides.get(monomial) ?? sides.set(monomial, [0, 0]).get(monomial)!)[coefficient.sign() > 0 ? 0 : 1]++;
    }
  }
  for (const [variable, [lower, upper]] of sides) {
    if (held.has(variable) || lower * upper > lower + upper) continue;
    return { variable, facts: facts.filter(({ p }) => p.terms.has(variable)) };
  }
  return undefined;
}

/** The sign of a coefficient that is no number, and the strict fact which is the coefficient times that sign. */
export interface Slope {
  readonly sign: number;
  readonly size: Fact;
}

/** Fourier and Motzkin's step: each lower bound of the variable against each upper bound. */
export function combinations(
  facts: readonly Fact[],
  variable: Variable,
  slopeOf: (fact: Fact) => Slope | undefined,
): Fact[] {
  const sided = facts.map((fact) => {
    const coefficient = fact.p.quotient(variable).constant;
    return { fact, sign: coefficient.sign(), weight: coefficient.abs(), size: undefined, ...slopeOf(fact) };
  });
  return sided.flatMap((lower) =>
    sided
      .filter((upper) => lower.sign > 0 && upper.sign < 0)
      .map((upper) =>
        derive(
          [
            [lower, upper],
            [upper, lower],
          ].map(([{ fact }, { size, weight }]) => (size ? multiplied(fact, size) : scaled(fact, weight))),
        ),
      ),
  );
}

/** Of facts that differ in their constants alone, the strongest on each side. Sides that meet make an equality. */
function strongest(facts: readonly Fact[]): Fact[] | { absurd: Fact } {
  const groups = new Map<string, (Fact | undefined)[]>();
  /** The fact says that side·form + slack is not negative. */
  const slackOf = ({ p }: Fact, side: number): Rational => p.constant.div(p.normal.scale).mul(side);
  const rank = { '>=': 0, '=': 1, '>': 2 };
  for (const fact of facts) {
    const { key, scale } = fact.p.normal;
    if (key === '' && isAbsurd(fact)) return { absurd: fact };
    if (key === '') continue;
    const group = groups.get(key) ?? groups.set(key, []).get(key)!;
    for (const side of fact.relation === '=' ? [1, -1] : [scale.sign()]) {
      const rival = group[(1 - side) / 2];
      const order = rival
        ? slackOf(fact, side).compare(slackOf(rival, side)) || rank[rival.relation] - rank[fact.relation]
        : -1;
      if (order < 0) group[(1 - side) / 2] = fact;
    }
  }
  const kept: Fact[] = [];
  for (const [lower, upper] of groups.values()) {
    if (!lower || !upper || lower === upper) {
      kept.push((lower ?? upper)!);
      continue;
    }
    const width = slackOf(lower, 1).add(slackOf(upper, -1));
    const sum = derive(
      [scaled(lower, lower.p.normal.scale.inverse()), scaled(upper, upper.p.normal.scale.inverse().neg())],
      Sparse.term('', width),
    );
    if (isAbsurd(sum)) return { absurd: sum };
    if (width.isZero()) kept.push({ p: lower.p, relation: '=', reason: { atLeast: lower, atMost: upper } });
    else kept.push(lower, upper);
  }
  return kept;
}

/** Divides facts by the variables in all their terms that cannot be 0. */
function withoutFactors(facts: readonly Fact[]): Fact[] {
  const signs = new Map<Variable, Fact>();
  for (const fact of facts) {
    const { p, relation } = fact;
    if (relation === '=' || p.normal.form.length !== 1 || p.degree !== 1) continue;
    if (p.constant.sign() >= (relation === '>' ? 1 : 0)) continue;
    signs.set(p.variables[0], p.size === 1 ? fact : derive([scaled(fact), { weight: p.constant.neg(), factors: [] }]));
  }
  return facts.map((fact) => {
    let { p } = fact;
    if (p.terms.has('') || p.degree < 2) return fact;
    const divisors: Fact[] = [];
    for (const variable of p.variables) {
      while (signs.has(variable) && [...p.terms.keys()].every((monomial) => monomial.includes(variable))) {
        divisors.push(signs.get(variable)!);
        p = p.quotient(variable).scale(divisors.at(-1)!.p.normal.scale.inverse());
      }
    }
    return divisors.length > 0 ? derive([scaled(fact)], p, divisors) : fact;
  });
}
