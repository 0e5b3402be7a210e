import { PointInFixedPoint, startOf, track } from '@sos/numeric/paths';
import { defineTask } from '@sos/runtime/internal';
import { formJacobianAt } from '@sos/verify/internal/enclosures';
import { enclose, floatOf, type Enclosure } from './enclose.js';
import type { System } from './system.js';

const DOUBLE_BITS = 48;

/** Encloses the ends of paths that doubles have reached, but cannot vouch for. */
export const endTask = defineTask<System, readonly (readonly number[])[], (Enclosure | undefined)[]>({
  name: 'certify/ends',
  module: import.meta.url,
  prepare: (system) => (ends) => Promise.all(ends.map((end) => enclose(system, end.map(floatOf), DOUBLE_BITS))),
});

/** Tracks one path in more precision, and encloses its end. */
export const precisePathTask = defineTask<
  { system: System; bits: number; care: number },
  number,
  Enclosure | undefined
>({
  name: 'certify/precise-path',
  module: import.meta.url,
  prepare({ system, bits, care }) {
    const { plan } = system;
    const tracked = new PointInFixedPoint(system, (parts, last) => formJacobianAt(system.scaled, parts, last), bits);
    return (path) => {
      const end = track(tracked, startOf(path, plan), care) ? tracked.coordinates(system.scales) : undefined;
      return end && enclose(system, end, bits / 2);
    };
  },
});
