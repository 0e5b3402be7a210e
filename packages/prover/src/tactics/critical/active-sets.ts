import { Polynomial, type Claim, type Constraint, type UnivariatePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Parametrization } from '@sos/rur';
import { parametrize } from '@sos/rur/internal';
import type { ActiveSetsProof } from '@sos/verify';
import {
  activePolynomials,
  activeSets,
  unlimitedArithmetic,
  weightedSystem,
  type WeightedObjective,
} from '@sos/verify/internal';
import { approximations } from '../../points/algebraic/approximations.js';
import { proveCompleteness } from './completeness.js';
import { weightedObjectives, writeWeight } from './weighted.js';
import { gaveUp, proved, type AlgebraicPoint, type Witness } from '../../kernel/finding.js';
import type { Written } from '../../kernel/goal.js';
import { writePoints } from '../../kernel/write-parts.js';
import { examine } from '../../points/algebraic/algebraic-point.js';
import { coverLine } from './cover.js';
import { settle } from '../../points/exact/settle.js';

/** A system that is infinite for this many centers is so because the set is singular along a curve. */
const CENTERS = 4;

interface SolvedCase {
  readonly active: readonly number[];
  readonly equations: readonly Polynomial[];
  readonly points: Parametrization;
  readonly signs: readonly UnivariatePolynomial[];
}

type Survey =
  | { readonly witness: Witness }
  | { readonly cases: readonly SolvedCase[]; readonly infinite: boolean; readonly onBoundary?: AlgebraicPoint };

/**
 * The critical-point method under constraints. If f is negative on a closed set, the weighted objective has a
 * negative minimum there, which solves the Fritz John system of the constraints that are active at it.
 */
export async function decideByActiveSets(claim: Claim, taken: readonly string[], work: Work): Promise<Written> {
  let centers = 0;
  for (const objective of weightedObjectives(claim.polynomial, taken, work)) {
    const last = ++centers === CENTERS;
    const survey = await solveAllCases(claim, objective, last, work);
    if ('witness' in survey) return preferSimpler(claim, survey.witness, work);
    if (survey.onBoundary) {
      const witness =
        (await settleNear(claim, survey.onBoundary, work)) ?? (await refuteInside(claim, objective, work));
      return (
        witness ??
        gaveUp('the claim fails where a strict condition is 0, and no counterexample was found that meets it')
      );
    }
    if (!survey.infinite) return proved(await writeProof(objective, survey.cases, work));
    if (last) break;
  }
  return gaveUp('the critical points of some set of active constraints are infinitely many');
}

/** With `persist`, an infinite case does not end the search, since another may hold a counterexample. */
async function solveAllCases(
  claim: Claim,
  objective: WeightedObjective,
  persist: boolean,
  work: Work,
): Promise<Survey> {
  const cases: SolvedCase[] = [];
  let [infinite, onBoundary] = [false, undefined as AlgebraicPoint | undefined];
  for (const active of activeSets(claim.constraints, claim.variables.length)) {
    const vanishing = activePolynomials(claim.constraints, active);
    const equations = await weightedSystem(claim.polynomial, objective, vanishing, unlimitedArithmetic(work));
    const points = await parametrize(equations, work);
    if (points.kind === 'infinite') {
      infinite = true;
      if (persist) continue;
      break;
    }
    const curve = { denominator: points.denominator, numerators: points.numerators.slice(0, -1) };
    const found = await examine(claim, curve, points.w, work);
    if (found.witness) return { witness: found.witness };
    onBoundary ??= found.onBoundary;
    cases.push({ active, equations, points, signs: found.signs });
  }
  return { cases, infinite, onBoundary };
}

async function writeProof(
  objective: WeightedObjective,
  solved: readonly SolvedCase[],
  work: Work,
): Promise<ActiveSetsProof> {
  const cases: ActiveSetsProof['cases'][number][] = [];
  for (const { active, equations, points, signs } of solved) {
    const completeness = await proveCompleteness(equations, points, work);
    cases.push({ active, points: writePoints(points), completeness, cover: await coverLine(points.w, signs, work) });
  }
  return { kind: 'active-sets', ...writeWeight(objective), cases };
}

/** A counterexample that meets the strict constraints meets them with some margin. */
async function refuteInside(claim: Claim, objective: WeightedObjective, work: Work): Promise<Witness | undefined> {
  for (const bits of [2n, 16n, 128n]) {
    const margin = Polynomial.constant(Rational.of(1n, 1n << bits));
    const constraints = claim.constraints.map((c): Constraint =>
      c.relation === '>' ? { polynomial: c.polynomial.sub(margin), relation: '>=' } : c,
    );
    const survey = await solveAllCases({ ...claim, constraints }, objective, true, work);
    if ('witness' in survey) return preferSimpler(claim, survey.witness, work);
  }
  return undefined;
}

/** The point found is a critical one, whose coordinates are more complicated than a counterexample's need be. */
async function preferSimpler(claim: Claim, witness: Witness, work: Work): Promise<Witness> {
  return 'point' in witness ? witness : ((await settleNear(claim, witness.algebraic, work)) ?? witness);
}

async function settleNear(claim: Claim, point: AlgebraicPoint, work: Work): Promise<Witness | undefined> {
  let round = 0;
  for await (const near of approximations(point, point.w, point.root, work)) {
    if (++round < 4) continue;
    const isActive = ({ polynomial, relation }: Constraint): boolean =>
      relation === '=' || polynomial.evaluate(near).abs().toNumber() < 1e-50;
    return settle(
      claim,
      near,
      claim.constraints.filter(isActive).map(({ polynomial }) => polynomial),
      work,
    );
  }
  return undefined;
}
