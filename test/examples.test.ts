import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { examplesIn, packages, root } from './workspace.js';

/** Its example needs a server, so its own tests run it. */
const NEEDS_A_SERVER = ['cluster'];

/** Only the other packages use these. */
const INTERNAL = ['numeric', 'prover'];

const project = mkdtempSync(join(tmpdir(), 'sos-examples-'));
mkdirSync(join(project, 'node_modules/@sos'), { recursive: true });
for (const { name, folder } of packages) symlinkSync(folder, join(project, 'node_modules/@sos', name), 'junction');
afterAll(() => rmSync(project, { recursive: true }));

async function outputOf(code: string): Promise<string[]> {
  writeFileSync(join(project, 'example.mjs'), code);
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { stdout } = await promisify(execFile)(process.execPath, ['example.mjs'], { cwd: project, env });
  return stdout.trimEnd().split('\n');
}

test.each(packages.filter(({ name }) => ![...NEEDS_A_SERVER, ...INTERNAL].includes(name)))(
  'the README of $name has an example that prints what it says',
  async ({ folder }) => {
    const examples = examplesIn(join(folder, 'README.md')).filter(({ output }) => output.length > 0);
    expect(examples).not.toEqual([]);
    for (const { code, output } of examples) expect(await outputOf(code)).toEqual(output);
  },
);

const pages = readdirSync(root, 'utf8').concat(readdirSync(join(root, 'docs')).map((name) => `docs/${name}`));
const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => examplesIn(join(root, page)).map((example) => ({ page, ...example })))
  .filter(({ code, output }) => output.length > 0 && !NEEDS_A_SERVER.some((name) => code.includes(`@sos/${name}`)));

test.each(examples)('an example in $page prints what it says', async ({ code, output }) => {
  expect(await outputOf(code)).toEqual(output);
});
