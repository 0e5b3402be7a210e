import type { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import { gcd } from '@sos/rational';
import { product, shown } from '../../kernel/facts.js';
import { keeping, shownBy, type Tactic } from '../../kernel/goal.js';
import { Scope } from '../../kernel/scope.js';
import { leadingCoefficient, Signs } from '../../kernel/signs.js';
import { Fractions } from '../algebra/fractions.js';
import { byPowers } from '../algebra/powers.js';
import { partsOf } from '../algebra/radicals.js';

const HIGHEST_DEGREE = 30;

/**
 * An equality such as a² + b² + c² = 3 cannot make up an odd gap between the degrees of two sides. It can make up that
 * between their powers, and a homogeneous claim needs neither the equality nor one of its variables.
 */
export const compareHomogeneousPowers: Tactic = async (goal, search, work) => {
  const layersOf = (p: Polynomial): Polynomial[] => partsOf(p, (monomial) => String(totalDegree(monomial)));
  const [condition, ...others] = goal.constraints.filter((c) => !c.implied && !c.polynomial.isHomogeneous());
  if (condition?.relation !== '=' || others.length > 0) return undefined;
  const [[form, constant], sides, signs] = [
    layersOf(condition.polynomial),
    layersOf(goal.f),
    new Signs(goal.constraints),
  ];
  const left = sides.length === 2 && constant.isConstant() ? sides.find((side) => signs.byMonomials(side)) : undefined;
  if (!left) return undefined;
  const [right, unit] = [left.sub(goal.f), form.scale(leadingCoefficient(constant).inverse().neg())];
  const power = unit.degree / Number(gcd(BigInt(unit.degree), BigInt(left.degree - right.degree)));
  if (power === 1 || power * goal.f.degree > HIGHEST_DEGREE) return undefined;

  await work.spend(20 * goal.f.numerators.length ** Math.min(power, 3));
  const raised = (side: Polynomial): Polynomial =>
    side.pow(power).mul(unit.pow((power * (goal.f.degree - side.degree)) / unit.degree));
  const gap = raised(left).sub(raised(right));
  const outcome = await search.decide(
    keeping({ ...goal, f: gap }, ({ polynomial }) => polynomial.isHomogeneous()),
    work,
  );
  if (outcome.verdict !== 'nonnegative') return undefined;
  const fractions = new Fractions(new Scope(goal), search, work);
  return shownBy(
    await byPowers(fractions, signs.byMonomials(left)!, right, power, [product([shown(gap, outcome.argument)])]),
  );
};
