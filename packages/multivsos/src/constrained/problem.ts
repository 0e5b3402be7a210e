import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { Coordinates, shorteningUnits } from '../coordinates.js';
import { balancingScales } from '../program/scaling.js';
import { centreOf, rangeOf, scaleOf } from './box.js';
import { Quotient } from './ideal.js';
import type { Inequality, Statement } from './statement.js';

/** The claim f ≥ 0 in convenient coordinates, with f and the inequalities reduced modulo the equalities. */
export interface Problem {
  readonly f: Polynomial;
  readonly inequalities: readonly Inequality[];
  readonly equalities: readonly Polynomial[];
  readonly quotient: Quotient;
  readonly coordinates: Coordinates;
  readonly scales: readonly number[];
}

/** The Gröbner basis of the equalities stays one, since each variable is only moved and stretched. */
export async function prepareProblem(
  { f, inequalities: given, basis: members }: Statement,
  work: Work,
): Promise<Problem> {
  const basis = members.map(({ polynomial }) => polynomial);
  const { variables } = f;
  const bounds = given.map(({ polynomial }) => polynomial);
  const centres = variables.map((name) => centreOf(rangeOf(name, bounds)));
  const units = await shorteningUnits([f, ...bounds, ...basis], variables.length, work);
  const coordinates = new Coordinates(variables, centres, units);

  const equalities: Polynomial[] = [];
  for (const h of basis) equalities.push(await coordinates.forward(h, work));
  const quotient = new Quotient(equalities);
  const prepared = async (p: Polynomial): Promise<Polynomial> =>
    quotient.reduce(await coordinates.forward(p, work), work);
  const inequalities: Inequality[] = [];
  for (const { polynomial, constraints } of given)
    inequalities.push({ polynomial: await prepared(polynomial), constraints });

  const objective = await prepared(f);
  const moved = inequalities.map(({ polynomial }) => polynomial);
  const balanced = await balancingScales([objective, ...moved, ...equalities], variables.length, work);
  const scales = variables.map((name, i) => scaleOf(rangeOf(name, moved)) ?? balanced[i]);
  return { f: objective, inequalities, equalities, quotient, coordinates, scales };
}
