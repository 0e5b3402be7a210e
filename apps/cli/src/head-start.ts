// A short claim is often decided in less time than a thread takes to start, so the main thread tries it first.
import type { CertifyRequest } from './jobs/certify.js';
import type { Answer } from './jobs/job.js';

const MILLISECONDS = 100;
const LONGEST_TEXT = 500;
/** Within these no single step is long or large. */
const SMALL = { degree: 100, terms: 2000, coefficientBits: 2000, expansionSteps: 20_000 };

/** The answer that the job thread would give, if it comes soon. Errors are left for that thread to meet and explain. */
export async function quickAnswer(request: CertifyRequest): Promise<Answer | undefined> {
  if (!looksQuick(request)) return undefined;
  const { certifyJob } = await import('./jobs/certify.js');
  const trial = new AbortController();
  const timer = setTimeout(() => trial.abort(), MILLISECONDS);
  const reporter = { onProgress: () => undefined, keep: () => undefined };
  return certifyJob({ ...request, threads: 1 }, reporter, { signal: trial.signal, limits: SMALL })
    .catch(() => undefined)
    .finally(() => clearTimeout(timer));
}

/** Most claims with conditions take longer, and only the job thread can be held to a timeout. */
function looksQuick({ input, given, limit, isTimed }: CertifyRequest): boolean {
  return !isTimed && !given && !limit && ('text' in input ? input.text : input.bytes).length <= LONGEST_TEXT;
}
