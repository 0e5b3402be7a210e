import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { compared } from '@sos/verify/internal';
import { contradiction, unlessNegative } from '../../kernel/arguments.js';
import { assume, derive, product, repeated, scaled, shown, times } from '../../kernel/facts.js';
import type { Argument, Cone, Fact, Product } from '../../kernel/facts.js';
import { auxiliariesIn, definitionOf, type Search } from '../../kernel/goal.js';
import { MOST_FACTORS, Signs } from '../../kernel/signs.js';
import { nonnegative } from './divisors.js';
import type { Fractions } from './fractions.js';

const EFFORT_FOR_A_RADICAND = 300_000;

/**
 * left − right ≥ 0, given leftᵏ − rightᵏ = gap by the definitions. Suppose that u = right − left > 0, which is the fact
 * `negative`. Then (left + u)ᵏ − leftᵏ is positive, and yet it is −gap.
 */
export async function byPowers(
  fractions: Fractions,
  left: Cone,
  right: Polynomial,
  k: number,
  gap: Cone,
  negative?: Fact,
): Promise<Argument> {
  const [low, difference] = [await fractions.valueOf(left), await fractions.valueOf(gap)];
  const { divisors, multiples } = await fractions.vanishing(low.pow(k).sub(right.pow(k)).sub(difference));
  const u = negative ?? assume(compared(low.sub(right), '<'));
  const growth = k <= MOST_FACTORS ? byBinomials(left, u, k) : [product([byDoubling(derive(left, low), u, k)])];
  const terms = [...gap, ...growth];
  return unlessNegative(low.sub(right), u, contradiction([...times(terms, product(divisors)), ...multiples]));
}

/** (a + u)ᵏ − aᵏ */
function byBinomials(a: Cone, u: Fact, k: number): Cone {
  const terms: Product[] = [];
  for (let [j, power, binomial] = [k, [product([])], Rational.ONE]; j > 0; binomial = binomial.mul(j).div(k - --j)) {
    terms.push(...times(power, product(repeated(u, j), binomial)));
    power = power.flatMap((each) => times(a, each));
  }
  return terms;
}

/** The fact (a + u)ᵏ − aᵏ > 0, by a lemma for each binary digit of k. */
function byDoubling(a: Fact, u: Fact, k: number): Fact {
  if (k === 1) return u;
  const [m, n] = k % 2 === 0 ? [k / 2, k / 2] : [k - 1, 1];
  const first = byDoubling(a, u, m);
  const second = m === n ? first : u;
  const timesPower = (fact: Fact, e: number): Product =>
    product([fact, ...repeated(a, e % 2)], 1n, a.polynomial.pow(e >> 1));
  return derive([product([first, second]), timesPower(first, n), timesPower(second, m)]);
}

/** Adds the fact a = b, for two cones whose k-th powers are equal by the definitions. */
export async function equalByPowers(fractions: Fractions, a: Cone, b: Cone, k: number): Promise<Fact> {
  const [first, second] = [await fractions.valueOf(a), await fractions.valueOf(b)];
  const [atLeast, atMost] = [await byPowers(fractions, a, second, k, []), await byPowers(fractions, b, first, k, [])];
  return fractions.scope.add(shown(first.sub(second), atLeast, atMost), { implied: true, spare: true });
}

/** Adds the signs of the quotients and odd roots that p needs, as far as they are plain. */
export async function noteSigns(fractions: Fractions, p: Polynomial, search: Search, work: Work): Promise<void> {
  const { scope } = fractions;
  for (const auxiliary of auxiliariesIn([p], scope.goal)) {
    const { name } = auxiliary;
    const v = scope.variable(name);
    if (new Signs(scope.goal.constraints).ofVariable(name) !== 0) continue;
    if (auxiliary.kind === 'quotient') {
      const { numerator, divisors, multiples } = await fractions.clear(v, ({ kind }) => kind === 'quotient');
      const terms = new Signs(scope.goal.constraints).termsOf(numerator);
      if (terms) scope.lemma({ polynomial: v, relation: '>=', implied: true }, [...terms, ...multiples], divisors);
    } else if (auxiliary.kind === 'root') {
      const radicand = await nonnegative(scope, auxiliary.operands[0], search, work, EFFORT_FOR_A_RADICAND);
      if (!radicand) continue;
      const negative = assume(compared(v, '<'));
      const zero = [product(repeated(negative, auxiliary.index)), ...radicand, scaled(definitionOf(name, scope.goal))];
      scope.add(shown(v, unlessNegative(v, negative, contradiction(zero))), { defines: name });
    }
  }
}
