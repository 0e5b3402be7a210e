import type { TemplateTerms } from '@sos/poly/internal';
import { refuse } from '../shared/refusals.js';
import type { Template } from './problem.js';

const MOST_COEFFICIENTS = 1000;

/** The terms of a template. Each coefficient is named after the template and its exponents. */
export function termsOf(name: string, { variables, degrees }: Template): TemplateTerms {
  const monomials: number[][] = [];
  const add = (start: readonly number[], degree: number): void => {
    if (start.length < variables.length - 1) for (let e = degree; e >= 0; e--) add([...start, e], degree - e);
    else if (monomials.push([...start, degree]) > MOST_COEFFICIENTS)
      refuse(`the template ${name} has more than ${MOST_COEFFICIENTS} coefficients`);
  };
  if (typeof degrees === 'number') for (let degree = 0; degree <= degrees; degree++) add([], degree);
  else for (const degree of new Set(degrees)) add([], degree);
  return monomials.map((monomial) => [[name, ...monomial].join('_'), monomial]);
}
