import { Grading, type Sum, type Summand } from '@sos/multivsos/internal';
import { Polynomial } from '@sos/poly';
import { leadingCoefficient } from '../../kernel/signs.js';
import { partsOf } from '../algebra/radicals.js';

/**
 * The same sum, made homogeneous by an equality such as a + b + c = 3, if the degrees allow. That keeps its symmetry,
 * which solving for a variable would not. All polynomials change only by multiples of that equality.
 */
export function homogenised(sum: Sum): Sum {
  const grading = new Grading(sum);
  const uneven = sum.equalities.filter((h) => !grading.isHomogeneous(h));
  const layersOf = (p: Polynomial): Polynomial[] => partsOf(p, (monomial) => String(grading.ofMonomial(monomial)));
  const [form, constant, ...others] = uneven.length === 1 ? layersOf(uneven[0]) : [];
  if (!constant?.isConstant() || others.length > 0) return sum;
  const unit = form.scale(leadingCoefficient(constant).inverse().neg());
  const step = grading.of(unit);

  let possible = true;
  const raised = (p: Polynomial, by: number): Polynomial => {
    const power = Math.round(by / step);
    possible &&= Math.abs(by / step - power) < 1e-9;
    return possible ? p.mul(unit.pow(power)) : p;
  };
  const even = (p: Polynomial): Polynomial =>
    Polynomial.sum([p.scale(0n), ...layersOf(p).map((layer) => raised(layer, grading.of(p) - grading.of(layer)))]);
  const parts = sum.summands.map(({ numerator, divisor, root }): Summand => ({
    numerator: even(numerator),
    divisor: even(divisor),
    root: root && { ...root, radicand: even(root.radicand) },
  }));
  const inequalities = sum.inequalities.map(even);

  // A root can take up part of a step inside its radicand. The degree must be an integer, and the summands without a root fix it.
  const degrees = parts.flatMap((part) => (part.numerator.isZero() ? [] : grading.ofSummand(part)));
  const isMultiple = (x: number, of: number): boolean => Math.abs(x / of - Math.round(x / of)) < 1e-9;
  const reaches = (part: Summand, degree: number): boolean =>
    part.numerator.isZero() || isMultiple(degree - grading.ofSummand(part), step / (part.root?.index ?? 1));
  const lowest = Math.ceil(Math.max(...degrees) - 1e-9);
  const degree = Array.from({ length: step }, (_, k) => lowest + k).find((each) =>
    parts.every((part) => reaches(part, each)),
  );
  if (degree === undefined) return sum;
  const summands = parts.map((part): Summand => {
    if (part.numerator.isZero()) return part;
    const missing = degree - grading.ofSummand(part);
    const whole = step * Math.floor(missing / step + 1e-9);
    const root = part.root && {
      ...part.root,
      radicand: raised(part.root.radicand, (missing - whole) * part.root.index),
    };
    return { ...part, numerator: raised(part.numerator, whole), root };
  });
  return possible
    ? { ...sum, summands, inequalities, equalities: sum.equalities.filter((h) => h !== uneven[0]), unit }
    : sum;
}
