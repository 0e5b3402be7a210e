import type { Polynomial } from '@sos/poly';
import { dividesMonomial, type Exponents } from '@sos/poly/internal';
import type { Arithmetic } from '../arithmetic.js';
import type { Field } from '../field.js';
import { combine } from './identities.js';

/**
 * Every step vanishes on all solutions. So the monomials that no leading monomial divides span the functions on
 * the solutions, and there are no more solutions than such monomials.
 */
export async function checkDerivation(
  completeness: Field,
  equations: readonly Polynomial[],
  pointCount: number,
  math: Arithmetic,
): Promise<void> {
  const { variables: unknowns } = equations[0];
  const items = [...equations];
  for (const step of completeness.fields('kind', 'steps').steps.list()) {
    const fields = step.fields('polynomial', 'power', 'combination');
    const polynomial = fields.polynomial.polynomial(unknowns);
    const power = await math.power(polynomial, fields.power.present ? fields.power.integer(1) : 1);
    const sum = await combine(fields.combination, (number) => number.item(items), unknowns, math);
    step.need(sum.equals(power), 'derivation-step', 'a step of the derivation is false');
    items.push(polynomial);
  }
  const leading = items.filter((item) => !item.isZero()).map((item) => item.exponents[0]);
  const bounded = leavesAtMost(leading, unknowns.length, pointCount);
  completeness.need(bounded, 'derivation-count', 'the derivation leaves room for more points');
}

function leavesAtMost(leading: readonly Exponents[], unknownCount: number, most: number): boolean {
  const isLeft = (monomial: Exponents): boolean => !leading.some((divisor) => dividesMonomial(divisor, monomial));
  const left = [new Array<number>(unknownCount).fill(0)].filter(isLeft);
  for (const monomial of left) {
    if (left.length > most) return false;
    // Raising only the last variable that occurs, or a later one, reaches each monomial once.
    for (
      let i = Math.max(
        0,
        monomial.findLastIndex((e) => e > 0),
      );
      i < unknownCount;
      i++
    ) {
      const next = monomial.with(i, monomial[i] + 1);
      if (isLeft(next)) left.push(next);
    }
  }
  return true;
}
