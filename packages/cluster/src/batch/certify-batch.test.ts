import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { certify } from '@sos/certify';
import { certifyBatch, type BatchOptions, type BatchResult, type Problem } from '@sos/cluster';
import { expect, test } from 'vitest';
import { scratch, start, until } from '../../test/processes.js';
import { inParallel } from './in-parallel.js';

async function resultsOf(problems: readonly Problem[], options: BatchOptions): Promise<BatchResult[]> {
  const results = [];
  for await (const result of certifyBatch(problems, options)) results[result.index] = result;
  return results;
}

test('each problem gets what certify gives it', async () => {
  const [motzkin, given] = ['x^4*y^2 + x^2*y^4 + 1 >= 3x^2*y^2', ['0 <= x <= 1']];
  const problems = [{ polynomial: motzkin }, { polynomial: 'x +' }, { polynomial: 'x - 1/2', given }];
  expect(await resultsOf(problems, { seed: 7, threads: 2 })).toEqual([
    { index: 0, certificate: await certify(motzkin, { seed: 7 }) },
    { index: 1, error: expect.stringMatching(/^polynomial, line 1, column 4/) },
    { index: 2, certificate: await certify('x - 1/2', { seed: 7, given }) },
  ]);
});

test('a statement gets what certify gives it, and the notes on its reading', async () => {
  const problems = [{ polynomial: '1/x > 0', given: ['x > 0'] }, { polynomial: 'cyc(a) > b' }];
  expect(await resultsOf(problems, { threads: 1 })).toEqual([
    { index: 0, certificate: await certify('1/x > 0', { given: ['x > 0'] }) },
    { index: 1, certificate: await certify('cyc(a) > b'), notes: [expect.stringContaining('is read as a + b')] },
  ]);
});

test('a bad option is one exception', async () => {
  for (const options of [{ threads: 0 }, { timeoutSeconds: -1 }, { limits: { degree: -1 } }]) {
    await expect(resultsOf([{ polynomial: 'x' }], options)).rejects.toMatchObject({ code: 'invalid-argument' });
  }
});

test('a signal cancels the batch', async () => {
  const controller = new AbortController();
  const problems = [{ polynomial: 'x^2' }, { polynomial: '(3^300000*x + 7^200000)^1000' }];
  const limits = { coefficientBits: Infinity, expandedBytes: Infinity, expansionSteps: Infinity };
  const results = certifyBatch(problems, { signal: controller.signal, threads: 1, limits });
  expect((await results.next()).value).toMatchObject({ index: 0 });
  controller.abort();
  await expect(results.next()).rejects.toMatchObject({ code: 'cancelled' });
});

test('a batch runs under node --watch', async () => {
  const program = join(scratch(), 'batch.mjs');
  writeFileSync(
    program,
    `import { certifyBatch } from '${new URL('../../dist/index.js', import.meta.url)}';
    const verdicts = [];
    for await (const result of certifyBatch([{ polynomial: 'x^2' }, { polynomial: 'x' }], { threads: 1 })) {
      verdicts[result.index] = result.error ?? result.certificate.verdict;
    }
    console.log(verdicts.join());`,
  );
  const { output } = start(process.execPath, ['--watch', program]);
  await until(() => output.out).toMatch(/(Completed|Failed) running/);
  expect(output.out).toContain('nonnegative,negative\n');
});

test('inParallel keeps to its width, and yields every result', async () => {
  let [running, most] = [0, 0];
  const run = async (turns: number) => {
    most = Math.max(most, ++running);
    for (let i = 0; i < turns; i++) await new Promise(setImmediate);
    running--;
    return turns;
  };
  const results = [];
  for await (const result of inParallel([20, 1, 2, 3], () => 2, run)) results.push(result);
  expect([results, most]).toEqual([[1, 2, 3, 20], 2]);
});
