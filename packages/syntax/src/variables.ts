import { SosError } from '@sos/rational';

export function isVariableName(name: unknown): name is string {
  // The first pattern saves compiling the second, which is slow.
  return typeof name === 'string' && (/^[A-Za-z_]\w*$/.test(name) || /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name));
}

export function checkVariables(variables: readonly string[]): void {
  for (const name of variables) {
    if (!isVariableName(name)) throw new SosError('invalid-argument', `${JSON.stringify(name)} is not a variable name`);
  }
  if (new Set(variables).size < variables.length) {
    const repeated = variables.find((name, i) => variables.indexOf(name) < i);
    throw new SosError('invalid-argument', `the variable ${repeated} is listed twice`);
  }
}

/** x2 before x10. The same in every locale. */
export function compareNaturally(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => name.match(/\d+|\D+/g)!);
  const order = <T>(x: T, y: T): number => (x < y ? -1 : x > y ? 1 : 0);
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const areNumbers = /^\d/.test(left[i]) && /^\d/.test(right[i]);
    const found = areNumbers ? order(BigInt(left[i]), BigInt(right[i])) : order(left[i], right[i]);
    if (found !== 0) return found;
  }
  return left.length - right.length || order(a, b);
}

/** `wanted`, or it with the least number that makes it new. */
export function freshName(wanted: string, taken: readonly string[]): string {
  const names = new Set(taken);
  let name = wanted;
  for (let suffix = 1; names.has(name); suffix++) name = `${wanted}${suffix}`;
  return name;
}

/** Gives new names that are not taken, each a letter and the next number for it. */
export function numberedNames(taken: readonly string[]): (letter: string) => string {
  const [names, counts] = [new Set(taken), new Map<string, number>()];
  return (letter) => {
    let count = (counts.get(letter) ?? 0) + 1;
    while (names.has(`${letter}${count}`)) count++;
    counts.set(letter, count);
    return `${letter}${count}`;
  };
}
