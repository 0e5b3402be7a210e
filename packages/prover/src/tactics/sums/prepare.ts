import { Grading, type Sum } from '@sos/multivsos/internal';
import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Fractions } from '../algebra/fractions.js';
import { noteSigns } from '../algebra/powers.js';
import { auxiliariesIn, type Search } from '../../kernel/goal.js';
import { clearConditions } from '../algebra/clear-conditions.js';
import { nameRoot, nameSurd, type NamedRoot } from '../algebra/named-roots.js';
import { piecesOf } from './pieces.js';
import { isFlat, surdsOf } from '../algebra/radicals.js';
import { rationalisingRadicand } from './rationalise.js';
import { gather, type Gathered } from './sum-of-pieces.js';

/** f times a non-negative root, if that suits, as a sum. */
export interface Prepared extends Gathered {
  readonly factor?: NamedRoot;
}

/** Each constant doubles the blocks of the program, and their number. */
const MOST_CONSTANTS = 3;

/** The goal as a sum. Its surds go under the other roots if that leaves all rational where f is 0, and are coefficients otherwise. */
export async function prepare(fractions: Fractions, search: Search, work: Work): Promise<Prepared | undefined> {
  const { scope } = fractions;
  const { f, auxiliaries } = scope.goal;
  const sumOf = async (constants: readonly string[], factor?: NamedRoot): Promise<Prepared | undefined> => {
    const whole = (factor ? f.mul(Polynomial.variable(factor.name)) : f).withVariables(scope.variables);
    const pieces = isFlat(whole, scope.goal, constants) ? await piecesOf(whole, fractions, constants) : undefined;
    return pieces && { ...(await gather(pieces, scope.goal, constants, work)), factor };
  };
  const surds = surdsOf(scope.goal);
  const hasOnlySurds = (p: Polynomial): boolean =>
    auxiliariesIn([p], scope.goal).every(({ kind, name }) => kind !== 'root' || surds.includes(name));
  await clearConditions(fractions, ({ kind, operands }) => kind === 'quotient' && operands.every(hasOnlySurds), false);
  if (auxiliaries.every(({ kind }) => kind !== 'root')) return sumOf([]);
  for (const each of auxiliaries) {
    if (each.kind === 'root' && each.index % 2 === 1)
      await noteSigns(fractions, Polynomial.variable(each.name, scope.variables), search, work);
  }

  const hasCoefficients = surds.length > 0 && surds.length <= MOST_CONSTANTS;
  const inConditions = scope.goal.constraints.some(
    (c) => !c.defines && !c.implied && c.polynomial.occurringVariables().some((name) => surds.includes(name)),
  );
  let plain = inConditions && hasCoefficients ? undefined : await sumOf([]);
  if (!plain) return hasCoefficients ? sumOf(surds) : undefined;

  const index = Math.max(1, ...plain.sum.summands.map(({ root }) => root?.index ?? 1));
  const timesRoot = async (radicand: Polynomial): Promise<Prepared | undefined> => {
    const factor = radicand.isConstant()
      ? await nameSurd(fractions, index, radicand.numerators[0], search, work)
      : await nameRoot(fractions, { index, radicand }, search, work);
    return factor && sumOf([], factor);
  };
  const completing = toWholeDegree(plain.sum, index);
  if (!completing.isConstant()) plain = await timesRoot(completing);
  if (!plain) return undefined;
  const radicand = await rationalisingRadicand(plain.sum, index, work);
  if (!radicand) return hasCoefficients ? sumOf(surds, plain.factor) : plain;
  return radicand.equals(1n) ? plain : timesRoot(radicand.mul(completing));
}

/** A homogeneous sum of a fractional degree has no polynomial bounds, until it is multiplied by the root of this. */
function toWholeDegree(sum: Sum, index: number): Polynomial {
  const degree = new Grading(sum).ofSum(sum) ?? 0;
  const linear = Polynomial.sum(sum.inequalities.filter((g) => g.degree === 1));
  return linear.isZero()
    ? Polynomial.constant(1n)
    : linear.pow(Math.round((Math.ceil(degree - 1e-9) - degree) * index));
}
