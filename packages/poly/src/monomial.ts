/** A monomial, as the power of each variable. */
export type Exponents = readonly number[];

export function isMonomial(exponents: readonly number[], width: number): boolean {
  for (let i = 0; i < exponents.length; i++) if (!Number.isSafeInteger(exponents[i]) || exponents[i] < 0) return false;
  return exponents.length === width;
}

export function totalDegree(monomial: Exponents): number {
  let degree = 0;
  for (let i = 0; i < monomial.length; i++) degree += monomial[i];
  return degree;
}

/** Positive when a comes after b in grevlex, with the first variable greatest. */
export function compareGrevlex(a: Exponents, b: Exponents): number {
  const byDegree = totalDegree(a) - totalDegree(b);
  if (byDegree !== 0) return byDegree;
  for (let i = a.length - 1; i > 0; i--) if (a[i] !== b[i]) return b[i] - a[i];
  return 0;
}

export function dividesMonomial(divisor: Exponents, monomial: Exponents): boolean {
  return divisor.every((e, i) => e <= monomial[i]);
}
