import { SosError } from '@sos/rational';
import type { KnownKeys } from '@sos/rational/internal';
import type { Progress, WorkOptions } from '@sos/runtime';
import { withWork, WORK_KEYS, type Work } from '@sos/runtime/internal';

export interface TimedOptions extends WorkOptions {
  /**
   * After this long, give the best answer so far. By default there is no limit.
   * One operation on huge integers cannot be interrupted, so for a hard limit run the call in a worker.
   */
  readonly timeoutSeconds?: number;
}

export const TIMED_KEYS: KnownKeys<TimedOptions> = { ...WORK_KEYS, timeoutSeconds: true };

/** A timer cannot wait longer, and would fire at once if asked to. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function timeoutOf({ timeoutSeconds = Infinity }: TimedOptions): number {
  if (typeof timeoutSeconds === 'number' && timeoutSeconds >= 0) return timeoutSeconds;
  throw new SosError(
    'invalid-argument',
    `timeoutSeconds must be a number of at least 0, not ${String(timeoutSeconds)}`,
  );
}

/** The options with the clock started, so that reading the problem counts toward the timeout. */
export const fromNow = <Options extends TimedOptions>(options: Options): Options => ({
  ...options,
  startedAt: Date.now(),
});

/** Runs the work, or answers with `outOfTime`, which is told the stage that the work had reached. */
export async function withDeadline<T>(
  options: TimedOptions & { readonly startedAt?: number },
  run: (work: Work) => Promise<T>,
  outOfTime: (reason: string) => T,
): Promise<T> {
  const { signal, onProgress } = options;
  const timeoutSeconds = timeoutOf(options);
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const left = 1000 * timeoutSeconds - (options.startedAt === undefined ? 0 : Date.now() - options.startedAt);
  const timer = left <= LONGEST_TIMER ? setTimeout(stop, Math.max(left, 0)) : undefined;
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  let stage = 'starting';
  const follow = (progress: Progress): void => {
    stage = progress.stage;
    onProgress?.(progress);
  };
  try {
    return await withWork({ ...options, signal: controller.signal, onProgress: follow }, run);
  } catch (error) {
    if (!(error instanceof SosError && error.code === 'cancelled') || signal?.aborted) throw error;
    return outOfTime(`out of time after ${timeoutSeconds} s, at the stage: ${stage}`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
