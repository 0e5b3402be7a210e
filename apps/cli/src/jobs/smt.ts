import { LimitError, type Certificate, type Limits } from '@sos/certify';
import { loadSolver } from '@sos/certify/internal';
import type { Reporter } from './job.js';

type CheckSat = Awaited<ReturnType<typeof loadSolver>>['checkSat'];

export interface SmtRequest {
  readonly assertion: Parameters<CheckSat>[0];
  readonly options: Omit<Parameters<CheckSat>[1], 'signal' | 'onProgress' | 'pool'>;
}

/** A limit that was passed is a result here, since the script may go on after it. */
type SmtJob = (
  request: SmtRequest,
  reporter: Reporter<never>,
) => Promise<Certificate | { limit: keyof Limits; maximum: number; message: string }>;

export async function loadSmtJob(): Promise<SmtJob> {
  const { checkSat } = await loadSolver();
  return ({ assertion, options }, { onProgress }) =>
    checkSat(assertion, { ...options, onProgress }).catch((error: unknown) => {
      if (!(error instanceof LimitError)) throw error;
      return { limit: error.limit, maximum: error.maximum, message: error.message };
    });
}
