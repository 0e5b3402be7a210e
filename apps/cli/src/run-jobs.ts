// The entry point of the job thread.
import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '@sos/certify';
import { toFailure } from './exit.js';
import { explain, jobs } from './jobs/index.js';
import type { Reporter } from './jobs/job.js';
import type { Order, Report } from './protocol.js';

const MILLISECONDS_BETWEEN_REPORTS = 100;

const port = parentPort!;
const report = (message: Report): void => port.postMessage(message);
let [lastStage, lastTime] = ['', 0];

function onProgress(progress: Progress): void {
  if (progress.stage === lastStage && performance.now() - lastTime < MILLISECONDS_BETWEEN_REPORTS) return;
  [lastStage, lastTime] = [progress.stage, performance.now()];
  report({ kind: 'progress', progress });
}

async function serve({ name, request }: Order): Promise<void> {
  try {
    const job = (await jobs[name]()) as (request: unknown, reporter: Reporter<unknown>) => Promise<unknown>;
    report({
      kind: 'result',
      value: await job(request, { onProgress, keep: (value) => report({ kind: 'partial', value }) }),
    });
  } catch (error) {
    const { message, status } = explain(error) ?? toFailure(error);
    report({ kind: 'failure', message, status });
  }
  listen();
}

/** Not during a job, so that one which waits for nothing ends the thread instead of hanging. */
function listen(): void {
  port.once('message', (order: Order) => void serve(order));
}

void jobs[workerData as Order['name']]();
listen();
