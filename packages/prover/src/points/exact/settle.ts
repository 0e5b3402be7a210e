import type { Claim, Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { pointOf, refuted, type Witness } from '../../kernel/finding.js';
import { nearbyPoint } from '../rational/nudge.js';
import { isCounterexample } from '../rational/signs-at.js';
import { roundings } from '../rational/simplest-point.js';
import { Repair } from './repair.js';
import { solveForSome } from './solve-for-some.js';

type Points = readonly (readonly Rational[])[];

/** A further test of a witness, for a caller whose claim is only part of its goal. */
export type Accepts = (witness: Witness, work: Work) => Promise<boolean> | boolean;

/**
 * An exact counterexample near an approximate one, at which the polynomials in `active` nearly vanish. It is rational if
 * one can be found: by rounding, by stepping inside the set, or by a repair. Else some coordinates are solved for.
 */
export async function settle(
  claim: Claim,
  near: readonly Rational[],
  active: readonly Polynomial[],
  work: Work,
  accepts: Accepts = () => true,
): Promise<Witness | undefined> {
  const holds = isCounterexample(claim);
  const firstAmong = async (points: Points | AsyncIterable<Rational[]>): Promise<Witness | undefined> => {
    for await (const point of points) {
      const witness = refuted(pointOf(claim.variables, point));
      if ((await holds(point, work)) && (await accepts(witness, work))) return witness;
    }
    return undefined;
  };
  const rounded: Rational[][] = [];
  for (const point of roundings(near)) {
    await work.spend(20 * near.length);
    rounded.push(point);
  }
  const equalities = claim.constraints.flatMap(({ polynomial, relation }) => (relation === '=' ? polynomial : []));
  const isOnBoundary = active.length > equalities.length;
  const nearby = isOnBoundary ? nearbyPoints(near, equalities.length > 0 ? 2 : 12, work) : [];
  const plain = await firstAmong(equalities.length > 0 ? rounded : [...rounded, ...nearby]);
  if (plain) return plain;

  // Each of these costs a system to solve, so only some of the roundings are tried.
  const some = rounded.filter((_, i) => i < 6 || i % 4 === 0 || i === rounded.length - 1);
  const systems = [
    ...(equalities.length > 0 ? [{ equations: equalities, points: [...some, ...nearby] }] : []),
    ...(isOnBoundary ? [{ equations: active, points: some }] : []),
  ];
  for (const { equations, points } of systems) {
    const witness = await firstAmong(repaired(equations, near, points, work));
    if (witness) return witness;
  }
  let algebraic: Witness | undefined;
  for (const { equations, points } of systems) {
    for await (const witness of solveForSome(claim, equations, near, points, work)) {
      if (!(await accepts(witness, work))) continue;
      if ('point' in witness) return witness;
      algebraic ??= witness;
      break;
    }
  }
  return algebraic;
}

function nearbyPoints(centre: readonly Rational[], eachScale: number, work: Work): Rational[][] {
  const scales = [3, 6, 10, 15, 22, 30, 40, 60, 90];
  return scales.flatMap((bits) => Array.from({ length: eachScale }, () => nearbyPoint(centre, bits, work)));
}

/** Nothing if a trial shows that fixing variables does not make these equations linear. */
async function* repaired(
  equations: readonly Polynomial[],
  near: readonly Rational[],
  points: Points,
  work: Work,
): AsyncGenerator<Rational[], void> {
  const x = Float64Array.from(near, (coordinate) => coordinate.toNumber());
  const repair = await Repair.of(equations, { x, units: x.map((at) => Math.max(1, Math.abs(at))) }, work);
  const trial = await repair.from(points[points.length >> 1], work);
  if (equations.some((p) => !p.evaluate(trial).isZero())) return;
  for (const point of points) yield await repair.from(point, work);
}
