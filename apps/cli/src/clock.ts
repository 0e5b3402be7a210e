import { Failure } from './exit.js';

export interface Clock {
  /** The limit is reached: give the best answer so far. */
  readonly expired: Promise<void>;
  /** No more waiting, for the input or for a reader of the output. */
  readonly overdue: Promise<void>;
}

const GRACE_MILLISECONDS = 800;
/** An answer that is itself late must still reach a reader who is ready for it. */
const LEAST_MILLISECONDS_TO_WRITE = 500;
/** A timer cannot wait longer, and would fire at once if asked to. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const unreadInTime = (): Failure => new Failure('the input was not read within the limit set by --timeout');

/** Counts from the start of the process. */
export function startClock(seconds = Infinity): Clock {
  return { expired: at(1000 * seconds), overdue: at(1000 * seconds + GRACE_MILLISECONDS) };
}

/** Fails if the output is still waiting for its reader when the clock is overdue. */
export function whileReadInTime<T>(writing: Promise<T>, clock: Clock): Promise<T> {
  const late = Promise.all([clock.overdue, at(1000 * process.uptime() + LEAST_MILLISECONDS_TO_WRITE)]).then(() => {
    throw new Failure('the output was not read within the limit set by --timeout');
  });
  return Promise.race([writing, late]);
}

function at(milliseconds: number): Promise<void> {
  const delay = milliseconds - 1000 * process.uptime();
  return new Promise((resolve) => {
    if (delay <= LONGEST_TIMER) setTimeout(resolve, Math.max(delay, 0));
  });
}
