import type { Limits } from '@sos/poly';
import { resolveLimits } from '@sos/poly/internal';
import { SosError } from '@sos/rational';
import type { Motion } from '@sos/syntax';
import { readMotionsDraft, treesOf, type ReadOptions } from '@sos/syntax/internal';
import { systemOf, textsOf, type System } from '@sos/verify/internal/results';

/** Lyapunov's equation has an unknown for each pair of variables. */
const MOST_EQUATIONS = 300;

/** Each text holds any number of equations. */
export function readMotions(input: unknown, options: ReadOptions): { motions: Motion[]; notes: readonly string[] } {
  const draft = readMotionsDraft(textsOf(input, 'the system'), options);
  const motions = treesOf(draft).claims.map(({ claim }) => ['rate', claim[1], claim[2]] as Motion);
  return { motions, notes: draft.notes };
}

export function readSystem(input: unknown, changedLimits?: Partial<Limits>): System {
  const limits = resolveLimits(changedLimits);
  const { motions, notes } = readMotions(input, { limits });
  if (motions.length > MOST_EQUATIONS)
    throw new SosError('limit', `a system may have at most ${MOST_EQUATIONS} equations`);
  return systemOf(motions, limits, notes);
}
