import { PointInDoubles, startOf, track } from '@sos/numeric/paths';
import { Float } from '@sos/rational/float';
import { RADIUS, ROOM } from '@sos/rur/internal';
import { defineTask } from '@sos/runtime/internal';
import { invertDoubles } from '@sos/verify/internal/enclosures';
import type { System } from './system.js';

export interface Paths {
  readonly paths: readonly number[];
  readonly care: number;
}

const LEAST_BITS = 8;
/** What doubles can lose in a sum of terms, relative to the terms' absolute values. */
const ROUNDING = 2 ** -52;

/**
 * Tracks paths in doubles. For each it gives 1 + 2n numbers: the bits of a box that will pass the checker, or 0 if doubles
 * are not enough to tell, and then the end's real and imaginary parts, from the frame's origin.
 * They are no numbers if the path is lost.
 */
export const pathTask = defineTask<System, Paths, Float64Array>({
  name: 'certify/paths',
  module: import.meta.url,
  prepare(system) {
    const { scales, plan } = system;
    const n = plan.unknowns;
    const tracked = new PointInDoubles(system);
    const factors = [...scales, 0].map((scale) => 2 ** scale);
    const bitsFor = estimator(system);
    return ({ paths, care }) => {
      const ends = new Float64Array(paths.length * (1 + 2 * n)).fill(NaN);
      paths.forEach((path, k) => {
        if (!track(tracked, startOf(path, plan), care)) return;
        // One more step in f's own chart shows how accurate the end is there.
        tracked.useChart(n);
        tracked.solve(0);
        const lastStep = tracked.correction.reduce((most, x, i) => Math.max(most, Math.abs(x) * factors[i >> 1]), 0);
        const end = ends.subarray(k * (1 + 2 * n));
        for (let i = 0; i < n; i++) {
          end[1 + i] = tracked.point[2 * i] * factors[i];
          end[1 + n + i] = tracked.point[2 * i + 1] * factors[i];
        }
        end[0] = system.origin ? 0 : bitsFor(end.subarray(1, 1 + 2 * n), tracked.jacobian, lastStep);
      });
      return ends;
    };
  },
});

/** What `enclose` would ask of a box, in doubles. That is far more than the checker asks, which has the last word. */
function estimator({
  plan,
  scales,
  ownHeight,
}: System): (end: Float64Array, hessian: Float64Array, lastStep: number) => number {
  const n = plan.unknowns;
  const sizes = plan.sizes.map(([own, size]) => [own, Float.of(size, -ownHeight).toNumber()]);
  const majorant = (order: number, size: number): number =>
    sizes.reduce((sum, [own, term]) => {
      for (let k = 0; k < order; k++) term *= own - k;
      return own < order ? sum : sum + term * size ** (own - order);
    }, 0);
  const inverse = new Float64Array(2 * n * n);
  const factors = scales.map((scale) => 2 ** -scale);

  return (end, hessian, lastStep) => {
    let size = 0;
    for (let i = 0; i < n; i++) {
      size = Math.max(size, Math.abs(end[i]) + Math.abs(end[n + i]));
      for (let j = 0; j < n; j++) {
        inverse[2 * n * i + j] = hessian[2 * (i * (n + 1) + j)] * factors[i] * factors[j];
        inverse[2 * n * i + n + j] = hessian[2 * (i * (n + 1) + j) + 1] * factors[i] * factors[j];
      }
    }
    invertDoubles(inverse, n);
    let norm = 0;
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = 0; j < 2 * n; j++) sum += Math.abs(inverse[2 * n * i + j]);
      norm = Math.max(norm, sum);
    }
    const reach = size + ROOM * RADIUS * 2 ** -LEAST_BITS;
    const bits = Math.max(LEAST_BITS, Math.ceil(Math.log2(2 * ROOM * RADIUS * norm * majorant(2, reach))));
    const error = ROUNDING * (norm * majorant(0, reach) + reach) + lastStep;
    return 4 * error < 2 ** -bits ? bits : 0;
  };
}
