import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { freshName, readPolynomial } from '@sos/verify/internal';
import {
  claimWith,
  isUndefinedAt,
  namesIn,
  restrictionsAt,
  rises,
  sidesOf,
  type Claims,
  type Coordinate,
} from '@sos/verify/internal/results';
import { findDescent } from '../../minimize/descent.js';
import { judgeAll, pose } from '../judge.js';
import type { Findings, Values } from './findings.js';

// No finite set of points or values shows that an objective has no bound, or that a claim fails only toward infinity.

const EFFORT = 3e6;
const MOST_TERMS = 1000;

export function parameterOf({ unknowns, claims }: Claims): string {
  return freshName('t', [...unknowns, ...claims.flatMap(({ variables }) => variables)]);
}

/** Shows that the gain has no bound, if the claims hold on the curve Σ terms[k]·tᵏ. The gain must rise along it. */
export async function riseAlong(
  findings: Findings,
  terms: readonly Values[],
  work: Work,
  effort = Infinity,
): Promise<void> {
  const { program } = findings;
  const parameter = parameterOf(program);
  const curve = program.unknowns.map((_, j) =>
    Polynomial.fromTerms(
      [parameter],
      terms.map((values, k) => ({ exponents: [k], coefficient: values[j] })),
    ),
  );
  if (isUndefinedAt(program, curve)) return;
  const statements = program.claims.map((_, index) => claimWith(program, index, curve, parameter));
  const all = [...statements, ...restrictionsAt(program, curve, parameter)];
  const outcome = await withinEffort(work, effort, (part) => judgeAll(all, program.limits, part));
  if (outcome?.kind !== 'proved' || !rises(program, curve)) return;
  const named = Object.fromEntries(program.unknowns.map((name, j) => [name, String(curve[j])]));
  const domain = outcome.certificates.splice(statements.length);
  findings.final = { kind: 'unbounded', parameter, curve: named, certificates: outcome.certificates, domain };
}

/** The problem of finding a curve of this degree that starts at the values. Its unknowns are the terms, one after another. */
export function curveProblem(program: Claims, start: Values, degree: number): Claims {
  const { unknowns, claims, gain } = program;
  const parameter = parameterOf(program);
  const taken = [parameter, ...unknowns, ...claims.flatMap(({ variables }) => variables)];
  const terms = Array.from({ length: degree }, () =>
    unknowns.map(() => Polynomial.variable(taken[taken.push(freshName('d', taken)) - 1])),
  );
  const t = Polynomial.variable(parameter);
  const curve = start.map((x, j) => Polynomial.sum(terms.map((term, k) => term[j].mul(t.pow(k + 1)))).add(x));
  const offset = gain!.evaluate(unknowns.map(() => 0n));
  const slopes = terms.map((term) =>
    gain!.substitute(Object.fromEntries(unknowns.map((u, j) => [u, term[j]]))).sub(offset),
  );
  const bounds = [...slopes, Polynomial.sum(slopes).sub(1n)];
  return {
    ...program,
    gain: undefined,
    unknowns: terms.flat().map(String),
    claims: [
      ...claims.map((_, index) => claimWith(program, index, curve, parameter)),
      ...bounds.map((p) => ({ variables: [], claim: ['>=', String(p), '0'] as const, given: [] })),
    ],
  };
}

/** Shows that there are no values, if a claim falls without bound along a curve: the larger the values, the further out the point. */
export async function fallAlong(findings: Findings, values: Values, work: Work): Promise<void> {
  const { program } = findings;
  for (const [claim, { variables }] of program.claims.entries()) {
    const { translation } = await pose(claimWith(program, claim, values), program.limits, work);
    const descent = await withinEffort(work, EFFORT / 3, (part) =>
      findDescent(translation, { method: 'auto', univariate: 'auto' }, part),
    );
    const w = descent && readPolynomial(descent.w, ['t']);
    if (!descent || w?.degree !== 1) continue;
    const { claim: statement, given } = program.claims[claim];
    const names = new Set([statement, ...given].flatMap(sidesOf).flatMap(namesIn));
    const unknowns = program.unknowns.filter((name) => names.has(name));
    const curve = descent.coordinates.map((text) => readPolynomial(text, ['t', 's']));
    const degree =
      Math.max(descent.power, ...curve.map((x) => x.degreeIn('s'))) * Math.max(translation.goal.f.degree, 2);
    // The claim at the point has a term for each monomial of that degree in the squares of the unknowns.
    if (unknowns.reduce((count, _, j) => (count * (degree + j + 1)) / (j + 1), 1) > MOST_TERMS) continue;
    const size = Polynomial.sum(unknowns.map((name) => Polynomial.variable(name).pow(2))).add(1n);
    const t = w.evaluate([0n]).div(w.evaluate([0n]).sub(w.evaluate([1n])));
    for (const scale of [1n, 10n, 1000n]) {
      const s = size.scale(Rational.from(scale));
      const coordinates = variables.map((name, i): [string, Coordinate] => {
        const x = curve[i];
        const top = Polynomial.sum(
          x.terms().map(({ exponents: [a, b], coefficient }) => s.pow(b).scale(coefficient.mul(t.pow(a)))),
        );
        const quotient = top.exactQuotient(s.pow(descent.power));
        return [name, quotient ? String(quotient) : ['/', String(top), String(s.pow(descent.power))]];
      });
      const points = [{ claim, point: Object.fromEntries(coordinates) }];
      const judgement = await withinEffort(work, EFFORT, (part) => findings.conclude(points, undefined, part));
      if (findings.final) return;
      if (!judgement) break;
    }
  }
}
