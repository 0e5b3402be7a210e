// Who is there, and which keys are whose. A client or a worker is present for as long as it subscribes to a channel
// with its name. Redis ends a subscription with its connection, so presence needs no key and no heartbeat.
import { randomUUID } from 'node:crypto';
import { SosError } from '@sos/certify';
import { Redis, type RedisOptions } from 'ioredis';
import { safeMessage, type Address } from './address.js';

export interface Member {
  readonly id: string;
  readonly version: string;
  /** How many jobs a worker takes at once. */
  readonly slots: number;
}

type Role = 'run' | 'worker';

/** Each run has a BullMQ queue that is named by its id, so all its keys begin with `sos:id:`. */
export const PREFIX = 'sos';
export const MOST_SLOTS = 1024;
const RUN_KEY = /^sos:([\da-f]{32}):/;
const MEMBER = /:([\da-f]{32}):(\d{1,4}):([\w.+-]{1,64})$/;

export const newId = (): string => randomUUID().replaceAll('-', '');
export const sharedKey = (run: string, session: number): string => `${PREFIX}:${run}:shared:${session}`;

export class Server {
  readonly address: Address;
  readonly redis: Redis;
  readonly #subscriber: Redis;
  /** Channels are common to all databases of a server. */
  readonly #channels: string;

  private constructor(address: Address, redis: Redis, subscriber: Redis) {
    this.address = address;
    this.redis = redis;
    this.#subscriber = subscriber;
    this.#channels = `${PREFIX}:${address.options.db}`;
  }

  /** The first connection is tried once. `retryStrategy` is for one that is lost later. */
  static async reach(address: Address, seconds: number, retryStrategy: RedisOptions['retryStrategy']): Promise<Server> {
    const options = { ...address.options, lazyConnect: true, retryStrategy, maxRetriesPerRequest: 1 };
    const connections = [new Redis(options), new Redis(options)];
    const server = new Server(address, connections[0], connections[1]);
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`no answer in ${seconds} s`)), 1000 * seconds);
        for (const connection of connections) connection.on('error', reject);
        Promise.all(connections.map((connection) => connection.connect().then(() => connection.ping()))).then(
          resolve,
          reject,
        );
      });
      return server;
    } catch (error) {
      server.disconnect();
      throw server.failure('cannot reach', error);
    } finally {
      clearTimeout(timer);
    }
  }

  failure(action: string, cause: unknown): SosError {
    if (cause instanceof SosError) return cause;
    return new SosError('cluster', `${action} Redis at ${this.address.label}: ${safeMessage(cause, this.address)}`);
  }

  /** `close` is the loss of presence, and `ready` its return. */
  on(event: 'close' | 'ready', listener: () => void): void {
    this.#subscriber.on(event, listener);
  }

  async join(role: Role, { id, slots, version }: Member): Promise<void> {
    await this.#subscriber.subscribe(`${this.#channels}:${role}:${id}:${slots}:${version}`);
  }

  async leave(): Promise<void> {
    await this.#subscriber.unsubscribe();
  }

  async members(role: Role): Promise<Member[]> {
    const channels = (await this.redis.pubsub('CHANNELS', `${this.#channels}:${role}:*`)) as string[];
    return channels.flatMap((channel) => {
      const match = MEMBER.exec(channel);
      return match ? [{ id: match[1], slots: Math.min(Number(match[2]), MOST_SLOTS), version: match[3] }] : [];
    });
  }

  /** Tells the workers that a run has begun or ended, so that they need not wait for their next look. */
  async announce(): Promise<void> {
    await this.redis.publish(`${this.#channels}:news`, '');
  }

  async onNews(listener: () => void): Promise<void> {
    await this.#subscriber.on('message', listener).subscribe(`${this.#channels}:news`);
  }

  /** Removes the keys of every run whose client has left, or was killed. */
  async sweep(): Promise<void> {
    for await (const keys of this.redis.scanStream({ match: `${PREFIX}:*`, count: 1000 }) as AsyncIterable<string[]>) {
      if (keys.length === 0) continue;
      // A run joins before it writes, so one that has a key by now is on this list unless it is over.
      const running = new Set((await this.members('run')).map(({ id }) => id));
      const left = keys.filter((key) => RUN_KEY.test(key) && !running.has(RUN_KEY.exec(key)![1]));
      if (left.length > 0) await this.redis.unlink(left);
    }
  }

  disconnect(): void {
    for (const connection of [this.redis, this.#subscriber]) if (connection.status !== 'end') connection.disconnect();
  }
}
