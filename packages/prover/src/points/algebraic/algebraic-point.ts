import { UnivariatePolynomial, type Claim, type Polynomial } from '@sos/poly';
import { evaluateOnCurve, isolateRealRoots, refineRoot, signAtRoot } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { meets, signOnInterval, unlimitedArithmetic, withTrueSigns } from '@sos/verify/internal';
import { pointOf, refuted, type AlgebraicPoint, type Curve, type Refuted, type Witness } from '../../kernel/finding.js';

export interface Examination {
  /** For f and then each constraint, a polynomial in t with its sign at the points. */
  readonly signs: readonly UnivariatePolynomial[];
  readonly witness?: Witness;
  /** A point that would be a counterexample if no constraint were strict. */
  readonly onBoundary?: AlgebraicPoint;
}

/** Roots of w that are rational with a denominator of up to half as many bits are recognised. */
const RECOGNISED_BITS = 256n;

export function polynomialsOf({ polynomial, constraints }: Claim): Polynomial[] {
  return [polynomial, ...constraints.map((constraint) => constraint.polynomial)];
}

/** Looks for a counterexample among a curve's points at the real roots of w. It prefers a rational one. */
export async function examine(claim: Claim, curve: Curve, w: UnivariatePolynomial, work: Work): Promise<Examination> {
  const polynomials = polynomialsOf(claim);
  const values = await evaluateOnCurve(polynomials, curve.numerators, curve.denominator, work);
  const signs = withTrueSigns(values, polynomials, curve.denominator);
  let witness: Witness | undefined;
  let onBoundary: AlgebraicPoint | undefined;
  for (const root of await isolateRealRoots(w, work)) {
    if ((await signAtRoot(signs[0], w, root, work)) >= 0) continue;
    let [feasible, strictly] = [true, true];
    for (let i = 0; feasible && i < claim.constraints.length; i++) {
      const sign = await signAtRoot(signs[i + 1], w, root, work);
      strictly &&= meets(sign, claim.constraints[i].relation);
      feasible = sign >= 0 && (sign === 0 || claim.constraints[i].relation !== '=');
    }
    if (!feasible) continue;
    const point = { variables: claim.variables, denominator: curve.denominator, numerators: curve.numerators, w, root };
    const rational = strictly ? await asRational(point, work) : undefined;
    if (rational) return { signs, witness: rational };
    if (strictly) witness ??= { verdict: 'negative', algebraic: point };
    else onBoundary ??= point;
  }
  return { signs, witness, onBoundary };
}

/**
 * The same root, on a factor of w and a narrower interval, such that the checker sees the sign of each polynomial:
 * either the factor divides it, or it has no root on the interval.
 */
export async function makeSignsEvident(
  polynomials: readonly UnivariatePolynomial[],
  { w, root }: Pick<AlgebraicPoint, 'w' | 'root'>,
  work: Work,
): Promise<Pick<AlgebraicPoint, 'w' | 'root'>> {
  const nonzero: UnivariatePolynomial[] = [];
  for (const p of polynomials) {
    if ((await signAtRoot(p, w, root, work)) === 0) w = w.gcd(p);
    else nonzero.push(p);
  }
  const math = unlimitedArithmetic(work);
  for (const p of [w.derivative(), ...nonzero]) {
    for (let bits = 4n; (await signOnInterval(p, root.lower, root.upper, math)) === 0; bits *= 2n) {
      root = await refineRoot(w, root, root.upper.sub(root.lower).div(1n << bits), work);
    }
  }
  return { w, root };
}

async function asRational(
  { variables, numerators, denominator, w, root }: AlgebraicPoint,
  work: Work,
): Promise<Refuted | undefined> {
  let t = w.coefficient(0).div(w.leadingCoefficient()).neg();
  if (w.degree > 1) {
    const { lower, upper } = await refineRoot(w, root, Rational.of(1n, 1n << RECOGNISED_BITS), work);
    t = Rational.simplestBetween(lower, upper);
  }
  if (w.signAt(t) !== 0) return undefined;
  return refuted(
    pointOf(
      variables,
      numerators.map((numerator) => numerator.evaluate(t).div(denominator.evaluate(t))),
    ),
  );
}

/** The point over more variables, with 0 for the new ones. */
export function overVariables(point: AlgebraicPoint, variables: readonly string[]): AlgebraicPoint {
  const numerators = variables.map(
    (name) => point.numerators[point.variables.indexOf(name)] ?? UnivariatePolynomial.of([]),
  );
  return { ...point, variables, numerators };
}
