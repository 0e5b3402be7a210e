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

/** Singular reads a/b*x as a product only with the fraction in brackets, and large integers only as numbers. */
export function idealText(generators: readonly Polynomial[]): string {
  const text = (p: Polynomial): string => `(${p.scale(p.denominator).toString()})/${p.denominator}`;
  return generators.map(text).join(',');
}
