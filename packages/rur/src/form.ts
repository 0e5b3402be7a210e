import type { RationalVector } from '@sos/modular/internal';
import { lcm, Rational, SosError, type RationalLike } from '@sos/rational';

/** The coefficients of a linear form in the unknowns. */
export type Form = readonly Rational[];

/** The variable whose numerator follows from the others and the form, and so is never lifted. */
export function dependentVariable(form: Form): number {
  return form.findIndex((c) => !c.isZero());
}

export function powersOf(j: number, length: number): Form {
  return Array.from({ length }, (_, i) => Rational.from(BigInt(j) ** BigInt(i)));
}

export function overOneDenominator(form: Form): RationalVector {
  const denominator = form.reduce((multiple, c) => lcm(multiple, c.denominator), 1n);
  return { numerators: form.map((c) => c.numerator * (denominator / c.denominator)), denominator };
}

export function readForm(coefficients: readonly RationalLike[], unknowns: number): Form {
  if (!Array.isArray(coefficients) || coefficients.length !== unknowns) {
    throw new SosError('invalid-argument', `the form needs ${unknowns} coefficients, one for each variable`);
  }
  const form = coefficients.map((c: RationalLike) => Rational.from(c));
  if (unknowns > 0 && dependentVariable(form) < 0) throw new SosError('invalid-argument', 'the form is zero');
  return form;
}
