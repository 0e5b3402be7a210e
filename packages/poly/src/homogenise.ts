import { Polynomial } from './polynomial.js';
import { totalDegree } from './monomial.js';

/** Each term times the power of the variable that brings it to this degree. */
export function homogenise(p: Polynomial, variable: string, degree: number): Polynomial {
  const index = p.variables.indexOf(variable);
  const exponents = p.exponents.map((monomial) =>
    monomial.with(index, monomial[index] + degree - totalDegree(monomial)),
  );
  return Polynomial.of(p.variables, exponents, p.numerators, p.denominator);
}
