import { Option, type Command } from 'commander';
import { unmark } from '../arguments.js';
import { Failure, STATUS } from '../exit.js';
import type { JobThread } from '../job-thread.js';
import type { Answer } from '../jobs/job.js';
import type { Heading } from '../jobs/systems/heading.js';
import {
  addVariables,
  givenOption,
  integerFrom,
  limitOption,
  seedOption,
  threadsOption,
  timeoutOption,
  variablesOption,
  type SearchOptions,
} from '../options.js';
import { withProgress } from '../progress.js';
import { deliver, isForProgram, prepareSearch } from '../search.js';

const HELP = `
Equations are parted by commas or semicolons, or else by lines; p stands for p = 0.
A file may also be in the format of msolve or of PHCpack.

Exit status:
  0 answered, 3 out of time, 2 bad input, 70 a crash

Examples:`;

export function addSolve(program: Command, thread: JobThread): void {
  addSystemCommand(program, 'solve', thread)
    .description('list the real solutions of equations and inequalities, all complex ones, or those modulo a prime')
    .addOption(givenOption())
    .option('--complex', 'list every solution, with its multiplicity')
    .option('--no-parametrization', 'leave it out of --json and --output, which is often far quicker')
    .option('--thorough', 'examine infinitely many solutions with no bound on the effort')
    .option('--digits <n>', 'the significant digits of each coordinate', integerFrom(1, 10_000), 10)
    .addHelpText(
      'after',
      `${HELP}\n  sos solve 'x^2 + y^2 = 1' 'x = 2y'\n  sos solve 'sqrt(x) + 1/y = 2' 'x = y' --given 'x > 1'\n  sos solve --file system.ms --json`,
    );
}

export function addGroebner(program: Command, thread: JobThread): void {
  addSystemCommand(program, 'groebner', thread)
    .description('compute the reduced Gröbner basis of an ideal')
    .addOption(new Option('--order <name>', 'of monomials (default: grevlex)').choices(['grevlex', 'deglex', 'lex']))
    .addOption(
      new Option('--eliminate <x,y>', 'keep only the members that are free of these')
        .argParser(addVariables)
        .conflicts('order'),
    )
    .option('--proved', 'confirm a basis over the rationals in exact arithmetic')
    .addHelpText('after', `${HELP}\n  sos groebner 'y = x^2' 'z = x^3' --order lex`);
}

function addSystemCommand(program: Command, name: 'solve' | 'groebner', thread: JobThread): Command {
  const append = (text: string, list: readonly string[] = []): string[] => [...list, unmark(text)];
  return program
    .command(name)
    .usage('[options] <equation… | --file path>')
    .argument('[polynomial...]', 'or equations, each in quotes, or - for standard input', append)
    .option('--file <path>', 'read the equations from a file, or - for standard input')
    .addOption(variablesOption())
    .option('--characteristic <p>', 'work modulo this prime, or over the rationals for 0', integerFrom(0, 2 ** 31 - 1))
    .option('--json', 'print the answer as JSON, and nothing else')
    .option('--output <path>', 'write the same to a file')
    .addOption(limitOption())
    .addOption(timeoutOption())
    .addOption(threadsOption())
    .addOption(seedOption())
    .action(async (words: string[], options: SearchOptions & { digits: number }) => {
      if (words.length > 0 === (options.file !== undefined)) {
        throw new Failure(`give equations or --file${words.length > 0 ? ', not both' : '; see --help'}`);
      }
      const { request, clock } = await prepareSearch(words.slice(0, 1), options);
      const { input, ...settings } = request;
      const inputs = [input, ...words.slice(1).map((text) => ({ text }))];
      const job = { ...options, ...settings, inputs, wantsLines: !isForProgram(options) };
      const ending = await withProgress((onProgress) => thread.run(name, job, { clock, onProgress }));
      await deliver(
        ending.kind === 'finished' ? ending.result : answerSoFar(ending.partial, ending.reason),
        options,
        clock,
      );
    });
}

function answerSoFar(partial: Heading | Answer, reason: string): Answer {
  if ('status' in partial) return { ...partial, lines: [...partial.lines, `The search was cut short: ${reason}`] };
  return {
    status: STATUS.undecided,
    lines: ['unknown', ...partial.lines, '', reason],
    notes: partial.notes,
    json: JSON.stringify({ ...partial.head, kind: 'unknown', reason }),
  };
}
