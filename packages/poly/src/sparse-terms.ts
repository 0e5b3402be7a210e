import { lcm, Rational } from '@sos/rational';
import { DEFAULT_LIMITS, LimitError } from '@sos/syntax';
import { checkExactDegree } from '@sos/syntax/internal';
import { DENSE, layoutFor, type Monomial } from './layout.js';
import type { Exponents } from './monomial.js';
import { degreeOfPowers, type Powers } from './powers.js';
import { over, type RationalTerms } from './rational-terms.js';
import { collectTerms, type Terms } from './terms.js';

// Operations whose cost does not grow with the variables that a polynomial lacks.

/** A table of more exponents would not fit in the memory of a JavaScript engine. */
const MOST_EXPONENTS = 2 ** 28;

export function powersOfTerms({ layout, monomials }: Terms): readonly Powers[] {
  return layout === DENSE ? monomials.map(DENSE.powers) : monomials;
}

/** From monomials given as indices and exponents, which may come in any order. */
export function termsFromPowers(width: number, monomials: readonly Powers[], numerators: readonly bigint[]): Terms {
  const layout = layoutFor(width);
  for (const powers of monomials) checkExactDegree(degreeOfPowers(powers));
  const products = monomials.map((powers) => layout.product(powers, width));
  return collectTerms(layout, products, numerators);
}

/** The same, with a fraction for each monomial. */
export function termsFromFractions(
  width: number,
  monomials: readonly Powers[],
  coefficients: readonly Rational[],
): RationalTerms {
  const scale = coefficients.reduce(
    (multiple, c) => (c.denominator === 1n ? multiple : lcm(multiple, c.denominator)),
    1n,
  );
  const numerators = coefficients.map((c) =>
    c.denominator === scale ? c.numerator : c.numerator * (scale / c.denominator),
  );
  return over(termsFromPowers(width, monomials, numerators), scale);
}

/** The coefficient of each power of the variable with this index, highest first. */
export function layersOfTerms(p: RationalTerms, index: number): [exponent: number, coefficient: RationalTerms][] {
  const { layout } = p;
  const layers = new Map<number, { monomials: Monomial[]; numerators: bigint[] }>();
  p.monomials.forEach((monomial, i) => {
    const exponent = layout.exponentOf(monomial, index);
    const layer = layers.get(exponent) ?? { monomials: [], numerators: [] };
    layers.set(exponent, layer);
    layer.monomials.push(layout.withExponent(monomial, index, 0));
    layer.numerators.push(p.numerators[i]);
  });
  return [...layers]
    .sort(([a], [b]) => b - a)
    .map(([exponent, terms]) => [exponent, over({ layout, ...terms }, p.denominator)]);
}

/** Puts numbers for some variables, term by term. Horner's rule would make a pass for each variable. */
export function termsWithNumbers(
  p: RationalTerms,
  width: number,
  numberAt: (index: number) => Rational | undefined,
): RationalTerms {
  const values = p.numerators.map((c) => Rational.from(c));
  const monomials = powersOfTerms(p).map((powers, t) => {
    const rest: number[] = [];
    for (let k = 0; k < powers.length; k += 2) {
      const number = numberAt(powers[k]);
      if (number) values[t] = values[t].mul(powers[k + 1] === 1 ? number : number.pow(powers[k + 1]));
      else rest.push(powers[k], powers[k + 1]);
    }
    return rest;
  });
  const terms = termsFromFractions(width, monomials, values);
  return over(terms, terms.denominator * p.denominator);
}

export function tableOf(monomials: readonly Powers[], width: number): Exponents[] {
  if (monomials.length * width <= MOST_EXPONENTS) return monomials.map((powers) => DENSE.product(powers, width));
  const message = `a table of exponents for ${monomials.length} terms in ${width} variables would not fit in memory`;
  throw new LimitError('expandedBytes', DEFAULT_LIMITS.expandedBytes, message);
}
