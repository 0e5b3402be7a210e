import { resolveLimits } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import { BrokenRule, parseJson } from '@sos/verify/internal';
import { checkStability } from '../../lyapunov/check.js';
import { reportOn } from '../../lyapunov/describe.js';
import type { Stability } from '../../lyapunov/result.js';
import { systemOf } from '../../lyapunov/system.js';
import { RESULT_FORMAT } from '../../result-format.js';
import { describeFindResult } from '../describe.js';
import type { VerifyResultOptions } from '../options.js';
import { programOf } from '../read/program.js';
import type { FindResult } from '../result.js';
import { Audit, Invalid, need } from './audit.js';
import { checkFindResult } from './check-found.js';
import { migrated } from './migrate.js';

export type CheckedResult =
  /** `describe` gives the problem that was checked, and what is proved of it. */
  | { readonly valid: true; readonly result: FindResult | Stability; readonly describe: () => string[] }
  | { readonly valid: false; readonly reason: string };

/** Checks a result, given as data or as JSON text. */
export function checkResult(saved: unknown, options: VerifyResultOptions): Promise<CheckedResult> {
  return withWork(options, async (work) => {
    const audit = new Audit(resolveLimits(options.limits), work, options.reference === true);
    try {
      return { valid: true, ...(await check(await opened(saved, audit), audit)) };
    } catch (error) {
      if (error instanceof Invalid || error instanceof BrokenRule) return { valid: false, reason: error.message };
      throw error;
    }
  });
}

async function opened(saved: unknown, { limits, work }: Audit): Promise<Record<string, unknown>> {
  const data = typeof saved === 'string' ? parseJson(saved) : saved;
  const isResult = typeof data === 'object' && data !== null && ('problem' in data || 'system' in data);
  need(isResult, 'it is not a result of find or lyapunov');
  const result: Record<string, unknown> = 'version' in data ? data : await migrated(data, limits, work);
  const { format, version } = RESULT_FORMAT;
  need(
    result.format === format && result.version === version,
    `this checker knows version ${version} of "${format}" alone`,
  );
  need(result.reason === undefined || typeof result.reason === 'string', 'the reason is not a text');
  return result;
}

async function check(
  data: Record<string, unknown>,
  audit: Audit,
): Promise<Omit<CheckedResult & { valid: true }, 'valid'>> {
  if ('system' in data) {
    const system = systemOf(data.system, audit.limits);
    await checkStability(data, system, audit);
    const result = data as unknown as Stability;
    return { result, describe: () => reportOn(result, system) };
  }
  const program = programOf(data.problem, audit.limits);
  await checkFindResult(data, program, audit);
  const result = data as unknown as FindResult;
  return { result, describe: () => describeFindResult(result, program) };
}
