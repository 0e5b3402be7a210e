// The arithmetic of a batch is done in other processes, so this folder may load the libraries on the main thread.
import { availableParallelism } from 'node:os';
import { parseClaim, type Certificate, type Progress } from '@sos/certify';
import { certifyBatch } from '@sos/cluster';
import { startClock, whileReadInTime } from '../clock.js';
import { Failure } from '../exit.js';
import { readInput } from '../files/read.js';
import { openSink, writeStandardOutput } from '../files/sink.js';
import { checkWritable } from '../files/write.js';
import { printable } from '../jobs/display.js';
import { explain } from '../jobs/errors.js';
import type { CertifyOptions } from '../options.js';
import { withProgress } from '../progress.js';
import { withCluster } from '../with-cluster.js';
import { readBatch, type Entry } from './read-batch.js';
import { resume } from './resume.js';
import { Tally } from './tally.js';

type Outcome = { readonly certificate: Certificate; readonly notes?: readonly string[] } | { readonly error: string };
type Remark = { readonly line: number; readonly text: string };
type Write = (position: number, line: string) => Promise<void>;

const MOST_SHOWN = 5;

export async function runBatch(path: string, options: CertifyOptions): Promise<void> {
  const output = options.output === '-' ? undefined : options.output;
  if (output !== undefined) checkWritable(output, path);
  try {
    // A mistake in an option is reported once, and not for each line.
    parseClaim('0', { limits: options.limit, variables: options.variables });
    const input = await readInput(path);
    const entries = 'bytes' in input ? readBatch(input.bytes, input.label, options) : [];
    const { tally, remarks } = await withProgress((onProgress) => answerAll(entries, output, options, onProgress));
    await new Promise((done) => process.stderr.write(remarks.map((line) => `${printable(line)}\n`).join(''), done));
    process.exitCode = tally.status;
  } catch (error) {
    throw error instanceof Failure ? error : (explain(error) ?? error);
  }
}

async function answerAll(
  entries: readonly Entry[],
  output: string | undefined,
  options: CertifyOptions,
  onProgress: (progress: Progress) => void,
): Promise<{ tally: Tally; remarks: string[] }> {
  const { method, univariate, seed, limit: limits, timeout: timeoutSeconds, retryUndecided } = options;
  const { threads = availableParallelism() } = options;
  const saved =
    output === undefined ? undefined : await resume(output, entries, { threads, limits, retryUndecided }, onProgress);
  const tally = new Tally();
  for (const verdict of saved?.answered.values() ?? []) tally.add(verdict);
  const missing = entries.filter((entry) => !saved?.answered.has(entry));
  const open = missing.flatMap((entry, position) => ('problem' in entry ? [{ ...entry, position }] : []));
  const remarks = repeatedNames(entries);
  const [errors, notes]: Remark[][] = [[], []];

  await withCluster(open.length > 0 ? options.redis : undefined, undefined, async (cluster) => {
    remarks.push(...((await saved?.tidy()) ?? []));
    const secondsForAll = (timeoutSeconds ?? Infinity) * Math.max(1, open.length);
    const write = output === undefined ? inOrderOfInput() : await asTheyCome(output, secondsForAll);
    const showProgress = (): void => onProgress({ stage: String(tally), done: tally.total, total: entries.length });
    const record = async (position: number, outcome: Outcome): Promise<void> => {
      const { name, line } = missing[position];
      const result = 'error' in outcome ? { error: outcome.error } : { certificate: outcome.certificate };
      await write(position, `${JSON.stringify({ name, ...result })}\n`);
      tally.add('error' in outcome ? 'error' : outcome.certificate.verdict);
      if ('error' in outcome) errors.push({ line, text: outcome.error });
      else notes.push(...(outcome.notes ?? []).map((note) => ({ line, text: `note: ${note}` })));
      showProgress();
    };
    showProgress();
    for (const [position, entry] of missing.entries()) {
      if ('error' in entry) await record(position, { error: entry.error });
    }
    const problems = open.map(({ problem }) => problem);
    const results = certifyBatch(problems, { method, univariate, seed, limits, timeoutSeconds, threads, cluster });
    for await (const { index, ...outcome } of results) await record(open[index].position, outcome);
  });

  remarks.push(...firstOf(notes));
  if (notes.length > MOST_SHOWN) remarks.push(`notes that are not shown: ${notes.length - MOST_SHOWN}`);
  remarks.push(...firstOf(errors));
  const earlier = saved?.answered.size ? ` (${saved.answered.size} from the earlier run)` : '';
  remarks.push(`${tally.total} ${tally.total === 1 ? 'problem' : 'problems'}: ${String(tally)}${earlier}`);
  return { tally, remarks };
}

function firstOf(remarks: readonly Remark[]): string[] {
  const first = remarks.toSorted((a, b) => a.line - b.line).slice(0, MOST_SHOWN);
  return first.map(({ line, text }) => `line ${line}: ${text}`);
}

/** A kill then loses no result that had come. Once a pipe has a reader, the batch goes at that reader's pace. */
async function asTheyCome(path: string, secondsToOpen: number): Promise<Write> {
  const sink = await whileReadInTime(openSink(path), startClock(secondsToOpen));
  return (_, line) => sink.write(line);
}

/** Standard output is then the same whatever the number of cores. */
function inOrderOfInput(): Write {
  const early = new Map<number, string>();
  let next = 0;
  return async (position, line) => {
    early.set(position, line);
    for (; early.has(next); early.delete(next++)) await writeStandardOutput(early.get(next)!);
  };
}

function repeatedNames(entries: readonly Entry[]): string[] {
  const firstLine = new Map<Entry['name'], number>();
  for (const { name, line } of entries) {
    const first = firstLine.get(name);
    if (first) return [`names repeat, first on lines ${first} and ${line}; each line has a result of its own`];
    firstLine.set(name, line);
  }
  return [];
}
