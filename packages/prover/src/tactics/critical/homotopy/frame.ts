import { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import { unlimitedArithmetic } from '@sos/verify/internal';
import { exactInverse } from '@sos/verify/internal/enclosures';

/** Variables zᵢ = (xᵢ − originᵢ)/2^scalesᵢ, in which f's critical points lie around 0 at a distance of about 1. */
export interface Frame {
  readonly origin: readonly Rational[];
  readonly scales: readonly number[];
  /** f in those variables, which keep their names. */
  readonly polynomial: Polynomial;
}

/** Another origin is tried only if it divides the terms of degree d − 1 by at least this. */
const WORTH_MOVING = 8n;

/** There is none unless each xᵢᵈ has a positive coefficient, as it does if the top form is definite. */
export async function frameOf(f: Polynomial, work: Work): Promise<Frame | undefined> {
  if (purePowers(f).some((coefficient) => coefficient <= 0n)) return undefined;
  const unmoved = scaled(f);
  const center = await centerOf(unmoved.polynomial, work);
  if (center) {
    const origin = center.map((z, i) => z.mul(Rational.from(2).pow(unmoved.scales[i])));
    const values = f.variables.map((x, i) => Polynomial.variable(x, f.variables).add(origin[i]));
    const moved = scaled((await unlimitedArithmetic(work).substitute(f, values)).withVariables(f.variables));
    if (moved.scales[0] < unmoved.scales[0] - 1) return { ...moved, origin };
  }
  return { ...unmoved, origin: f.variables.map(() => Rational.ZERO) };
}

/** A polynomial in the frame's variables, in f's own. */
export function outOfFrame(p: Polynomial, { origin, scales }: Frame): Polynomial {
  const values = p.variables.map(
    (x, i) => [x, Polynomial.variable(x, p.variables).sub(origin[i]).scale(Rational.from(2).pow(-scales[i]))] as const,
  );
  return p.substitute(Object.fromEntries(values)).withVariables(p.variables);
}

export function log2(integer: bigint): number {
  return Float.of(integer).log2();
}

function purePowers({ variables, exponents, numerators, degree }: Polynomial): bigint[] {
  return variables.map((_, i) => numerators[exponents.findIndex((e) => e[i] === degree)] ?? 0n);
}

/** First the pure powers are made alike. Then all is scaled together, until no lower term outweighs the top ones. */
function scaled(f: Polynomial): Omit<Frame, 'origin'> {
  const { variables, exponents, numerators, denominator, degree } = f;
  const pure = purePowers(f).map((coefficient) => -log2(coefficient) / degree);
  const largest = new Map<number, number>();
  exponents.forEach((monomial, term) => {
    const [own, size] = [totalDegree(monomial), log2(numerators[term]) + weighted(monomial, pure)];
    largest.set(own, Math.max(largest.get(own) ?? -Infinity, size));
  });
  // The constant does not move the critical points. It gives a scale only where nothing else does.
  const lower = [...largest].filter(([own]) => own < degree && (own > 0 || largest.size === 2));
  const reaches = lower.map(([own, size]) => (size - largest.get(degree)!) / (degree - own));
  const scales = pure.map((scale) => Math.round(scale + (reaches.length > 0 ? Math.max(...reaches) : 0)));

  const shifts = exponents.map((monomial) => weighted(monomial, scales));
  const least = shifts.reduce((a, b) => Math.min(a, b), 0);
  const shifted = numerators.map((c, term) => c << BigInt(shifts[term] - least));
  return { scales, polynomial: Polynomial.of(variables, exponents, shifted, denominator << BigInt(-least)) };
}

function weighted(monomial: readonly number[], weights: readonly number[]): number {
  return monomial.reduce((sum, e, i) => sum + e * weights[i], 0);
}

/** Moving the origin to a adds Σ aᵢ·∂F/∂xᵢ to the terms of degree d − 1, for the top form F. This a makes them least. */
async function centerOf(f: Polynomial, work: Work): Promise<Rational[] | undefined> {
  const whole = f.scale(f.denominator);
  const slopes = whole.homogeneousPart(f.degree).gradient().map(coefficientsOf);
  const next = coefficientsOf(whole.homogeneousPart(f.degree - 1));
  const gram = slopes.map((a) => slopes.map((b) => inner(a, b)));
  const zeros = gram.map(() => 0n);
  const inverse = await exactInverse(
    [...gram.map((row) => [...row, ...zeros]), ...gram.map((row) => [...zeros, ...row])],
    work,
  );
  if (!inverse) return undefined;
  const along = slopes.map((slope) => inner(slope, next));
  const center = inverse.rows.map((row) =>
    Rational.of(-along.reduce((sum, b, j) => sum + b * row[j], 0n), inverse.denominator),
  );
  const before = inner(next, next);
  const after = center.reduce((sum, a, i) => sum.add(a.mul(along[i])), Rational.from(before));
  return after.mul(WORTH_MOVING ** 2n).compare(before) < 0 ? center : undefined;
}

function coefficientsOf(p: Polynomial): Map<string, bigint> {
  return new Map(p.exponents.map((monomial, term) => [monomial.join(), p.numerators[term]]));
}

function inner(a: ReadonlyMap<string, bigint>, b: ReadonlyMap<string, bigint>): bigint {
  return [...a].reduce((sum, [monomial, c]) => sum + c * (b.get(monomial) ?? 0n), 0n);
}
