import type { Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import type { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { productEffort, type Work } from '@sos/runtime/internal';

export interface Polishing {
  readonly bits: number;
  readonly steps: number;
  readonly stopWhenNegative?: boolean;
}

/** A leap is this many full Newton steps, whether or not they lower f. */
const LEAP = 16;

interface Sample {
  readonly x: readonly Float[];
  readonly value: Float;
}

/** Newton's method in high precision, for dips that doubles cannot see. */
export async function polish(
  f: Polynomial,
  start: readonly Rational[],
  { bits, steps, stopWhenNegative = false }: Polishing,
  work: Work,
): Promise<Rational[]> {
  // The Hessian is written down in one go, with a pass over the terms for each entry.
  await work.spend((f.variables.length ** 3 * (1 + f.numerators.length / f.variables.length)) / 20);
  const newton = new Newton(f, bits, work);
  let best = await newton.sample(start.map((coordinate) => Float.from(coordinate, bits)));
  let mayLeap = true;
  for (let step = 0; step < steps && !(stopWhenNegative && best.value.sign() < 0); step++) {
    const { lowest, shortened } = await newton.searchLine(best);
    let next = lowest;
    // In a curved valley a full step climbs the wall and the next comes back down, much further along.
    if (shortened && mayLeap) {
      next = lower(lowest, await newton.leap(best));
      mayLeap = next !== lowest;
    }
    if (next.value.compare(best.value) >= 0) break;
    const gain = best.value.sub(next.value).log2() - best.value.log2();
    best = next;
    // A positive value that no longer moves will not turn negative.
    if (gain < (stopWhenNegative ? -24 : -1.5 * bits)) break;
  }
  return best.x.map((coordinate) => coordinate.toRational());
}

function lower(a: Sample, b: Sample): Sample {
  return b.value.compare(a.value) < 0 ? b : a;
}

class Newton {
  readonly #f: Polynomial;
  readonly #gradient: readonly Polynomial[];
  readonly #hessian: readonly (readonly Polynomial[])[];

  constructor(
    f: Polynomial,
    private readonly bits: number,
    private readonly work: Work,
  ) {
    this.#f = f.scale(f.denominator);
    this.#gradient = this.#f.gradient();
    this.#hessian = this.#gradient.map((partial, i) =>
      f.variables.slice(0, i + 1).map((name) => partial.derivative(name)),
    );
  }

  async sample(x: readonly Float[]): Promise<Sample> {
    return { x, value: (await this.#values(x, [this.#f]))[0] };
  }

  async searchLine(from: Sample): Promise<{ lowest: Sample; shortened: boolean }> {
    const direction = await this.#direction(from.x);
    let lowest = await this.#move(from, direction, Float.of(1n));
    const shortened = lowest.value.compare(from.value) >= 0;
    // Toward a minimum as flat as x⁴ or x⁶, Newton's step is a third or a fifth of the way.
    for (const length of shortened ? [] : [3n, 5n, 7n]) {
      const longer = await this.#move(from, direction, Float.of(length));
      if (lower(lowest, longer) === lowest) break;
      lowest = longer;
    }
    for (let shift = 1; shift <= 128 && lowest.value.compare(from.value) >= 0; shift += 1 + (shift >> 1)) {
      lowest = await this.#move(from, direction, Float.of(1n, -shift));
    }
    return { lowest, shortened };
  }

  /** The lowest point on the way. */
  async leap(from: Sample): Promise<Sample> {
    let [here, lowest] = [from, from];
    for (let step = 0; step < LEAP && !(here.value.log2() > from.value.log2() + 4 * this.bits); step++) {
      here = await this.#move(here, await this.#direction(here.x), Float.of(1n));
      lowest = lower(lowest, here);
    }
    return lowest;
  }

  #move({ x }: Sample, direction: readonly Float[], length: Float): Promise<Sample> {
    const moved = x.map((coordinate, i) => coordinate.sub(direction[i].mul(length)).round(this.bits));
    // A coordinate that converges to 0 would double its exponent with every step, and exact sums with it.
    return this.sample(moved.map((coordinate) => (coordinate.log2() < -8 * this.bits ? Float.ZERO : coordinate)));
  }

  async #direction(x: readonly Float[]): Promise<Float[]> {
    const matrix: Float[][] = [];
    for (const row of this.#hessian) matrix.push(await this.#values(x, row));
    await this.work.spend(3 * x.length ** 2);
    const gradient = await this.#values(x, this.#gradient);
    return (await import('./newton-step.js')).newtonStep(matrix, gradient, this.bits, this.work);
  }

  async #values(x: readonly Float[], polynomials: readonly Polynomial[]): Promise<Float[]> {
    const { degree, numerators } = this.#f;
    const termEffort =
      (1 + degree / 2) * (0.15 + productEffort((this.bits * degree) / 2 + maxBits(numerators), this.bits));
    await this.work.spend(2 + termEffort * polynomials.reduce((terms, p) => terms + p.numerators.length, 0));
    const powers = x.map(() => new Map<number, Float>());
    return polynomials.map((p) => evaluate(p, x, powers));
  }
}

/** Exactly, for integer coefficients. `powers` keeps the powers of each coordinate. */
function evaluate(p: Polynomial, x: readonly Float[], powers: readonly Map<number, Float>[]): Float {
  let sum = Float.ZERO;
  p.exponents.forEach((monomial, k) => {
    let term = Float.of(p.numerators[k]);
    monomial.forEach((e, i) => {
      if (e === 0) return;
      if (!powers[i].has(e)) powers[i].set(e, Float.of(x[i].mantissa ** BigInt(e), x[i].exponent * e));
      term = term.mul(powers[i].get(e)!);
    });
    sum = sum.add(term);
  });
  return sum;
}
