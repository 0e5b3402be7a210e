import { Polynomial, UnivariatePolynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import { layersOf, unknownsOf } from '@sos/verify/internal';
import { bySum } from '../../kernel/arguments.js';
import { product, shown, type Fact, type Product } from '../../kernel/facts.js';
import { keeping, shownBy, type Goal, type Tactic } from '../../kernel/goal.js';
import { leadingCoefficient } from '../../kernel/signs.js';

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
  const { name, ends } = parameters[0];
  const layers = layersOf(goal.f, name);
  const degree = layers[0].exponent;
  if (degree === 0 || degree > HIGHEST_DEGREE) return undefined;

  const [low, high] = ends.map((end) =>
    end.polynomial.evaluate(goal.f.variables.map(() => 0n)).div(slopeOf(end).neg()),
  );
  if (high.compare(low) <= 0) return undefined;
  const [t, one] = [UnivariatePolynomial.from([low, high]), UnivariatePolynomial.from([1n, 1n])];
  const weights = layers.map(({ exponent }) => t.pow(exponent).mul(one.pow(degree - exponent)));

  const elsewhere = keeping(goal, (condition) => !ends.includes(condition));
  const terms: Product[] = [];
  for (let k = 0; k <= degree; k++) {
    await work.spend(20 + goal.f.numerators.length);
    const part = Polynomial.sum(layers.map(({ coefficient }, j) => coefficient.scale(weights[j].coefficient(k))));
    const outcome = await search.decide({ ...elsewhere, f: part }, work);
    if (outcome.verdict !== 'nonnegative') return undefined;
    const factors = Array.from({ length: degree }, (_, i) => ends[i < k ? 0 : 1]);
    const scale = factors.reduce((all, end) => all.div(slopeOf(end).abs()), high.sub(low).pow(-degree));
    terms.push(product([shown(part, outcome.argument), ...factors], scale));
  }
  return shownBy(bySum(terms));
};

function slopeOf({ polynomial }: Fact): Rational {
  return leadingCoefficient(polynomial);
}

/** The lower and the upper bound, if they are all that is said of the variable. */
function rangeOf(name: string, { constraints }: Goal): { name: string; ends: Fact[] } | undefined {
  const stated = constraints.filter((c) => !c.implied && c.polynomial.occurringVariables().includes(name));
  const bounds = stated.filter(
    ({ polynomial: g, relation }) => relation !== '=' && g.degree === 1 && g.occurringVariables().length === 1,
  );
  const ends = [1, -1].flatMap((sign) => bounds.find((bound) => slopeOf(bound).sign() === sign) ?? []);
  return stated.length === 2 && ends.length === 2 ? { name, ends } : undefined;
}
