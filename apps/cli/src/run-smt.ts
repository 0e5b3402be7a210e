// The script is read on the main thread, so that its state outlives a check whose thread had to be ended.
import { LimitError, unknownCertificate, type Certificate, type SmtResponse } from '@sos/certify';
import { loadSession } from '@sos/certify/internal';
import manifest from '../package.json' with { type: 'json' };
import { startClock, whileReadInTime } from './clock.js';
import { Failure, STATUS } from './exit.js';
import { readInput } from './files/read.js';
import { writeStandardOutput } from './files/sink.js';
import { checkWritable, writeOutput } from './files/write.js';
import { JobThread } from './job-thread.js';
import { explain } from './jobs/errors.js';
import { textOf } from './jobs/reading.js';
import type { SmtRequest } from './jobs/smt.js';
import type { SearchOptions } from './options.js';

/** A check stops by itself at its limit, unless it is inside one long operation. */
const GRACE_SECONDS = 0.3;

export interface SmtOptions extends SearchOptions {
  readonly totalTimeout?: number;
}

export async function runSmt(file: string, options: SmtOptions, thread: JobThread): Promise<void> {
  if (options.output === '-') throw new Failure('standard output is for the answers; give --output a file');
  if (options.output !== undefined) checkWritable(options.output, file);
  const [clock, stop] = [startClock(options.totalTimeout), new AbortController()];
  await Promise.race([answerScript(file, options, thread, stop.signal), clock.expired.then(() => stop.abort())]);
  if (stop.signal.aborted) await whileReadInTime(writeStandardOutput('timeout\n'), clock);
}

async function answerScript(file: string, options: SmtOptions, thread: JobThread, signal: AbortSignal): Promise<void> {
  const { output, limit: limits, seed, timeout: timeoutSeconds } = options;
  const script =
    file === '-' ? (process.stdin.setEncoding('utf8') as AsyncIterable<string>) : textOf(await readInput(file));
  const { runScript } = await loadSession();
  const host = { check: checkerOn(thread, options), version: manifest.version };
  let hasCheck = false;
  try {
    for await (const response of runScript(script, { limits, seed, timeoutSeconds, signal }, host)) {
      if (signal.aborted) return;
      if (response.kind === 'error') process.exitCode = STATUS.badInput;
      if (response.kind === 'check' && output !== undefined)
        await writeOutput(output, `${JSON.stringify(response.certificate)}\n`);
      hasCheck ||= response.kind === 'check';
      await writeStandardOutput(`${withRemedy(response)}\n`);
    }
  } catch (error) {
    if (signal.aborted) return;
    throw explain(error) ?? error;
  }
  if (output !== undefined && !hasCheck && !process.exitCode)
    throw new Failure('the script has no check-sat, so there is no certificate');
}

/** A thread that is late is ended, and another takes the next check. */
function checkerOn(first: JobThread, { limit: limits, threads }: SmtOptions) {
  let thread = first;
  return async (assertion: SmtRequest['assertion'], settings: SmtRequest['options']): Promise<Certificate> => {
    const { expired } = startClock(process.uptime() + (settings.timeoutSeconds ?? Infinity) + GRACE_SECONDS);
    const request = { assertion, options: { ...settings, limits, threads } };
    const ending = await Promise.race([thread.run('smt', request), expired]);
    if (ending?.kind === 'finished') {
      if ('limit' in ending.result)
        throw new LimitError(ending.result.limit, ending.result.maximum, ending.result.message);
      return ending.result;
    }
    thread.end();
    thread = new JobThread();
    return unknownCertificate(assertion, 'out of time');
  };
}

function withRemedy(response: SmtResponse): string {
  if (response.kind !== 'error' || !(response.error instanceof LimitError)) return response.text;
  return `(error "${explain(response.error)!.message.replaceAll('"', '""')}")`;
}
