import { keyedTerms, normalFormOf, quotientByKey, termOf, variableKeysOf, type VariableKey } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { derive, product, scaled, type Fact, type Summand } from '../../../kernel/facts.js';
import { lengthOf, termsWith } from '../../linear/monomials.js';
import { Model } from '../models/model.js';
import { bySigns, refuteAtOnce, type Decide, type Outcome } from './outcome.js';
import { effortOfProduct, reduced } from './simplify.js';

/** An equality c·x² + h = 0, with a number c and no x in h. */
export interface SquareRoot {
  readonly x: VariableKey;
  readonly equality: Fact;
}

/** The one whose variable stands in the fewest terms. */
export function findSquareRoot(facts: readonly Fact[]): SquareRoot | undefined {
  const countOf = (x: VariableKey): number => facts.reduce((count, { polynomial: p }) => count + termsWith(x, p), 0);
  return facts
    .filter(({ relation }) => relation === '=')
    .flatMap((equality) => variableKeysOf(equality.polynomial).map((x) => ({ x, equality })))
    .filter(({ x, equality: { polynomial: p } }) => keyedTerms(p).has(x + x) && termsWith(x, p) === 1)
    .sort((a, b) => countOf(a.x) - countOf(b.x))[0];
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
  const isAboutX = ({ polynomial: p }: Fact): boolean => variableKeysOf(p).includes(x);
  const withoutX = (summand: Summand): Promise<Fact> => reduced(derive([summand]), x + x, equality, work);

  /** `root` says that x or −x is not negative. */
  const square = async (root: Fact, open: readonly Fact[], known: readonly Fact[]): Promise<Outcome> => {
    if (open.length === 0) return decide([...known, await withoutX(product([root, root]))], work);
    const refutation = await refuteAtOnce([root, equality, ...open, ...known], work);
    if (refutation) return refutation;
    const [fact, ...rest] = open;
    const next = (...more: Fact[]): Promise<Outcome> => square(root, rest, [...known, ...more]);
    const b = quotientByKey(fact.polynomial, x).scale(normalFormOf(root.polynomial).scale);
    const a = fact.polynomial.add(b.mul(root.polynomial).neg());
    await work.spend(effortOfProduct(fact.polynomial, fact.polynomial));
    if (fact.relation === '=') {
      const opposed = derive([product([root], 1n, b), { multiplier: b.neg(), equality: fact }]);
      return next(opposed, await withoutX({ multiplier: a.add(b.mul(root.polynomial).neg()), equality: fact }));
    }
    return bySigns(b, ['>=', '<'], async (slope) => {
      if (slope.relation === '>') {
        const free = derive([scaled(fact), product([slope, root])]);
        return next(slope, free, await withoutX(product([fact, derive([scaled(free), product([slope, root])])])));
      }
      return bySigns(a, ['>', '<='], async (start) => {
        if (start.relation === '>') return next(slope, start);
        // b·x − a is the fact and −2a, which makes it strict if the fact is.
        return next(slope, start, await withoutX(product([fact, derive([scaled(fact), scaled(start, 2n)])])));
      });
    });
  };
  const [open, known] = [
    lowered.filter(isAboutX).sort((f, g) => lengthOf(f.polynomial) - lengthOf(g.polynomial)),
    lowered.filter((fact) => !isAboutX(fact)),
  ];
  const outcome = await bySigns(termOf(equality.polynomial.variables, x), ['>=', '<'], (root) =>
    square(root, open, known),
  );
  return outcome instanceof Model ? undefined : outcome;
}
