import { warnOfUnknownOptions } from '@sos/rational/internal';
import type { FindProblem, FindResult } from '@sos/verify/internal/results';
import { fromNow, TIMED_KEYS } from '../deadline.js';
import type * as finder from './index.js';
import type { FindOptions } from './options.js';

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
