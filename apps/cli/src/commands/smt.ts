import type { Command } from 'commander';
import type { JobThread } from '../job-thread.js';
import { integerFrom, limitOption, seconds, threadsOption, timeoutOption } from '../options.js';
import type { SmtOptions } from '../run-smt.js';

const HELP = `
It reads SMT-LIB 2.6 with the terms of QF_NRA. Standard input is answered command by command.
It also takes z3's flags -in, -smt2, -T:seconds (--total-timeout) and -t:milliseconds (--timeout).

Exit status:
  0 sat, unsat or unknown, 2 bad input, 70 a crash

Example:
  sos smt problem.smt2 --output proof.json
  sos verify proof.json --smt problem.smt2`;

export function addSmt(program: Command, thread: JobThread): void {
  const timeout = timeoutOption();
  timeout.description = 'answer unknown to a check that takes longer';
  program
    .command('smt')
    .description('answer an SMT-LIB script, with a certificate for sat and for unsat')
    .argument('[file]', 'the script (default: standard input)')
    .addOption(timeout)
    .option('--total-timeout <seconds>', 'print timeout and end, if the whole run takes longer', seconds)
    .option('--output <path>', 'write the certificate of the last check to a file')
    .addOption(limitOption())
    .addOption(threadsOption())
    .option('--seed <n>', 'equal input and seed give equal output (default: 0)', integerFrom(-Number.MAX_SAFE_INTEGER))
    .addHelpText('after', HELP)
    .action(async (file: string | undefined, options: SmtOptions) => {
      await (await import('../run-smt.js')).runSmt(file ?? '-', options, thread);
    });
}
