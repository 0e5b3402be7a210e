import type { UnivariatePolynomial } from '@sos/poly';
import {
  approximateValue,
  isolateRealRoots,
  largestTerm,
  refineRoot,
  signAtRoot,
  sized,
  type RootInterval,
} from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import type { Parametrization } from './solutions.js';

/** A closed interval. */
export interface Interval {
  readonly lower: Rational;
  readonly upper: Rational;
}

/** A real solution, its coordinates in the order of the variables. */
export interface RealSolution {
  /** It holds this solution, and meets no other solution's box. */
  readonly box: readonly Interval[];
  /** Each coordinate is right to its last place, unless it is beyond the range of doubles. An exact 0 is 0. */
  readonly point: readonly number[];
}

/** The longest that a side may be: in itself, and as a share of its distance from 0. */
interface Widths {
  readonly width?: Rational | undefined;
  readonly relativeWidth: Rational;
}

const RELATIVE_WIDTH = Rational.of(1n, 2n ** 64n);

/** The real solutions, by rising value of the form. */
export async function encloseRealSolutions(
  points: Parametrization,
  width: Rational | undefined,
  work: Work,
): Promise<RealSolution[]> {
  work.stage('isolating real solutions');
  const roots = points.kind === 'none' ? [] : await isolateRealRoots(points.w, work);
  const boxes = await encloseRoots(points, roots, { width, relativeWidth: RELATIVE_WIDTH }, work);
  return boxes.map((box) => ({ box, point: box.map(({ lower, upper }) => lower.add(upper).div(2n).toNumber()) }));
}

/** Disjoint boxes around the solutions at all the real roots of w. */
export async function encloseRoots(
  points: Parametrization,
  roots: readonly RootInterval[],
  widths: Widths,
  work: Work,
): Promise<Interval[][]> {
  const enclosures = roots.map((root) => new Enclosure(points, root, work));
  const boxes: Interval[][] = [];
  for (const enclosure of enclosures) {
    work.stage('refining real solutions', boxes.length, roots.length);
    boxes.push(await enclosure.box(widths));
  }
  for (let i = 0; i < boxes.length; i++) {
    await work.spend(i);
    for (let j = 0; j < i; j++) {
      while (meet(boxes[i], boxes[j])) {
        for (const k of [i, j]) boxes[k] = await enclosures[k].within(boxes[k]);
      }
    }
  }
  return boxes;
}

function meet(a: readonly Interval[], b: readonly Interval[]): boolean {
  return a.every(({ lower, upper }, i) => lower.compare(b[i].upper) <= 0 && b[i].lower.compare(upper) <= 0);
}

/** Boxes around the solution at one real root of w. */
class Enclosure {
  readonly #points: Parametrization;
  readonly #work: Work;
  #root: RootInterval;
  #bits = 128;
  readonly #isZero: (boolean | undefined)[] = [];

  constructor(points: Parametrization, root: RootInterval, work: Work) {
    this.#points = points;
    this.#root = root;
    this.#work = work;
  }

  /** A closer box, within the given one. */
  async within(box: readonly Interval[]): Promise<Interval[]> {
    this.#bits *= 2;
    return (await this.box({ relativeWidth: RELATIVE_WIDTH })).map(({ lower, upper }, i) => ({
      lower: lower.compare(box[i].lower) > 0 ? lower : box[i].lower,
      upper: upper.compare(box[i].upper) < 0 ? upper : box[i].upper,
    }));
  }

  /** Refines the root until every side is within the width, and short beside its own distance from 0. */
  async box({ width, relativeWidth }: Widths): Promise<Interval[]> {
    const isNarrow = ({ lower, upper }: Interval): boolean => {
      const length = upper.sub(lower);
      return length.compare(lower.abs().mul(relativeWidth)) <= 0 && (!width || length.compare(width) <= 0);
    };
    for (; ; this.#bits *= 2) {
      const step = Rational.of(1n, 1n << BigInt(this.#bits));
      this.#root = await refineRoot(this.#points.w, this.#root, step, this.#work);
      const box = await this.#evaluate();
      if (box?.every(isNarrow)) return box;
    }
  }

  async #evaluate(): Promise<Interval[] | undefined> {
    const { numerators, denominator, w } = this.#points;
    const { lower, upper } = this.#root;
    if (lower.equals(upper)) {
      const values = numerators.map((numerator) => numerator.evaluate(lower).div(denominator.evaluate(lower)));
      return values.map((value) => ({ lower: value, upper: value }));
    }
    const below = await this.#range(denominator);
    if (holdsZero(below)) return undefined;
    const box: Interval[] = [];
    for (const [i, numerator] of numerators.entries()) {
      const above = await this.#range(numerator);
      if (holdsZero(above)) this.#isZero[i] ??= (await signAtRoot(numerator, w, this.#root, this.#work)) === 0;
      box.push(
        this.#isZero[i]
          ? { lower: Rational.ZERO, upper: Rational.ZERO }
          : await quotient(above, below, this.#bits, this.#work),
      );
    }
    return box;
  }

  /** The values of p over the root's interval: one value, give or take its error and a bound on the slope. */
  async #range(p: UnivariatePolynomial): Promise<Interval> {
    if (p.degree <= 0) return { lower: p.coefficient(0), upper: p.coefficient(0) };
    const bits = this.#bits;
    const integers = sized(p.numerators);
    const x = Float.of(this.#root.lower.mul(1n << BigInt(bits)).floor(), -bits);
    const reach = x
      .toRational()
      .abs()
      .add(Rational.of(2n, 1n << BigInt(bits)));
    const logReach = Float.from(reach, 53).log2();
    const logSlope = largestTerm(integers, logReach) - logReach + 2 * Math.log2(p.degree + 1);
    const value = (await approximateValue(integers, x, bits + 1, this.#work)).toRational();
    const drift = Rational.from(2n).pow(Math.ceil(logSlope) + 2 - bits);
    const error = drift.add(value.abs().div(1n << BigInt(bits)));
    return { lower: value.sub(error).div(p.denominator), upper: value.add(error).div(p.denominator) };
  }
}

function holdsZero({ lower, upper }: Interval): boolean {
  return lower.sign() <= 0 && upper.sign() >= 0;
}

/** Holds every a/b, and has binary fractions of about `bits` significant bits for its ends. */
async function quotient(a: Interval, b: Interval, bits: number, work: Work): Promise<Interval> {
  const corners: Rational[] = [];
  for (const x of [a.lower, a.upper]) {
    for (const y of [b.lower, b.upper]) {
      corners.push(x.div(y));
      // Each of these operations is a gcd, which is long at many digits.
      await work.spend(0);
    }
  }
  const [least, , , most] = corners.sort((x, y) => x.compare(y));
  const width = most.sub(least);
  await work.spend(0);
  const length = width.add(most.abs().div(1n << BigInt(bits)));
  await work.spend(0);
  const unit = Rational.from(2n).pow(Math.floor(Float.from(length, 8).log2()) - 2);
  return { lower: unit.mul(least.div(unit).floor()), upper: unit.mul(most.div(unit).ceil()) };
}
