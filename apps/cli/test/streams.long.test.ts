import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MAIN, scratch, sos, start } from './sos.js';

const { O_NONBLOCK, O_RDONLY } = fs.constants;
/** Quick to refute, with a certificate that no pipe can hold at once. */
const LARGE = '-10^100000 - 10^100000*x^2 - 10^100000*x^4';
const PROBLEMS = '{"name":"a","polynomial":"x^2"}\n{"name":"b","polynomial":"x^4"}\n';
const verdictsIn = (lines: readonly string[]) => lines.map((line) => JSON.parse(line).certificate.verdict);

/** Runs a line of bash in which `sos` is the command. */
function shell(line: string, cwd: string, input = '') {
  const script = `sos() { "$NODE" "$MAIN" "$@"; }; ${line}`;
  // pnpm sets NODE_PATH for the tests, which would hide a module that users cannot find.
  const env = { ...process.env, NODE_PATH: '', NODE: process.execPath, MAIN };
  return spawnSync('bash', ['-c', script], { cwd, env, input, encoding: 'utf8', timeout: 60_000 });
}

function namedPipe(): string {
  const path = join(scratch(), 'pipe');
  execFileSync('mkfifo', [path]);
  return path;
}

function openWithoutReading(pipe: string): number {
  const descriptor = fs.openSync(pipe, O_RDONLY | O_NONBLOCK);
  onTestFinished(() => fs.closeSync(descriptor));
  return descriptor;
}

const readPipe = (pipe: string) => text(new Socket({ fd: fs.openSync(pipe, O_RDONLY | O_NONBLOCK), writable: false }));

describe.skipIf(process.platform === 'win32')('a descriptor', () => {
  test.each([
    'sos certify x^2 --output /dev/stdout >> log',
    'sos certify x^2 --output /dev/stderr 2>> log',
    'sos certify x^2 --output /dev/fd/3 3>> log',
    'ln -s /dev/stdout link; sos certify x^2 --output link >> log',
    'sos minimize x^2 --output /dev/stdout >> log',
    'sos certify x^2 --json | sos export - --to text --output /dev/stdout >> log',
    'sos certify --batch - --output /dev/stdout >> log',
  ])('keeps what the log held: %s', (line) => {
    const folder = scratch();
    fs.writeFileSync(join(folder, 'log'), 'earlier\n');
    expect(shell(line, folder, PROBLEMS).status).toBe(0);
    expect(fs.readFileSync(join(folder, 'log'), 'utf8')).toMatch(/^earlier\n.*x\^2/s);
  });

  test('shares its position with the tally of a batch', () => {
    const { stdout } = shell('sos certify --batch - --output /dev/stdout > log 2>&1; cat log', scratch(), PROBLEMS);
    const [first, second, tally] = stdout.split('\n');
    expect(verdictsIn([first, second])).toEqual(['nonnegative', 'nonnegative']);
    expect(tally).toMatch(/^2 problems/);
  });

  test('may be a socket, as under spawnSync', () => {
    const args = [MAIN, 'certify', '--file', '/dev/fd/0', '--output', '/dev/fd/3', '--json'];
    const run = spawnSync(process.execPath, args, { input: LARGE, stdio: Array(4).fill('pipe'), encoding: 'utf8' });
    expect([run.status, run.stderr, run.output[3] === run.stdout]).toEqual([1, '', true]);
  });

  test('may be a pipe', () => {
    const { stdout } = shell(`sos certify '${LARGE}' --output /dev/fd/3 3>&1 > /dev/null | cat`, scratch());
    expect(JSON.parse(stdout).verdict).toBe('negative');
  });

  test('is refused, and its file is kept, if it is open only for reading', () => {
    const run = shell('echo kept > f; sos certify x^2 --output /dev/fd/3 3< f; echo $?; cat f', scratch());
    expect([run.stdout, run.stderr]).toEqual(['2\nkept\n', expect.stringMatching(/^sos: cannot write .*not open/)]);
  });

  // Nothing can listen on this socket, so the run ends as soon as the modules for Redis are loaded.
  test.each(['--file <(echo x^2)', '--batch <(cat)', 'x^2 --output >(cat)'])(
    'leaves later imports working: %s',
    (args) => {
      const run = shell(`sos certify ${args} --redis "unix://$PWD/absent" --timeout 2`, scratch(), PROBLEMS);
      expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/^sos: .*absent/)]);
    },
  );
});

describe.skipIf(process.platform === 'win32')('a path through a link to a folder', () => {
  function folders(): string {
    const folder = scratch();
    fs.mkdirSync(join(folder, 'far/inner'), { recursive: true });
    fs.symlinkSync('far/inner', join(folder, 'link'));
    fs.writeFileSync(join(folder, 'p.json'), 'x^4');
    return folder;
  }

  test.each([
    'echo old > far/p.json; sos certify x^2 --output link/../p.json',
    'echo old > far/p.json; sos certify --file p.json --output link/../p.json',
    'ln -s ../p.json far/inner/dangling; sos certify x^2 --output link/dangling',
    'ln -s link/../p.json dangling; sos certify x^2 --output dangling',
    'echo \'{"name":"a","error":"old"}\' > far/p.json; sos certify --batch - --output link/../p.json',
  ])('leads where the system goes: %s', (line) => {
    const folder = folders();
    expect(shell(line, folder, PROBLEMS).status).toBe(0);
    expect(fs.readFileSync(join(folder, 'p.json'), 'utf8')).toBe('x^4');
    expect(fs.readFileSync(join(folder, 'far/p.json'), 'utf8')).toMatch(/^[^\n]*"nonnegative"/);
  });

  test('does not hide that the output is the input', () => {
    const run = shell('echo x^2 > far/p.json; sos certify --file link/../p.json --output far/p.json', folders());
    expect([run.status, run.stderr]).toEqual([2, 'sos: cannot write far/p.json: it is the input\n']);
  });
});

describe.skipIf(process.platform === 'win32')('a pipe', () => {
  const unread = { status: 2, err: expect.stringMatching(/^sos: .* was not read within .*--timeout\n$/) };

  test.each([[['certify', 'x^2']], [['certify', '--batch', '-']]])(
    'with no reader ends %j at the timeout',
    async (args) => {
      expect(await sos([...args, '--output', namedPipe(), '--timeout', '1'], PROBLEMS)).toMatchObject(unread);
    },
  );

  test('that is never emptied ends the run at the timeout', async () => {
    const [named, standard] = [namedPipe(), namedPipe()];
    [named, standard].forEach(openWithoutReading);
    const out = fs.openSync(standard, 'w');
    onTestFinished(() => fs.closeSync(out));
    const runs = await Promise.all([
      sos(['certify', LARGE, '--output', named, '--timeout', '3']),
      sos(['certify', LARGE, '--json', '--timeout', '3'], '', { stdio: ['pipe', out, 'pipe'] }),
    ]);
    expect(runs).toMatchObject([unread, unread]);
  });

  test('whose reader comes late gets the whole answer', async () => {
    const pipe = namedPipe();
    const run = sos(['certify', LARGE, '--output', pipe]);
    await sleep(1000);
    expect([JSON.parse(await readPipe(pipe)).verdict, (await run).status]).toEqual(['negative', 1]);
  });

  // The line of progress is what makes sos catch the signal.
  test('that is full does not keep Ctrl-C from a batch on a terminal', async () => {
    const [pipe, preload] = [namedPipe(), join(scratch(), 'terminal.cjs')];
    fs.writeFileSync(preload, "require('node:tty').isatty = (descriptor) => descriptor === 2;");
    const reader = openWithoutReading(pipe);
    const env = { ...process.env, TERM: 'xterm', NODE_OPTIONS: `--require ${preload}` };
    const { child, ended } = start(['certify', '--batch', '-', '--output', pipe], { env });
    child.stdin!.end(JSON.stringify({ polynomial: LARGE }));
    await expect.poll(() => fs.readSync(reader, Buffer.alloc(1)), { timeout: 60_000 }).toBe(1);
    child.kill('SIGINT');
    expect((await ended).signal).toBe('SIGINT');
  });

  test('that is read slowly costs the other problems of a batch no time', async () => {
    const pipe = namedPipe();
    const reader = openWithoutReading(pipe);
    const input = `${JSON.stringify({ polynomial: LARGE })}\n${PROBLEMS}`;
    const run = sos(['certify', '--batch', '-', '--threads', '1', '--timeout', '5', '--output', pipe], input);
    await expect.poll(() => fs.readSync(reader, Buffer.alloc(1)), { timeout: 60_000 }).toBe(1);
    await sleep(6000);
    const lines = `{${await readPipe(pipe)}`.trim().split('\n');
    expect([verdictsIn(lines), (await run).status]).toEqual([['negative', 'nonnegative', 'nonnegative'], 1]);
  });
});
