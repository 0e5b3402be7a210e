// A short claim is often decided in less time than a thread takes to start, so the main thread tries it first.
import { setTimeout as delay } from 'node:timers/promises';
import type { CertifyRequest } from './jobs/certify.js';
import type { Answer } from './jobs/job.js';

/** The job thread starts after the first, and the main thread gives up after the second. */
const [MILLISECONDS_ALONE, MILLISECONDS] = [200, 400];
const LONGEST_TEXT = 500;
/** Within these no single step is long or large. */
const SMALL = { degree: 100, terms: 2000, coefficientBits: 2000, expansionSteps: 20_000 };

/** The same answer comes from either thread, so the first is taken. */
export async function withHeadStart(request: CertifyRequest, onJobThread: () => Promise<Answer>): Promise<Answer> {
  const trial = quickAnswer(request);
  const early = await Promise.race([trial, delay(MILLISECONDS_ALONE)]);
  if (early) return early;
  const answer = onJobThread();
  return Promise.race([answer, trial.then((late) => late ?? answer)]);
}

/** The answer, if it comes soon. Errors are left for the job thread to meet and explain. */
async function quickAnswer(request: CertifyRequest): Promise<Answer | undefined> {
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
