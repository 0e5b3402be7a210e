import { setTimeout as sleep } from 'node:timers/promises';
import { WaitingError, Worker } from 'bullmq';
import { safeMessage } from '../redis/address.js';
import { PREFIX, sharedKey, type Server } from '../redis/server.js';
import { Processor } from './processor.js';

export interface Service {
  setSlots(slots: number): void;
  /** Hands back the jobs in progress, and tells how many were done. */
  close(): Promise<number>;
}

/** The job of a worker that was killed goes to another after 10 to 12 seconds. */
const STALLING = { lockDuration: 10_000, lockRenewTime: 2500, stalledInterval: 1000, maxStalledCount: 5 };
const HANDING_BACK_MILLISECONDS = 2000;

/** Takes jobs from the queue of one run. */
export function serveRun(server: Server, run: string, slots: number, log: (line: string) => void): Service {
  const processor = new Processor(slots, (session) => server.redis.get(sharedKey(run, session)));
  const active = new Set<Promise<unknown>>();
  let [done, isClosing] = [0, false];
  const worker = new Worker<unknown, string>(
    run,
    (job, token) => {
      const reply = processor.process(job.data).catch(async (error: unknown) => {
        if (!isClosing) throw error;
        // That costs the job none of its attempts. It fails if the run is over, and then nobody waits.
        await job.moveToWait(token).catch(() => undefined);
        throw new WaitingError();
      });
      const forget = (): boolean => active.delete(reply);
      active.add(reply);
      reply.then(forget, forget);
      return reply;
    },
    { connection: server.address.options, prefix: PREFIX, concurrency: slots, ...STALLING },
  );
  worker.on('completed', () => done++);
  worker.on('error', (error) => isClosing || log(safeMessage(error, server.address)));
  worker.on('failed', (_, error) => {
    if (!isClosing && error.name !== 'UnrecoverableError') log(`a job failed: ${safeMessage(error, server.address)}`);
  });
  return {
    setSlots: (share) => void (worker.concurrency = share),
    async close() {
      isClosing = true;
      await worker.pause(true);
      await processor.close();
      await Promise.race([Promise.allSettled(active), sleep(HANDING_BACK_MILLISECONDS, 0, { ref: false })]);
      await worker.close(true);
      return done;
    },
  };
}
