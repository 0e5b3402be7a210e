import { Polynomial, UnivariatePolynomial, type Claim } from '@sos/poly';
import { isolateRealRoots } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { countSolutions, parametrize, shapeBasis } from '@sos/rur/internal';
import { coordinatesOf, type Decide } from '../finding.js';
import { smallPoints } from '../refute/small-points.js';
import { LaurentCurve } from './laurent-curve.js';
import { RootField } from './root-field.js';

const WEIGHT_VECTORS = 120;
const POINTS_FOR_EACH = 60;
const EFFORT_FOR_EACH = 100_000;
/** Arithmetic in a number field of a higher degree would take too long. */
const LARGEST_FIELD = 40n;

/**
 * Curves xᵢ = cᵢ·s^(weightᵢ). Along one, f starts with its initial form at c: the terms of greatest weight.
 * Where that is negative f falls, and where it is zero a correction may make it fall.
 */
export async function* startingCurves(problem: Claim, decide: Decide, work: Work): AsyncGenerator<LaurentCurve, void> {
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
      decide(form, part),
    );
    if (finding?.verdict === 'negative') yield along(coordinatesOf(finding.point, f.variables));
    else if (weights === ones) yield* throughZerosOf(form, work);
  }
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
