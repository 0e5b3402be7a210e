import { Environment } from './environment.js';
import type { WorkOptions } from './options.js';
import { Random } from './random.js';
import { preloader, streamOutputs, type Prelude } from './stream.js';
import type { Task, TaskAddress } from './task.js';

type Meter = (effort: number) => Promise<void> | undefined;

/** The context that runs through every long loop. */
export class Work {
  readonly random: Random;
  readonly environment: Environment;
  readonly #meter: Meter;
  #spent = 0;

  constructor(environment: Environment, random: Random, meter: Meter) {
    this.environment = environment;
    this.random = random;
    this.#meter = meter;
  }

  get threads(): number {
    return this.environment.threads;
  }

  get spent(): number {
    return this.#spent;
  }

  /**
   * Counts effort, and gives way to the event loop, to rival searches and to cancellation.
   * A unit is about a microsecond. Estimate it from operation counts: a clock would make results vary.
   * An effort of 0 lets the work be cancelled, and changes no result.
   */
  spend(effort: number): Promise<void> | undefined {
    // An estimate that overflowed must not stall the turns of rival searches for ever.
    const counted = effort >= 0 ? Math.min(effort, 1e15) : 1;
    this.#spent += counted;
    return this.#meter(counted);
  }

  stage(stage: string, done?: number, total?: number): void {
    this.environment.report({ stage, ...(done !== undefined && { done }), ...(total !== undefined && { total }) });
  }

  /** A part of this work with its own random numbers. `meter` sees its effort after this work has. */
  branch(meter: Meter): Work {
    return new Work(this.environment, this.random.split(), (effort) => {
      const pause = this.spend(effort);
      return pause ? pause.then(() => meter(effort)) : meter(effort);
    });
  }

  /** A part whose effort only `meter` sees. */
  apart(random: Random, meter: Meter): Work {
    return new Work(this.environment, random, meter);
  }

  /** This work, for a serial part that leads up to a task: if it grows long, the task's threads start meanwhile. */
  leadingTo(task: TaskAddress): Work {
    const preload = preloader(this.environment, task);
    return new Work(this.environment, this.random, (effort) => {
      preload(effort);
      return this.spend(effort);
    });
  }

  /**
   * The task's outputs, in the order of `inputs`, which may be endless. Effort is counted for the outputs taken,
   * not for those computed ahead, so it does not depend on the number of threads. Threads get a head start while `prelude` runs.
   */
  async *stream<Shared, Input, Output>(
    task: Task<Shared, Input, Output>,
    shared: Shared,
    inputs: Iterable<Input>,
    effortEach: number,
    prelude?: Prelude,
  ): AsyncGenerator<Output, void> {
    for await (const output of streamOutputs(this.environment, task, shared, inputs, effortEach, prelude)) {
      await this.spend(effortEach);
      yield output;
    }
  }

  async map<Shared, Input, Output>(
    task: Task<Shared, Input, Output>,
    shared: Shared,
    inputs: Iterable<Input>,
    effortEach: number,
  ): Promise<Output[]> {
    const outputs: Output[] = [];
    for await (const output of this.stream(task, shared, [...inputs], effortEach)) outputs.push(output);
    return outputs;
  }
}

/** Opens the context of one public call, and ends its threads afterwards. */
export async function withWork<T>(options: WorkOptions | undefined, run: (work: Work) => T | Promise<T>): Promise<T> {
  const environment = new Environment(options ?? {});
  environment.throwIfCancelled();
  try {
    const meter: Meter = (effort) => {
      environment.spent += effort;
      return environment.pauseIfDue();
    };
    return await run(new Work(environment, new Random(options?.seed ?? 0), meter));
  } finally {
    await environment.close();
  }
}
