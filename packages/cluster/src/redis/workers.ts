import { setTimeout as sleep } from 'node:timers/promises';
import { SosError } from '@sos/certify';
import { VERSION } from '../generated/version.js';
import type { Server } from './server.js';

const LOOK_MILLISECONDS = 200;
const WATCH_MILLISECONDS = 1000;
/** Counted in turns of the timer and not by the clock, which also runs while this thread is busy. */
const SILENT_TURNS = 30;

/** How many jobs the workers of this version take at once, or why that is none. */
async function capacityOf(server: Server): Promise<number | SosError> {
  const workers = await server.members('worker');
  const slots = workers.reduce((sum, { version, slots }) => sum + (version === VERSION ? slots : 0), 0);
  if (slots > 0) return slots;
  const place = `Redis at ${server.address.label}`;
  const versions = [...new Set(workers.map(({ version }) => version))].slice(0, 3).join(' and ');
  return new SosError(
    'cluster',
    workers.length === 0
      ? `no worker is connected to ${place}; start one with sos-worker --redis URL`
      : `the workers of ${place} are of another version, ${versions}; this is ${VERSION}`,
  );
}

/** `deadline` is a time on `performance.now()`. */
export async function awaitWorkers(server: Server, deadline: number): Promise<number> {
  for (; ; await sleep(LOOK_MILLISECONDS)) {
    const capacity = await capacityOf(server);
    if (typeof capacity === 'number') return capacity;
    if (performance.now() + LOOK_MILLISECONDS > deadline) throw capacity;
  }
}

/** Follows the workers as they come and go, until the function that it returns is called. */
export function watchWorkers(
  server: Server,
  patienceSeconds: number,
  onCapacity: (slots: number) => void,
  onFailure: (error: SosError) => void,
): () => void {
  let [unanswered, deserted] = [0, 0];
  const look = async (): Promise<void> => {
    const capacity = await capacityOf(server);
    unanswered = 0;
    deserted = typeof capacity === 'number' ? 0 : deserted + WATCH_MILLISECONDS;
    if (typeof capacity === 'number') onCapacity(capacity);
    else if (deserted >= 1000 * patienceSeconds) throw capacity;
  };
  const lost = (error: unknown): void => onFailure(server.failure('lost', error));
  const timer = setInterval(() => {
    if (unanswered++ === 0) look().catch(lost);
    else if (unanswered > SILENT_TURNS) lost(new Error(`no answer in ${SILENT_TURNS} s`));
  }, WATCH_MILLISECONDS);
  return () => clearInterval(timer);
}
