import { summarize, verify, type Certificate } from '@sos/certify';
import { describeStatement, verifyByReference } from '@sos/certify/internal';
import { Failure, STATUS } from '../exit.js';
import type { Input } from '../files/read.js';
import type { VerifyOptions } from '../options.js';
import { TRUTH_OF } from '../verdicts.js';
import { noteLines, printable, reasonInFile } from './display.js';
import { explain } from './errors.js';
import type { Answer, Reporter } from './job.js';
import { labelOf, readInputAs, textOf } from './reading.js';

const STATUS_OF = { proved: STATUS.success, refuted: STATUS.counterexample, undecided: STATUS.undecided };
const SMT_ANSWERS = { proved: 'unsat', refuted: 'sat', undecided: 'unknown' };

/** What it keeps is the notes on the expected claim. */
export async function verifyJob(
  request: VerifyOptions & { input: Input; script?: Input },
  { onProgress, keep }: Reporter<readonly string[]>,
): Promise<Answer> {
  const { claim, given, variables, limit: limits, threads } = request;
  // Read here too, so that a fault is shown in its own text.
  const notes = noteLines(readInputAs('claim', { text: claim ?? '0' }, request).notes);
  const text = textOf(request.input);
  const smt = request.script && textOf(request.script);
  keep(notes);
  const check = request.reference ? verifyByReference : verify;
  const result = await check(text, { claim, smt, given, variables, limits, threads, onProgress }).catch(
    (error: unknown) => {
      const isInScript = request.script && error instanceof Error && /^(?:line \d|the script)/.test(error.message);
      throw explain(error, labelOf(isInScript ? request.script! : request.input)) ?? error;
    },
  );
  if (!result.valid) {
    const data: unknown = result.rule === 'format' && /^\s*\{\s*"/.test(text) && JSON.parse(text);
    if (data && typeof data === 'object' && ('problem' in data || 'system' in data))
      return (await import('./verify-result.js')).verifyResultJob(text, request, { onProgress });
    if (result.rule === 'format' && /^\s*\{\s*"kind":\s*"(?:bounded|unbounded|infeasible|partial)"/.test(text)) {
      throw new Failure(
        'this is a result of minimize or maximize; check its "certificate" or "evidence", saved as a file of its own',
      );
    }
    return {
      status: STATUS.refuted,
      lines: [`invalid: it breaks the rule "${result.rule}"`, `  ${printable(result.reason)}`, ...notes],
    };
  }
  const truth = TRUTH_OF[result.verdict];
  if (smt !== undefined) return { status: STATUS_OF[truth], lines: [`valid: ${SMT_ANSWERS[truth]}`] };
  const certificate = JSON.parse(text) as Certificate;
  const lines = [
    `valid: ${result.verdict}`,
    ...describeStatement(certificate),
    ...notes,
    '',
    ...(certificate.verdict === 'unknown' ? [reasonInFile(certificate.reason)] : summarize(certificate)),
  ];
  return { status: STATUS_OF[truth], lines: lines.map(printable) };
}
