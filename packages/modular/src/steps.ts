import type { Work } from '@sos/runtime/internal';
import type { Lanes } from './lanes.js';

/** Runs a computation that yields between its steps to the end, as a task must. */
export function atOnce<T>(steps: Generator<void, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs such a computation with a pause after each step, and tells the effort that it took. */
export async function pausing<T>(steps: Generator<void, T>, lanes: Lanes, work: Work): Promise<[T, number]> {
  for (let effort = 0; ;) {
    const step = steps.next();
    const spent = 1 + lanes.takeEffort();
    effort += spent;
    await work.spend(spent);
    if (step.done) return [step.value, effort];
  }
}
