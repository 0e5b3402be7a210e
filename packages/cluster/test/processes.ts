import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../../apps/cli/dist/main.js', import.meta.url));
export const WORKER = fileURLToPath(new URL('../../../apps/worker/dist/main.js', import.meta.url));

export interface Started {
  readonly child: ChildProcess;
  /** So far. */
  readonly output: { out: string; err: string };
  readonly ended: Promise<{ status: number | null; signal: string | null; out: string; err: string }>;
}

/** The process lasts for one test at most. */
export function start(command: string, args: readonly string[]): Started {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { out: '', err: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.out += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.err += text));
  const ended: Started['ended'] = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...output }));
  });
  onTestFinished(async () => void (child.kill('SIGKILL'), await ended));
  return { child, output, ended };
}

export const certify = (...args: string[]): Started => start(process.execPath, [CLI, 'certify', ...args]);

export async function startWorker(url: string, threads = 1): Promise<Started> {
  const worker = start(process.execPath, [WORKER, '--redis', url, '--threads', String(threads)]);
  await until(() => worker.output.err).toMatch(/ready/);
  return worker;
}

export const until = <T>(look: () => T) => expect.poll(look, { timeout: 120_000, interval: 20 });

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // An orphan that has ended stays in the table until somebody collects it.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** A folder that lasts for one test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sos-cluster-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
