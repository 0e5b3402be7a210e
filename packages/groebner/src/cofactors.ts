import { withLuckyPrimes } from '@sos/modular/internal';
import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { reducedBasis, type Ideal } from './basis.js';
import { liftDerivation, type Identity } from './derivation.js';
import { Deriver } from './deriver.js';
import { primesForSystem, rationals } from './field.js';
import { grevlex } from './order.js';
import { confirm, product } from './proof.js';
import type { ModularPolynomial } from './recording.js';

/** The reduced grevlex basis over the rationals, each element with its cofactors on the generators. */
export function basisWithCofactors(
  generators: readonly Polynomial[],
  work: Work,
): Promise<{ polynomial: Polynomial; cofactors: Polynomial[] }[]> {
  const variables = generators[0]?.variables ?? [];
  const ideal = { generators, variables, field: rationals(primesForSystem(generators, work)) };
  return withLuckyPrimes(async () => {
    const { basis } = await reducedBasis(ideal, grevlex(variables.length), work);
    return (await cofactorsOf(basis, ideal, work)).map((cofactors, i) => ({ polynomial: basis[i], cofactors }));
  });
}

/** For each non-zero member, polynomials cᵢ with member = Σ cᵢ·generatorᵢ, checked exactly. */
export async function cofactorsOf(members: readonly Polynomial[], ideal: Ideal, work: Work): Promise<Polynomial[][]> {
  const { generators, variables, field } = ideal;
  const deriver = new Deriver(variables.length, field.primes.next(), work);
  const inputs = await deriver.add(generators);
  const zeros: ModularPolynomial[] = [];
  for (const member of members) {
    const zero = await deriver.reduceToZero(member);
    confirm(zero !== undefined);
    zeros.push(zero);
  }
  const identities = await liftDerivation(deriver.recording, zeros, variables, field, work);

  const all: Polynomial[][] = [];
  for (const [k, member] of members.entries()) {
    const weightOf = await undo(identities, zeros[k].id, ideal, work);
    // F4 saw every polynomial without its denominator.
    const cofactors = inputs.map(({ id }, i) =>
      field.normalize(weightOf(id).scale(Rational.of(generators[i].denominator, member.denominator))),
    );
    let rest = member;
    for (const [i, cofactor] of cofactors.entries()) rest = rest.sub(await product(cofactor, generators[i], work));
    confirm(field.normalize(rest).isZero());
    all.push(cofactors);
  }
  return all;
}

/**
 * The weight of each generator in the polynomial that reduced to `zero`. The steps are undone from the last to the
 * first, so that one polynomial is carried for each step, and not one for each step and generator.
 */
async function undo(
  identities: readonly Identity[],
  zero: number,
  { variables, field }: Ideal,
  work: Work,
): Promise<(id: number) => Polynomial> {
  const nothing = Polynomial.constant(0n, variables);
  const weights = new Map([[zero, Polynomial.constant(-1n, variables)]]);
  for (const [done, { id, combination }] of identities.toReversed().entries()) {
    work.stage('finding cofactors', done, identities.length);
    const weight = field.normalize(weights.get(id) ?? nothing);
    for (const term of weight.isZero() ? [] : combination) {
      weights.set(term.id, (weights.get(term.id) ?? nothing).add(await product(weight, term.multiplier, work)));
    }
  }
  return (id) => weights.get(id) ?? nothing;
}
