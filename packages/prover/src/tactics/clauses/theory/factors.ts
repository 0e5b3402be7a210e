import { isqrt, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { derive, scaled, type Fact } from './facts.js';
import { byCases, type Decide, type Outcome } from './outcome.js';
import { Sparse, squareRootOf } from './sparse.js';

/** A fact whose polynomial is the product of two factors. */
export interface Factored {
  readonly fact: Fact;
  readonly factors: readonly [Sparse, Sparse];
}

/** The shortest fact that has a variable in all its terms, or is an equality of two squares. */
export function findFactored(facts: readonly Fact[]): Factored | undefined {
  for (const fact of facts.filter(({ p }) => p.degree > 1).sort((a, b) => a.p.size - b.p.size)) {
    const { p } = fact;
    const x = p.variables.find((variable) => p.quotient(variable).size === p.size);
    if (x) return { fact, factors: [Sparse.term(x), p.quotient(x)] };
    if (p.size !== 2 || fact.relation !== '=') continue;
    const [[m, c], [n, d]] = p.terms;
    const [a, b, ratio] = [squareRootOf(m), squareRootOf(n), d.div(c).neg()];
    if (a === undefined || b === undefined || ratio.sign() < 0) continue;
    const r = Rational.of(isqrt(ratio.numerator), isqrt(ratio.denominator));
    const [difference, sum] = [r.neg(), r].map((signed) => Sparse.term(a).add(Sparse.term(b, signed)));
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
  return byCases(first, ['>', '<', '='], (hypothesis) => {
    const rest =
      hypothesis.relation === '='
        ? derive([scaled(fact), { multiplier: second.neg(), equality: hypothesis }], Sparse.ZERO)
        : derive([scaled(fact)], hypothesis.p === first ? second : second.neg(), [hypothesis]);
    return decide([...others, hypothesis, rest], work);
  });
}
