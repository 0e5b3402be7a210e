import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Model } from '../models/model.js';
import { derive, scaled, type Fact, type Summand } from './facts.js';
import { byCases, refuteAtOnce, type Decide, type Outcome } from './outcome.js';
import { effortOfProduct, reduced } from './simplify.js';
import { Sparse, type Variable } from './sparse.js';

/** An equality c·x² + h = 0, with a number c and no x in h. */
export interface SquareRoot {
  readonly x: Variable;
  readonly equality: Fact;
}

/** The one whose variable stands in the fewest terms. */
export function findSquareRoot(facts: readonly Fact[]): SquareRoot | undefined {
  const termsWith = (x: Variable): number => facts.reduce((count, { p }) => count + p.quotient(x).size, 0);
  return facts
    .filter(({ relation }) => relation === '=')
    .flatMap((equality) => equality.p.variables.map((x) => ({ x, equality })))
    .filter(({ x, equality: { p } }) => p.terms.has(x + x) && p.quotient(x).size === 1)
    .sort((a, b) => termsWith(a.x) - termsWith(b.x))[0];
}

/** Each fact is a + b·x, and by the signs of x, a and b it becomes one about a² − b²x². This finds no models. */
export async function refuteBySquaring(
  facts: readonly Fact[],
  { x, equality }: SquareRoot,
  decide: Decide,
  work: Work,
): Promise<Outcome> {
  const lowered: Fact[] = [];
  for (const fact of facts) if (fact !== equality) lowered.push(await reduced(fact, x + x, equality, work));
  const isAboutX = ({ p }: Fact): boolean => p.variables.includes(x);
  const product = (...factors: Fact[]): Summand => ({ weight: Rational.ONE, factors });
  const withoutX = (summand: Summand): Promise<Fact> => reduced(derive([summand]), x + x, equality, work);

  /** `root` says that x or −x is not negative. */
  const square = async (root: Fact, open: readonly Fact[], known: readonly Fact[]): Promise<Outcome> => {
    if (open.length === 0) return decide([...known, await withoutX(product(root, root))], work);
    const refutation = await refuteAtOnce([root, equality, ...open, ...known], work);
    if (refutation) return refutation;
    const [fact, ...rest] = open;
    const next = (...more: Fact[]): Promise<Outcome> => square(root, rest, [...known, ...more]);
    const b = fact.p.quotient(x).scale(root.p.normal.scale);
    const a = fact.p.add(b.mul(root.p).neg());
    await work.spend(effortOfProduct(fact.p, fact.p));
    if (fact.relation === '=') {
      const opposed = derive([
        { weight: Rational.ONE, factors: [root], base: b },
        { multiplier: b.neg(), equality: fact },
      ]);
      return next(opposed, await withoutX({ multiplier: a.add(b.mul(root.p).neg()), equality: fact }));
    }
    return byCases(b, ['>=', '<'], async (slope) => {
      if (slope.relation === '>') {
        const free = derive([scaled(fact), product(slope, root)]);
        return next(slope, free, await withoutX(product(fact, derive([scaled(free), product(slope, root)]))));
      }
      return byCases(a, ['>', '<='], async (start) => {
        if (start.relation === '>') return next(slope, start);
        // b·x − a is the fact and −2a, which makes it strict if the fact is.
        return next(
          slope,
          start,
          await withoutX(product(fact, derive([scaled(fact), scaled(start, Rational.from(2))]))),
        );
      });
    });
  };
  const [open, known] = [
    lowered.filter(isAboutX).sort((f, g) => f.p.size - g.p.size),
    lowered.filter((fact) => !isAboutX(fact)),
  ];
  const outcome = await byCases(Sparse.term(x), ['>=', '<'], (root) => square(root, open, known));
  return outcome instanceof Model ? undefined : outcome;
}
