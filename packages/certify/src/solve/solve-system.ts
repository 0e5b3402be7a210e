import type { PolynomialLike } from '@sos/poly';
import { PARSE_KEYS, readSystem } from '@sos/poly/internal';
import { SosError } from '@sos/rational';
import { warnOfUnknownOptions } from '@sos/rational/internal';
import { fromNow, TIMED_KEYS } from '../deadline.js';
import type { SolveOptions } from './options.js';
import type { SolveResult } from './result.js';
import type * as solver from './solver.js';

/** Loaded late, so that nothing else starts slower. */
export const loadSystemSolver = (): Promise<typeof solver> => import('./solver.js');

/**
 * The real solutions of equations, or of any statements that `certify` reads, and what is proved about them. An expression
 * alone says that it is 0, and a text may hold several statements.
 */
export async function solveSystem(
  statements: PolynomialLike | readonly PolynomialLike[],
  options: SolveOptions = {},
): Promise<SolveResult> {
  const own = { given: true, digits: true, complex: true, parametrization: true, thorough: true } as const;
  warnOfUnknownOptions('solveSystem', options, { ...TIMED_KEYS, ...PARSE_KEYS, ...own });
  const timed = fromNow(options);
  const system = readSystem([statements].flat().map(String), options);
  if (system.characteristic)
    throw new SosError('invalid-argument', 'the file asks for solutions modulo a prime; use groebner');
  return (await loadSystemSolver()).solveRead(system, timed);
}
