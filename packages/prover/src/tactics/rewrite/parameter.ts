import { Polynomial, UnivariatePolynomial } from '@sos/poly';
import { layersOf, unknownsOf } from '@sos/verify/internal';
import { proved } from '../../kernel/finding.js';
import { product, writeCone, type Cone } from '../../kernel/cones.js';
import { Ledger } from '../../kernel/ledger.js';
import { leadingCoefficient } from '../../kernel/signs.js';
import type { Goal, Tactic } from '../../kernel/goal.js';

const HIGHEST_DEGREE = 6;

/**
 * For a parameter with low ≤ t ≤ high and no other condition, f is a sum of fₖ·(t − low)ᵏ·(high − t)ᵈ⁻ᵏ. It is enough
 * that each fₖ is non-negative. If f is linear in t, that is the check at the two ends.
 */
export const removeParameter: Tactic = async (goal, search, work) => {
  const names = unknownsOf(goal.f, goal.constraints);
  const parameters = names.flatMap((name) => rangeOf(name, goal) ?? []);
  // Where most variables have a range, the set is a box, and they are no parameters.
  if (parameters.length === 0 || 2 * parameters.length >= names.length) return undefined;
  const { name, items } = parameters[0];
  const layers = layersOf(goal.f, name);
  const degree = layers[0].exponent;
  if (degree === 0 || degree > HIGHEST_DEGREE) return undefined;

  const bounds = items.map((item) => goal.constraints[item].polynomial);
  const slopes = bounds.map(leadingCoefficient);
  const [low, high] = bounds.map((g, i) => g.evaluate(g.variables.map(() => 0n)).div(slopes[i].neg()));
  if (high.compare(low) <= 0) return undefined;
  const [t, one] = [UnivariatePolynomial.from([low, high]), UnivariatePolynomial.from([1n, 1n])];
  const weights = layers.map(({ exponent }) => t.pow(exponent).mul(one.pow(degree - exponent)));

  const ledger = new Ledger(goal);
  const terms: Cone[number][] = [];
  for (let k = 0; k <= degree; k++) {
    await work.spend(20 + goal.f.numerators.length);
    const part = Polynomial.sum(layers.map(({ coefficient }, j) => coefficient.scale(weights[j].coefficient(k))));
    const aside = new Ledger({ ...ledger.goal, f: part });
    aside.keep((_, item) => item < goal.constraints.length && !items.includes(item));
    const outcome = aside.close(await search.decide(aside.goal, work));
    if (outcome.verdict !== 'nonnegative') return undefined;
    const ends = Array.from({ length: degree }, (_, i) => (i < k ? 0 : 1));
    const scale = ends.reduce((all, end) => all.div(slopes[end].abs()), high.sub(low).pow(-degree));
    const item = ledger.lemma({ polynomial: part, relation: '>=' }, outcome.proof);
    terms.push(...product([item, ...ends.map((end) => items[end])], scale));
  }
  return ledger.close(proved(writeCone({ terms })));
};

/** The lower and the upper bound, if they are all that is said of the variable. */
function rangeOf(name: string, { constraints }: Goal): { name: string; items: number[] } | undefined {
  const own = [...constraints.entries()].filter(([, c]) => c.polynomial.occurringVariables().includes(name));
  const stated = own.filter(([, c]) => !c.implied);
  const items = [1, -1].flatMap(
    (sign) =>
      stated.find(
        ([, { polynomial: g, relation }]) =>
          relation !== '=' &&
          g.degree === 1 &&
          g.occurringVariables().length === 1 &&
          leadingCoefficient(g).sign() === sign,
      )?.[0] ?? [],
  );
  return stated.length === 2 && items.length === 2 ? { name, items } : undefined;
}
