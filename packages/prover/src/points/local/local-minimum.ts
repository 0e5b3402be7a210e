import { balancingScales, FloatPolynomial, minimiseByGradients } from '@sos/numeric';
import { Polynomial, type Claim } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { polish } from './polish.js';
import { exactly } from '../rational/exactly.js';
import { polynomialsOf } from '../algebraic/algebraic-point.js';

/** A point that nearly meets the constraints, and is nearly a local minimum of f among such points. */
export interface LocalMinimum {
  readonly point: readonly Rational[];
  /** f there, as a fraction of Σ |term|. */
  readonly depth: number;
  /** The constraints that are 0 there, equalities included. */
  readonly active: readonly Polynomial[];
}

/** Local minima of a polynomial claim, in doubles. */
export class LocalSearch {
  readonly #scales: readonly number[];
  readonly #objective: FloatPolynomial;
  readonly #constraints: readonly FloatPolynomial[];

  constructor(private readonly claim: Claim) {
    const [f, ...constraints] = polynomialsOf(claim);
    // The constraints tell where the set is. f's constant term would only mislead.
    this.#scales = balancingScales(constraints.length > 0 ? constraints : [f]);
    this.#objective = FloatPolynomial.normalised(f, this.#scales);
    this.#constraints = constraints.map((g) => FloatPolynomial.normalised(g, this.#scales));
  }

  fromRandomStart(work: Work): Promise<LocalMinimum | undefined> {
    const spread = 2 ** (work.random.int(4) - 1) * (work.random.int(8) === 0 ? 30 : 1);
    // Many sets lie in the positive orthant, which a random start in many variables would miss.
    const fold = work.random.int(2) === 0 ? Math.abs : (x: number): number => x;
    const start = Float64Array.from(this.#scales, () => fold(spread * work.random.normal()));
    return this.#minimise(start, 10 ** work.random.int(4), work);
  }

  from(point: readonly Rational[], work: Work): Promise<LocalMinimum | undefined> {
    return this.#minimise(
      Float64Array.from(point, (x, i) => x.div(exactly(1, this.#scales[i])).toNumber()),
      1e4,
      work,
    );
  }

  async #minimise(start: Float64Array, firstPenalty: number, work: Work): Promise<LocalMinimum | undefined> {
    const constraints = this.#constraints.map((g, i) => ({
      g,
      isEquality: this.claim.constraints[i].relation === '=',
    }));
    const minimum = await minimiseByGradients(this.#objective, constraints, start, firstPenalty, work);
    if (!minimum) return undefined;
    const { x, isActive } = minimum;
    return {
      point: this.#scales.map((scale, i) => exactly(x[i], scale)),
      depth: this.#objective.valueAt(x) / (this.#objective.magnitude || 1),
      active: this.claim.constraints.filter((_, i) => isActive[i]).map(({ polynomial }) => polynomial),
    };
  }
}

/** The same minimum to about half of `bits`, by Newton's method on f plus an ever steeper penalty. */
export async function sharpen(
  f: Polynomial,
  { point, active }: LocalMinimum,
  bits: number,
  work: Work,
): Promise<readonly Rational[]> {
  if (active.length === 0) return polish(f, point, { bits, steps: 40 + bits / 8 }, work);
  const sizeOf = (p: Polynomial): Rational => Rational.of(1n << BigInt(maxBits(p.numerators)), p.denominator);
  const penalty = Polynomial.sum(active.map((g) => g.scale(sizeOf(g).inverse()).pow(2))).scale(sizeOf(f));
  // Each penalty leaves an error near its inverse, from which Newton's method can take its square in stride.
  for (let steepness = 24; steepness < bits; steepness = Math.ceil(1.7 * steepness)) {
    point = await polish(f.add(penalty.scale(1n << BigInt(steepness))), point, { bits: 2 * bits, steps: 6 }, work);
  }
  return point;
}
