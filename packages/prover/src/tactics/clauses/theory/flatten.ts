import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Proof } from '@sos/verify';
import { contradiction } from '../../../kernel/arguments.js';
import { isMultiple, type Argument, type Fact, type Reason, type Sum, type Summand } from '../../../kernel/facts.js';
import { Dependencies } from '../../../kernel/premises.js';
import { write } from '../../../kernel/write.js';

/** A longer multiple of an equality is cheaper as a lemma. */
const MOST_TERMS = 12;

/** The proof of −1 ≥ 0 under exactly these constraints. Facts that were only added up get no lemma. */
export function writeRefutation(refutation: Argument, constraints: readonly Fact[], names: readonly string[]): Proof {
  return write(flattened(refutation, new Set()), { f: Polynomial.constant(-1n, names), constraints });
}

/** The `known` facts are cited as they are, since several cases share them. */
function flattened(refutation: Argument, known: ReadonlySet<Reason>): Argument {
  if (refutation.kind === 'cases') {
    const shared = new Set([...known, ...new Dependencies(known).of(refutation).map(({ reason }) => reason)]);
    const cases = refutation.cases.map((each) => ({ ...each, argument: flattened(each.argument, shared) }));
    return { ...refutation, cases };
  }
  if (refutation.kind !== 'empty' || refutation.argument.kind !== 'identity') return refutation;
  const { multiplier = [], sum } = refutation.argument;
  const facts = new Dependencies(known).of(refutation) as Fact[];
  const value = multiplier.length > 0 ? Rational.ZERO : Rational.ONE.neg();
  return contradiction(expanded([...multiplier, ...sum], facts.toReversed(), known), value);
}

/** The same sum, with plain sums in place of the facts that they give. Each fact comes before its premises. */
function expanded(given: Sum, facts: readonly Fact[], known: ReadonlySet<Reason>): Sum {
  const weights = new Map<Reason, Rational>();
  const multipliers = new Map<Reason, Polynomial>();
  const sum: Summand[] = [];
  const add = (summand: Summand, factor: Rational | Polynomial): void => {
    if (isMultiple(summand)) {
      const { reason } = summand.equality;
      const multiplier =
        factor instanceof Polynomial ? summand.multiplier.mul(factor) : summand.multiplier.scale(factor);
      multipliers.set(reason, multipliers.get(reason)?.add(multiplier) ?? multiplier);
      return;
    }
    // An equality is a sum of multiples alone, so the factor of a product is a number.
    const [weight, [fact]] = [summand.weight.mul(factor as Rational), summand.factors];
    if (summand.base || summand.factors.length !== 1) sum.push({ ...summand, weight });
    else weights.set(fact.reason, weight.add(weights.get(fact.reason) ?? Rational.ZERO));
  };
  for (const summand of given) add(summand, Rational.ONE);
  for (const fact of facts) {
    const { reason } = fact;
    const [weight, multiplier] = [weights.get(reason), multipliers.get(reason)];
    const parts = reason.kind === 'sum' && reason.divisors.length === 0 && !known.has(reason) ? reason.sum : undefined;
    if (weight && parts) for (const part of parts) add(part, weight);
    else if (weight) sum.push({ weight, factors: [fact] });
    if (multiplier && parts && multiplier.numerators.length <= MOST_TERMS)
      for (const part of parts) add(part, multiplier);
    else if (multiplier) sum.push({ multiplier, equality: fact });
  }
  return sum;
}
