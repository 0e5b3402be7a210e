import type { Work } from '@sos/runtime/internal';
import type { Objective } from '../evaluate/smooth.js';
import { Bfgs } from './bfgs.js';
import type { Curvature } from './curvature.js';
import { sampleOf, searchLine, type Sample } from './search-line.js';

export interface Descent {
  readonly steps: number;
  /** Stop once the value is this low. */
  readonly enough?: number;
  /** By default it is learnt from the gradients, and the objective's scale does not matter. */
  readonly curvature?: Curvature;
}

/** A local minimum in doubles, with no conditions. */
export async function descend(
  objective: Objective,
  start: Float64Array,
  { steps, enough = -Infinity, curvature = new Bfgs() }: Descent,
  work: Work,
): Promise<Sample> {
  let here = sampleOf(objective, start);
  for (let count = 0, goesOn = true; goesOn && count < steps && here.value > enough; count++) {
    const ascent = await curvature.ascent(here, work);
    const step = ascent && (await searchLine(objective, here, ascent, curvature, enough, work));
    if (!step) break;
    goesOn = curvature.learn(here, step);
    here = step.next;
  }
  return here;
}
