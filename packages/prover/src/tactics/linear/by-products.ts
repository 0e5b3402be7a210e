import { withinEffort } from '@sos/runtime/internal';
import { shownBy, type Tactic } from '../../kernel/goal.js';
import { asSum } from './as-sum.js';

/** This comes before every other search, so it must hardly be felt. */
const EFFORT = 40_000;
/** The key of a monomial is as long as its degree. */
const HIGHEST_DEGREE = 1000;

/** f as a sum of products of at most two conditions, or such a sum that is 0 and yet positive. */
export const byProducts: Tactic = async ({ f, constraints }, _, work) => {
  const degree = constraints.reduce(
    (most, c) => Math.max(most, c.implied ? 0 : c.polynomial.degree),
    Math.max(f.degree, 2),
  );
  if (degree > HIGHEST_DEGREE) return undefined;
  const usable = constraints.filter((c) => c.polynomial.degree <= degree && (!c.implied || c.relation === '>'));
  const argument = await withinEffort(work, EFFORT, (part) => asSum(f, usable, 'products', part));
  return argument && shownBy(argument);
};
