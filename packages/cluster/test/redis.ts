import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { VERSION } from '../dist/generated/version.js';
import { parseAddress } from '../dist/redis/address.js';
import { newId, PREFIX, Server, sharedKey } from '../dist/redis/server.js';
import { Processor } from '../dist/worker/processor.js';
import { scratch, start, until, type Started } from './processes.js';

export const PASSWORD = 'correct-horse';

/** A port on loopback that was open a moment ago, and is closed now. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export const urlOf = (port: number, password = PASSWORD): string => `redis://:${password}@127.0.0.1:${port}`;

export interface TestServer {
  readonly url: string;
  readonly port: number;
  readonly redis: Redis;
  readonly process: Started;
  /** How many jobs the workers hold. */
  readonly active: () => Promise<number>;
}

/** A server of its own for one test. */
export async function startRedis(wanted?: number, flags: readonly string[] = []): Promise<TestServer> {
  const port = wanted ?? (await freePort());
  const settings = { bind: '127.0.0.1', port: String(port), requirepass: PASSWORD, save: '', dir: scratch() };
  const server = start('redis-server', [
    ...Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]),
    ...flags,
  ]);
  await Promise.race([server.ended, until(() => server.output.out).toMatch(/Ready to accept/)]);
  const redis = new Redis(urlOf(port), { retryStrategy: () => null }).on('error', () => undefined);
  onTestFinished(() => redis.disconnect());
  const active = async () => {
    const [key] = await redis.keys('sos:*:active');
    return key ? redis.llen(key) : 0;
  };
  return { url: urlOf(port), port, redis, process: server, active };
}

type Answer = (job: string, honestly: (job: string) => Promise<string>) => Promise<unknown>;

/** A worker in this process that gives whatever `answer` makes of a job. */
export async function startFaultyWorker(url: string, answer: Answer, version = VERSION): Promise<void> {
  const server = await Server.reach(parseAddress(url), 30);
  const runs = new Map<string, { close(force: true): Promise<void> }[]>();
  const self = { id: newId(), slots: 1, version };
  const look = async () => {
    for (const { id } of await server.members('run')) {
      if (version !== VERSION) continue;
      await server.beat(id, self.id);
      if (runs.has(id)) continue;
      const processor = new Processor(1, (session) => server.redis.get(sharedKey(id, session)));
      const options = { connection: server.address.options, prefix: PREFIX, skipStalledCheck: true };
      const worker = new Worker(id, (job) => answer(job.data, (text) => processor.process(text)), options);
      runs.set(id, [worker.on('error', () => undefined), processor]);
    }
  };
  const lookSoon = () => void look().catch(() => undefined);
  await server.onNews(lookSoon);
  await server.join('worker', self);
  const timer = setInterval(lookSoon, 1000);
  onTestFinished(async () => {
    clearInterval(timer);
    for (const part of [...runs.values()].flat()) await part.close(true);
    server.disconnect();
  });
}
