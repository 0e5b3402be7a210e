import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { compared } from '@sos/verify/internal';
import { bySum, contradiction, scaledSum } from '../../kernel/arguments.js';
import { assume, derive, isMultiple, isProduct, product, times } from '../../kernel/facts.js';
import type { Argument, Fact, Product, Sum, Summand } from '../../kernel/facts.js';
import { monomialsOf, sizeOf, squaresAmong, variablesOf } from './monomials.js';
import { refuteByProducts } from './products.js';
import { Relaxation } from './relaxation.js';

/** What the sum may hold beside the facts: some given summands, or squares and the products that a search finds. */
export type Extras = Sum | 'products';

/** One identity: f as a sum of the facts and extras, or such a sum that is 0 and yet positive. It is exact however narrowly they meet. */
export async function asSum(
  f: Polynomial,
  facts: readonly Fact[],
  extras: Extras,
  work: Work,
): Promise<Argument | undefined> {
  const [relaxation, negative] = [new Relaxation(), assume(compared(f, '<'))];
  const all = [...facts, negative];
  await work.spend(sizeOf(all));
  const more =
    extras === 'products' ? squaresAmong(f.variables, monomialsOf(all)) : extras.map((each) => derive([each]));
  let refutation = await relaxation.refute([...all, ...more], work);
  if (extras === 'products' && !refutation) {
    const reach = { spare: 0, isTied: false, roundsOfTangents: 0, target: negative };
    // A success is early. A failure can take long, since the numbers grow with each round.
    const effort = 2000 + 20 * (facts.length + variablesOf(all).length) ** 2;
    refutation = await withinEffort(work, effort, (part) => refuteByProducts(facts, relaxation, reach, part));
  }
  if (refutation?.kind !== 'empty' || refutation.argument.kind !== 'identity') return undefined;

  const { multiplier = [product([])], sum } = refutation.argument;
  const given = new Set(all);
  const zero = [...multiplier, ...sum].map((summand) => inlined(summand, given));
  const doubt = zero.find((each): each is Product => isProduct(each) && each.factors[0] === negative);
  if (!doubt)
    return multiplier[0].factors.length > 0 ? contradiction(zero) : contradiction(zero.slice(1), Rational.ONE.neg());
  const rest = zero.filter((each) => each !== doubt);
  return bySum(scaledSum(rest, doubt.weight.inverse()));
}

/** Each fact that is not given stands for one summand, which takes its place so that it needs no lemma. */
function inlined(summand: Summand, given: ReadonlySet<Fact>): Summand {
  const meaningOf = (fact: Fact): Summand | undefined =>
    !given.has(fact) && fact.reason.kind === 'sum' ? inlined(fact.reason.sum[0], given) : undefined;
  if (isMultiple(summand)) {
    const inner = meaningOf(summand.equality);
    return inner && isMultiple(inner) ? { ...inner, multiplier: inner.multiplier.mul(summand.multiplier) } : summand;
  }
  const parts = summand.factors.map((fact) => (meaningOf(fact) as Product | undefined) ?? product([fact]));
  return parts.reduce((all, part) => times([all], part)[0], { ...summand, factors: [] });
}
