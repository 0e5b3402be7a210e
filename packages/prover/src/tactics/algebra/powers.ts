import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import type { Search } from '../../kernel/goal.js';
import { auxiliariesIn } from '../../kernel/goal.js';
import { contradiction, product, times, writeCone, type Cone } from '../../kernel/cones.js';
import { nonnegative } from './divisors.js';
import type { Fractions } from './fractions.js';
import { Signs } from '../../kernel/signs.js';

/**
 * The identity that refutes u > 0 for u = right − left, given left ≥ 0 and leftᵏ − rightᵏ = gap ≥ 0.
 * By the binomial theorem, (left + u)ᵏ − leftᵏ is positive, and yet it is −gap. The constraint numbered `u` says u > 0.
 */
export async function refuteByPowers(
  fractions: Fractions,
  left: Cone,
  right: Polynomial,
  k: number,
  gap: Cone,
  u?: number,
): Promise<Proof> {
  const [low, difference] = [await fractions.valueOf(left), await fractions.valueOf(gap)];
  const { divisors, multiples } = await fractions.vanishing(low.pow(k).sub(right.pow(k)).sub(difference));
  const { constraints } = fractions.ledger.goal;
  const item = u ?? constraints.length;
  const terms = [...gap];
  for (let [j, power, binomial] = [k, product([]), Rational.ONE]; j > 0; binomial = binomial.mul(j).div(k - --j)) {
    terms.push(...times(power, new Array<number>(j).fill(item), binomial));
    power = power.flatMap(({ factors, squares }) =>
      squares.flatMap(({ weight, base }) => times(left, factors, weight, base)),
    );
  }
  const withU = [...constraints, { polynomial: right, relation: '>' } as const];
  return { kind: 'empty', proof: writeCone(contradiction(times(terms, divisors), multiples, withU)) };
}

/** Adds the lemma a = b, for two products of constraints whose k-th powers are equal by the definitions. */
export async function equalByPowers(fractions: Fractions, a: Cone, b: Cone, k: number): Promise<number> {
  const [first, second] = [await fractions.valueOf(a), await fractions.valueOf(b)];
  // Both proofs must see the same constraints, so any sign that they need is proved first.
  await fractions.clear(first.pow(k).sub(second.pow(k)));
  const atLeast = async (left: Cone, right: Polynomial, p: Polynomial): Promise<Proof> =>
    unlessNegative(p, fractions.ledger.goal.constraints.length, await refuteByPowers(fractions, left, right, k, []));
  const polynomial = first.sub(second);
  const [proof, converse] = [await atLeast(a, second, polynomial), await atLeast(b, first, polynomial.neg())];
  return fractions.ledger.lemma({ polynomial, relation: '=', implied: true, spare: true }, proof, converse);
}

/** The proof of p ≥ 0 from one under the further constraint −p > 0, which has the number `next`. */
export function unlessNegative(p: Polynomial, next: number, proof: Proof): Proof {
  const cases = [
    { relation: '>=', proof: writeCone({ terms: product([next]) }) },
    { relation: '<', proof },
  ] as const;
  return { kind: 'cases', polynomial: String(p), cases };
}

/** Adds lemmas for the signs of the quotients and odd roots that p needs, as far as they are plain. */
export async function noteSigns(fractions: Fractions, p: Polynomial, search: Search, work: Work): Promise<void> {
  const { ledger } = fractions;
  for (const auxiliary of auxiliariesIn([p], ledger.goal)) {
    const v = Polynomial.variable(auxiliary.name, ledger.variables);
    if (new Signs(ledger.goal.constraints).ofVariable(auxiliary.name) !== 0) continue;
    if (auxiliary.kind === 'quotient') {
      const { numerator, divisors, multiples } = await fractions.clear(v, ({ kind }) => kind === 'quotient');
      const terms = new Signs(ledger.goal.constraints).termsOf(numerator);
      if (terms)
        ledger.lemma(
          { polynomial: v, relation: '>=', implied: true },
          writeCone({ multiplier: product(divisors), terms, multiples }),
        );
    } else if (auxiliary.kind === 'root') {
      const radicand = await nonnegative(ledger, auxiliary.operands[0], search, work, EFFORT_FOR_A_RADICAND);
      if (!radicand) continue;
      const { constraints } = ledger.goal;
      const item = constraints.findIndex(({ defines, relation }) => defines === auxiliary.name && relation === '=');
      const terms = [...product(new Array<number>(auxiliary.index).fill(constraints.length)), ...radicand];
      const refuted = contradiction(
        terms,
        [{ item, cofactor: Polynomial.constant(1n) }],
        [...constraints, { polynomial: v.neg(), relation: '>' }],
      );
      ledger.lemma(
        { polynomial: v, relation: '>=', defines: auxiliary.name },
        unlessNegative(v, constraints.length, { kind: 'empty', proof: writeCone(refuted) }),
      );
    }
  }
}

const EFFORT_FOR_A_RADICAND = 300_000;
