import { prepareAlgebra, type QuotientPlan } from '@sos/groebner/internal';
import {
  atOnce,
  imagesOf,
  Lanes,
  UnivariateRing,
  UnluckyPrimes,
  type ImageTask,
  type RationalVector,
  type Vector,
} from '@sos/modular/internal';
import { defineTask } from '@sos/runtime/internal';
import { algebraOfPoints, findPoints, numeratorsOver, type ModularPoints } from './modular-points.js';

export interface ParametrizationPlan {
  readonly quotient: QuotientPlan;
  /** The form to go over to, if it is not the one that the quotient multiplies by. */
  readonly form?: RationalVector;
  /** The number of distinct solutions. */
  readonly count: number;
  /** The elements whose numerators are wanted. */
  readonly wanted: readonly number[];
}

/**
 * The monic w, then the numerators over w′. Each has its highest degree first: there the denominators are least,
 * and the common denominator is found in small steps.
 */
export function imageOfPoints(points: ModularPoints, wanted: readonly number[], ring: UnivariateRing): Vector[] {
  const numerators = wanted.map((i) => points.numerators[i]);
  const polynomials = [points.w, ...numeratorsOver(ring.derivative(points.w), { ...points, numerators }, ring)];
  return polynomials.map((polynomial) => ring.reverse(polynomial));
}

export const parametrizationTask: ImageTask<ParametrizationPlan> = defineTask({
  name: 'rur/parametrization',
  module: import.meta.url,
  prepare({ quotient, form, count, wanted }: ParametrizationPlan) {
    const ring = new UnivariateRing(new Lanes());
    const buildAlgebra = prepareAlgebra(quotient, ring.lanes);
    return imagesOf(ring.lanes, () => {
      let points = atOnce(findPoints(buildAlgebra(), ring));
      if (form) points = atOnce(findPoints(algebraOfPoints(points, form, ring), ring));
      if (points.w.length !== count + 1) throw new UnluckyPrimes();
      return imageOfPoints(points, wanted, ring);
    });
  },
});
