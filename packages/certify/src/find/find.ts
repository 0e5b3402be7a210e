import { warnOfUnknownOptions } from '@sos/rational/internal';
import { WORK_KEYS } from '@sos/runtime/internal';
import { fromNow, TIMED_KEYS } from '../deadline.js';
import type * as checker from './check/check-result.js';
import type * as finder from './index.js';
import type { FindOptions, ResultVerification, VerifyResultOptions } from './options.js';
import type { FindProblem } from './problem.js';
import type { FindResult } from './result.js';

/** Loaded late, so that nothing else starts slower. */
export const loadFinder = (): Promise<typeof finder> => import('./index.js');

/**
 * Finds exact values of the unknowns for which every claim holds, and the best ones if there is an objective.
 * Several unknowns must enter linearly. Every certificate in the result has passed the checker.
 */
export async function find(problem: FindProblem, options: FindOptions = {}): Promise<FindResult> {
  warnOfUnknownOptions('find', options, { ...TIMED_KEYS, digits: true, limits: true, onResult: true });
  const timed = fromNow(options);
  const { findValues, readProgram } = await loadFinder();
  return findValues(readProgram(problem, options.limits), timed);
}

export const loadResultChecker = (): Promise<typeof checker> => import('./check/check-result.js');

/**
 * Checks a result of `find` or `lyapunov` again, given as data or as JSON text. From the problem that the result holds, it
 * builds the statement that each certificate must be about, and gives both to the checker.
 */
export async function verifyResult(result: unknown, options: VerifyResultOptions = {}): Promise<ResultVerification> {
  warnOfUnknownOptions('verifyResult', options, { ...WORK_KEYS, limits: true, reference: true });
  const checked = await (await loadResultChecker()).checkResult(result, options);
  return checked.valid ? { valid: true } : checked;
}
