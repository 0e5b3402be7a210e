// Polynomials and conditions may start with a minus sign. Read as -V or -h, a false one would end with status 0.
import type { Command } from 'commander';
import { fromZ3Flag } from './z3-flags.js';

/** No real argument can hold this character. */
const MARK = '\0';
const OPTION = /^(?:--[a-z][a-z-]+(?:=.*)?|-h|-V)$/s;
const SOURCE_OPTION = /^--(?:file|batch)(?:=|$)/;

export const unmark = (text: string): string => text.replaceAll(MARK, '');

/** The same command line, written so that the parser can take only the options for options. */
export function protectMinusSigns(args: readonly string[], program: Command): string[] {
  const { words, literal } = splitArguments(args, program);
  const command = program.commands.find((candidate) => candidate.name() === args[0]);
  if (['polynomial', 'claim'].includes(command?.registeredArguments[0]?.name() ?? '')) {
    return [args[0], ...markPolynomials(words.slice(1), literal.length > 1), ...literal];
  }
  // The parser would take it for a group of flags, and stop at the first.
  const group = words.find((word) => /^-V./s.test(word));
  if (group !== undefined) program.error(`error: unknown option '${group}'`);
  return [...(args[0] === 'smt' ? words.flatMap(fromZ3Flag) : words), ...literal];
}

/** In `words`, each option is joined to its value. `literal` is the rest, from `--` on. */
function splitArguments(args: readonly string[], program: Command): { words: string[]; literal: string[] } {
  const options = program.commands.flatMap((command) => command.options);
  const words: string[] = [];
  let next = 0;
  while (next < args.length && args[next] !== '--') {
    const arg = args[next++];
    const takesValue = next < args.length && options.some((option) => option.required && option.long === arg);
    words.push(takesValue ? `${arg}=${args[next++]}` : arg);
  }
  return { words, literal: args.slice(next) };
}

/** `-h` and `-V` are polynomials too, in a command that has other options and would otherwise lack one. */
function markPolynomials(words: readonly string[], hasLiteral: boolean): string[] {
  const hasSource = hasLiteral || words.some((word) => !OPTION.test(word) || SOURCE_OPTION.test(word));
  const lacksPolynomial = words.length > 1 && !hasSource;
  const isPolynomial = (word: string): boolean => !OPTION.test(word) || (lacksPolynomial && !word.startsWith('--'));
  return words.map((word) => (word.startsWith('-') && isPolynomial(word) ? MARK + word : word));
}
