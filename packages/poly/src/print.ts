import { gcd } from '@sos/rational';
import type { Coefficients } from './coefficients.js';
import type { Exponents } from './monomial.js';

/** Expanded text such as `3/4*x^2*y-x+1`, in the strict grammar of certificates. Terms keep their order. */
export function printTerms(
  variables: readonly string[],
  exponents: readonly Exponents[],
  numerators: Coefficients,
  denominator: bigint,
): string {
  const shared = sharedFactor(numerators, denominator);
  const denominators = new Map<bigint, string>([[denominator, '']]);
  const terms = numerators.map((numerator, index) => {
    if (numerator === 0n) return '';
    const common = gcd(shared, numerator);
    if (!denominators.has(common)) denominators.set(common, `/${denominator / common}`);
    const coefficient = `${(numerator < 0n ? -numerator : numerator) / common}${denominators.get(common)}`;
    const powers = exponents[index].flatMap((e, i) => (e === 0 ? [] : e === 1 ? variables[i] : `${variables[i]}^${e}`));
    const factors = coefficient === '1' && powers.length > 0 ? powers : [coefficient, ...powers];
    return (numerator < 0n ? '-' : '+') + factors.join('*');
  });
  const text = terms.join('');
  return text.startsWith('+') ? text.slice(1) : text || '0';
}

/** The part of the denominator that some numerator shares. It is mostly small, so one long gcd serves all terms. */
function sharedFactor(numerators: Coefficients, denominator: bigint): bigint {
  let product = 1n % denominator;
  for (const numerator of numerators) {
    if (product === 0n) break;
    if (numerator !== 0n) product = (product * numerator) % denominator;
  }
  return gcd(denominator, product);
}
