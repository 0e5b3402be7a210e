import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readManifest, root, shipped } from './workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'sos-install-'));
const tarballs = join(scratch, 'tarballs');
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** As in a user's shell: nothing of the package manager that runs the tests, but for how it reaches the registry. */
const isInherited = (name: string) =>
  !/^(?:npm_|pnpm_|NODE_PATH$|NODE_ENV$|GIT_)/.test(name) || /registry|proxy|cafile|cache/.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

const pnpm = (...args: string[]) => run(root, 'npx', '--yes', readManifest(root).packageManager!, ...args);
const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));

function emptyProject(name: string): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  return project;
}

async function projectWith(name: string, ...sources: string[]): Promise<string> {
  const project = emptyProject(name);
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...sources);
  return project;
}

async function expectGroebnerBasis(project: string, prefix: string): Promise<void> {
  cpSync(join(root, 'test/fixtures/katsura.js'), join(project, 'katsura.js'));
  const report = JSON.parse(await run(project, process.execPath, 'katsura.js', `${prefix}groebner`));
  expect(report).toEqual({ solutions: 512, usedThreads: true, usedKernels: true });
}

async function expectEverything(project: string, prefix: string): Promise<void> {
  await expectGroebnerBasis(project, prefix);
  const entries = shipped.flatMap(({ name, manifest }) =>
    Object.keys(manifest.exports ?? {}).map((key) => prefix + name + key.slice(1)),
  );
  writeFileSync(
    join(project, 'entries.ts'),
    entries.map((entry, i) => `export * as entry${i} from '${entry}';\n`).join(''),
  );
  const types = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
  await run(project, join(root, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...types, 'entries.ts');
  await run(project, process.execPath, 'entries.js');

  const installed = (name: string, ...args: string[]) =>
    run(project, join(project, 'node_modules/.bin', name), ...args);
  for (const name of shipped.flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}))) {
    expect(await installed(name, '--help')).toMatch(/usage/i);
  }
  const motzkin = 'x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2';
  await installed('sos', 'certify', motzkin, '--method', 'critical', '--output', 'proof.json');
  expect(await installed('sos', 'verify', 'proof.json', '--claim', motzkin)).toMatch(/^valid: nonnegative/);
  writeFileSync(join(project, 'a.smt2'), '(declare-const x Real) (assert (< (* x x) 0)) (check-sat)');
  for (const [expected, ...args] of [
    [/^nonnegative/, 'certify', 'x^4 + y^4 + x*y + 1', '--method', 'homotopy'],
    [/checkClaim/, 'export', 'proof.json', '--to', 'pari'],
    [/^bounded/, 'minimize', 'x^4 - x'],
    [/^bounded/, 'maximize', 'x - x^2'],
    [/k = 2/, 'find', '--maximize', 'k', 'x^2 + y^2 >= k*x*y'],
    [/^globally asymptotically stable/, 'lyapunov', "x' = -x^3"],
    [/^unsat/, 'smt', 'a.smt2'],
    [/1\.414/, 'solve', 'x^2 = 2'],
    [/y\^2/, 'groebner', 'x*y - 1', 'x - y'],
  ] as const) {
    expect(await installed('sos', ...args)).toMatch(expected);
  }
}

beforeAll(() =>
  pnpm(...shipped.flatMap(({ manifest }) => ['--filter', manifest.name]), 'pack', '--pack-destination', tarballs),
);

test.each(shipped)('the tarball of $name passes publint and attw', async ({ name, manifest }) => {
  const tarball = filesIn(tarballs).find((file) => file.includes(`sos-${name}-`))!;
  const tool = (command: string, ...args: string[]) => run(root, join(root, 'node_modules/.bin', command), ...args);
  expect(await tool('publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/);
  if (manifest.exports)
    expect(await tool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed')).toMatch(/🟢/);
  const contents = await run(root, 'tar', '-tzf', tarball);
  for (const file of ['README.md', 'LICENSE']) expect(contents).toContain(`package/${file}`);
});

test('@sos/groebner installs with its dependencies alone', async () => {
  const own = join(scratch, 'groebner-tarballs');
  await pnpm('--filter-prod', '@sos/groebner...', 'pack', '--pack-destination', own);
  const project = await projectWith('groebner', ...filesIn(own));
  expect(readdirSync(join(project, 'node_modules/@sos')).sort()).toEqual([
    'groebner',
    'modular',
    'poly',
    'rational',
    'runtime',
    'syntax',
  ]);
  await expectGroebnerBasis(project, '@sos/');
});

test('everything installs from the tarballs', async () => {
  await expectEverything(await projectWith('all', ...filesIn(tarballs)), '@sos/');
});

async function gitUrlOf(repository: string): Promise<string> {
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  await run(repository, 'git', 'init', '--quiet');
  await run(repository, 'git', 'add', '--all');
  await run(repository, 'git', ...author, 'commit', '--quiet', '--message=Test');
  return `git+${pathToFileURL(repository)}`;
}

/** The flags of the manual's `npm COMMAND … git+URL`. */
function documentedFlags(command: string): string[] {
  const manual = readFileSync(join(root, 'docs/install.md'), 'utf8');
  return new RegExp(`npm ${command} (.*?)git\\+URL`).exec(manual)![1].match(/\S+/g) ?? [];
}

test('everything installs from a git URL', async () => {
  // A repository of the files as they are now, so that the test also sees changes that are not committed yet.
  const repository = join(scratch, 'repository');
  const files = (await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));
  await expectEverything(await projectWith('git', ...documentedFlags('install'), await gitUrlOf(repository)), 'sos/');
});

// A package that is built in the same way stands in for sos, whose build takes minutes.
test("npm 12 takes the manual's commands for a git URL, and builds the package", async () => {
  const tools = emptyProject('npm-12');
  // The install script of `node` is what fetches the binary for this platform.
  writeFileSync(join(tools, 'package.json'), '{ "private": true, "allowScripts": { "node": true } }');
  await run(tools, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', 'node@24', 'npm@12');
  const [node, cli] = ['node/bin/node', 'npm/bin/npm-cli.js'].map((path) => join(tools, 'node_modules', path));

  const repository = emptyProject('built-by-prepare');
  const manifest = { name: 'built', version: '1.0.0', files: ['output'], scripts: { prepare: 'echo done > output' } };
  writeFileSync(join(repository, 'package.json'), JSON.stringify(manifest));
  const url = await gitUrlOf(repository);

  const project = emptyProject('git-under-npm-12');
  await run(project, node, cli, 'install', '--no-audit', ...documentedFlags('install'), url);
  expect(readdirSync(join(project, 'node_modules/built'))).toContain('output');
  await run(project, node, cli, 'pack', ...documentedFlags('pack'), url);
  expect(await run(project, 'tar', '-tzf', 'built-1.0.0.tgz')).toContain('package/output');
});
