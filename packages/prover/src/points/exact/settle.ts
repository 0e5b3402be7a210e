import { Polynomial, type Claim } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { pointOf, refuted, type Witness } from '../../kernel/finding.js';
import { nearbyPoint } from '../rational/nudge.js';
import { roundings } from '../rational/simplest-point.js';
import { smallPoints } from '../rational/small-points.js';
import { examine } from '../algebraic/algebraic-point.js';
import { isCounterexample } from '../refute/witness.js';

/**
 * An exact counterexample near an approximate one, at which the polynomials in `active` nearly vanish.
 * It is rational if one can be found: by rounding, by stepping inside the set, or by solving for some coordinates.
 * `accepts` is a further test, for a caller whose claim is only part of its goal.
 */
export async function settle(
  claim: Claim,
  near: readonly Rational[],
  active: readonly Polynomial[],
  work: Work,
  accepts: (witness: Witness, work: Work) => Promise<boolean> | boolean = () => true,
): Promise<Witness | undefined> {
  const holds = isCounterexample(claim);
  const rounded: Rational[][] = [];
  for (const point of roundings(near)) {
    await work.spend(20 * near.length);
    rounded.push(point);
  }
  const equalities = claim.constraints.flatMap(({ polynomial, relation }) => (relation === '=' ? polynomial : []));
  const nearby = active.length > equalities.length ? nearbyPoints(near, equalities.length > 0 ? 2 : 12, work) : [];
  for (const point of [
    ...rounded,
    ...(await alongChords(claim, equalities, rounded, work)),
    ...(equalities.length > 0 ? [] : nearby),
  ]) {
    const witness = refuted(pointOf(claim.variables, point));
    if ((await holds(point, work)) && (await accepts(witness, work))) return witness;
  }

  // Each of these costs a system to solve, so only some of the roundings are tried.
  const some = rounded.filter((_, i) => i < 6 || i % 4 === 0 || i === rounded.length - 1);
  const attempts = [
    { vanishing: equalities, points: equalities.length > 0 ? [...some, ...nearby] : [] },
    { vanishing: active, points: active.length > equalities.length ? some : [] },
  ];
  let algebraic: Witness | undefined;
  for (const { vanishing, points } of attempts) {
    const dependent = points.length > 0 ? dependentVariables(vanishing, near) : [];
    const seen = new Set<string>();
    for (const point of dependent.length > 0 ? points : []) {
      const fixed = claim.variables.flatMap((name, i) => (dependent.includes(name) ? [] : [[name, point[i]] as const]));
      if (seen.has(fixed.join())) continue;
      seen.add(fixed.join());
      const witness = await solveForTheRest(claim, vanishing, dependent, new Map(fixed), work);
      if (!witness || !(await accepts(witness, work))) continue;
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

/** A line through one rational point of a quadric meets it in another. Aimed at a target nearby, it ends near that. */
async function alongChords(
  claim: Claim,
  equalities: readonly Polynomial[],
  targets: readonly Rational[][],
  work: Work,
): Promise<Rational[][]> {
  const [quadric] = equalities;
  if (equalities.length !== 1 || quadric.degree !== 2) return [];
  await work.spend(500 * (2 + quadric.numerators.length));
  const origins = [...smallPoints(claim.variables.length, 500)].filter((point) => quadric.evaluate(point).isZero());
  const top = quadric.homogeneousPart(2);
  return targets.flatMap((target) =>
    origins.slice(0, 2).flatMap((origin) => {
      const direction = target.map((x, i) => x.sub(origin[i]));
      const curvature = top.evaluate(direction);
      if (curvature.isZero()) return [];
      const length = curvature.sub(quadric.evaluate(target)).div(curvature);
      return [origin.map((x, i) => x.add(direction[i].mul(length)))];
    }),
  );
}

/** Pivots of the Jacobian. A variable of low degree is preferred, since solving for it may stay rational. */
function dependentVariables(vanishing: readonly Polynomial[], point: readonly Rational[]): string[] {
  const { variables } = vanishing[0];
  const rows = vanishing.map((g) => g.gradient().map((partial) => partial.evaluate(point).toNumber()));
  const sizes = rows.map((row) => Math.hypot(...row));
  const degrees = variables.map((name) => Math.max(...vanishing.map((g) => g.degreeIn(name))));
  const chosen = new Set<string>();
  rows.forEach((row, r) => {
    const merits = row.map((entry, i) => Math.abs(entry) / degrees[i] ** 8 || 0);
    const pivot = merits.indexOf(Math.max(...merits));
    if (!(Math.abs(row[pivot]) > 1e-6 * sizes[r])) return;
    chosen.add(variables[pivot]);
    for (const later of rows.slice(r + 1)) {
      const ratio = later[pivot] / row[pivot];
      row.forEach((entry, i) => (later[i] = i === pivot ? 0 : later[i] - ratio * entry));
    }
  });
  return variables.filter((name) => chosen.has(name));
}

async function solveForTheRest(
  claim: Claim,
  vanishing: readonly Polynomial[],
  dependent: readonly string[],
  fixed: ReadonlyMap<string, Rational>,
  work: Work,
): Promise<Witness | undefined> {
  await work.spend(vanishing.reduce((sum, g) => sum + 100 * g.numerators.length, 0));
  const equations = vanishing.map((g) => g.substitute(Object.fromEntries(fixed)).withVariables(dependent));
  const points = await (await import('@sos/rur/internal')).parametrize(equations, work);
  if (points.kind !== 'finite') return undefined;
  const { denominator, w } = points;
  const numerators = claim.variables.map(
    (name) => points.numerators[dependent.indexOf(name)] ?? denominator.scale(fixed.get(name)!),
  );
  return (await examine(claim, { numerators, denominator }, w, work)).witness;
}
