import { fileURLToPath } from 'node:url';
import type { Polynomial, UnivariatePolynomial } from '@sos/poly';
import type { JOBS } from './jobs.js';
import { trial, type Trial } from './measure.js';

const CLI = fileURLToPath(new URL('../../cli/dist/main.js', import.meta.url));
const RUN_JOB = fileURLToPath(new URL('run-job.js', import.meta.url));

export function job(
  name: keyof typeof JOBS,
  input: readonly (Polynomial | UnivariatePolynomial)[],
  threads = 1,
): Trial {
  return trial({
    program: process.execPath,
    arguments: [RUN_JOB, name, String(threads), 'in'],
    files: { in: input.join('\n') },
  });
}

/** The whole command, with its check, on one thread unless the flags say otherwise. An undecided answer is a failure. */
export function certify(f: Polynomial, ...flags: string[]): Trial {
  const all = [CLI, 'certify', '--file', 'in', '--json', '--threads', '1', ...flags];
  return trial({ program: process.execPath, arguments: all, files: { in: String(f) }, statuses: [1] });
}

/** The same for a minimum. Bounds that stay apart are a failure. */
export function minimize(f: Polynomial, ...flags: string[]): Trial {
  const all = [CLI, 'minimize', '--file', 'in', '--json', '--threads', '1', ...flags];
  return trial({ program: process.execPath, arguments: all, files: { in: String(f) } });
}

/** From the command line to the printed real solutions. */
export function listing(equations: readonly Polynomial[], threads: number): Trial {
  const all = [CLI, 'solve', '--file', 'in', '--threads', String(threads)];
  return trial({ program: process.execPath, arguments: all, files: { in: equations.join(',\n') } });
}

/** A command on a text, to its printed answer. A refutation counts as one. */
export function onText(command: string, text: string): Trial {
  const all = [CLI, command, '--file', 'in', '--threads', '1'];
  return trial({ program: process.execPath, arguments: all, files: { in: text }, statuses: [1] });
}

export function commandLine(...rest: string[]): Trial {
  return trial({ program: process.execPath, arguments: [CLI, ...rest] });
}
