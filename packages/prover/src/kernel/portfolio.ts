import { SosError } from '@sos/rational';
import { firstAnswer, type Turn, type Work } from '@sos/runtime/internal';
import { gaveUp, type GaveUp } from './finding.js';

export interface Contender<Answer> extends Turn {
  /** A search that gives up with `undefined` has no reason worth reporting. */
  readonly run: (work: Work) => Promise<Answer | GaveUp | undefined>;
}

export const FAULTY = 'a method failed, which is a bug in sos';

/** The first answer of searches that share the effort. If all give up, their reasons. */
export async function portfolio<Answer extends { readonly verdict: string }>(
  contenders: readonly Contender<Answer>[],
  work: Work,
): Promise<Answer | GaveUp> {
  const reasons = new Set<string>();
  const rivals = contenders.map((contender) => ({
    ...contender,
    async run(part: Work): Promise<Answer | undefined> {
      const result = await contender
        .run(part)
        .catch(giveUpAtLimit)
        .catch((error: unknown) => {
          // Only a fault lets the race go on, and so only then is this read.
          reasons.add(FAULTY);
          throw error;
        });
      if (result?.verdict !== 'unknown') return result as Answer | undefined;
      reasons.add((result as GaveUp).reason);
      return undefined;
    },
  }));
  return (await firstAnswer(work, rivals)) ?? gaveUp([...reasons].join('; ') || 'no method applies');
}

/** A search that outgrows a limit, or the range of doubles, has failed. Another may still succeed. */
export function giveUpAtLimit(error: unknown): GaveUp {
  if (error instanceof SosError && error.code === 'limit') return gaveUp(error.message);
  if (error instanceof RangeError) return gaveUp(`a limit of the JavaScript engine was passed: ${error.message}`);
  throw error;
}
