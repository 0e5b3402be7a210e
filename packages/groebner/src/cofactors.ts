import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Ideal } from './basis.js';
import { liftDerivation } from './derivation.js';
import { Deriver } from './deriver.js';
import { confirm, product } from './proof.js';

/**
 * Polynomials cᵢ with member = Σ cᵢ·generatorᵢ, checked exactly. F4's steps are undone from the last to the first,
 * so that one polynomial is carried for each step, and not one for each step and generator.
 */
export async function cofactorsOf(member: Polynomial, ideal: Ideal, work: Work): Promise<Polynomial[]> {
  const { generators, variables, field } = ideal;
  const deriver = new Deriver(variables.length, field.primes.next(), work);
  const inputs = await deriver.add(generators);
  const zero = await deriver.reduceToZero(member);
  confirm(zero !== undefined);
  const identities = await liftDerivation(deriver.recording, [zero], variables, field, work);

  const nothing = Polynomial.constant(0n, variables);
  const weights = new Map([[zero.id, Polynomial.constant(-1n, variables)]]);
  for (const [done, { id, combination }] of identities.toReversed().entries()) {
    work.stage('finding cofactors', done, identities.length);
    const weight = field.normalize(weights.get(id) ?? nothing);
    for (const term of combination) {
      weights.set(term.id, (weights.get(term.id) ?? nothing).add(await product(weight, term.multiplier, work)));
    }
  }
  // F4 saw every polynomial without its denominator.
  const cofactors = inputs.map(({ id }, i) =>
    field.normalize((weights.get(id) ?? nothing).scale(Rational.of(generators[i].denominator, member.denominator))),
  );
  let rest = member;
  for (const [i, cofactor] of cofactors.entries()) rest = rest.sub(await product(cofactor, generators[i], work));
  confirm(field.normalize(rest).isZero());
  return cofactors;
}
