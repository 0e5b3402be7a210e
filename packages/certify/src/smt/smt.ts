import { SosError } from '@sos/rational';
import { warnOfUnknownOptions } from '@sos/rational/internal';
import { TIMED_KEYS } from '../deadline.js';
import type { SmtOptions, SmtResponse } from './script/responses.js';

export const loadSession = (): Promise<typeof import('./script/session.js')> => import('./script/session.js');
export const loadSolver = (): Promise<typeof import('./check-sat.js')> => import('./check-sat.js');

/**
 * Runs an SMT-LIB 2.6 script whose terms are those of QF_NRA, and yields each response.
 * A text ends at its first error. A script that arrives in parts is answered as it comes, and goes on after errors.
 */
export async function* smt(
  script: string | AsyncIterable<string>,
  options: SmtOptions = {},
): AsyncGenerator<SmtResponse, void> {
  warnOfUnknownOptions('smt', options, { ...TIMED_KEYS, limits: true });
  if (typeof script !== 'string' && !(Symbol.asyncIterator in Object(script))) {
    throw new SosError('invalid-argument', 'a script is a string, or an asynchronous iterable of strings');
  }
  const [{ runScript }, { checkSat }] = await Promise.all([loadSession(), loadSolver()]);
  yield* runScript(script, options, {
    check: (assertion, settings) => checkSat(assertion, { ...options, ...settings }),
  });
}
