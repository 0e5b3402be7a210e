import { execFileSync } from 'node:child_process';
import type { Polynomial } from '@sos/poly';

/** The lines that a script prints. */
export function singular(script: string): string[] {
  const output = execFileSync('Singular', ['-q', '--no-warn'], {
    input: `${script}\nquit;`,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (output.includes('?')) throw new Error(output);
  return output.trim().split('\n');
}

/** The cast keeps Singular from dividing a constant as an integer. */
export function idealText(generators: readonly Polynomial[]): string {
  const text = (p: Polynomial): string => `poly(${p.scale(p.denominator).toString()})/${p.denominator}`;
  return generators.map(text).join(',');
}
