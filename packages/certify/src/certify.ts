import type { ClaimOptions, Limits, PolynomialLike, ReadAssertion } from '@sos/poly';
import { CLAIM_KEYS, readAssertion, resolveLimits } from '@sos/poly/internal';
import {
  checked,
  checkMethod,
  checkUnivariate,
  decideProblem,
  giveUpAtLimit,
  problemOf,
  Rejected,
  unknownCertificate,
  type Method,
  type Settings,
  type UnivariateAlgorithm,
} from '@sos/prover';
import { SosError } from '@sos/rational';
import { warnOfUnknownOptions } from '@sos/rational/internal';
import type { Work } from '@sos/runtime/internal';
import type { Certificate } from '@sos/verify';
import { fromNow, TIMED_KEYS, withDeadline, type TimedOptions } from './deadline.js';

export interface CertifyOptions extends TimedOptions, ClaimOptions {
  /** The default is `auto`. */
  readonly method?: Method;
  /** By default `univsos2` in the paper's methods, and in the others whichever suits. */
  readonly univariate?: UnivariateAlgorithm;
}

/** A second search draws other primes, which mends bad luck. If that is rejected too, luck was not the cause. */
const ATTEMPTS = 2;

/**
 * Decides whether a claim holds wherever the conditions in `given` do and all expressions are defined.
 * An expression alone claims to be non-negative. The certificate has passed the checker, and `JSON.stringify` gives its file.
 */
export async function certify(claim: PolynomialLike, options: CertifyOptions = {}): Promise<Certificate> {
  warnOfUnknownOptions('certify', options, { ...TIMED_KEYS, ...CLAIM_KEYS, method: true, univariate: true });
  checkMethod(options.method);
  const timed = fromNow(options);
  return certifyAssertion(readAssertion(claim, options), timed);
}

/** The same for a claim that has been read. */
export async function certifyAssertion(assertion: ReadAssertion, options: CertifyOptions): Promise<Certificate> {
  const settings = { method: checkMethod(options.method), univariate: checkUnivariate(options.univariate) };
  if (assertion.polynomial?.constraints.length !== 0 && ['gradient', 'shape', 'homotopy'].includes(settings.method)) {
    const what = assertion.polynomial ? 'no conditions' : 'only a polynomial with no conditions';
    throw new SosError('invalid-argument', `the method "${settings.method}" takes ${what}; use auto, sdp or critical`);
  }
  return withDeadline(
    options,
    (work) => searchAndCheck(assertion, settings, resolveLimits(options.limits), work),
    (reason) => unknownCertificate(assertion, reason),
  );
}

export async function searchAndCheck(
  assertion: ReadAssertion,
  settings: Settings,
  limits: Limits,
  work: Work,
): Promise<Certificate> {
  const problem = await problemOf(assertion, limits, work);
  const isFromPaper = settings.method === 'gradient' || settings.method === 'shape';
  const decide = isFromPaper ? (await import('./paper/paper-method.js')).decideAsInPaper : decideProblem;
  for (let attempt = 1; ; attempt++) {
    const decision = await decide(problem, settings, work).catch(giveUpAtLimit);
    if (decision.verdict === 'unknown') return unknownCertificate(assertion, decision.reason);
    try {
      return await checked(problem, decision.verdict, decision.proof, work);
    } catch (error) {
      if (!(error instanceof Rejected) || attempt === ATTEMPTS) throw error;
    }
  }
}
