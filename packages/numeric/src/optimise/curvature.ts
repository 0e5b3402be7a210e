import type { Work } from '@sos/runtime/internal';
import type { Sample, Step, StepRule } from './search-line.js';

/** What a descent knows of the second derivatives. */
export interface Curvature extends StepRule {
  /** The gradient times an inverse Hessian that is positive definite, or nothing if it is too short to matter. */
  ascent(here: Sample, work: Work): Promise<Float64Array | undefined>;
  /** Tells whether another step is worth taking. */
  learn(from: Sample, step: Step): boolean;
}
