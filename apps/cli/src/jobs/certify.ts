import { SosError, unknownCertificate, type Certificate, type CertifyOptions } from '@sos/certify';
import { certifyAssertion, describeStatement, loadEqualityCases, mayBeTight } from '@sos/certify/internal';
import type { Loan } from '@sos/cluster/internal';
import { Failure, STATUS } from '../exit.js';
import type { SearchRequest } from '../search.js';
import { TRUTH_OF } from '../verdicts.js';
import { noteLines, printable } from './display.js';
import type { Answer, Reporter } from './job.js';
import { readInputAs } from './reading.js';

export type CertifyRequest = SearchRequest &
  Pick<CertifyOptions, 'method' | 'univariate'> & { readonly loan?: Loan; readonly wantsLines: boolean };

/** All of an `unknown` answer but its reason. */
interface Undecided {
  readonly certificate: Certificate;
  readonly heading: readonly string[];
  readonly notes: readonly string[];
}

/** The answer once the claim is decided, while its equality cases are still sought. */
type SoFar = Undecided | Answer;

const STATUS_OF = { proved: STATUS.success, refuted: STATUS.refuted, undecided: STATUS.undecided };

/** A try that may be called off, and that refuses a claim beyond `limits`. */
type Trial = Pick<CertifyOptions, 'signal' | 'limits'>;

export async function certifyJob(
  request: CertifyRequest,
  { onProgress, keep }: Reporter<SoFar>,
  { signal, limits = request.limit }: Trial = {},
): Promise<Answer> {
  const { method, univariate, threads, seed } = request;
  const assertion = readInputAs('claim', request.input, { ...request, limit: limits });
  const notes = assertion.notes.map(printable);
  const headingOf = (certificate: Certificate): string[] => [
    certificate.verdict,
    ...describeStatement(certificate),
    ...noteLines(notes),
  ];
  if (request.isTimed) {
    const certificate = unknownCertificate(assertion, '');
    keep({ certificate, heading: headingOf(certificate), notes });
  }
  const certificate = await certifyAssertion(assertion, {
    limits,
    signal,
    method,
    univariate,
    threads,
    seed,
    pool: request.loan && (await import('@sos/cluster/internal')).borrowPool(request.loan),
    onProgress,
  }).catch((error: unknown) => {
    if (!request.loan || !(error instanceof SosError) || error.code !== 'internal') throw error;
    throw new Failure(`the workers' results are wrong, or sos has a bug: ${error.message}`, STATUS.crash);
  });
  const summary = request.wantsLines && (await import('./summary.js')).summarize(certificate);
  const answer: Answer = {
    status: STATUS_OF[TRUTH_OF[certificate.verdict]],
    lines: summary ? [...headingOf(certificate), '', ...summary] : [],
    notes,
    json: request.wantsJson ? JSON.stringify(certificate) : undefined,
  };
  if (!request.wantsLines || !mayBeTight(certificate)) return answer;
  if (request.isTimed) keep(answer);
  const { findEqualityCases, describeEqualityCases } = await loadEqualityCases();
  // Its effort is bounded, and calling it off would throw the proof away.
  const cases = await findEqualityCases(assertion, { limits: request.limit, threads: 1, seed });
  return cases ? { ...answer, lines: [...answer.lines, '', ...describeEqualityCases(cases)] } : answer;
}
