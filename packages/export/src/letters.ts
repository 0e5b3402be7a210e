import type { Certificate, Statement } from '@sos/verify';
import { NAME } from './goal.js';
import { greekName } from './greek.js';

/** For each letter of the exposition, the one to use if a variable has taken it. */
const ALTERNATIVES = {
  f: 'F',
  g: 'G',
  m: 'M',
  q: 'Q',
  t: 'tau',
  s: 'sigma',
  w: 'omega',
  D: 'Delta',
  N: 'nu',
  E: 'Xi',
  h: 'H',
  v: 'V',
  u: 'U',
  z: 'Z',
  S: 'Sigma',
  d: 'rho',
  i: 'j',
  phi: 'Phi',
  psi: 'Psi',
};

export type Letters = Readonly<Record<keyof typeof ALTERNATIVES, string>>;

/** The variables, and every other name that comes from the certificate. */
export function namesIn(certificate: Statement | Certificate): string[] {
  const names = new Set([...certificate.variables, ...(certificate.auxiliaries ?? [])]);
  const visit = (data: unknown): void => {
    if (typeof data !== 'object' || data === null) return;
    for (const [key, value] of Object.entries(data)) {
      if (key === 'unknown' || key === 'variable') names.add(value as string);
      else visit(value);
    }
  };
  if ('proof' in certificate) visit(certificate.proof);
  return [...names];
}

/** Letters that differ from the names in use, even with an index. */
export function chooseLetters(names: readonly string[]): Letters {
  const stems = new Set(names.map((name) => name.replace(/[\d_].*/su, '')).map((stem) => greekName(stem) ?? stem));
  const choose = (letter: string, alternative: string): string => {
    let choice = stems.has(letter) ? alternative : letter;
    while (stems.has(choice)) choice += letter;
    return choice;
  };
  const entries = Object.entries(ALTERNATIVES).map(([letter, other]) => [letter, choose(letter, other)]);
  return Object.fromEntries(entries) as Letters;
}

/** A polynomial in the certificate's parameters t and s, under their names here. */
export function inParameters(polynomial: string, { t, s }: Letters): string {
  return t === 't' && s === 's' ? polynomial : polynomial.replace(NAME, (name) => (name === 't' ? t : s));
}
