// What `certify` and `minimize` share on the main thread: finding the input, keeping time, and giving the answer.
import { startClock, unreadInTime, type Clock } from './clock.js';
import { Failure } from './exit.js';
import { checkWritable, readInput, writeAtomically, writeStandardOutput, type Input } from './files.js';
import type { SearchOptions } from './options.js';
import type { Answer } from './protocol.js';

export interface SearchRequest extends Pick<SearchOptions, 'given' | 'variables' | 'limit' | 'threads' | 'seed'> {
  readonly input: Input;
  /** Whether the job may be ended from outside, and so should report partial answers. */
  readonly isTimed: boolean;
  readonly wantsJson: boolean;
}

export interface Search {
  readonly request: SearchRequest;
  readonly clock: Clock;
}

export async function prepareSearch(words: readonly string[], options: SearchOptions): Promise<Search> {
  const { file, timeout, output, given, variables, limit, threads, seed } = options;
  if (words.length > 1)
    throw new Failure(`expected one polynomial, but got ${words.length} arguments; put it in quotes`);
  if ((words.length === 1) === (file !== undefined)) {
    throw new Failure(`give a polynomial or --file${file === undefined ? '; see --help' : ', not both'}`);
  }
  if (output !== undefined && output !== '-') checkWritable(output, file);
  const clock = startClock(timeout);
  const path = file ?? (words[0] === '-' ? '-' : undefined);
  const input = path === undefined ? { text: words[0] } : await Promise.race([readInput(path), clock.overdue]);
  if (!input) throw unreadInTime();
  const wantsJson = options.json === true || output !== undefined;
  return {
    request: { input, given, variables, limit, threads, seed, isTimed: timeout !== undefined, wantsJson },
    clock,
  };
}

export async function deliver(
  { status, lines, json }: Answer,
  options: Pick<SearchOptions, 'json' | 'output'>,
): Promise<void> {
  const { output } = options;
  if (output !== undefined && output !== '-') writeAtomically(output, `${json}\n`);
  await writeStandardOutput(`${options.json || output === '-' ? json : lines.join('\n')}\n`);
  process.exitCode = status;
}
