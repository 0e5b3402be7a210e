import { Polynomial, UnivariatePolynomial, type Claim } from '@sos/poly';
import { coefficientsIn, factorOverRationals, type RootInterval } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { freshName, Root, signAtSample, unnest } from '@sos/verify/internal';
import { examine } from '../../points/algebraic/algebraic-point.js';
import { pointOf, refuted, type Curve, type Witness } from '../../kernel/finding.js';
import { settle } from '../../points/exact/settle.js';
import { withZeros, type Satisfied } from './satisfy.js';

const EFFORT_FOR_FACTORING = 2_000_000;
const EFFORT_FOR_RATIONAL = 300_000;
const BITS_OF_APPROXIMATION = 128;

/** The counterexample that a sample gives, or a rational one nearby. */
export async function witnessAt(claim: Claim, found: Satisfied, work: Work): Promise<Witness> {
  const { order, sample } = found;
  const roots = sample.coordinates.filter((x) => x instanceof Root);
  if (roots.length === 0) return refuted(pointOf(order, sample.coordinates as Rational[]));
  const nearby = await withinEffort(work, EFFORT_FOR_RATIONAL, (part) => settleNear(claim, found, part));
  if (nearby && 'point' in nearby) return nearby;

  const unknowns = order.filter((_, i) => sample.coordinates[i] instanceof Root);
  const { w, denominator, numerators } = await parametrized(roots, unknowns, work);
  const curve: Curve = {
    denominator,
    numerators: claim.variables.map((name) => {
      const x = sample.coordinates[order.indexOf(name)] ?? Rational.ZERO;
      return x instanceof Root ? numerators[unknowns.indexOf(name)] : denominator.scale(x);
    }),
  };
  const witness = (await examine(claim, curve, w, work)).witness!;
  if ('point' in witness) return witness;
  const { algebraic } = witness;
  return { ...witness, algebraic: { ...algebraic, w: await factorWithRoot(w, algebraic.root, work) } };
}

async function settleNear(claim: Claim, { order, sample }: Satisfied, work: Work): Promise<Witness | undefined> {
  await sample.point.last!.box(BITS_OF_APPROXIMATION);
  const near = claim.variables.map((name) => {
    const x = sample.coordinates[order.indexOf(name)] ?? Rational.ZERO;
    return x instanceof Root ? x.lower : x;
  });
  const active: Polynomial[] = [];
  for (const constraint of claim.constraints) {
    const sign = await signAtSample(withZeros(constraint, order).polynomial, order, sample);
    if (sign === 0 && constraint.polynomial.degree > 0) active.push(constraint.polynomial);
  }
  return settle(claim, near, active, work);
}

/** Finitely many points, among them the one whose coordinates are these roots. */
async function parametrized(
  roots: readonly Root[],
  unknowns: readonly string[],
  work: Work,
): Promise<Curve & { w: UnivariatePolynomial }> {
  const w = await factorWithRoot(UnivariatePolynomial.of(roots[0].p as bigint[]), roots[0], work);
  if (roots.length === 1) {
    return { w, denominator: UnivariatePolynomial.of([1n]), numerators: [UnivariatePolynomial.of([0n, 1n])] };
  }
  const equations = roots.map((root, i) =>
    unnest(i === 0 ? w.numerators : root.p, unknowns.slice(0, i + 1)).withVariables(unknowns),
  );
  const { parametrize } = await import('@sos/rur/internal');
  const points = await parametrize(equations, work);
  if (points.kind === 'finite') return points;
  // Some equation vanishes identically over a conjugate of the point. Its leading coefficient is not 0 at the point.
  const wider = [...unknowns, freshName('u', unknowns)];
  const inverse = equations.reduce(
    (product, p, i) => product.mul(coefficientsIn(p, unknowns[i]).at(-1)!),
    Polynomial.variable(wider.at(-1)!, wider),
  );
  const regular = await parametrize([...equations.map((p) => p.withVariables(wider)), inverse.sub(1n)], work);
  return regular as typeof regular & { kind: 'finite' };
}

/** The irreducible factor of the square-free w that has the root, or w if that is too hard to find. */
async function factorWithRoot(
  w: UnivariatePolynomial,
  { lower, upper }: RootInterval,
  work: Work,
): Promise<UnivariatePolynomial> {
  const split = await withinEffort(work, EFFORT_FOR_FACTORING, (part) => factorOverRationals(w, part));
  return split?.factors.find(({ factor }) => factor.signAt(lower) * factor.signAt(upper) <= 0)?.factor ?? w;
}
