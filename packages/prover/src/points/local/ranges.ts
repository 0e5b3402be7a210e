import type { Constraint } from '@sos/poly';
import { constantTerm, indexOfKey, variableKeysOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';

/** Whether it is linear and in one variable. */
export function isEnd({ polynomial }: Constraint): boolean {
  return polynomial.degree === 1 && variableKeysOf(polynomial).length === 1;
}

/** A range for each variable that such inequalities give. It is never a single point. */
export function rangesOf(constraints: readonly Constraint[], dimension: number): { lower: number; upper: number }[] {
  const ranges = Array.from({ length: dimension }, () => ({ lower: -Infinity, upper: Infinity }));
  for (const { polynomial: p } of constraints.filter((c) => c.relation !== '=' && isEnd(c))) {
    const range = ranges[indexOfKey(variableKeysOf(p)[0])];
    const end = constantTerm(p).div(Rational.of(-p.numerators[0], p.denominator)).toNumber();
    if (end > range.lower && end < range.upper) range[p.numerators[0] > 0n ? 'lower' : 'upper'] = end;
  }
  return ranges;
}
