import { Polynomial, type Limits } from '@sos/poly';
import { resultantOf } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { withoutRepeatedFactors } from '@sos/rur/systems';
import type { Proposition } from '@sos/syntax';
import type { Certificate, Proof } from '@sos/verify';
import { freshName, readPolynomial } from '@sos/verify/internal';
import { decideByClauses } from '../smt/check-sat.js';

/** A polynomial in each unknown, and perhaps the proof that they are all 0 at every real solution. */
export interface Confinement {
  readonly polynomials: readonly Polynomial[];
  readonly certificate?: Certificate;
}

/**
 * Claims that there is no real solution, and after each counterexample, that there is none with other coordinates than those
 * seen so far and their conjugates. It ends with a proof, or when the prover gives up.
 */
export async function* confine(
  variables: readonly string[],
  given: readonly Proposition[],
  limits: Limits,
  work: Work,
): AsyncGenerator<Confinement, void> {
  let polynomials = variables.map(() => Polynomial.constant(1n, variables));
  for (let claim: Proposition = ['>=', '-1', '0']; ;) {
    const certificate = await decideByClauses({ variables, claim, given }, limits, Infinity, work);
    if (certificate.verdict === 'unknown') return;
    if (certificate.verdict === 'holds' || certificate.verdict === 'nonnegative')
      return void (yield { polynomials, certificate });
    const factors = await coordinatesOf(certificate.proof, variables, work);
    polynomials = (
      await withoutRepeatedFactors(
        polynomials.map((p, i) => p.mul(factors[i])),
        work,
      )
    ).map((p) => p.primitive());
    yield { polynomials };
    claim = ['and', ...polynomials.map((p): Proposition => ['=', String(p), '0'])];
  }
}

/** For each unknown, a polynomial in it that is 0 at the counterexample. */
async function coordinatesOf(proof: Proof, variables: readonly string[], work: Work): Promise<Polynomial[]> {
  const unknowns = variables.map((name) => Polynomial.variable(name, variables));
  if (proof.kind !== 'algebraic-point')
    return unknowns.map((x, i) => x.sub((proof as Extract<Proof, { kind: 'point' }>).point[i]));
  const t = freshName('t', variables);
  const [w, denominator, ...numerators] = [proof.w, proof.denominator, ...proof.numerators].map((text) =>
    readPolynomial(text, ['t']).toUnivariate().withVariable(t),
  );
  const inAll = (p: typeof w): Polynomial => Polynomial.fromUnivariate(p).withVariables([...variables, t]);
  const withoutPoles = inAll(w.exactQuotient(w.gcd(denominator))!);
  const factors: Polynomial[] = [];
  for (const [i, x] of unknowns.entries()) {
    const equation = inAll(denominator).mul(x).sub(inAll(numerators[i]));
    factors.push((await resultantOf(withoutPoles, equation, t, work)).withVariables(variables));
  }
  return factors;
}
