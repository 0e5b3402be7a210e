import type { Claim } from '@sos/poly';
import { evaluateOnCurve, signAtRoot } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import type { AlgebraicPointProof, Proof } from '@sos/verify';
import { coordinatesOf, type AlgebraicPoint, type Witness } from '../../kernel/finding.js';
import { simplestPoint } from '../rational/simplest-point.js';
import { slideToSimpler } from './slide.js';
import { makeSignsEvident, overVariables, polynomialsOf } from '../algebraic/algebraic-point.js';
import { isCounterexample } from '../rational/signs-at.js';

/** The proof of `negative`, with the simplest point that can be found. */
export async function writeWitness(claim: Claim, witness: Witness, work: Work): Promise<Proof> {
  if ('algebraic' in witness) return writeAlgebraicPoint(claim, witness.algebraic, work);
  const point = await simplestPoint(coordinatesOf(witness.point, claim.variables), isCounterexample(claim), work);
  const simpler = claim.constraints.length === 0 ? await slideToSimpler(claim.polynomial, point, work) : point;
  return { kind: 'point', point: simpler.map(String) };
}

export async function writeAlgebraicPoint(
  claim: Claim,
  found: AlgebraicPoint,
  work: Work,
): Promise<AlgebraicPointProof> {
  let point = overVariables(found, claim.variables);
  // The denominator often cancels, as for x³ = 2. What is left of it must be positive at the root.
  const common = point.numerators.reduce((divisor, numerator) => divisor.gcd(numerator), point.denominator);
  const reduced = point.denominator.exactQuotient(common)!;
  const scale = reduced.primitive().leadingCoefficient().div(reduced.leadingCoefficient());
  const sign = await signAtRoot(reduced.primitive(), point.w, point.root, work);
  const [denominator, ...numerators] = [point.denominator, ...point.numerators].map((p) =>
    p.exactQuotient(common)!.scale(scale.mul(sign)),
  );
  const values = await evaluateOnCurve(polynomialsOf(claim), numerators, denominator, work);
  point = { ...point, ...(await makeSignsEvident([denominator, ...values], point, work)) };
  return {
    kind: 'algebraic-point',
    w: String(point.w),
    interval: [String(point.root.lower), String(point.root.upper)],
    denominator: String(denominator),
    numerators: numerators.map(String),
  };
}
