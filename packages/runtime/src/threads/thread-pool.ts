import { existsSync } from 'node:fs';
import { serialize } from 'node:v8';
import { SosError } from '@sos/rational';
import type { Session, Task, TaskAddress, ThreadPool } from '../task.js';
import type { Reply, Request } from './messages.js';

const WORKER = new URL('./worker.js', import.meta.url);
const IDLE_MILLISECONDS = 600_000;

/** Worker threads. Where a bundler has left out the files that they need, tasks run on the calling thread. */
export async function createThreadPool(size: number): Promise<ThreadPool> {
  const threads = existsSync(WORKER)
    ? new (await import('tinypool')).Tinypool({
        filename: WORKER.href,
        minThreads: 0,
        maxThreads: size,
        idleTimeout: IDLE_MILLISECONDS,
        // Flags such as --input-type are meant for the main script, and would stop a worker from starting.
        execArgv: [],
      })
    : undefined;
  let sessions = 0;

  function open<Shared, Input, Output>(task: Task<Shared, Input, Output>, shared: Shared): Session<Input, Output> {
    const closed = new Int32Array(new SharedArrayBuffer(4));
    const common = {
      session: sessions++,
      name: task.name,
      module: task.module,
      shared: toSharedMemory(shared),
      closed,
    };
    let runHere: ReturnType<typeof task.prepare> | undefined;
    return {
      async run(input) {
        const request: Request = { ...common, input };
        const reply = (await threads?.run(request)) as Reply | undefined;
        if (reply?.kind === 'output') return reply.output as Output;
        if (reply?.kind === 'error') throw new SosError(reply.code, reply.message);
        return (runHere ??= task.prepare(shared))(input);
      },
      close: () => Promise.resolve(void Atomics.store(closed, 0, 1)),
    };
  }

  function preload({ name, module }: TaskAddress): void {
    // A thread that cannot start fails again, and is reported, when it gets an input.
    for (let i = 0; i < size; i++) threads?.run({ name, module }, { name: 'preload' }).catch(() => undefined);
  }

  return {
    size,
    preload,
    accepts: () => true,
    open: (task, shared) => Promise.resolve(open(task, shared)),
    close: async () => threads?.destroy(),
  };
}

function toSharedMemory(value: unknown): SharedArrayBuffer {
  const bytes = serialize(value);
  const memory = new SharedArrayBuffer(bytes.length);
  new Uint8Array(memory).set(bytes);
  return memory;
}
