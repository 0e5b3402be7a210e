import type { Work } from '@sos/runtime/internal';
import { allocate } from '../doubles/allocate.js';
import { dot, innerProduct } from '../doubles/dot.js';
import { diagonalMatrix, plusMultiple } from '../doubles/matrices.js';
import type { Curvature } from './curvature.js';
import type { Sample, Step } from './search-line.js';

const FIRST_STEP = 0.1;

/** The BFGS estimate of the inverse Hessian. With Wolfe's weak condition it also finds minima that lie in a kink. */
export class Bfgs implements Curvature {
  readonly slopes = [-Infinity, 0.9] as const;
  readonly longest = Infinity;
  readonly noise = 0;
  #inverse: Float64Array = new Float64Array(0);

  async ascent({ gradient }: Sample, work: Work): Promise<Float64Array> {
    await work.spend(1 + 0.005 * gradient.length ** 2);
    if (this.#inverse.length === 0)
      this.#inverse = diagonalMatrix(
        allocate(gradient.length).fill(FIRST_STEP / Math.sqrt(innerProduct(gradient, gradient))),
      );
    return this.#times(gradient);
  }

  learn(from: Sample, { next }: Step): boolean {
    const moved = plusMultiple(next.x, -1, from.x);
    const turned = plusMultiple(next.gradient, -1, from.gradient);
    const curvature = innerProduct(moved, turned);
    if (!(curvature > 0)) return true;
    const predicted = this.#times(turned);
    const stretch = 1 + innerProduct(turned, predicted) / curvature;
    for (let i = 0, n = moved.length; i < n; i++) {
      for (let j = 0; j < n; j++) {
        this.#inverse[i * n + j] +=
          (stretch * moved[i] * moved[j] - predicted[i] * moved[j] - moved[i] * predicted[j]) / curvature;
      }
    }
    return true;
  }

  #times(vector: Float64Array): Float64Array {
    const n = vector.length;
    const product = allocate(n);
    for (let i = 0; i < n; i++) product[i] = dot(this.#inverse, i * n, vector, 0, n);
    return product;
  }
}
