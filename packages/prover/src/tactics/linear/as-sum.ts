import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { compared } from '@sos/verify/internal';
import { bySum, contradiction, scaledSum } from '../../kernel/arguments.js';
import { assume, derive, isMultiple, isProduct, product, times } from '../../kernel/facts.js';
import type { Argument, Fact, Product, Sum, Summand } from '../../kernel/facts.js';
import { monomialsOf, sizeOf, squaresAmong } from './monomials.js';
import { Relaxation } from './relaxation.js';
import { zeroSum } from './zero-sum.js';

/**
 * One identity: f as a sum of the facts and of squares of monomials, or such a sum that is 0 and yet positive. It may also
 * use some given summands, and is then exact however narrowly they meet, or any products of two facts.
 */
export async function asSum(
  f: Polynomial,
  facts: readonly Fact[],
  extras: Sum | 'products',
  work: Work,
): Promise<Argument | undefined> {
  const negative = assume(compared(f, '<'));
  const all = [...facts, negative];
  await work.spend(sizeOf(all));
  const more = extras === 'products' ? [] : extras.map((summand) => derive([summand]));
  let zero = await exactZeroSum([...all, ...squaresAmong(f.variables, monomialsOf(all)), ...more], work);
  if (extras === 'products') zero ??= await zeroSum(facts, negative, work);
  if (!zero) return undefined;

  const given = new Set(all);
  const sum = zero.map((summand) => inlined(summand, given));
  const doubt = sum.find((each): each is Product => isProduct(each) && each.factors[0] === negative);
  if (doubt)
    return bySum(
      scaledSum(
        sum.filter((each) => each !== doubt),
        doubt.weight.inverse(),
      ),
    );
  const constant = sum.find((each): each is Product => isProduct(each) && each.factors.length === 0 && !each.base);
  return contradiction(
    sum.filter((each) => each !== constant),
    constant?.weight.neg(),
  );
}

async function exactZeroSum(facts: readonly Fact[], work: Work): Promise<Sum | undefined> {
  const refutation = await new Relaxation().refute(facts, work);
  if (refutation?.kind !== 'empty' || refutation.argument.kind !== 'identity') return undefined;
  const { multiplier = [product([])], sum } = refutation.argument;
  return [...multiplier, ...sum];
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
