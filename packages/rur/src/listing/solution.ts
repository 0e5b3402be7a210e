import { logModulus } from '@sos/numeric/roots';
import { Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { bitLength, Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { abs, partialEuclid } from '@sos/rational/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { accuracyOf, intervalOf, pointInterval, type Disc, type Interval } from './discs.js';
import type { Zero } from './zero.js';

/** One solution, its coordinates in the order of the variables. The ends of an interval are equal just if that part is exact. */
export interface ListedSolution {
  /** The real parts. */
  readonly real: readonly Interval[];
  /** It is absent for a real solution. */
  readonly imaginary?: readonly Interval[];
  /** It is present where complex solutions were asked for. */
  readonly multiplicity?: number;
}

/** re + i·im */
type Exact = readonly [re: Rational, im: Rational];

/** An irrational coordinate passes for a fraction about once in 2³², and is then turned down exactly. */
const SPARE_BITS = 32;
const [SHORT_DENOMINATOR_BITS, BRIEF_EFFORT] = [16, 200_000];

/** The signs and the digits at one solution. */
export class Solution {
  #exact: readonly (Exact | undefined)[] | undefined;

  constructor(
    readonly zero: Zero,
    private readonly variables: readonly string[],
    /** Every rational coordinate is found, if its denominator has no more bits. Without this, short ones are sought briefly. */
    private readonly denominatorBits: number | undefined,
  ) {}

  /** The exact sign of a polynomial in some of the variables, at a real solution. */
  async signOf(polynomial: Polynomial, work: Work): Promise<number> {
    const p = polynomial.withVariables(this.variables);
    const seen = await this.#signWithin(p, -24, work);
    if (seen) return seen;
    const known = (await this.#exactCoordinates(work)).flatMap((value, i) =>
      value ? [[this.variables[i], value[0]] as const] : [],
    );
    const rest = p.substitute(Object.fromEntries(known));
    if (rest.isConstant()) return Math.sign(Number(rest.numerators[0] ?? 0n));
    for (let bits = 256; ; bits *= 2) {
      const sign = await this.#signWithin(rest, -bits, work);
      if (sign) return sign;
      const pins = known.map(([name, value]) => Polynomial.variable(name, this.variables).sub(value));
      if (bits === 256 && (await this.zero.vanishes([...pins, rest], work))) return 0;
    }
  }

  /** Each part exactly, or to so many digits. One that is 0 to those digits of its coordinate gets an interval around 0. */
  async listed(digits: number, work: Work): Promise<ListedSolution> {
    const exact = await this.#exactCoordinates(work);
    const bits = Math.ceil(digits * Math.log2(10)) + 3;
    const discs = await this.#accurate(this.zero.isReal ? bits : 2 * bits, exact, work);
    const partsOf = (part: 're' | 'im'): Interval[] =>
      discs.map(({ z, logRadius }, i) => {
        if (exact[i]) return pointInterval(exact[i][part === 're' ? 0 : 1]);
        const [size, negligible] = [z[part].log2(), logModulus(z) - bits];
        return intervalOf(z[part], logRadius, size < negligible ? negligible : size - bits - 16);
      });
    return { real: partsOf('re'), ...(!this.zero.isReal && { imaginary: partsOf('im') }) };
  }

  /** Discs with so many bits of each coordinate that is not exact. */
  async #accurate(bits: number, exact: readonly unknown[], work: Work): Promise<Disc[]> {
    for (let logRadius = -24; ;) {
      const discs = await this.zero.around(logRadius, work);
      // The brief test of a 0 may have been given up.
      const isTakenForZero = (disc: Disc): boolean =>
        !this.denominatorBits && logRadius < -1000 && accuracyOf(disc) <= 1;
      const open = discs.filter((disc, i) => !exact[i] && accuracyOf(disc) < bits && !isTakenForZero(disc));
      if (open.length === 0) return discs;
      const wanted = open.map((disc) =>
        accuracyOf(disc) > 1 ? logModulus(disc.z) - bits - 1 : 2 * Math.min(logRadius, disc.logRadius),
      );
      logRadius = Math.floor(Math.min(...wanted));
    }
  }

  /** Fractions that the coordinates are very near to are tested, first all together. */
  async #exactCoordinates(work: Work): Promise<readonly (Exact | undefined)[]> {
    if (this.#exact) return this.#exact;
    const { zero, variables } = this;
    if (zero.exact) return (this.#exact = zero.exact.map((x) => [x, Rational.ZERO]));
    const bits = this.denominatorBits ?? SHORT_DENOMINATOR_BITS;
    const discs = await zero.around(-2 * bits - SPARE_BITS, work);
    await work.spend(discs.length * (5 + bits / 10));
    const guesses = discs.map((disc) => guessAt(disc, bits));
    const pins = guesses.map(
      (guess, i) => guess && minimalPolynomial(guess, Polynomial.variable(variables[i], variables)),
    );
    const holds = async (polynomials: readonly Polynomial[]): Promise<boolean | undefined> =>
      withinEffort(work, this.denominatorBits ? Infinity : BRIEF_EFFORT, (part) => zero.vanishes(polynomials, part));
    const all = pins.filter((pin) => pin !== undefined);
    const together = all.length === 0 || (await holds(all));
    for (const [i, pin] of together ? [] : pins.entries()) {
      if (pin && (together === undefined || all.length === 1 || !(await holds([pin])))) guesses[i] = undefined;
    }
    return (this.#exact = guesses);
  }

  /** The sign of p on discs of this size, or 0 if they do not show it. */
  async #signWithin(p: Polynomial, logRadius: number, work: Work): Promise<number> {
    const discs = await this.zero.around(logRadius, work);
    await work.spend(10 + p.numerators.length * p.degree * (0.3 - logRadius / 500));
    const value = p.evaluate(discs.map(({ z }) => z.re.toRational())).mul(p.denominator);
    const reaches = discs.map(({ z }) => Math.max(z.re.log2(), logRadius) + 1);
    // A term moves by at most its degree, times its size, times the largest relative change of a factor.
    const drift = p.exponents.reduce((most, monomial) => {
      const shares = reaches.flatMap((reach, i) => (monomial[i] > 0 ? logRadius - reach : []));
      return Math.max(
        most,
        monomial.reduce((sum, e, i) => sum + e * reaches[i], Math.max(...shares)),
      );
    }, -Infinity);
    const error = drift + maxBits(p.numerators) + Math.log2(1 + p.numerators.length * Math.max(p.degree, 0));
    return bitLength(value.numerator) - bitLength(value.denominator) - 2 > error ? value.sign() : 0;
  }
}

function guessAt({ z }: Disc, bits: number): Exact | undefined {
  const re = fractionNear(z.re, bits);
  const im = re && fractionNear(z.im, bits);
  return im && [re, im];
}

/** The fraction with a denominator of so many bits that is within 2^(−2·bits − SPARE_BITS) of x, if there is one. */
function fractionNear(x: Float, bits: number): Rational | undefined {
  const places = 2 * bits + SPARE_BITS;
  const { remainder, s, t } = partialEuclid(1n << BigInt(places), abs(x.inUnits(-places)), bits + 1).current;
  return bitLength(t) <= bits && remainder <= 2n * abs(t) ? Rational.of(abs(s) * BigInt(x.sign()), abs(t)) : undefined;
}

/** Its other root is the conjugate, which is far from the guess. */
function minimalPolynomial([re, im]: Exact, x: Polynomial): Polynomial {
  return im.isZero() ? x.sub(re) : x.sub(re).pow(2).add(im.mul(im));
}

/** Both of a conjugate pair. */
export function withConjugate(solution: ListedSolution): ListedSolution[] {
  const imaginary = solution.imaginary?.map(({ lower, upper }) => ({ lower: upper.neg(), upper: lower.neg() }));
  return imaginary ? [solution, { ...solution, imaginary }] : [solution];
}

/** Real solutions come first. The order is lexicographic, by real part and then imaginary part, as far as the digits tell. */
export function compareSolutions(a: ListedSolution, b: ListedSolution): number {
  if (!a.imaginary !== !b.imaginary) return a.imaginary ? 1 : -1;
  const order = (x: Interval, y: Interval): number =>
    x.upper.compare(y.lower) < 0 ? -1 : y.upper.compare(x.lower) < 0 ? 1 : 0;
  for (let i = 0; i < a.real.length; i++) {
    const found = order(a.real[i], b.real[i]) || (a.imaginary ? order(a.imaginary[i], b.imaginary![i]) : 0);
    if (found) return found;
  }
  return 0;
}
