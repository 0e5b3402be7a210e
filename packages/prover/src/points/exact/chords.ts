import type { Polynomial } from '@sos/poly';
import { indexOfKey, keysOf, variableKeysOf, type VariableKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { smallPoints } from '../rational/small-points.js';

const SMALL_POINTS = 500;

interface Quadric {
  /** Over the variables that occur in it, which have these indices. */
  readonly p: Polynomial;
  readonly indices: readonly number[];
  readonly origins: readonly (readonly Rational[])[];
}

/** A line through one rational point of a quadric meets it in another. Aimed at a target nearby, it ends near that. */
export class Chords {
  private constructor(private readonly quadrics: readonly Quadric[]) {}

  /**
   * For the quadrics that are linear in none of their variables, and share none with an earlier one. A second chord
   * through a variable would leave the first quadric, and multiply the length of the numbers.
   */
  static async of(equations: readonly Polynomial[], work: Work): Promise<Chords> {
    const quadrics: Quadric[] = [];
    const taken = new Set<VariableKey>();
    for (const equation of equations.filter(({ degree }) => degree === 2)) {
      const [variables, monomials] = [variableKeysOf(equation), new Set(keysOf(equation))];
      if (variables.length < 2 || !variables.every((x) => monomials.has(x + x) && !taken.has(x))) continue;
      for (const x of variables) taken.add(x);
      const p = equation.withVariables(equation.occurringVariables());
      quadrics.push({ p, indices: variables.map(indexOfKey), origins: await originsOn(p, work) });
    }
    return new Chords(quadrics);
  }

  /** The target, moved onto each quadric in turn. */
  from(target: readonly Rational[]): Rational[] {
    const point = [...target];
    for (const { p, indices, origins } of this.quadrics) {
      const own = indices.map((i) => point[i]);
      const [miss, top] = [p.evaluate(own), p.homogeneousPart(2)];
      if (miss.isZero()) continue;
      // The most curved chord needs the shortest step.
      const chord = origins
        .map((origin) => own.map((x, k) => x.sub(origin[k])))
        .map((direction) => ({ direction, curvature: top.evaluate(direction) }))
        .sort((a, b) => b.curvature.abs().compare(a.curvature.abs()))
        .at(0);
      if (!chord || chord.curvature.isZero()) continue;
      const length = miss.div(chord.curvature);
      indices.forEach((i, k) => (point[i] = own[k].sub(chord.direction[k].mul(length))));
    }
    return point;
  }
}

/** A few small zeros of p: on the axes, or else anywhere. */
async function originsOn(p: Polynomial, work: Work): Promise<Rational[][]> {
  const zero = p.variables.map(() => Rational.ZERO);
  const ends = [Rational.ONE, Rational.ONE.neg()];
  function* onAxes(): Generator<Rational[], void> {
    for (const axis of zero.keys()) for (const end of ends) yield zero.with(axis, end);
  }
  const origins: Rational[][] = [];
  for (const points of [onAxes(), smallPoints(zero.length, SMALL_POINTS)]) {
    for (const point of points) {
      await work.spend(2 + p.numerators.length);
      if (p.evaluate(point).isZero() && origins.push(point) === 6) break;
    }
    if (origins.length > 0) break;
  }
  return origins;
}
