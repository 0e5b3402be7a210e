import type { Claim, Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Witness } from '../../kernel/finding.js';
import { examine } from '../algebraic/algebraic-point.js';

/** Counterexamples at which the equations hold. Each keeps as much as it can of one of the points, which lie around `near`. */
export async function* solveForSome(
  claim: Claim,
  equations: readonly Polynomial[],
  near: readonly Rational[],
  points: readonly (readonly Rational[])[],
  work: Work,
): AsyncGenerator<Witness, void> {
  const dependent = dependentVariables(equations, near);
  const seen = new Set<string>();
  for (const point of dependent.length > 0 ? points : []) {
    const fixed = claim.variables.flatMap((name, i) => (dependent.includes(name) ? [] : [[name, point[i]] as const]));
    if (seen.has(fixed.join())) continue;
    seen.add(fixed.join());
    const witness = await solveForTheRest(claim, equations, dependent, new Map(fixed), work);
    if (witness) yield witness;
  }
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
