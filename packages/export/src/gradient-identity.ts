import { quotientRing, type QuotientRing } from '@sos/groebner/internal';
import { Polynomial, type UnivariatePolynomial, type WeightedSquare } from '@sos/poly';
import { maxBits, termProductEffort } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';

/** f = Σ weight·base² + Σ cofactorsᵢ·∂f/∂xᵢ, in f's own variables. It has been checked by expansion. */
export interface GradientIdentity {
  readonly kind: 'identity';
  readonly squares: readonly WeightedSquare<Polynomial>[];
  /** One for each variable. */
  readonly cofactors: readonly Polynomial[];
}

/** The squares equal f at the critical points, but not modulo the gradient ideal. So that is not radical, as the paper asks. */
export interface NotRadical {
  readonly kind: 'not-radical';
}

/**
 * The theorem of Magron, Safey El Din and Vu, from squares in t = form·x whose sum is f at every critical point.
 *
 * With δ critical points the bases have a degree of about δ·deg f/2, and cofactors of twice that degree would be dense in all
 * variables. So a base gives way to its normal form modulo the gradient, if that has a lower degree.
 */
export async function gradientIdentity(
  f: Polynomial,
  form: readonly Rational[],
  onCurve: readonly WeightedSquare<UnivariatePolynomial>[],
  work: Work,
): Promise<GradientIdentity | NotRadical> {
  const ring = await quotientRing(f.gradient(), work);
  const t = Polynomial.sum(f.variables.map((name, i) => Polynomial.variable(name, f.variables).scale(form[i])));
  const powers = await powersIn(ring, t, Math.max(0, ...onCurve.map(({ base }) => base.degree)));

  const squares: WeightedSquare<Polynomial>[] = [];
  let rest = f;
  for (const [done, { weight, base: inT }] of onCurve.entries()) {
    work.stage('reducing the squares modulo the gradient', done, onCurve.length);
    const reduced = await combine(inT, (k) => powers[k], work);
    const base = reduced.degree < inT.degree ? reduced : await combine(inT, (k) => t.pow(k), work);
    if (base.isZero()) continue;
    squares.push({ weight, base });
    await work.spend(termProductEffort(base, base));
    rest = await plus(rest, base.mul(base).scale(weight.neg()), work);
  }
  const cofactors = await ring.cofactorsOf(rest);
  return cofactors ? { kind: 'identity', squares, cofactors } : { kind: 'not-radical' };
}

async function powersIn(ring: QuotientRing, t: Polynomial, degree: number): Promise<Polynomial[]> {
  const powers = [await ring.reduce(t.pow(0))];
  while (powers.length <= degree) powers.push(await ring.reduce(powers.at(-1)!.mul(t)));
  return powers;
}

/** p with `power(k)` for tᵏ. */
async function combine(p: UnivariatePolynomial, power: (k: number) => Polynomial, work: Work): Promise<Polynomial> {
  let sum = power(0).scale(0n);
  for (const [k, coefficient] of p.numerators.entries()) {
    if (coefficient !== 0n) sum = await plus(sum, power(k).scale(coefficient), work);
  }
  return sum.scale(Rational.of(1n, p.denominator));
}

/** A sum is put in lowest terms, and a gcd costs as much as some dozens of products. */
async function plus(a: Polynomial, b: Polynomial, work: Work): Promise<Polynomial> {
  const bits = Math.max(...[a, b].map(({ numerators, denominator }) => maxBits([...numerators, denominator])));
  await work.spend(5 + (30 + a.numerators.length + b.numerators.length) * productEffort(bits, bits));
  return a.add(b);
}
