import type { Claim, Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { bitLength, type Rational } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';
import { meets } from '@sos/verify/internal';

/** An exact test of a point, which counts its own effort. */
export type Test = (point: readonly Rational[], work: Work) => Promise<boolean>;

export async function signAt(p: Polynomial, point: readonly Rational[], work: Work): Promise<number> {
  const bits = maxBits(p.numerators) + p.degree * heightOf(point);
  await work.spend(
    5 + point.length + p.numerators.length * (0.3 + p.degree * productEffort(bits / 2, bits / 8)) + bits / 20,
  );
  return p.evaluate(point).sign();
}

export function isNegative(f: Polynomial): Test {
  return async (point, work) => (await signAt(f, point, work)) < 0;
}

export function isCounterexample({ polynomial, constraints }: Claim): Test {
  return async (point, work) => {
    for (const constraint of constraints) {
      if (!meets(await signAt(constraint.polynomial, point, work), constraint.relation)) return false;
    }
    return (await signAt(polynomial, point, work)) < 0;
  };
}

/** The bits of all numerators and denominators. */
export function heightOf(point: readonly Rational[]): number {
  return point.reduce((sum, x) => sum + bitLength(x.numerator) + bitLength(x.denominator), 0);
}
