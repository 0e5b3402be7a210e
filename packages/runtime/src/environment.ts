import { defaultThreads, startThreads } from '#threads';
import { SosError } from '@sos/rational';
import { callBack, type FaultPolicy } from './faults.js';
import type { Progress, WorkOptions } from './options.js';
import type { Pool, ThreadPool } from './task.js';

/** Computing for longer than this, in milliseconds, without a pause would make cancellation feel slow. */
const SLICE = 15;

/** What all parts of one call share: the caller's options, the clock and the threads. */
export class Environment implements FaultPolicy {
  readonly threads: number;
  readonly suppliedPool: Pool | undefined;
  /** The effort of finished streams that threads would have shared, had they been running. */
  unsharedEffort = 0;
  /** All effort so far, and how many threads now run a search of their own. */
  spent = 0;
  understudies = 0;
  progress: Progress | undefined;
  /** Whether a bug in one search ends the call. Tests set the variable, and their threads and child processes inherit it. */
  areFaultsFatal = typeof process === 'object' && process.env.SOS_FATAL_FAULTS === '1';
  readonly #options: WorkOptions;
  readonly #warnedOf = new Set<string>();
  #threadPool: Promise<ThreadPool> | undefined;
  /** By `Date`, since Node takes a millisecond to load `performance`. */
  #lastPause = Date.now();

  constructor(options: WorkOptions) {
    const { threads = defaultThreads(), seed = 0 } = options;
    if (!Number.isInteger(threads) || threads < 1) {
      throw new SosError('invalid-argument', `threads must be a positive integer, not ${String(threads)}`);
    }
    if (!Number.isSafeInteger(seed)) {
      throw new SosError('invalid-argument', `seed must be an integer below 2^53, not ${String(seed)}`);
    }
    this.threads = startThreads ? threads : 1;
    this.suppliedPool = options.pool;
    this.#options = options;
  }

  get threadsStarted(): boolean {
    return this.#threadPool !== undefined;
  }

  threadPool(): Promise<ThreadPool> | undefined {
    if (this.threads > 1) this.#threadPool ??= startThreads?.(this.threads);
    return this.#threadPool;
  }

  report(progress: Progress): void {
    this.progress = progress;
    callBack(this.#options.onProgress, progress);
  }

  warnOnce(subject: string, message: string): void {
    if (!this.#warnedOf.has(subject)) console.warn(`sos: ${message}`);
    this.#warnedOf.add(subject);
  }

  throwIfCancelled(): void {
    if (this.#options.signal?.aborted) throw cancellation();
  }

  /** Lets the event loop run now and then: a signal cannot fire otherwise. */
  pauseIfDue(): Promise<void> | undefined {
    this.throwIfCancelled();
    if (Math.abs(Date.now() - this.#lastPause) < SLICE) return undefined;
    return nextTurnOfEventLoop().then(() => {
      this.#lastPause = Date.now();
      this.throwIfCancelled();
    });
  }

  async nap(milliseconds: number): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    this.throwIfCancelled();
  }

  /** Waits for something that does not watch the signal itself. */
  unlessCancelled<T>(promise: Promise<T>): Promise<T> {
    const { signal } = this.#options;
    if (!signal) return promise;
    return new Promise<T>((resolve, reject) => {
      const cancel = (): void => reject(cancellation());
      if (signal.aborted) cancel();
      signal.addEventListener('abort', cancel);
      void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel));
    });
  }

  /** Tells the threads to end. The answer need not wait until they have. */
  async close(): Promise<void> {
    (await this.#threadPool)?.close().catch(() => undefined);
  }
}

function cancellation(): SosError {
  return new SosError('cancelled', 'the work was cancelled');
}

function nextTurnOfEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    // Browsers delay nested timeouts by 4 ms, but not messages.
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(undefined);
  });
}
