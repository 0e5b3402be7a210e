import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { root } from './workspace.js';

const PROGRAM = join(root, 'test/fixtures/threaded-solve.js');
const reportOf = (file: string) => JSON.parse(execFileSync(process.execPath, [file], { encoding: 'utf8' }));

test('the program starts threads when it is not bundled', () => {
  expect(reportOf(PROGRAM)).toEqual({ solutions: 128, usedThreads: true });
});

test.each([
  ['cjs', 'bundle.cjs'],
  ['esm', 'bundle.mjs'],
])('a bundle in the format %s works on the calling thread, whatever lies beside it', async (format, name) => {
  const folder = mkdtempSync(join(tmpdir(), 'sos-bundle-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'worker.js'), "throw new Error('this worker belongs to another program');");
  const outfile = join(folder, name);
  await build({ entryPoints: [PROGRAM], bundle: true, platform: 'node', format, outfile, logLevel: 'error' });
  expect(reportOf(outfile)).toEqual({ solutions: 128, usedThreads: false });
});
