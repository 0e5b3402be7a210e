import type { Template } from '@sos/certify';
import { InvalidArgumentError, type Command } from 'commander';
import { unmark } from '../arguments.js';
import { startClock, unreadInTime } from '../clock.js';
import { Failure } from '../exit.js';
import { readInput } from '../files/read.js';
import { checkWritable } from '../files/write.js';
import type { JobThread } from '../job-thread.js';
import { answerOf } from '../jobs/job.js';
import { addReadingOptions, addVariables, integerFrom, seedOption, splitVariables } from '../options.js';
import { threadsOption, timeoutOption, type SearchOptions } from '../options.js';
import { withProgress } from '../progress.js';
import { deliver } from '../search.js';

interface FindOptions extends SearchOptions {
  readonly unknowns?: readonly string[];
  readonly template?: Readonly<Record<string, Template>>;
  readonly maximize?: string;
  readonly minimize?: string;
  readonly digits: number;
}

const HELP = `
Several unknowns must enter linearly; a single one may enter in any way. A condition on the unknowns alone restricts them.
In a claim, a template V may be used as V, V(1, y) and diff(V, x), and psd([[a, x], [x, b]]) says that a matrix is
positive semidefinite.

Exit status:
  0 found, 1 infeasible or unbounded, 3 unknown, 2 bad input, 70 a crash

Examples:
  sos find --maximize k 'a^2 + b^2 + c^2 >= k*(a*b + b*c + c*a)'
  sos find --template 'p(x): 2' --minimize r 'abs(x^3 - p) <= r' --given '-1 <= x <= 1'`;

export function addFind(program: Command, thread: JobThread): void {
  const append = (text: string, list: readonly string[] = []): string[] => [...list, unmark(text)];
  const command = program
    .command('find')
    .description('find the values of unknowns for which claims hold, such as a best constant')
    .usage('[options] <claim... | --file path>')
    .argument('[claim...]', 'each in quotes; --given applies to all of them', append)
    .option('--file <path>', 'read the whole problem as JSON from a file, or - for standard input')
    .option('--unknowns <a,b>', 'the numbers to find (default: the names in the objective)', addVariables)
    .option(
      '--template <V(x,y):2..4>',
      'an unknown polynomial, with its degrees; 4 means 0..4; repeatable',
      addTemplate,
    )
    .option('--maximize <objective>', 'a linear expression in the unknowns')
    .option('--minimize <objective>', 'the same, to be made small');
  addReadingOptions(command)
    .option('--digits <n>', 'prove the objective best to within 10^-n', integerFrom(0, 1000), 6)
    .addOption(timeoutOption())
    .addOption(threadsOption())
    .addOption(seedOption())
    .option('--json', 'print the values, the certificates and the evidence, and nothing else')
    .option('--output <path>', 'write the same to a file, which sos verify checks')
    .addHelpText('after', HELP)
    .action(async (claims: string[], options: FindOptions) => {
      const { file, output, unknowns, template: templates, maximize, minimize, given, variables } = options;
      if (claims.length > 0 === (file !== undefined))
        throw new Failure(`give claims or --file${file === undefined ? '; see --help' : ', not both'}`);
      if (file !== undefined && (unknowns ?? templates ?? maximize ?? minimize ?? given ?? variables) !== undefined)
        throw new Failure('with --file, the unknowns, the objective and the conditions belong in the file');
      if (output !== undefined && output !== '-') checkWritable(output, file);
      const clock = startClock(options.timeout);
      const problem = {
        unknowns,
        templates,
        claims: claims.map((claim) => ({ claim, given })),
        maximize,
        minimize,
        variables,
      };
      const input =
        file === undefined ? { text: JSON.stringify(problem) } : await Promise.race([readInput(file), clock.overdue]);
      if (!input) throw unreadInTime();
      const request = { ...options, input, isTimed: options.timeout !== undefined };
      const ending = await withProgress((onProgress) => thread.run('find', request, { clock, onProgress }));
      await deliver(
        ending.kind === 'finished' ? ending.result : answerOf(ending.partial, ending.reason),
        options,
        clock,
      );
    });
}

function addTemplate(text: string, templates: Record<string, Template> = {}): Record<string, Template> {
  const [, name, variables, list] =
    /^\s*([^\s(]+)\s*\((.*)\)\s*[:=]\s*(\d{1,3}(?:\s*(?:,|\.\.)\s*\d{1,3})*)\s*$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Expected a name, variables and degrees, such as 'V(x, y): 2..4'.");
  if (Object.hasOwn(templates, name)) throw new InvalidArgumentError(`${name} is a template already.`);
  const degrees = list.split(',').flatMap((range) => {
    const ends = range.split('..').map(Number);
    return Array.from({ length: ends.at(-1)! - ends[0] + 1 }, (_, k) => ends[0] + k);
  });
  return {
    ...templates,
    [name]: { variables: splitVariables(variables), degrees: /^\d+$/.test(list) ? degrees[0] : degrees },
  };
}
