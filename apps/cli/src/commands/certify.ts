import { Option, type Command } from 'commander';
import { STATUS } from '../exit.js';
import type { JobThread } from '../job-thread.js';
import type { CertifyRequest } from '../jobs/certify.js';
import { addSearchOptions, type SearchOptions } from '../options.js';
import { withProgress } from '../progress.js';
import type { Answer, PartialOf } from '../protocol.js';
import { deliver, prepareSearch } from '../search.js';

type CertifyOptions = SearchOptions & Pick<CertifyRequest, 'method' | 'univariate'>;

const HELP = `
Methods:
  auto      a quick search for a counterexample, then sdp and critical in turns
  sdp       a sum of squares by semidefinite programming: quick, and readable
  critical  the sign at the critical points: decides any polynomial, given time
  gradient  squares modulo the gradient ideal; may answer "conditional"
  shape     the same, through a shape basis

Exit status:
  0 nonnegative, 1 negative, 3 conditional or unknown, 2 bad input, 70 a crash

Examples:
  sos certify 'x^4 + y^4 + 2 >= 4xy'
  sos certify 'a^3 + b^3 + c^3 >= 3abc' --given 'a, b, c >= 0' --output proof.json`;

export function addCertify(program: Command, thread: JobThread): void {
  const command = program.command('certify').description('prove f >= 0, or find a counterexample');
  addSearchOptions(command)
    .addOption(new Option('--method <name>', 'see below').choices(['auto', 'sdp', 'critical', 'gradient', 'shape']))
    .addOption(new Option('--univariate <name>', 'the algorithm for one variable').choices(['univsos2', 'univsos1']))
    .option('--json', 'print the certificate, and nothing else')
    .option('--output <path>', 'write the certificate to a file')
    .addHelpText('after', HELP)
    .action(async (words: string[], options: CertifyOptions) => {
      const { request, clock } = await prepareSearch(words, options);
      const { method, univariate } = options;
      const ending = await withProgress((onProgress) =>
        thread.run('certify', { ...request, method, univariate }, { clock, onProgress }),
      );
      await deliver(ending.kind === 'finished' ? ending.result : unknownAnswer(ending.partial, ending.reason), options);
    });
}

/** The answer for a search that had to be ended from outside. */
function unknownAnswer(partial: PartialOf<'certify'>, reason: string): Answer {
  return {
    status: STATUS.undecided,
    lines: [...partial.heading, '', reason],
    json: JSON.stringify({ ...partial.certificate, reason }),
  };
}
