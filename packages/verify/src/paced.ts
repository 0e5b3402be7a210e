import type { Work } from '@sos/runtime/internal';

/**
 * A computation that yields the effort of each step before it takes it. A check spends that, and so can be cancelled.
 * A summary, which is synchronous, runs the same code at once.
 */
export type Paced<Result> = Generator<number, Result, void>;

export async function paced<Result>(computation: Paced<Result>, work: Work): Promise<Result> {
  for (let step = computation.next(); ; step = computation.next()) {
    if (step.done) return step.value;
    await work.spend(step.value);
  }
}

export function atOnce<Result>(computation: Paced<Result>): Result {
  for (let step = computation.next(); ; step = computation.next()) if (step.done) return step.value;
}
