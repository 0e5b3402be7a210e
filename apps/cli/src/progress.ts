import { isatty } from 'node:tty';
import type { Progress } from '@sos/certify';
import { describeStage } from './stage.js';

/** A quick answer comes with no flicker. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** Shows one line of progress on standard error while the work runs, if that is a terminal. */
export async function withProgress<T>(work: (onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
  if (!isatty(2) || process.env.TERM === 'dumb') return work(() => undefined);
  let latest: Progress = { stage: 'reading the input' };
  let isShown = false;
  const timer = setInterval(() => {
    if (performance.now() < QUIET_MILLISECONDS) return;
    const line = `${(performance.now() / 1000).toFixed(1)} s  ${describeStage(latest)}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    isShown = true;
  }, REDRAW_MILLISECONDS);
  const clear = (): void => {
    clearInterval(timer);
    process.off('SIGINT', interrupt);
    if (isShown) process.stderr.write(CLEAR_LINE);
  };
  // Dying of the signal itself tells a calling shell to stop its loop too.
  const interrupt = (): void => {
    clear();
    process.kill(process.pid, 'SIGINT');
  };
  process.on('SIGINT', interrupt);
  try {
    return await work((progress) => (latest = progress));
  } finally {
    clear();
  }
}
