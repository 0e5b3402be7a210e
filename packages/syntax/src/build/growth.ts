import { checkLimit, type Limits } from '../limits.js';

/** Bounds on what an expression becomes once its denominators are cleared and its roots are removed. */
export interface Growth {
  /** The degrees of its numerator and its denominator. */
  readonly above: number;
  readonly below: number;
  /** The greatest product of the indices of nested roots. */
  readonly index: number;
}

export const growthOfDegree = (degree: number): Growth => ({ above: degree, below: 0, index: 1 });

export const growthOfInverse = ({ above, below, index }: Growth): Growth => ({ above: below, below: above, index });

export function growthOfSum(a: Growth, b: Growth): Growth {
  return { ...growthOfProduct(a, b), above: Math.max(a.above + b.below, b.above + a.below) };
}

export function growthOfProduct(a: Growth, b: Growth): Growth {
  return { above: a.above + b.above, below: a.below + b.below, index: Math.max(a.index, b.index) };
}

/** Even the root of a number counts as a variable. */
export function growthOfPower(base: Growth, numerator: number, denominator: number): Growth {
  const size = Math.abs(numerator);
  const raised = { above: Math.max(base.above, 1) * size, below: base.below * size, index: base.index * denominator };
  return numerator < 0 ? growthOfInverse(raised) : raised;
}

export function checkGrowth(limits: Limits, { above, below, index }: Growth): void {
  checkLimit(limits, 'degree', Math.max(above, below, index > 1 ? index : 0));
}
