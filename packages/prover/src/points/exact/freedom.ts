import { FloatPolynomial, innerProduct, type Solution } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';

/** Which variables can still move near a point while some equations hold. To round one that cannot would break them. */
export class Freedom {
  /** An orthonormal basis of the gradients. */
  readonly #normals: Float64Array[] = [];

  constructor(private readonly at: Pick<Solution, 'x' | 'units'>) {}

  get effort(): number {
    return 5 + 0.01 * this.#normals.length * this.at.x.length;
  }

  /** From 0, for a variable that is determined, to 1. */
  of(variable: number): number {
    return this.#normals.reduce((left, normal) => left - normal[variable] ** 2, 1);
  }

  impose(equation: Polynomial): void {
    const [g, { x, units }] = [FloatPolynomial.of(equation), this.at];
    const normal = new Float64Array(x.length);
    g.evaluate(x);
    g.variables.forEach((i, k) => (normal[i] = g.partials[k] * units[i]));
    const whole = innerProduct(normal, normal);
    for (const earlier of this.#normals) {
      const along = innerProduct(normal, earlier);
      for (let i = 0; along !== 0 && i < x.length; i++) normal[i] -= along * earlier[i];
    }
    const left = innerProduct(normal, normal);
    if (left > 1e-14 * whole) this.#normals.push(normal.map((entry) => entry / Math.sqrt(left)));
  }
}
