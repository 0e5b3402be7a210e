import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Progress } from '@sos/certify';
import { unreadInTime, type Clock } from './clock.js';
import { crash, Failure } from './exit.js';
import type { Jobs, Order, PartialOf, Report, RequestOf, ResultOf } from './protocol.js';
import { describeStage } from './stage.js';

export type Ending<Name extends keyof Jobs> =
  | { readonly kind: 'finished'; readonly result: ResultOf<Name> }
  | { readonly kind: 'out-of-time'; readonly partial: PartialOf<Name>; readonly reason: string };

export interface Watch<Partial> {
  readonly clock?: Clock;
  readonly onProgress?: (progress: Progress) => void;
  readonly onPartial?: (partial: Partial) => void;
}

const MEGABYTE = 2 ** 20;
/** Leaves room for the memory outside the heap, so that sos reports running out before the system kills it. */
const HEAP_SHARE = 0.7;
/** Arithmetic on bigint is nearly all short-lived garbage. */
const YOUNG_MEGABYTES = 96;

/**
 * Runs jobs away from the main thread. One long product of integers cannot be interrupted by a signal or a timer, so
 * the thread that answers to those must do no arithmetic.
 */
export class JobThread {
  #worker: Worker | undefined;
  #onError: (error: unknown) => void = crash;

  /** The thread loads the job's code meanwhile. That takes longer than a small proof, so it waits to be asked. */
  start(name: keyof Jobs): Worker {
    if (this.#worker) return this.#worker;
    const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    const worker = new Worker(new URL('./run-jobs.js', import.meta.url), {
      workerData: name,
      resourceLimits: {
        maxOldGenerationSizeMb: Math.floor((memory * HEAP_SHARE) / MEGABYTE),
        maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
      },
    });
    worker.on('error', (error) => this.#onError(error));
    worker.on('exit', () => this.#onError(new Error('the search ended without an answer')));
    return (this.#worker = worker);
  }

  /** Gives up the job that is running, and the thread with it. */
  end(): void {
    this.#onError = () => undefined;
    void this.#worker?.terminate();
  }

  /** One job at a time. After `out-of-time` the job is still running, and the thread takes no other. */
  run<Name extends keyof Jobs>(
    name: Name,
    request: RequestOf<Name>,
    watch: Watch<PartialOf<Name>> = {},
  ): Promise<Ending<Name>> {
    const worker = this.start(name);
    let partial: PartialOf<Name> | undefined;
    let stage = 'starting';
    let isExpired = false;
    return new Promise((resolve, reject) => {
      const stopIfDue = (): void => {
        if (isExpired && partial)
          resolve({ kind: 'out-of-time', partial, reason: `out of time at the stage: ${stage}` });
      };
      this.#onError = reject;
      worker.removeAllListeners('message').on('message', (report: Report) => {
        if (report.kind === 'progress') {
          stage = describeStage(report.progress);
          watch.onProgress?.(report.progress);
        } else if (report.kind === 'failure') reject(new Failure(report.message, report.status));
        else if (report.kind === 'partial') {
          partial = report.value as PartialOf<Name>;
          watch.onPartial?.(partial);
        }
        // Under `node --watch`, Node sends messages of its own here too.
        else if (report.kind === 'result') resolve({ kind: 'finished', result: report.value as ResultOf<Name> });
        stopIfDue();
      });
      void watch.clock?.expired.then(() => {
        isExpired = true;
        stopIfDue();
      });
      void watch.clock?.overdue.then(() => reject(unreadInTime()));
      worker.postMessage({ name, request } satisfies Order);
    });
  }
}
