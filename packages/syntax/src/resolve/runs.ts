import { refuse, type Place } from '../parse-error.js';
import { GREEK_LETTERS } from '../scan/vocabulary.js';

const LIST_THEM = 'list the variables, as in cyc(…, a, b, c) or \\sum_{cyc(a, b, c)}';

/** The place of a variable in each alphabet that it belongs to: `b2` follows both `a2` and `b1`. */
function positionsOf(variable: string): [alphabet: string, position: number][] {
  const [, stem, mark, index] = /^(.*?)(_?)(\d{0,9})$/su.exec(variable)!;
  const greek = GREEK_LETTERS.get(stem);
  const [, prefix = '', letter] = /^(.*_)?(.)$/su.exec(greek ?? stem) ?? [];
  const positions: [string, number][] = index ? [[`${stem}${mark}#`, Number(index)]] : [];
  // The Greek alphabet has a second sigma before its own.
  const code = letter && letter.codePointAt(0)! - Number(letter > 'ς' && letter <= 'ω');
  return code ? [...positions, [`${prefix}@${greek ? '\\' : ''}${mark}${index}`, code]] : positions;
}

/** The greatest sets of two or more consecutive letters or indices. Each is in the order of `variables`. */
export function runsIn(variables: readonly string[]): string[][] {
  const alphabets = new Map<string, Map<number, string>>();
  for (const variable of variables) {
    for (const [alphabet, position] of positionsOf(variable))
      alphabets.set(alphabet, (alphabets.get(alphabet) ?? new Map<number, string>()).set(position, variable));
  }
  const order = new Map(variables.map((variable, i) => [variable, i]));
  return [...alphabets.values()].flatMap((letters) =>
    [...letters.keys()].flatMap((first) => {
      if (letters.has(first - 1) || !letters.has(first + 1)) return [];
      const run: string[] = [];
      for (let position = first; letters.has(position); position++) run.push(letters.get(position)!);
      return [run.sort((a, b) => order.get(a)! - order.get(b)!)];
    }),
  );
}

/** What a cyclic sum without a list turns through: the one run that its term has a part in. */
export function runFor(
  inTerm: ReadonlySet<string>,
  runs: readonly string[][],
  variables: readonly string[],
  place: Place,
): string[] {
  const touched = inTerm.size === 0 ? runs : runs.filter((run) => run.some((variable) => inTerm.has(variable)));
  if (touched.length === 0)
    refuse(place, `there is no run of consecutive letters or indices to turn through; ${LIST_THEM}`);
  const [run] = touched;
  const letters = [...run].sort().join('');
  // These are two alphabets by custom, and t often follows z.
  const rival =
    letters === 'uvwxyz' ? ['x', 'y', 'z'] : letters === 'xyz' && variables.includes('t') ? [...run, 't'] : touched[1];
  if (rival)
    refuse(place, `it is ambiguous whether this turns through ${run.join(', ')} or ${rival.join(', ')}; ${LIST_THEM}`);
  const follower = [...inTerm].find((variable) => run.includes(variable.split('_')[1]));
  if (follower) refuse(place, `it is ambiguous whether ${follower} turns too; write out the terms`);
  return run;
}
