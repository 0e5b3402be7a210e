import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { firstAnswer, withUnderstudy, withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { failing, lost, wander, wanderer } from '../test/roles.js';

const STEPS = 400;

/** The answer, and all that the caller saw of the effort. Here the search crawls for as long as its understudy is at work. */
function race(role, threads) {
  return withWork({ threads, seed: 5 }, async (outer) => {
    const portions = [];
    const work = outer.branch((effort) => void portions.push(effort));
    const crawl = () => outer.environment.understudies > 0 && sleep(200);
    const run = (part) =>
      withUnderstudy(
        part,
        role,
        () => STEPS,
        (own) => wander(STEPS, own, crawl),
      );
    const { last, threadId: doneBy } = await firstAnswer(work, [{ run }, { run: (part) => wander(Infinity, part) }]);
    return { seen: { last, portions }, isHere: doneBy === threadId };
  });
}

test.each([
  ['takes over', wanderer, false],
  ['fails at the end', failing, true],
  ['is not found', lost, true],
])('the answer and the effort are the same if an understudy %s', async (_, role, isHere) => {
  const alone = await race(role, 1);
  expect(alone.isHere).toBe(true);
  expect(await race(role, 4)).toEqual({ seen: alone.seen, isHere });
});

test('a search leaves the second of two cores to the compiler', async () => {
  expect(await race(wanderer, 2)).toEqual(await race(wanderer, 1));
});

test('a signal stops a search that waits for its understudy', async () => {
  const controller = new AbortController();
  const running = withWork({ threads: 4, signal: controller.signal }, (work) => {
    const stop = () => work.environment.understudies > 0 && sleep(300).then(() => controller.abort());
    const run = (part) =>
      withUnderstudy(
        part,
        wanderer,
        () => Infinity,
        (own) => wander(Infinity, own, stop),
      );
    return firstAnswer(work, [{ run }, { run: (part) => wander(Infinity, part) }]);
  });
  await expect(running).rejects.toMatchObject({ code: 'cancelled' });
});
