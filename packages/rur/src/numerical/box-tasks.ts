import { doubleToInteger } from '@sos/numeric';
import { PointInFixedPoint, startOf, track } from '@sos/numeric/paths';
import { defineTask } from '@sos/runtime/internal';
import { formJacobianAt, type Box, type Inverse } from '@sos/verify/internal/enclosures';
import { encloseNear, type Enclosed } from './enclose.js';
import { sizeOf, type Point } from './points.js';
import type { ScaledSystem } from './system.js';

/** The end of a path in doubles is seldom less accurate, so the first test mostly passes. */
const DOUBLE_BITS = 42;

/** An inverse is n times as large as its box, so it is kept only where the box is sure to be refined. */
export interface Kept extends Box {
  readonly inverse?: Inverse;
}

const kept = (found?: Enclosed): Kept | undefined =>
  found?.box.isReal ? { ...found.box, inverse: found.inverse } : found?.box;

/** Proves a box around each point. */
export const boxTask = defineTask<ScaledSystem, readonly Point[], (Kept | undefined)[]>({
  name: 'rur/boxes',
  module: import.meta.url,
  isTrusted: true,
  prepare:
    ({ scaled }) =>
    async (points) => {
      const boxes: (Kept | undefined)[] = [];
      for (const point of points) {
        const [n, bits] = [scaled.unknowns, DOUBLE_BITS - Math.ceil(Math.log2(sizeOf(point)))];
        const center = Array.from({ length: 2 * n }, (_, k) =>
          doubleToInteger(point[k < n ? 2 * k : 2 * (k - n) + 1], bits),
        );
        boxes.push(kept(await encloseNear(scaled, center, bits)));
      }
      return boxes;
    },
});

/** Follows one path from the roots of unity in more bits, and proves a box around its end. */
export const precisePathTask = defineTask<{ system: ScaledSystem; bits: number }, number, Kept | undefined>({
  name: 'rur/precise-path',
  module: import.meta.url,
  isTrusted: true,
  prepare({ system, bits }) {
    const { scaled, scales } = system;
    const tracked = new PointInFixedPoint(system, (parts, last) => formJacobianAt(scaled, parts, last), bits);
    return async (path) => {
      const end = track(tracked, startOf(path, scaled), 1) ? tracked.coordinates(scales.map(() => 0)) : undefined;
      return (
        end &&
        kept(
          await encloseNear(
            scaled,
            end.map((part) => part.inUnits(-bits / 2)),
            bits / 2,
          ),
        )
      );
    };
  },
});
