import type { Environment } from './environment.js';
import type { Pool, Task } from './task.js';

/** Starting threads and warming up their code costs about this much effort, so less work than that stays here. */
const WORTH_STARTING = 200_000;
const WORTH_SHARING = 20_000;
/** Below this effort for each input, the messages cost more than the threads save. */
const WORTH_A_MESSAGE = 200;

/** Runs inputs on this thread until the work proves large, and the rest on a pool. */
export async function* streamOutputs<Shared, Input, Output>(
  environment: Environment,
  task: Task<Shared, Input, Output>,
  shared: Shared,
  inputs: Iterable<Input>,
  effortEach: number,
): AsyncGenerator<Output, void> {
  const remaining = inputs[Symbol.iterator]();
  const count = Array.isArray(inputs) ? inputs.length : undefined;
  let runHere: ReturnType<typeof task.prepare> | undefined;
  for (let done = 0; ; done++) {
    // An endless stream is expected to go on for as long again as it has run.
    const expected = count === undefined ? done + 2 : count - done;
    const pool = choosePool(environment, task.name, expected, effortEach);
    if (pool) return yield* streamOnPool(environment, await pool, task, shared, remaining);
    const next = remaining.next();
    if (next.done) return;
    runHere ??= task.prepare(shared);
    yield await runHere(next.value);
  }
}

function choosePool(
  environment: Environment,
  taskName: string,
  inputs: number,
  effortEach: number,
): Pool | Promise<Pool> | undefined {
  if (environment.suppliedPool?.accepts(taskName)) return environment.suppliedPool;
  const threshold = environment.threadsStarted ? WORTH_SHARING : WORTH_STARTING;
  const worthwhile = inputs > 1 && effortEach >= WORTH_A_MESSAGE && inputs * effortEach >= threshold;
  return worthwhile ? environment.threadPool() : undefined;
}

async function* streamOnPool<Shared, Input, Output>(
  environment: Environment,
  pool: Pool,
  task: Task<Shared, Input, Output>,
  shared: Shared,
  inputs: Iterator<Input>,
): AsyncGenerator<Output, void> {
  const session = await pool.open(task, shared);
  const pending: Promise<Output>[] = [];
  try {
    for (;;) {
      // Two inputs for each thread, so that none waits while the caller digests an output.
      while (pending.length < 2 * pool.size) {
        const next = inputs.next();
        if (next.done) break;
        const output = session.run(next.value);
        // A failure is reported when its turn comes, and ignored if the caller stops before.
        output.catch(() => undefined);
        pending.push(output);
      }
      const first = pending.shift();
      if (!first) return;
      yield await environment.unlessCancelled(first);
    }
  } finally {
    await session.close();
  }
}
