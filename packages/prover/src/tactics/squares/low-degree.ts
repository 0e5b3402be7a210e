import { Polynomial, type UnivariatePolynomial, type WeightedSquare } from '@sos/poly';
import {
  constantTerm,
  degreeOfPowers,
  fromPowers,
  layersOf,
  monomialLength,
  powersOf,
  type Powers,
} from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import {
  coordinatesOf,
  valueAt,
  proved,
  refuted,
  withoutUnusedVariables,
  type Finding,
  type Point,
} from '../../kernel/finding.js';
import { squaresProof } from '../../kernel/write-parts.js';

/** The answers that need no search: constants, and odd degrees. */
export function decideByDegree(f: Polynomial): Finding | undefined {
  if (f.isConstant()) return decideByTerms(f) ?? refuted(new Map());
  if (f.degree % 2 === 0) return undefined;
  if (constantTerm(f).sign() < 0) return refuted(new Map());
  const direction = pointWhereNonzero(f.homogeneousPart(f.degree));
  const distance = farNegativePoint(valuesBy(f, direction, degreeOfPowers));
  return refuted(new Map([...direction].map(([name, x]) => [name, x.mul(distance)])));
}

/** Every term is a square, or some variable has an odd degree. */
export function decideByTerms(f: Polynomial): Finding | undefined {
  const monomials = powersOf(f);
  if (
    f.numerators.every((c) => c > 0n) &&
    monomials.every((powers) => powers.every((n, k) => k % 2 === 0 || n % 2 === 0))
  ) {
    const rootOf = (powers: Powers): Polynomial =>
      fromPowers(f.variables, [powers.map((n, k) => (k % 2 === 0 ? n : n / 2))], [1n]);
    const weightOf = (t: number): Rational => Rational.of(f.numerators[t], f.denominator);
    return proved(squaresProof(monomials.map((powers, t) => ({ weight: weightOf(t), base: rootOf(powers) }))));
  }
  const degrees = f.variables.map(() => 0);
  for (const powers of monomials) {
    for (let k = 0; k < powers.length; k += 2) degrees[powers[k]] = Math.max(degrees[powers[k]], powers[k + 1]);
  }
  const odd = f.variables.find((_, i) => degrees[i] % 2 === 1);
  return odd === undefined ? undefined : refuted(negativePointAlong(f, odd));
}

/** Completes the square, one variable at a time. */
export async function decideQuadratic(f: Polynomial, work: Work): Promise<Finding> {
  const squares: (WeightedSquare<Polynomial> & { variable: string })[] = [];
  // A term joins the rest with its first variable, so that a sparse f costs no more than its terms.
  const waiting = byFirstVariable(f);
  let rest = waiting.pop()!;
  let point: Point | undefined;
  for (const [i, variable] of f.variables.entries()) {
    rest = rest.add(waiting[i]);
    const slope = rest.derivative(variable);
    if (slope.isZero()) continue;
    await work.spend(
      1 + 0.1 * monomialLength(f.variables.length, 2) * (rest.numerators.length + slope.numerators.length ** 2),
    );
    const curvature = constantTerm(slope.derivative(variable));
    if (curvature.sign() <= 0) {
      point = negativePointAlong(Polynomial.sum([rest, ...waiting.slice(i + 1)]), variable);
      break;
    }
    const base = slope.primitive();
    const weight = curvature.div(constantTerm(base.derivative(variable)).pow(2).mul(2n));
    squares.push({ weight, base, variable });
    rest = rest.sub(base.mul(base).scale(weight));
  }
  if (!point && constantTerm(rest).sign() >= 0) {
    return proved(squaresProof([...squares, { weight: constantTerm(rest), base: Polynomial.constant(1n) }]));
  }
  // The rest is negative at the point. Each square can be made zero by its own variable, the last one first.
  const coordinates = new Map(point);
  for (const { base, variable } of squares.reverse()) {
    coordinates.delete(variable);
    const value = valueAt(withoutUnusedVariables(base), coordinates);
    coordinates.set(variable, value.div(constantTerm(base.derivative(variable))).neg());
  }
  return refuted(coordinates);
}

/** For each variable, the terms in which it comes first, and then the constant. */
function byFirstVariable(f: Polynomial): Polynomial[] {
  const [monomials, groups] = [powersOf(f), [...f.variables, ''].map((): number[] => [])];
  monomials.forEach((powers, t) => groups[powers[0] ?? f.variables.length].push(t));
  return groups.map((terms) =>
    fromPowers(
      f.variables,
      terms.map((t) => monomials[t]),
      terms.map((t) => f.numerators[t]),
      f.denominator,
    ),
  );
}

/** Small integers at which the non-zero p does not vanish. */
export function pointWhereNonzero(p: Polynomial): Point {
  const point = new Map<string, Rational>();
  // Most variables can be 0: those of one term are enough.
  const monomials = powersOf(p);
  const shortest = monomials.reduce((best, powers) => (powers.length <= best.length ? powers : best));
  const used = new Set(shortest.filter((_, k) => k % 2 === 0));
  const inside = p.numerators.map((c, t) => (monomials[t].every((n, k) => k % 2 === 1 || used.has(n)) ? c : 0n));
  let rest = withoutUnusedVariables(fromPowers(p.variables, monomials, inside, p.denominator));
  for (const name of rest.variables) {
    let value = 0n;
    while (rest.substitute({ [name]: value }).isZero()) value = value > 0n ? -value : 1n - value;
    rest = rest.substitute({ [name]: value });
    point.set(name, Rational.from(value));
  }
  return point;
}

/** For a variable whose highest power is odd, or has a negative constant for its coefficient. */
function negativePointAlong(f: Polynomial, variable: string): Point {
  const index = f.variables.indexOf(variable);
  const [[, leading]] = layersOf(f, index);
  const others = pointWhereNonzero(leading);
  const exponentIn = (powers: Powers): number => powers.find((_, k) => k % 2 === 1 && powers[k - 1] === index) ?? 0;
  const line = valuesBy(f, new Map([...others, [variable, Rational.ONE]]), exponentIn);
  return new Map([...others, [variable, farNegativePoint(line)]]);
}

/** Σ (the term's value at the point)·tᵖᵒʷᵉʳ over the terms of f. */
function valuesBy(f: Polynomial, point: Point, powerOf: (powers: Powers) => number): UnivariatePolynomial {
  const coordinates = coordinatesOf(point, f.variables);
  const terms = powersOf(f).map((powers, t) => ({
    exponents: [powerOf(powers)],
    coefficient: powers.reduce(
      (value, n, k) => (k % 2 === 1 ? value.mul(coordinates[powers[k - 1]].pow(n)) : value),
      Rational.of(f.numerators[t], f.denominator),
    ),
  }));
  return Polynomial.fromTerms(['t'], terms).toUnivariate();
}

/** For a polynomial that falls to −∞ on one side. */
function farNegativePoint(p: UnivariatePolynomial): Rational {
  for (let bits = 0; ; bits += 1 + (bits >> 2)) {
    const found = [1n << BigInt(bits), -1n << BigInt(bits)].find((x) => p.signAt(x) < 0);
    if (found !== undefined) return Rational.from(found);
  }
}
