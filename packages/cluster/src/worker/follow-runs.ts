import { availableParallelism } from 'node:os';
import { SosError } from '@sos/certify';
import { VERSION } from '../generated/version.js';
import { parseAddress } from '../redis/address.js';
import { MOST_SLOTS, newId, Server } from '../redis/server.js';
import type { ClusterWorker, WorkerOptions } from '../start-worker.js';
import { serveRun, type Service } from './serve-run.js';

const WAIT_SECONDS = 10;
const RECONNECT_MILLISECONDS = 1000;
/** A client that is killed makes no announcement. */
const LOOK_MILLISECONDS = 1000;

/** Serves each run for as long as its client is there, with an equal share of the slots. */
export async function followRuns(url: string, options: WorkerOptions): Promise<ClusterWorker> {
  const { threads: slots = Math.min(availableParallelism(), MOST_SLOTS), log = () => undefined } = options;
  if (!Number.isInteger(slots) || slots < 1 || slots > MOST_SLOTS) {
    throw new SosError('invalid-argument', `threads must be an integer from 1 to ${MOST_SLOTS}`);
  }
  const server = await Server.reach(parseAddress(url), WAIT_SECONDS, () => RECONNECT_MILLISECONDS);
  const services = new Map<string, Service>();
  let [isClosed, isConnected, needsSweep] = [false, true, true];

  async function stopServing(id: string, service: Service): Promise<void> {
    services.delete(id);
    log(`run ${id.slice(0, 8)}: left after ${await service.close()} jobs`);
    needsSweep = true;
  }

  async function look(): Promise<void> {
    const runs = (await server.members('run')).filter(({ version }) => version === VERSION).map(({ id }) => id);
    if (isClosed) return;
    for (const id of runs.filter((run) => !services.has(run))) {
      const logOfRun = (line: string): void => log(`run ${id.slice(0, 8)}: ${line}`);
      services.set(id, serveRun(server, id, slots, logOfRun));
      logOfRun('joined');
    }
    for (const [id, service] of services) {
      if (runs.includes(id)) service.setSlots(Math.ceil(slots / runs.length));
      else await stopServing(id, service);
    }
    if (needsSweep) await server.sweep();
    needsSweep = false;
  }

  let looking = Promise.resolve();
  const lookSoon = (): void => {
    // A look that fails is made up for by the next.
    if (isConnected) looking = looking.then(look).catch(() => undefined);
  };
  try {
    await server.onNews(lookSoon);
    await server.join('worker', { id: newId(), slots, version: VERSION });
    await (looking = looking.then(look));
  } catch (error) {
    server.disconnect();
    throw server.failure('cannot use', error);
  }
  const timer = setInterval(lookSoon, LOOK_MILLISECONDS);
  server.on('close', () => {
    if (isConnected && !isClosed) log(`lost Redis at ${server.address.label}; trying again`);
    isConnected = false;
  });
  server.on('ready', () => {
    log('connected again');
    isConnected = needsSweep = true;
  });
  log(`ready: version ${VERSION}, ${slots} at a time, Redis at ${server.address.label}`);

  return {
    async close() {
      isClosed = true;
      clearInterval(timer);
      await Promise.all([...services].map(([id, service]) => stopServing(id, service)));
      server.disconnect();
    },
  };
}
