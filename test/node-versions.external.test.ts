import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { root } from './workspace.js';

const CLI = join(root, 'apps/cli/dist/main.js');
const fixture = (name: string) => join(root, 'test/fixtures', name);
/** As in a user's shell: nothing of the package manager that runs the tests, but for how it reaches the registry. */
const isInherited = (name: string) =>
  !/^(?:npm_|pnpm_|NODE_PATH$)/.test(name) || /registry|proxy|cafile|cache/.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));

/** All that a program prints. Under `--watch`, Node outlives the program, and says when it has ended. */
async function outputOf(node: string, args: readonly string[]): Promise<string> {
  const child = spawn(node, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      if (/(?:Completed|Failed) running/.test((output += text))) child.kill();
    });
  }
  const [status] = await once(child, 'close');
  expect(args.includes('--watch') ? output.includes('Completed running') : status === 0, output).toBe(true);
  return output;
}

describe.each([20, 22, 24])('on Node %d', (version) => {
  const folder = mkdtempSync(join(tmpdir(), 'sos-node-'));
  const node = join(folder, 'node_modules/node/bin/node');
  const problems = join(folder, 'problems.jsonl');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  beforeAll(async () => {
    writeFileSync(problems, '{"polynomial":"x^2"}\n');
    // The package's install script is what fetches the binary for this platform.
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "allowScripts": { "node": true } }');
    const install = ['install', '--no-audit', '--no-fund', '--prefer-offline', `node@${version}`];
    await promisify(execFile)('npm', install, { cwd: folder, env });
    expect((await promisify(execFile)(node, ['--version'])).stdout).toMatch(new RegExp(`^v${version}\\.`));
  });

  test.runIf(version >= 22)("the command line fills Node's compile cache, and survives damage to it", async () => {
    const temporary = mkdtempSync(join(folder, 'tmp-'));
    const options = { env: { ...env, TMPDIR: temporary, NODE_COMPILE_CACHE: undefined } };
    const prove = () => promisify(execFile)(node, [CLI, 'certify', 'x^4 + y^4 + 2 >= 4xy'], options);
    const first = await prove();
    const cached = readdirSync(temporary, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    expect(cached).not.toEqual([]);
    for (const file of cached.map(({ parentPath, name }) => join(parentPath, name))) {
      const bytes = readFileSync(file);
      writeFileSync(file, bytes.fill(0xff, bytes.length >> 1));
    }
    expect(await prove()).toEqual(first);
  });

  describe.each([[[]], [['--watch']]])('with the flags %j', (flags: string[]) => {
    const run = (...args: string[]) => outputOf(node, [...flags, ...args]);

    test('the command line', async () => {
      expect(await run(CLI, 'certify', 'x^4 + y^4 + 2 >= 4xy')).toContain('nonnegative\n');
    });

    test('a threaded solve', async () => {
      expect(await run(fixture('threaded-solve.js'))).toContain('{"solutions":128,"usedThreads":true}');
    });

    test('certifyBatch', async () => {
      expect(await run(fixture('small-batch.js'))).toContain('["nonnegative","negative"]');
    });

    test('a batch on the command line', async () => {
      expect(await run(CLI, 'certify', '--batch', problems)).toContain('1 problem: 1 nonnegative');
    });
  });
});
