import { Polynomial, type Claim } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { descend } from '../refute/descend.js';
import { balancingScales, FloatPolynomial, type Objective } from '../refute/float-polynomial.js';
import { polish } from '../refute/polish.js';
import { exactly } from '../refute/valleys.js';
import { polynomialsOf } from './algebraic-point.js';

/** A point that nearly meets the constraints, and is nearly a local minimum of f among such points. */
export interface LocalMinimum {
  readonly point: readonly Rational[];
  /** f there, as a fraction of Σ |term|. */
  readonly depth: number;
  /** The constraints that are 0 there, equalities included. */
  readonly active: readonly Polynomial[];
}

const ROUNDS = 10;
/** A constraint this near to 0, in units of its largest coefficient or of its terms, counts as 0. */
const TOLERANCE = 1e-7;
/** An objective this low is running off to −∞. */
const RUNAWAY = -60;

/** Local minima in doubles, by the augmented Lagrangian method. */
export class LocalSearch {
  readonly #scales: readonly number[];
  readonly #objective: FloatPolynomial;
  readonly #constraints: readonly FloatPolynomial[];

  constructor(private readonly claim: Claim) {
    const [f, ...constraints] = polynomialsOf(claim);
    // The constraints tell where the set is. f's constant term would only mislead.
    this.#scales = balancingScales(constraints.length > 0 ? constraints : [f]);
    this.#objective = new FloatPolynomial(f, this.#scales);
    this.#constraints = constraints.map((g) => new FloatPolynomial(g, this.#scales));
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
    const relations = this.claim.constraints.map(({ relation }) => relation);
    const multipliers = relations.map(() => 0);
    const scratch = new Float64Array(start.length);
    let [x, penalty, slacks] = [start, firstPenalty, multipliers];
    const force = (i: number, value: number): number =>
      Math.max(multipliers[i] - penalty * value, relations[i] === '=' ? -Infinity : 0);
    const lagrangian: Objective = {
      effort: this.#constraints.reduce((effort, g) => effort + g.effort, this.#objective.effort),
      evaluate: (at, gradient) => {
        // asinh keeps the minimisers, and lets the penalty outgrow an f of any degree.
        const f = this.#objective.evaluate(at, gradient);
        for (let k = 0, slope = 1 / Math.hypot(1, f); k < at.length; k++) gradient[k] *= slope;
        let value = Math.asinh(f);
        this.#constraints.forEach((g, i) => {
          const pull = force(i, g.evaluate(at, scratch));
          value += (pull * pull) / (2 * penalty);
          for (let k = 0; k < at.length; k++) gradient[k] -= pull * scratch[k];
        });
        return value;
      },
    };
    const violation = (): number =>
      Math.max(0, ...slacks.map((slack, i) => (relations[i] === '=' ? Math.abs(slack) : -slack)));

    for (let round = 0, moved = Infinity; round < ROUNDS && moved > 1e-12; round++, penalty *= 8) {
      ({ x } = await descend(lagrangian, x, { steps: relations.length > 0 ? 60 : 400, enough: RUNAWAY }, work));
      const values = this.#constraints.map((g) => g.evaluate(x, scratch));
      slacks = values.map((value, i) => value / Math.max(1, this.#constraints[i].magnitude));
      moved = Math.max(0, ...values.map((value, i) => Math.abs(force(i, value) - multipliers[i]) / penalty));
      values.forEach((value, i) => (multipliers[i] = force(i, value)));
    }
    if (!x.every(Number.isFinite) || !(violation() < TOLERANCE)) return undefined;
    return {
      point: this.#scales.map((scale, i) => exactly(x[i], scale)),
      depth: this.#objective.evaluate(x, scratch) / (this.#objective.magnitude || 1),
      active: this.claim.constraints.filter((_, i) => slacks[i] < TOLERANCE).map(({ polynomial }) => polynomial),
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
