import { Polynomial, UnivariatePolynomial, type Claim } from '@sos/poly';
import { isolateRealRoots } from '@sos/poly/internal';
import { coordinatesOf, decideClaim, type Point, type Settings } from '@sos/prover';
import { overVariables, RootField, smallPoints, type AlgebraicPoint, type Witness } from '@sos/prover/points';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { countSolutions, parametrize, shapeBasis } from '@sos/rur/internal';
import { hyperbolaOn } from './hyperbola.js';
import { LaurentCurve } from './laurent-curve.js';

const WEIGHT_VECTORS = 120;
const POINTS_FOR_EACH = 60;
const EFFORT_FOR_EACH = 100_000;
/** Arithmetic in a number field of a higher degree would take too long. */
const LARGEST_FIELD = 40n;

/**
 * Curves xᵢ = cᵢ·s^(weightᵢ). Along one, f starts with its initial form at c: the terms of greatest weight.
 * Where that is negative f falls, and where it is zero a correction may make it fall.
 */
export async function* startingCurves(
  problem: Claim,
  settings: Settings,
  work: Work,
): AsyncGenerator<LaurentCurve, void> {
  if (problem.constraints.length > 0) yield* raysInSet(problem, settings, work);
  const f = problem.polynomial;
  const ones = f.variables.map(() => 1);
  const others = [...smallPoints(ones.length, 4 * WEIGHT_VECTORS)].filter((point) => point.every((x) => x.isInteger()));
  for (const weights of [ones, ...others.slice(1, WEIGHT_VECTORS).map((point) => point.map((x) => x.toNumber()))]) {
    const form = initialForm(f, weights);
    if (!form) continue;
    const along = (c: readonly Rational[]): LaurentCurve =>
      monomialCurve(
        RootField.rationals(),
        c.map((x) => UnivariatePolynomial.from([x])),
        weights,
      );
    for (const c of smallPoints(ones.length, POINTS_FOR_EACH)) {
      await work.spend(5 + form.numerators.length);
      if (c.some((x, i) => weights[i] > 0 && !x.isZero()) && form.evaluate(c).sign() <= 0) yield along(c);
    }
    const finding = await withinEffort(work, EFFORT_FOR_EACH * (weights === ones ? 20 : 1), (part) =>
      decideClaim({ polynomial: form.withVariables(problem.variables), constraints: [] }, settings, part),
    );
    if (finding && 'point' in finding) yield along(coordinatesOf(finding.point, f.variables));
    else if (weights === ones) yield* throughZerosOf(form, work);
  }
}

/** A hyperbola or a ray in the set, in a direction where the top forms allow it. On a polyhedron, that is complete. */
async function* raysInSet(problem: Claim, settings: Settings, work: Work): AsyncGenerator<LaurentCurve, void> {
  const { variables, polynomial: f } = problem;
  const refute = async (claim: Claim): Promise<Witness | undefined> => {
    const finding = await withinEffort(work, 20 * EFFORT_FOR_EACH, (part) => decideClaim(claim, settings, part));
    return finding?.verdict === 'negative' ? finding : undefined;
  };
  const top = (p: Polynomial): Polynomial => p.homogeneousPart(p.degree);
  const constraints = problem.constraints.map(({ polynomial, relation }) => ({
    polynomial: top(polynomial),
    relation: relation === '=' ? relation : ('>=' as const),
  }));
  const direction = await refute({ variables, polynomial: top(f), constraints });
  if (!direction) return;
  const constants = (point: Point): UnivariatePolynomial[] =>
    coordinatesOf(point, variables).map((x) => UnivariatePolynomial.from([x]));
  const exact = async (witness: Witness): Promise<[RootField, UnivariatePolynomial[]]> =>
    'point' in witness
      ? [RootField.rationals(), constants(witness.point)]
      : inField(overVariables(witness.algebraic, variables), work);
  for (const { polynomial: g, relation } of problem.constraints) {
    const curve = relation === '=' && g.degree === 2 && (await hyperbolaOn(g, ...(await exact(direction)), work));
    if (curve) yield curve;
  }

  if (!('point' in direction)) return;
  const origin = await refute({ ...problem, polynomial: Polynomial.constant(-1n, variables) });
  if (!origin) return;
  const [field, start] = await exact(origin);
  const ray = monomialCurve(
    field,
    constants(direction.point),
    variables.map(() => 1),
  );
  yield start.reduce((curve, coefficient, i) => curve.plus(i, { coefficient, order: 0 }), ray);
}

async function inField(
  { w, root, numerators, denominator }: AlgebraicPoint,
  work: Work,
): Promise<[RootField, UnivariatePolynomial[]]> {
  const field = new RootField(w, root);
  const coordinates: UnivariatePolynomial[] = [];
  for (const numerator of numerators) coordinates.push(await field.divide(numerator, denominator, work));
  return [field, coordinates];
}

/** The terms of greatest weight, if that weight is positive. */
function initialForm(f: Polynomial, weights: readonly number[]): Polynomial | undefined {
  const weightsOfTerms = f.exponents.map((monomial) => monomial.reduce((sum, e, i) => sum + e * weights[i], 0));
  const greatest = weightsOfTerms.reduce((a, b) => Math.max(a, b), 0);
  const numerators = f.numerators.map((c, k) => (weightsOfTerms[k] === greatest ? c : 0n));
  return greatest > 0 ? Polynomial.of(f.variables, f.exponents, numerators) : undefined;
}

function monomialCurve(field: RootField, c: readonly UnivariatePolynomial[], weights: readonly number[]): LaurentCurve {
  return new LaurentCurve(
    field,
    c.map((coefficient, i) => [{ coefficient, order: weights[i] }]),
  );
}

/** Rays in the real directions where a non-negative form vanishes. Random planes cut those down to finitely many. */
async function* throughZerosOf(form: Polynomial, work: Work): AsyncGenerator<LaurentCurve, void> {
  const { variables } = form;
  const unit = (index: number): number[] => variables.map((_, i) => (i === index ? 1 : 0));
  const plane = (coefficients: readonly bigint[]): Polynomial =>
    Polynomial.of(
      variables,
      coefficients.map((_, k) => unit(k)),
      coefficients,
    );
  for (let attempt = 0; attempt < 4 * variables.length; attempt++) {
    const chart = plane([...unit(attempt % variables.length).map(BigInt), -1n]);
    const equations = [...form.gradient(), chart];
    let extent = await countSolutions(equations, work);
    if (extent.dimension <= 0 && attempt >= variables.length) continue;
    while (extent.dimension > 0) {
      equations.push(plane([...variables, ''].map(() => BigInt(work.random.int(7) - 3))));
      extent = await countSolutions(equations, work);
    }
    const solutions = extent.degree <= 8n * LARGEST_FIELD ? await parametrize(equations, work) : undefined;
    if (solutions?.kind !== 'finite' || solutions.w.degree > LARGEST_FIELD) continue;
    const { w, numerators } = await shapeBasis(solutions, work);
    for (const root of await isolateRealRoots(w, work)) {
      for (const sign of [Rational.ONE, Rational.ONE.neg()]) {
        yield monomialCurve(
          new RootField(w.primitive(), root),
          numerators.map((c) => c.scale(sign)),
          variables.map(() => 1),
        );
      }
    }
  }
}
