import { Option, type Command } from 'commander';
import { Failure, STATUS } from '../exit.js';
import { withHeadStart } from '../head-start.js';
import type { JobThread } from '../job-thread.js';
import type { CertifyRequest } from '../jobs/certify.js';
import type { Answer } from '../jobs/job.js';
import { addSearchOptions, type CertifyOptions } from '../options.js';
import { withProgress } from '../progress.js';
import type { PartialOf } from '../protocol.js';
import { deliver, isForProgram, prepareSearch } from '../search.js';

const HELP = `
Methods:
  auto      a quick search for a counterexample, then the next three in turns
  sdp       a sum of squares by semidefinite programming: quick, and readable
  critical  the sign at the critical points: decides any polynomial, given time
  homotopy  the same by a box around each one: far quicker, if the minimum is not 0
  gradient  squares modulo the gradient ideal; may answer "conditional"
  shape     the same, through a shape basis; its text export has the paper's identity

Exit status:
  0 nonnegative or holds, 1 negative or fails, 3 conditional or unknown, 2 bad input, 70 a crash
  For a batch: 2 if any line is bad, else 1 if any is refuted, else 3 if any is undecided

Examples:
  sos certify 'x^4 + y^4 + 2 >= 4xy'
  sos certify 'a^3 + b^3 + c^3 >= 3abc' --given 'a, b, c >= 0' --output proof.json
  sos certify 'a/(b+c) + b/(c+a) + c/(a+b) >= 3/2' --given 'a, b, c > 0'
  sos certify 'x > 1 implies sqrt(x) < x'
  sos certify --batch problems.jsonl --timeout 10 --output results.jsonl`;

export function addCertify(program: Command, thread: JobThread): void {
  const command = program
    .command('certify')
    .description('prove an inequality or another statement, or find a counterexample');
  addSearchOptions(command)
    .addOption(
      new Option('--method <name>', 'see below').choices(['auto', 'sdp', 'critical', 'homotopy', 'gradient', 'shape']),
    )
    .addOption(new Option('--univariate <name>', 'the algorithm for one variable').choices(['univsos2', 'univsos1']))
    .option('--json', 'print the certificate, and nothing else')
    .option('--output <path>', 'write the certificate to a file')
    .addOption(
      new Option('--batch <path>', 'certify each line of a JSON Lines file; resumes --output').conflicts('file'),
    )
    .option('--retry-undecided', 'when resuming a batch, try its undecided problems again')
    .option('--redis <url>', 'send the work to the workers of this Redis server')
    .addHelpText('after', HELP)
    .action(async (words: string[], options: CertifyOptions) => {
      // The reader would quote it, password and all.
      if (words.some((word) => word.includes('://'))) throw new Failure('a URL needs --redis before it');
      if (options.batch !== undefined) {
        if (words.length > 0) throw new Failure('give a polynomial or --batch, not both');
        return (await import('../batch/run-batch.js')).runBatch(options.batch, options);
      }
      if (options.retryUndecided) throw new Failure('--retry-undecided needs --batch');
      const { request, clock } = await prepareSearch(words, options);
      const { method, univariate, redis, timeout } = options;
      const job: CertifyRequest = { ...request, method, univariate, wantsLines: !isForProgram(options) };
      const search = async (loan?: CertifyRequest['loan']): Promise<Answer> => {
        const ending = await withProgress((onProgress) =>
          thread.run('certify', { ...job, loan }, { clock, onProgress }),
        );
        return ending.kind === 'finished' ? ending.result : answerSoFar(ending.partial, ending.reason);
      };
      const answer = await (redis === undefined
        ? withHeadStart(job, search)
        : (await import('../with-cluster.js')).withLoan(redis, timeout, search));
      await deliver(answer, options, clock);
    });
}

/** The answer for a search that had to be ended from outside. */
function answerSoFar(partial: PartialOf<'certify'>, reason: string): Answer {
  if ('status' in partial) return partial;
  return {
    status: STATUS.undecided,
    lines: [...partial.heading, '', reason],
    notes: partial.notes,
    json: JSON.stringify({ ...partial.certificate, reason }),
  };
}
