import { compareGrevlex, type Exponents } from '@sos/poly/internal';
import { Random } from '@sos/runtime/internal';

export function multiplyMonomials(a: Exponents, b: Exponents): Exponents {
  return a.map((e, i) => e + b[i]);
}

export function weightedDegree(monomial: Exponents, weights: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < monomial.length; i++) sum += monomial[i] * weights[i];
  return sum;
}

/**
 * Numbers the monomials up to a degree so that the key of a product is the sum of the keys. With many variables
 * this is a hash. A rare collision then loses a proof and no more, since each identity is confirmed exactly.
 */
export function monomialKeys(variables: number, degree: number): (monomial: Exponents) => number {
  const random = new Random(0);
  const radix = Math.max(degree, 1) + 1;
  const exact = radix ** variables < 2 ** 52;
  const weights = Array.from({ length: variables }, (_, i) => (exact ? radix ** i : random.int(2 ** 52 / radix)));
  return (monomial) => weightedDegree(monomial, weights);
}

export interface MonomialRange {
  /** The greatest power of each variable. */
  readonly powers: readonly number[];
  readonly lowestDegree: number;
  readonly highestDegree: number;
  /** Must also hold for every divisor of a monomial for which it holds. */
  readonly allows?: (monomial: Exponents) => boolean;
}

/** The monomials in the range, in falling order, or `undefined` if there are more than `limit`. */
export function monomialsIn(
  { powers, lowestDegree, highestDegree, allows }: MonomialRange,
  limit: number,
): Exponents[] | undefined {
  const found: Exponents[] = [];
  const current = powers.map(() => 0);
  const usable = [...powers.keys()].filter((i) => powers[i] > 0);
  let visitsLeft = 100 * limit;
  const extend = (first: number, degree: number): boolean => {
    if (degree >= lowestDegree) found.push([...current]);
    if (found.length > limit || visitsLeft-- < 0) return false;
    for (let k = first; k < usable.length && degree < highestDegree; k++) {
      const i = usable[k];
      while (current[i] < powers[i] && degree + current[i] < highestDegree) {
        current[i]++;
        if (allows && !allows(current)) break;
        if (!extend(k + 1, degree + current[i])) return false;
      }
      current[i] = 0;
    }
    return true;
  };
  return extend(0, 0) ? found.sort((a, b) => compareGrevlex(b, a)) : undefined;
}
