import type { UnivariatePolynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Arithmetic } from '../arithmetic.js';
import type { Verdict } from '../certificate.js';
import type { Field } from '../field.js';
import { readObjective } from './critical-points.js';
import type { Goal } from './goal.js';
import { signOnInterval } from './interval-sign.js';
import { checkSolutions } from './solutions.js';
import { activePolynomials, activeSets, unknownsOf, weightedSystem } from './systems.js';

/**
 * If f is negative on the set, the weighted objective has a negative minimum where the constraints hold
 * non-strictly. By Fritz John's condition the minimiser solves the system of one case. No solution is such a point.
 */
export async function checkActiveSets(proof: Field, goal: Goal): Promise<Verdict> {
  const { constraints, math } = goal;
  const fields = proof.fields('kind', 'center', 'power', 'unknown', 'cases');
  const f = goal.f.withVariables(unknownsOf(goal.f, constraints));
  const objective = readObjective(fields, f, goal.f.variables);
  const polynomials = [f, ...constraints.map(({ polynomial }) => polynomial)];
  const cases = fields.cases.list();
  for (const active of activeSets(constraints, f.variables.length)) {
    const next = cases.shift()?.fields('active', 'points', 'completeness', 'cover');
    const listed = next?.active.list().map((number) => number.integer(0));
    if (!next || listed?.join() !== active.join())
      return proof.fail('all-cases', `the case [${active.join()}] is missing`);

    const equations = await weightedSystem(f, objective, activePolynomials(constraints, active), math);
    const { w, denominator, values } = await checkSolutions(
      next.points,
      next.completeness,
      equations,
      polynomials,
      math,
    );
    await checkCover(next.cover, w, withTrueSigns(values, polynomials, denominator), math);
  }
  proof.need(cases.length === 0, 'all-cases', 'there are more cases than sets of active constraints');
  return 'nonnegative';
}

/** Dᵉ·p(N/D) has the sign of p once the power of D is even. */
export function withTrueSigns(
  values: readonly UnivariatePolynomial[],
  polynomials: readonly { degree: number }[],
  denominator: UnivariatePolynomial,
): UnivariatePolynomial[] {
  return values.map((value, i) => (polynomials[i].degree % 2 === 0 ? value : value.mul(denominator)));
}

/** The pieces cover the real line. On each, w has no root, or f is positive, or a constraint is negative. */
async function checkCover(
  cover: Field,
  w: UnivariatePolynomial,
  [f, ...constraints]: readonly UnivariatePolynomial[],
  math: Arithmetic,
): Promise<void> {
  const pieces = cover.list();
  cover.need(pieces.length > 0, 'cover', 'the cover has no pieces');
  let lower: Rational | undefined;
  for (const [i, piece] of pieces.entries()) {
    const kind = piece.field('kind').oneOf('no-root', 'positive', 'violates');
    const fields = piece.fields('kind', 'upper', kind === 'violates' ? 'item' : 'kind');
    piece.need(fields.upper.present === i < pieces.length - 1, 'cover', 'the last piece, and no other, is endless');
    const upper = fields.upper.present ? fields.upper.rational() : undefined;
    piece.need(!lower || !upper || lower.compare(upper) < 0, 'cover', 'the pieces are not in ascending order');
    const subject = kind === 'no-root' ? w : kind === 'positive' ? f : fields.item.item(constraints).neg();
    const sign = await signOnInterval(subject, lower, upper, math);
    piece.need(
      kind === 'no-root' ? sign !== 0 : sign > 0,
      'cover',
      `the coefficients do not show "${kind}" on this piece`,
    );
    lower = upper;
  }
}
