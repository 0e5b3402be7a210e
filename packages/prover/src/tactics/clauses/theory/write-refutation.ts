import { Rational } from '@sos/rational';
import type { ConeProof, ConeTerms, Lemma, Proof } from '@sos/verify';
import { factsOf, isPositive, plainSumOf, premisesOf, scaled } from './facts.js';
import type { Fact, Product, Refutation, Summand } from './facts.js';
import { flattened } from './flatten.js';

/** The proof of −1 ≥ 0 under exactly these constraints. Each fact becomes a lemma as early as it can. */
export function writeRefutation(found: Refutation, constraints: readonly Fact[], names: readonly string[]): Proof {
  const scope = [...constraints];
  const refutation = 'absurd' in found ? { absurd: flattened(found.absurd, new Set(scope)) } : found;
  const numbers = new Map(scope.map((fact, i) => [fact, i]));
  const numberOf = (fact: Fact): number => numbers.get(fact)!;

  const termsOf = (products: readonly Product[]): ConeTerms =>
    products.map(({ weight, factors, base }) => ({
      factors: factors.map(numberOf),
      squares: [{ weight: String(weight), base: base?.toText(names) ?? '1' }],
    }));

  /** multiplier·f = factor·sum */
  const cone = (sum: readonly Summand[], factor: Rational, multiplier?: Product): ConeProof => {
    const products = sum.flatMap((each) => ('weight' in each ? { ...each, weight: each.weight.mul(factor) } : []));
    const multiples = sum.flatMap((each) =>
      'equality' in each
        ? { item: numberOf(each.equality), multiplier: each.multiplier.scale(factor).toText(names) }
        : [],
    );
    return {
      kind: 'cone',
      ...(multiplier && { multiplier: termsOf([multiplier]) }),
      terms: termsOf(products),
      ...(multiples.length > 0 && { multiples }),
    };
  };

  /** For a sum that is 0, though one of its summands is positive. */
  const againstZero = (sum: readonly Summand[]): Proof => {
    const positive = sum.findIndex(isPositive);
    return cone(sum.toSpliced(positive, 1), Rational.ONE, sum[positive] as Product);
  };

  const lemmaOf = (fact: Fact): Lemma => {
    const { p, relation } = fact;
    const [reason, stated] = [fact.reason!, { polynomial: p.toText(names), relation }];
    if ('atLeast' in reason) {
      const [proof, converse] = [reason.atLeast, reason.atMost].map((side) =>
        cone([scaled(side)], p.normal.scale.div(side.p.normal.scale).abs()),
      );
      return { ...stated, proof, converse };
    }
    const { sum, divisors } = reason;
    if (relation === '>') {
      const opposite: Fact = { p: p.neg(), relation: '>=' };
      numbers.set(opposite, scope.length);
      return { ...stated, proof: againstZero([...sum, { weight: Rational.ONE, factors: [...divisors, opposite] }]) };
    }
    const multiplier = divisors.length > 0 ? { weight: Rational.ONE, factors: divisors } : undefined;
    const proof = cone(sum, Rational.ONE, multiplier);
    return { ...stated, proof, ...(relation === '=' && { converse: cone(sum, Rational.ONE.neg(), multiplier) }) };
  };

  const conclusion = (): Proof => {
    if ('premises' in refutation)
      return { kind: 'using', items: refutation.premises.map(numberOf), proof: refutation.proof };
    if ('cases' in refutation) {
      const cases = refutation.cases.map((each) => ({
        relation: each.relation,
        proof: writeRefutation(each.refutation, [...scope, each.hypothesis], names),
      }));
      return { kind: 'cases', polynomial: refutation.p.toText(names), cases };
    }
    const { absurd } = refutation;
    const sum = plainSumOf(absurd)!;
    return absurd.p.size === 0 ? againstZero(sum) : cone(sum, absurd.p.constant.inverse().neg());
  };

  const lemmas: Lemma[] = [];
  for (const fact of factsOf(refutation)) {
    if (numbers.has(fact) || !fact.reason || !premisesOf(fact).every((premise) => numbers.has(premise))) continue;
    if ('absurd' in refutation && fact === refutation.absurd) continue;
    lemmas.push(lemmaOf(fact));
    numbers.set(fact, scope.push(fact) - 1);
  }
  return lemmas.length > 0 ? { kind: 'lemmas', lemmas, proof: conclusion() } : conclusion();
}
