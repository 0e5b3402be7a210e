import { Rational } from '@sos/rational';
import { derive, factsOf, plainSumOf, scaled, type Fact, type Summand } from './facts.js';
import { Sparse } from './sparse.js';

/** A longer multiple of an equality is cheaper as a lemma. */
const MOST_TERMS = 12;

/** The same falsehood as one sum, in which facts that were only added up need no lemma. The known ones are cited. */
export function flattened(absurd: Fact, known: ReadonlySet<Fact>): Fact {
  const weights = new Map<Fact, Rational>();
  const multipliers = new Map<Fact, Sparse>();
  const sum: Summand[] = [];
  const add = (summand: Summand, factor: Sparse): void => {
    if ('equality' in summand) {
      const { equality, multiplier } = summand;
      multipliers.set(equality, multiplier.mul(factor).add(multipliers.get(equality) ?? Sparse.ZERO));
      return;
    }
    const [weight, [fact]] = [summand.weight.mul(factor.constant), summand.factors];
    if (summand.base || summand.factors.length !== 1) sum.push({ ...summand, weight });
    else weights.set(fact, weight.add(weights.get(fact) ?? Rational.ZERO));
  };
  add(scaled(absurd), Sparse.ONE);
  for (const fact of [...factsOf({ absurd })].reverse()) {
    const [weight, multiplier, parts] = [
      weights.get(fact),
      multipliers.get(fact),
      known.has(fact) ? undefined : plainSumOf(fact),
    ];
    if (weight && parts) for (const part of parts) add(part, Sparse.term('', weight));
    else if (weight) sum.push({ weight, factors: [fact] });
    if (multiplier && parts && multiplier.size <= MOST_TERMS) for (const part of parts) add(part, multiplier);
    else if (multiplier) sum.push({ multiplier, equality: fact });
  }
  return derive(sum, absurd.p);
}
