import { parseClaim, type Claim, type ClaimOptions, type PolynomialLike } from '@sos/poly';
import { SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Certificate } from '@sos/verify';
import { checked, Rejected } from './checked.js';
import { decideClaim } from './constrained/decide-claim.js';
import { writeWitness } from './constrained/witness.js';
import { withDeadline, type TimedOptions } from './deadline.js';
import { giveUpAtLimit } from './search/portfolio.js';
import {
  checkMethod,
  checkUnivariate,
  type Method,
  type Strategy,
  type UnivariateAlgorithm,
} from './search/strategy.js';
import { unknownCertificate } from './write.js';

export interface CertifyOptions extends TimedOptions, ClaimOptions {
  /** The default is `auto`. */
  readonly method?: Method;
  /** By default `univsos2` in the paper's methods, and in the others whichever suits. */
  readonly univariate?: UnivariateAlgorithm;
}

/** A second search draws other primes, which mends bad luck. If that is rejected too, luck was not the cause. */
const ATTEMPTS = 2;

/**
 * Decides whether a polynomial is non-negative wherever the conditions in `given` hold.
 * The certificate has passed the checker, and `JSON.stringify` gives its file.
 */
export async function certify(polynomial: PolynomialLike, options: CertifyOptions = {}): Promise<Certificate> {
  const [method, univariate] = [checkMethod(options.method), checkUnivariate(options.univariate)];
  const claim = parseClaim(polynomial, options);
  if (claim.constraints.length > 0 && (method === 'gradient' || method === 'shape')) {
    throw new SosError('invalid-argument', `the method "${method}" takes no conditions; use auto, sdp or critical`);
  }
  const strategy = { method, univariate, taken: claim.variables };
  return withDeadline(
    options,
    (work) => searchAndCheck(claim, strategy, work),
    (reason) => unknownCertificate(claim, reason),
  );
}

async function searchAndCheck(claim: Claim, strategy: Strategy, work: Work): Promise<Certificate> {
  for (let attempt = 1; ; attempt++) {
    const finding = await decideClaim(claim, strategy, work).catch(giveUpAtLimit);
    if (finding.verdict === 'unknown') return unknownCertificate(claim, finding.reason);
    const proof = finding.verdict === 'negative' ? await writeWitness(claim, finding, work) : finding.proof;
    try {
      return await checked(claim, finding.verdict, proof, work);
    } catch (error) {
      if (!(error instanceof Rejected) || attempt === ATTEMPTS) throw error;
    }
  }
}
