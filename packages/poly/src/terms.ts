import type { Coefficients } from './coefficients.js';
import { compareGrevlex, dividesMonomial, type Exponents } from './monomial.js';

/** An integer polynomial in several variables: distinct monomials in falling grevlex order, and no zero numerator. */
export interface Terms {
  readonly exponents: readonly Exponents[];
  readonly numerators: Coefficients;
}

/** Sorts any terms, adds up the like ones and drops the zeros. Runs that are already sorted merge in linear time. */
export function collectTerms(monomials: readonly Exponents[], coefficients: Coefficients): Terms {
  const order = monomials.map((_, i) => i).sort((i, j) => compareGrevlex(monomials[j], monomials[i]));
  const exponents: Exponents[] = [];
  const numerators: bigint[] = [];
  for (let k = 0; k < order.length;) {
    const monomial = monomials[order[k]];
    let sum = coefficients[order[k++]];
    while (k < order.length && compareGrevlex(monomials[order[k]], monomial) === 0) sum += coefficients[order[k++]];
    if (sum === 0n) continue;
    exponents.push(monomial);
    numerators.push(sum);
  }
  return { exponents, numerators };
}

/** The greatest power of each of the variables. */
export function degreesOf({ exponents }: Terms, variableCount: number): number[] {
  const degrees = new Array<number>(variableCount).fill(0);
  for (const monomial of exponents) {
    for (let i = 0; i < variableCount; i++) if (monomial[i] > degrees[i]) degrees[i] = monomial[i];
  }
  return degrees;
}

/** scaleᵈ·p(point/scale), for a d that is at least the degree. */
export function evaluateTerms(p: Terms, point: readonly bigint[], scale = 1n, d = 0): bigint {
  const known = [...point, scale].map(() => new Map<number, bigint>());
  const powerOf = (i: number, e: number): bigint => {
    if (!known[i].has(e)) known[i].set(e, (point[i] ?? scale) ** BigInt(e));
    return known[i].get(e)!;
  };
  let sum = 0n;
  p.exponents.forEach((monomial, term) => {
    let [value, missing] = [p.numerators[term], d];
    monomial.forEach((e, i) => {
      if (e > 0) [value, missing] = [value * powerOf(i, e), missing - e];
    });
    sum += scale === 1n ? value : value * powerOf(point.length, missing);
  });
  return sum;
}

/** The integer polynomial q with a = q·b, if there is one. b is not zero. */
export function exactQuotientOfTerms(a: Terms, b: Terms): Terms | undefined {
  const exponents: Exponents[] = [];
  const numerators: bigint[] = [];
  const degrees = degreesOf(a, b.exponents[0].length);
  for (let rest = a; rest.numerators.length > 0;) {
    const [leading] = rest.exponents;
    if (!dividesMonomial(b.exponents[0], leading) || !dividesMonomial(leading, degrees)) return undefined;
    if (rest.numerators[0] % b.numerators[0] !== 0n) return undefined;
    const shift = leading.map((e, i) => e - b.exponents[0][i]);
    const factor = rest.numerators[0] / b.numerators[0];
    exponents.push(shift);
    numerators.push(factor);
    rest = collectTerms(
      rest.exponents.concat(b.exponents.map((monomial) => monomial.map((e, i) => e + shift[i]))),
      rest.numerators.concat(b.numerators.map((c) => -factor * c)),
    );
  }
  return { exponents, numerators };
}
