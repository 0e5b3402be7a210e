import { UnivariatePolynomial } from '@sos/poly';
import { bitLength, Rational } from '@sos/rational';
import type { AlgebraicPointProof } from '@sos/verify';
import { encloseOperation, type Enclosure } from '@sos/verify/internal';
import { readRational, readUnivariate } from '../goal.js';
import { isNarrow, shortened } from './enclosure.js';
import { smallRelations } from './relation.js';

/** A polynomial of a higher degree, or with more bits in all, would tell a reader nothing. */
const [MOST_DEGREE, MOST_BITS] = [12, 300];
/** A relation that holds by chance has about as many bits as the number that it was found from. */
const SPARE_BITS = 64;

/** The point N(t)/D(t) at the one root of w in an interval, where w changes sign and D does not vanish. */
export class AlgebraicPoint {
  readonly #w: UnivariatePolynomial;
  readonly #denominator: UnivariatePolynomial;
  readonly #numerators: readonly UnivariatePolynomial[];
  readonly #polynomials = new Map<number, UnivariatePolynomial | undefined>();
  readonly #rationals = new Map<number, Rational | undefined>();
  #ends: Enclosure;
  /** The bits that the next secant is expected to gain. */
  #gain = 2;

  constructor({ w, interval, denominator, numerators }: Omit<AlgebraicPointProof, 'kind'>) {
    [this.#w, this.#denominator, ...this.#numerators] = [w, denominator, ...numerators].map(readUnivariate);
    const ends = interval.map(readRational);
    const root =
      this.#w.degree === 1
        ? this.#w.coefficient(0).div(this.#w.coefficient(1)).neg()
        : ends.find((end) => this.#w.signAt(end) === 0);
    this.#ends = root ? [root, root] : [ends[0], ends[1]];
  }

  /** Bounds that agree in their leading bits. */
  coordinate(index: number, bits: number): Enclosure {
    if (!this.#rationals.has(index)) this.#rationals.set(index, this.#plainRational(index));
    const rational = this.#rationals.get(index);
    if (rational) return [rational, rational];
    for (; ; this.#narrow()) {
      const parts = [this.#numerators[index], this.#denominator].map((p) => shortened(this.#enclose(p), bits + 8));
      const ends = encloseOperation('quotient', parts);
      if (ends && isNarrow(ends, bits)) return shortened(ends, bits + 8);
    }
  }

  /** The coordinate's minimal polynomial, if that is small. It is guessed from digits, and confirmed exactly. */
  polynomialOf(index: number): UnivariatePolynomial | undefined {
    if (!this.#polynomials.has(index)) this.#polynomials.set(index, this.#findPolynomial(index));
    return this.#polynomials.get(index);
  }

  /** Whether each of the first coordinates has a closed form. */
  isQuadratic(count: number): boolean {
    return this.#numerators.slice(0, count).every((_, i) => (this.polynomialOf(i)?.degree ?? Infinity) <= 2);
  }

  /** Which of the real roots of its polynomial p the coordinate is. */
  placeAmongRoots(index: number, p: UnivariatePolynomial): { below: number; all: number } {
    for (let bits = 64; ; bits *= 2) {
      const [first, last] = this.coordinate(index, bits).map((end) => countRoots(p, end));
      if (last.below - first.below <= 1) return first;
    }
  }

  #plainRational(index: number): Rational | undefined {
    const [N, D] = [this.#numerators[index], this.#denominator];
    if (this.#vanishes(N)) return Rational.ZERO;
    return N.degree === D.degree ? N.exactQuotient(D)?.coefficient(0) : undefined;
  }

  /** By the mean value theorem, with the slope bounded term by term. */
  #enclose(p: UnivariatePolynomial): Enclosure {
    const [lower, upper] = this.#ends;
    const [least, most] = shortened(this.#ends, 16);
    const majorant = UnivariatePolynomial.of(
      p.numerators.map((c) => (c < 0n ? -c : c)),
      p.denominator,
    );
    const slope = majorant.derivative().evaluate(most.compare(least.neg()) > 0 ? most : least.neg());
    const [value, error] = [p.evaluate(lower), slope.mul(upper.sub(lower))];
    return [value.sub(error), value.add(error)];
  }

  #findPolynomial(index: number): UnivariatePolynomial | undefined {
    const [N, D] = [this.#numerators[index], this.#denominator];
    const bits = MOST_BITS + SPARE_BITS;
    const degree = Math.min(this.#w.degree, MOST_DEGREE);
    const size = bitLength(this.coordinate(index, 64)[0].trunc());
    if (size > MOST_BITS) return undefined;
    const [value] = this.coordinate(index, bits + size * degree + 8);
    for (const coefficients of smallRelations(value, bits, degree)) {
      if (coefficients.reduce((sum, c) => sum + bitLength(c), 0) > MOST_BITS) continue;
      const p = UnivariatePolynomial.of(coefficients).primitive();
      const atPoint = p.numerators.reduceRight(
        (sum, c, k) => sum.mul(N).add(D.pow(p.degree - k).scale(c)),
        N.scale(0n),
      );
      if (p.degree > 0 && this.#vanishes(atPoint)) return p;
    }
    return undefined;
  }

  /** A common factor with w has no other root in the interval, and no multiple one. */
  #vanishes(p: UnivariatePolynomial): boolean {
    const common = p.gcd(this.#w);
    return common.signAt(this.#ends[0]) * common.signAt(this.#ends[1]) <= 0;
  }

  /** Abbott's quadratic interval refinement: cuts on both sides of the secant's root, and then in the middle. */
  #narrow(): void {
    const [lower, upper] = this.#ends;
    if (this.#w.signAt(0n) === 0) this.#cutAt(Rational.ZERO);
    const [below, above] = [this.#w.evaluate(lower), this.#w.evaluate(upper)];
    const cells = 1n << BigInt(this.#gain);
    const [step, guess] = [upper.sub(lower).div(cells), below.mul(cells).div(below.sub(above)).round()];
    for (const cell of [guess - 1n, guess + 1n]) this.#cutAt(lower.add(step.mul(cell)));
    const isHit = this.#ends[1].sub(this.#ends[0]).compare(step.mul(2n)) <= 0;
    this.#gain = isHit ? 2 * this.#gain : Math.max(2, this.#gain / 2);
    this.#cutAt(this.#ends[0].add(this.#ends[1]).div(2n));
  }

  #cutAt(t: Rational): void {
    const [lower, upper] = this.#ends;
    if (t.compare(lower) <= 0 || t.compare(upper) >= 0) return;
    const side = this.#w.signAt(t) * this.#w.signAt(lower);
    this.#ends = [side < 0 ? lower : t, side > 0 ? upper : t];
  }
}

/** How many real roots of the square-free p lie below x, and how many there are in all, by Sturm's theorem. */
function countRoots(p: UnivariatePolynomial, x: Rational): { below: number; all: number } {
  const chain = [p, p.derivative()];
  while (chain.at(-1)!.degree > 0) {
    const { remainder } = chain.at(-2)!.divide(chain.at(-1)!);
    chain.push(remainder.primitive().scale(-BigInt(remainder.leadingCoefficient().sign())));
  }
  const changes = (signOf: (q: UnivariatePolynomial) => number): number =>
    chain
      .map(signOf)
      .filter((sign) => sign !== 0)
      .filter((sign, i, signs) => i > 0 && sign !== signs[i - 1]).length;
  const farLeft = changes((q) => q.leadingCoefficient().sign() * (-1) ** q.degree);
  return { below: farLeft - changes((q) => q.signAt(x)), all: farLeft - changes((q) => q.leadingCoefficient().sign()) };
}
