import type { Polynomial } from '@sos/poly';
import { keyedTerms, quotientByKey, squareRootOfKey, termOf, variableKeysOf } from '@sos/poly/internal';
import { isqrt, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, scaled, type Fact } from '../../../kernel/facts.js';
import { lengthOf, termsWith } from '../../linear/monomials.js';
import { bySigns, type Decide, type Outcome } from './outcome.js';

/** A fact whose polynomial is the product of two factors. */
export interface Factored {
  readonly fact: Fact;
  readonly factors: readonly [Polynomial, Polynomial];
}

/** The shortest fact that has a variable in all its terms, or is an equality of two squares. */
export function findFactored(facts: readonly Fact[]): Factored | undefined {
  for (const fact of facts
    .filter(({ polynomial: p }) => p.degree > 1)
    .sort((a, b) => lengthOf(a.polynomial) - lengthOf(b.polynomial))) {
    const { polynomial: p } = fact;
    const names = p.variables;
    const x = variableKeysOf(p).find((variable) => termsWith(variable, p) === lengthOf(p));
    if (x) return { fact, factors: [termOf(names, x), quotientByKey(p, x)] };
    if (lengthOf(p) !== 2 || fact.relation !== '=') continue;
    const [[m, c], [n, d]] = keyedTerms(p);
    const [a, b, ratio] = [squareRootOfKey(m), squareRootOfKey(n), d.div(c).neg()];
    if (a === undefined || b === undefined || ratio.sign() < 0) continue;
    const r = Rational.of(isqrt(ratio.numerator), isqrt(ratio.denominator));
    const [difference, sum] = [r.neg(), r].map((signed) => termOf(names, a).add(termOf(names, b, signed)));
    if (r.mul(r).equals(ratio)) return { fact, factors: [difference, sum.scale(c)] };
  }
  return undefined;
}

/** Where the first factor has a sign, the fact is one about the second. */
export function byFactors(
  facts: readonly Fact[],
  { fact, factors: [first, second] }: Factored,
  decide: Decide,
  work: Work,
): Promise<Outcome> {
  const others = facts.filter((each) => each !== fact);
  return bySigns(first, ['>', '<', '='], (hypothesis) => {
    const rest =
      hypothesis.relation === '='
        ? derive([scaled(fact), { multiplier: second.neg(), equality: hypothesis }], first.scale(0n))
        : derive([scaled(fact)], hypothesis.polynomial === first ? second : second.neg(), [hypothesis]);
    return decide([...others, hypothesis, rest], work);
  });
}
