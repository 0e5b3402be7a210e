import { certify, parsePolynomial } from '@sos/certify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createThreadPool } from '../../runtime/dist/threads/thread-pool.js';
import { Tinypool } from '../../runtime/node_modules/tinypool/dist/index.js';
import { table } from '../test/corpus.js';

function twoSquaresOfDegree(degree: number): string {
  let state = 1;
  const next = () => ((state = (state * 48271) % 2147483647) % 199) - 99;
  const square = () => `(${Array.from({ length: degree / 2 + 1 }, (_, i) => `${next()}*x^${i}`).join('+')})^2`;
  // Multiplied out, so that the squares have to be found.
  return String(parsePolynomial(`${square()}+${square()}`));
}

async function expectSameOnThreads(f: string, method: string, threaded: object): Promise<void> {
  const sent = vi.spyOn(Tinypool.prototype, 'run');
  onTestFinished(() => sent.mockRestore());
  const outputsOfThreads = () => sent.mock.settledResults.filter(({ value }) => value?.kind === 'output').length;

  const alone = await certify(f, { method, seed: 7, threads: 1 });
  expect([alone.verdict, outputsOfThreads()]).toEqual(['nonnegative', 0]);
  expect(await certify(f, { method, seed: 7, ...threaded })).toEqual(alone);
  expect(outputsOfThreads()).toBeGreaterThan(0);
}

test('the number of threads does not change the certificate', async () => {
  await expectSameOnThreads(twoSquaresOfDegree(800), 'auto', { threads: 2 });
});

// This method starts threads only for problems too long for a test, but a pool that is handed in gets every task.
test('threads do not change a proof by critical points', async () => {
  const pool = await createThreadPool(new URL('../../runtime/dist/threads/sos-pool-thread.js', import.meta.url), 2);
  onTestFinished(() => pool.close());
  await expectSameOnThreads(table('table1-n4-s1'), 'critical', { pool });
});
