import { Failure } from './exit.js';

export interface Clock {
  /** The limit is reached: give the best answer so far. */
  readonly expired: Promise<void>;
  /** There is still no answer to give, because the input has not even been read. */
  readonly overdue: Promise<void>;
}

const GRACE_MILLISECONDS = 800;
/** A timer cannot wait longer, and would fire at once if asked to. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const unreadInTime = (): Failure => new Failure('the input was not read within the limit set by --timeout');

/** Counts from the start of the process. */
export function startClock(seconds = Infinity): Clock {
  return { expired: at(1000 * seconds), overdue: at(1000 * seconds + GRACE_MILLISECONDS) };
}

function at(milliseconds: number): Promise<void> {
  const delay = milliseconds - performance.now();
  return new Promise((resolve) => {
    if (delay <= LONGEST_TIMER) setTimeout(resolve, Math.max(delay, 0));
  });
}
