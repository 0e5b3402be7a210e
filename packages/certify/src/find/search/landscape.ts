import { FloatPolynomial, type Objective } from '@sos/numeric';
import { Polynomial } from '@sos/poly';
import { Model, randomCase, type Measure, type Sample } from '@sos/prover/points';
import type { Work } from '@sos/runtime/internal';
import type { Piece } from '../read/pieces.js';
import type { Values } from './findings.js';

/** With more unknowns, the monomials stand in for the parts, which is cheaper. */
const FEW_UNKNOWNS = 4;
/** Where all parts vanish together, their quotients are only rounding errors. This keeps a descent away. */
const DAMPING = 1e-7;

/** A local minimum of the depth. */
export interface Hollow extends Sample {
  readonly coordinates: number[];
  readonly depth: number;
}

/**
 * How badly given values break a piece, in doubles. The depth at a point is the piece's value over the size of its parts,
 * so it does not fade near a common zero, nor grow toward infinity.
 */
export class Landscape {
  readonly model: Model;
  readonly #gauges: readonly { measure: Measure; unit: number }[];
  readonly #hasFew: boolean;

  constructor(private readonly piece: Piece) {
    const { parts, goal } = piece;
    this.model = new Model(goal);
    this.#hasFew = parts.length <= FEW_UNKNOWNS + 1;
    const doubled = goal.f.exponents.map((monomial) => monomial.map((e) => 2 * e));
    const gauges = this.#hasFew ? parts : [Polynomial.of(goal.f.variables, doubled, goal.f.numerators)];
    this.#gauges = gauges.map((p) => this.#measure(p));
  }

  depthFor(values: Values): Objective {
    const { parts } = this.piece;
    const f = this.#measure(Polynomial.sum(parts.map((part, j) => (j === 0 ? part : part.scale(values[j - 1])))));
    const sizes = [1, ...values.map((x) => Math.max(1, Math.abs(x.toNumber())))];
    const [slope, other] = [0, 1].map(() => new Float64Array(this.model.free.length));
    return {
      effort: this.#gauges.reduce((sum, { measure }) => sum + measure.effort, f.measure.effort),
      evaluate: (x, gradient) => {
        const value = f.unit * f.measure.evaluate(x, gradient);
        let square = (DAMPING * f.unit * f.measure.magnitude) ** 2 + 1e-300;
        slope.fill(0);
        this.#gauges.forEach(({ measure, unit }, j) => {
          const part = measure.evaluate(x, other);
          const weight = this.#hasFew ? (unit * sizes[j]) ** 2 : f.unit ** 2;
          square += weight * (this.#hasFew ? part * part : part);
          for (let i = 0; i < x.length; i++) slope[i] += weight * (this.#hasFew ? part : 0.5) * other[i];
        });
        const size = Math.sqrt(square);
        for (let i = 0; i < x.length; i++) gradient[i] = (f.unit * gradient[i] - (value * slope[i]) / square) / size;
        return value / size;
      },
    };
  }

  at(depth: Objective, coordinates: readonly number[]): number {
    return depth.evaluate(this.model.parametersOf(coordinates), new Float64Array(coordinates.length));
  }

  /** From a point, or else from a random one. */
  async descend(depth: Objective, from: readonly number[] | undefined, work: Work): Promise<Hollow | undefined> {
    const { model, piece } = this;
    // A start on a face of the orthant, or at a point of symmetry, would stay there.
    const shaken = from && model.parametersOf(from).map((x) => x + 1e-3 * (Math.abs(x) + 0.01) * work.random.normal());
    const sample = await model.minimise(depth, randomCase(piece.goal, work), shaken ?? model.randomStart(work), work);
    if (!sample) return undefined;
    const coordinates = model.free.map((name) => sample.values[piece.goal.f.variables.indexOf(name)]);
    return { ...sample, coordinates, depth: this.at(depth, coordinates) };
  }

  #measure(p: Polynomial): { measure: Measure; unit: number } {
    return { measure: this.model.measure(p), unit: p.isZero() ? 0 : FloatPolynomial.normalised(p).unit };
  }
}
