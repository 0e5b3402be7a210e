import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

export interface Run {
  readonly status: number | null;
  readonly signal: string | null;
  readonly out: string;
  readonly err: string;
}

/** Starts the built command. Its standard input stays open. */
export function start(
  args: readonly string[],
  options: SpawnOptions = {},
): { child: ChildProcess; ended: Promise<Run> } {
  const child = spawn(process.execPath, [MAIN, ...args], options);
  onTestFinished(() => void child.kill('SIGKILL'));
  let [out, err] = ['', ''];
  child.stdout?.setEncoding('utf8').on('data', (text) => (out += text));
  child.stderr?.setEncoding('utf8').on('data', (text) => (err += text));
  return {
    child,
    ended: new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, out, err }))),
  };
}

export function sos(
  args: readonly string[],
  input: string | Uint8Array = '',
  options: SpawnOptions = {},
): Promise<Run> {
  const { child, ended } = start(args, options);
  child.stdin?.on('error', () => undefined).end(input);
  return ended;
}

/** A folder that lasts for one test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sos-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A positive quartic in n variables, with 3ⁿ critical points and no structure to exploit. */
export function denseQuartic(n: number): string {
  const names = Array.from({ length: n }, (_, i) => `x${i + 1}`);
  let state = 1;
  const next = () => ((state = (state * 48271) % 2147483647) % 19) - 9;
  const linear = () => `(${names.map((name) => `${next()}*${name}`).join('+')}+${next()})`;
  return `${names.map((name) => `${name}^4+(${linear()}*${linear()}+${linear()})^2`).join('+')}+1`;
}
