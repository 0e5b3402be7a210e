import { checkVariables } from '@sos/syntax/internal';
import { MOST_DENSE_VARIABLES } from './layout.js';

// Many short polynomials share one long list of variables. It is checked and indexed once, as a copy that nobody changes.

const indices = new WeakMap<readonly string[], ReadonlyMap<string, number>>();
/** The latest first. Work often goes to and fro between the user's variables and a longer list. */
let lastChecked: readonly (readonly string[])[] = [];

/** An equal list, of distinct and valid names. */
export function checkedList(variables: readonly string[]): readonly string[] {
  const isLong = variables.length > MOST_DENSE_VARIABLES;
  if (variables.length === 0 || (isLong && indices.has(variables))) return variables;
  if (lastChecked.length === 0 || !sameList(variables, lastChecked[0])) {
    const isSecond = lastChecked.length > 1 && sameList(variables, lastChecked[1]);
    lastChecked = [isSecond ? lastChecked[1] : checkedCopy(variables), ...lastChecked.slice(0, 1)];
  }
  return isLong ? lastChecked[0] : variables;
}

function checkedCopy(variables: readonly string[]): readonly string[] {
  checkVariables(variables);
  const copy = [...variables];
  if (copy.length > MOST_DENSE_VARIABLES) indices.set(copy, new Map(copy.map((name, i) => [name, i])));
  return copy;
}

/** −1 if the name is not listed. It takes constant time on a checked list. */
export function indexIn(variables: readonly string[], name: string): number {
  const known = variables.length > MOST_DENSE_VARIABLES ? indices.get(variables) : undefined;
  return known ? (known.get(name) ?? -1) : variables.indexOf(name);
}

export function sameList(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((name, i) => name === b[i]));
}

/** The first list, followed by the new names of the second. */
export function joinedLists(a: readonly string[], b: readonly string[]): readonly string[] {
  if (a.length === 0) return b;
  const added = b.filter((name, i) => name !== a[i] && indexIn(a, name) < 0);
  return added.length === 0 ? a : [...a, ...added];
}
