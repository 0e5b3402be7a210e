import { loadResultChecker } from '@sos/certify/internal';
import { Failure, STATUS } from '../exit.js';
import type { VerifyOptions } from '../options.js';
import { printable, reasonInFile } from './display.js';
import type { Answer, Reporter } from './job.js';

/** A result of `find` or `lyapunov` holds its problem, which is printed for the reader to compare. */
export async function verifyResultJob(
  text: string,
  { claim, given, smt, variables, limit: limits, threads, reference }: VerifyOptions,
  { onProgress }: Pick<Reporter<unknown>, 'onProgress'>,
): Promise<Answer> {
  if ((claim ?? given ?? smt ?? variables) !== undefined)
    throw new Failure('this result holds its own problem; give it alone, or one of its certificates with --claim');
  const checked = await (await loadResultChecker()).checkResult(text, { limits, threads, reference, onProgress });
  if (!checked.valid) return { status: STATUS.refuted, lines: ['invalid', `  ${printable(checked.reason)}`] };
  const [{ result }, [headline, ...rest]] = [checked, checked.describe()];
  const lines = [`valid: ${headline}`, ...rest, ...(result.kind === 'unknown' ? [reasonInFile(result.reason)] : [])];
  return { status: result.kind === 'unknown' ? STATUS.undecided : STATUS.success, lines: lines.map(printable) };
}
