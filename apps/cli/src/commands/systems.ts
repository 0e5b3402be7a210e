import { Option, type Command } from 'commander';
import { unmark } from '../arguments.js';
import { Failure, STATUS } from '../exit.js';
import type { JobThread } from '../job-thread.js';
import type { Answer } from '../jobs/job.js';
import type { Heading } from '../jobs/systems/read.js';
import {
  addVariables,
  integerFrom,
  limitOption,
  seedOption,
  threadsOption,
  timeoutOption,
  variablesOption,
  type SearchOptions,
} from '../options.js';
import { withProgress } from '../progress.js';
import { deliver, prepareSearch } from '../search.js';

const HELP = `
Equations are parted by commas or semicolons, or else by lines; p stands for p = 0.
A file may also be in msolve's format: the variables, the characteristic, then the equations.

Exit status:
  0 answered, 3 out of time, 2 bad input, 70 a crash

Examples:`;

export function addSolve(program: Command, thread: JobThread): void {
  addSystemCommand(program, 'solve', thread)
    .description('list the real solutions of polynomial equations, or those modulo a prime')
    .option('--digits <n>', 'the significant digits of each coordinate', integerFrom(1, 10_000), 10)
    .addHelpText('after', `${HELP}\n  sos solve 'x^2 + y^2 = 1' 'x = 2y'\n  sos solve --file system.ms --json`);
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
      const ending = await withProgress((onProgress) =>
        thread.run(name, { ...options, ...settings, inputs }, { clock, onProgress }),
      );
      await deliver(
        ending.kind === 'finished' ? ending.result : unknownAnswer(ending.partial, ending.reason),
        options,
        clock,
      );
    });
}

function unknownAnswer({ head, lines, variables, characteristic }: Heading, reason: string): Answer {
  return {
    status: STATUS.undecided,
    lines: ['unknown', ...lines, '', reason],
    json: JSON.stringify({ ...head, kind: 'unknown', variables, characteristic, reason }),
  };
}
