import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { denseQuartic, MAIN, scratch, sos, start } from './sos.js';

/** Hours of work. */
const ENDLESS = [denseQuartic(8), '--method', 'gradient', '--threads', '1'];
const onLinux = test.runIf(process.platform === 'linux');

describe('--timeout', () => {
  test('gives an unknown certificate, which names the stage and is valid', async () => {
    const { status, out } = await sos(['certify', ...ENDLESS, '--timeout', '2', '--json']);
    expect([status, JSON.parse(out)]).toMatchObject([
      3,
      { verdict: 'unknown', reason: expect.stringContaining('stage') },
    ]);
    expect((await sos(['verify', '-', '--claim', ENDLESS[0]], out)).status).toBe(3);
  });

  test('gives the bounds so far', async () => {
    const { status, out } = await sos([
      'minimize',
      denseQuartic(6),
      '--digits',
      '9000',
      '--timeout',
      '2',
      '--threads',
      '1',
      '--json',
    ]);
    expect([status, JSON.parse(out).kind]).toEqual([3, 'partial']);
  });

  test('also ends the wait for input', async () => {
    const { status, err } = await start(['certify', '-', '--timeout', '0.1']).ended;
    expect([status, err]).toEqual([2, expect.stringContaining('--timeout')]);
  });
});

describe('--output', () => {
  test('writes through a link, keeps the mode, and leaves nothing else', async () => {
    const folder = scratch();
    const [file, link] = [join(folder, 'proof.json'), join(folder, 'link')];
    fs.writeFileSync(file, 'old', { mode: 0o600 });
    fs.symlinkSync(file, link);
    const { out } = await sos(['certify', 'x^2', '--json', '--output', link]);
    expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual([out, 0o600]);
    expect(fs.readdirSync(folder).sort()).toEqual(['link', 'proof.json']);
  });

  test('is left whole by Ctrl-C', async () => {
    const file = join(scratch(), 'proof.json');
    fs.writeFileSync(file, 'old');
    const { child, ended } = start(['certify', ...ENDLESS, '--output', file]);
    setTimeout(() => child.kill('SIGINT'), 1000);
    expect([(await ended).signal, fs.readFileSync(file, 'utf8')]).toEqual(['SIGINT', 'old']);
  });

  onLinux('is left whole by a write that fails halfway', () => {
    const folder = scratch();
    fs.writeFileSync(join(folder, 'proof.json'), 'old');
    const command = [process.execPath, MAIN, 'certify', '(x + 10^100)^10', '--output', 'proof.json'];
    const run = spawnSync('sh', ['-c', 'trap "" XFSZ; ulimit -f 1; exec "$@"', 'sh', ...command], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([run.status, run.stderr]).toEqual([2, 'sos: cannot write proof.json: the file is too large\n']);
    expect([fs.readdirSync(folder), fs.readFileSync(join(folder, 'proof.json'), 'utf8')]).toEqual([
      ['proof.json'],
      'old',
    ]);
  });

  test('is checked before the search', async () => {
    const { status, err } = await sos(['certify', ...ENDLESS, '--output', join(scratch(), 'missing/proof.json')]);
    expect([status, err]).toEqual([2, expect.stringMatching(/^sos: cannot write .*no such file or directory\n$/)]);
  });
});

describe('a failure is never status 1:', () => {
  test('a closed pipe', async () => {
    const { child, ended } = start(['certify', '-1']);
    child.stdout!.destroy();
    expect(await ended).toMatchObject({
      status: 2,
      err: 'sos: cannot write to standard output: the pipe was closed\n',
    });
  });

  onLinux('a full disk', async () => {
    const full = fs.openSync('/dev/full', 'w');
    const run = await sos(['certify', '-1'], '', { stdio: ['pipe', full, 'pipe'] }).finally(() => fs.closeSync(full));
    expect(run).toMatchObject({ status: 2, err: expect.stringMatching(/^sos: .*no space.*\n$/) });
  });

  test('running out of memory', async () => {
    const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=40' };
    const run = await sos(['certify', '-'], `${'2*x*y^2+'.repeat(500_000)}1`, { env });
    expect(run).toMatchObject({ status: 70, err: expect.stringMatching(/^sos: out of memory.*\n$/) });
  });
});

describe('the bundle', () => {
  const dist = join(MAIN, '..');
  const filesOf = (folder: string) => fs.readdirSync(folder).filter((file) => file.endsWith('.js'));

  function copyOfBundle(): { folder: string; run: (...args: string[]) => string } {
    const folder = join(scratch(), 'a földer #1');
    fs.cpSync(dist, folder, { recursive: true });
    const run = (...args: string[]) =>
      execFileSync(process.execPath, [join(folder, 'main.js'), ...args], { encoding: 'utf8' });
    return { folder, run };
  }

  test('gives the same answer from another folder', async () => {
    const args = ['certify', 'α^4 + β^4 + 2 ≥ 4αβ'];
    const out = copyOfBundle().run(...args);
    expect(out).toMatch(/^nonnegative\n/);
    expect(out).toBe((await sos(args)).out);
  });

  test('runs a built file as it is now, even if an edit has kept its length', () => {
    const { folder, run } = copyOfBundle();
    expect(run('--help')).toContain('Proves an inequality');
    for (const file of filesOf(folder).map((name) => join(folder, name))) {
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('Proves an inequality', 'PROVES AN INEQUALITY'));
    }
    expect(run('--help')).toContain('PROVES AN INEQUALITY');
  });

  // In a circle of CommonJS files, one would start before what it needs is defined.
  test('has no files that require each other', () => {
    const needs = new Map(
      filesOf(dist).map((file) => [
        file,
        [...fs.readFileSync(join(dist, file), 'utf8').matchAll(/(?<!=>)require\("\.\/([^"]+)"\)/g)].map(
          ([, name]) => name,
        ),
      ]),
    );
    expect([...needs.values()].flat().length).toBeGreaterThan(needs.size);
    for (let before = Infinity; needs.size < before;) {
      before = needs.size;
      for (const [file, others] of needs) if (!others.some((other) => needs.has(other))) needs.delete(file);
    }
    expect([...needs.keys()]).toEqual([]);
  });

  test.each([
    ['a proof', 'x^4*y^2 + x^2*y^4 + 1 >= 3x^2y^2'],
    ['a counterexample', 'x^4 + y^4 + 2 >= 5xy'],
    ['a statement', 'x > 1 implies sqrt(x) < x'],
    ['a claim beyond its limits', 'x^102 + y^2 + 1'],
    ['a claim that takes longer', denseQuartic(3)],
    ['a mistake', 'x^^2'],
  ])('the head start changes nothing for %s', async (_, claim) => {
    const [first, onThread] = await Promise.all(
      [[], ['--timeout', '600']].map((flags) => sos(['certify', claim, ...flags])),
    );
    expect(first).toEqual(onThread);
    expect(first.out + first.err).toMatch(/^(?:nonnegative|negative|holds|sos: .*\^)/s);
  });

  test('starts no thread for a claim that needs no search', async () => {
    const run = await sos(['certify', 'x^2 + 1', '--json'], '', { env: { ...process.env, NODE_DEBUG: 'worker' } });
    expect(run).toMatchObject({ status: 0, err: '' });
  });

  test('starts a pool for a large problem alone', async () => {
    const options = { env: { ...process.env, NODE_DEBUG: 'worker' } };
    const threadsIn = (log: string) => log.split('created Worker with ID').length - 1;
    expect(threadsIn((await sos(['certify', 'x^4 + 1', '--threads', '2', '--timeout', '60'], '', options)).err)).toBe(
      1,
    );
    const { child, ended } = start(['certify', denseQuartic(6), '--method', 'critical', '--threads', '2'], options);
    let log = '';
    child.stderr!.on('data', (text) => threadsIn((log += text)) > 1 && child.kill());
    expect(threadsIn((await ended).err)).toBeGreaterThan(1);
  });

  // A task that a thread cannot find runs on the caller's thread instead, so only its speed would show the fault.
  test('keeps each task where a pool thread can find it', () => {
    const tasks = filesOf(dist).flatMap((file) =>
      [...fs.readFileSync(join(dist, file), 'utf8').matchAll(/name:`([^`]+)`,module:require/g)].map(([, name]) => ({
        name,
        module: pathToFileURL(join(dist, file)).href,
      })),
    );
    const script = `
      import { serialize } from 'node:v8';
      import thread from '${pathToFileURL(join(dist, 'sos-pool-thread.js'))}';
      for (const [session, task] of ${JSON.stringify([...tasks, { ...tasks[0], name: 'absent' }])}.entries()) {
        const reply = await thread.default({ ...task, session, shared: serialize(null), closed: new Int32Array(1) }).catch(() => ({ kind: 'error' }));
        if (reply.kind === 'task-not-found') console.log(task.name);
      }`;
    expect(tasks.length).toBeGreaterThan(3);
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe(
      'absent\n',
    );
  });
});
