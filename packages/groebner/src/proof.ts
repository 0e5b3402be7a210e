import { UnluckyPrimes } from '@sos/modular/internal';
import { Polynomial } from '@sos/poly';
import { dividesMonomial, termProductEffort } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { reducedBasis, type Ideal, type ReducedBasis } from './basis.js';
import { liftDerivation } from './derivation.js';
import { Deriver } from './deriver.js';
import { Division } from './division.js';
import { extentOf } from './hilbert.js';
import { grevlex, type BlockOrder } from './order.js';

/** The reduced basis over the rationals, confirmed in exact arithmetic. Throws `UnluckyPrimes` if it was wrong. */
export async function provedBasis(ideal: Ideal, order: BlockOrder, work: Work): Promise<ReducedBasis> {
  const standard = grevlex(ideal.variables.length);
  const first = await reducedBasis(ideal, standard, work);
  const division = await checkedDivision(first, standard, work);
  await checkMembers(ideal.generators, division, work);
  // The basis generates at least the ideal. If the ideal has the same leading monomials, it generates no more.
  const reached = (await derivedMembers(ideal, work)).map((member) => member.exponents[0]);
  confirm(first.leadingMonomials.every((m) => reached.some((other) => other && dividesMonomial(other, m))));
  if (order.blocks.length <= 1) return first;

  const second = await reducedBasis({ ...ideal, generators: first.basis }, order, work);
  await checkMembers(ideal.generators, await checkedDivision(second, order, work), work);
  if (first.dimension === 0) {
    const { dimension, degree } = await extentOf(second.leadingMonomials, ideal.variables.length, work);
    confirm(dimension === 0 && degree === first.degree);
  } else await checkMembers(second.basis, division, work);
  return { ...second, dimension: first.dimension, degree: first.degree };
}

/** A failed check can come only from primes that misled. */
export function confirm(holds: boolean): asserts holds {
  if (!holds) throw new UnluckyPrimes();
}

export async function product(a: Polynomial, b: Polynomial, work: Work): Promise<Polynomial> {
  await work.spend(termProductEffort(a, b));
  return a.mul(b);
}

async function checkedDivision({ basis }: ReducedBasis, order: BlockOrder, work: Work): Promise<Division> {
  const division = new Division(basis, order, 0, work);
  confirm(await division.isGroebnerBasis());
  return division;
}

async function checkMembers(members: readonly Polynomial[], division: Division, work: Work): Promise<void> {
  for (const [done, member] of members.entries()) {
    work.stage('checking membership', done, members.length);
    confirm((await division.remainder(member)).isZero());
  }
}

/** The generators, and what F4 derives from them on the way to a grevlex basis, each identity checked. */
async function derivedMembers({ generators, variables, field }: Ideal, work: Work): Promise<Polynomial[]> {
  const deriver = new Deriver(variables.length, field.primes.next(), work);
  const inputs = await deriver.add(generators);
  const members = new Map(inputs.map(({ id }, i) => [id, generators[i].scale(generators[i].denominator)]));
  const identities = await liftDerivation(deriver.recording, deriver.leaders, variables, field, work);
  for (const [done, { id, polynomial, combination }] of identities.entries()) {
    work.stage('checking the derivation', done, identities.length);
    const parts: Polynomial[] = [];
    for (const term of combination) parts.push(await product(term.multiplier, members.get(term.id)!, work));
    confirm(Polynomial.sum(parts).equals(polynomial));
    members.set(id, polynomial);
  }
  return [...members.values()];
}
