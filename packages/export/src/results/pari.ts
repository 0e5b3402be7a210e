import type { CheckedResult } from '@sos/verify/internal/results';
import { CHECK, CHECKER, dataOf, SETTINGS } from '../pari/script.js';
import type { TitledProof } from './proofs.js';
import { headerOf, noCertificate, uncheckedIn } from './unchecked.js';

const OPENING = String.raw`\\ A result, the certificates that it rests on, and a checker for those. Run it with PARI/GP:  gp -q -f FILE
\\ It prints "valid" last and exits with status 0, or names the rule that fails and exits with status 1.
\\ It has the result, some algebra, the rules, and then each claim with its proof. All arithmetic is exact.`;

const printing = (lines: readonly string[]): string =>
  lines.map((line) => `print(${JSON.stringify(line)});`).join('\n');

/** One checker, which is given each certificate in turn. */
export function writeResultForPari(checked: CheckedResult, proofs: readonly TitledProof[]): string {
  if (proofs.length === 0) throw noCertificate();
  const checks = proofs.flatMap(({ title, certificate }) => {
    const { claim, proof } = dataOf(certificate);
    return [printing(['', title]), ...claim, ...proof, CHECK];
  });
  const [headline, ...rest] = headerOf(checked);
  return `${[
    OPENING,
    SETTINGS,
    printing([`The result: ${headline}`, ...rest]),
    ...CHECKER,
    ...checks,
    `${printing(['', ...uncheckedIn(checked), 'valid'])}\nquit(0);`,
  ].join('\n\n')}\n`;
}
