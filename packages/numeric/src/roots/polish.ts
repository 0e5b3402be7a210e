import { sized, type Coefficients, type Sized } from '@sos/poly/internal';
import { defineTask, type Work } from '@sos/runtime/internal';
import { div, logModulus, pack, roundTo, sub, unpack, type Packed } from './complex.js';
import { evaluate, evaluationEffort, inBatches, termScale } from './evaluate.js';
import type { Root } from './separate.js';

type PackedRoot = Omit<Root, 'z'> & { readonly z: Packed };

interface Goal {
  readonly p: Sized;
  readonly derivative: Sized;
  readonly bits: number;
}

export function derivativeOf(p: Coefficients): Sized {
  return sized(p.slice(1).map((c, j) => c * BigInt(j + 1)));
}

/** The separated roots of p with `bits` correct bits, by Newton's method at a precision that doubles with each step. */
export async function polishRoots(p: Coefficients, roots: readonly Root[], bits: number, work: Work): Promise<Root[]> {
  const goal = { p: sized(p), derivative: derivativeOf(p), bits };
  const packed = roots.map((root) => ({ ...root, z: pack(root.z) }));
  const { batches, effort } = inBatches(packed, 5 * evaluationEffort(goal.p, 1.5 * bits, bits));
  work.stage('refining complex roots');
  return (await work.map(polishing, goal, batches, effort)).flat().map((root) => ({ ...root, z: unpack(root.z) }));
}

const polishing = defineTask({
  name: 'numeric/polish',
  module: import.meta.url,
  prepare: (goal: Goal) => (batch: PackedRoot[]) => batch.map((root) => polish(goal, root)),
});

function polish({ p, derivative, bits }: Goal, root: PackedRoot): PackedRoot {
  let z = unpack(root.z);
  const logRadius = logModulus(z);
  if (root.logError <= logRadius - bits) return root;
  // A step squares the error, when that is measured against gap/degree.
  const reach = root.logGap - Math.log2(p.sizes.length) - 3;
  const schedule = [reach - logRadius + bits];
  while (schedule[0] / 2 > Math.max(reach - root.logError, 4)) schedule.unshift(schedule[0] / 2);
  const cancelled = termScale(p, logRadius) - logRadius - root.logSlope;
  let { logError } = root;
  for (const accuracy of schedule) {
    const target = reach - accuracy;
    const gain = Math.ceil(logError - target) + 8;
    const value = evaluate(p, z, cancelled + logRadius - target + 6);
    const slope = evaluate(derivative, z, cancelled + Math.log2(p.sizes.length) + gain);
    z = roundTo(sub(z, div(value, slope, gain)), Math.floor(target) - 4);
    logError = target;
  }
  return { ...root, z: pack(z), logError };
}
