import { SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { CheckedResult } from '@sos/verify/internal/results';
import { comment, develop, IMPORTS } from '../coq/theorem.js';
import type { TitledProof } from './proofs.js';
import { headerOf, noCertificate, uncheckedIn } from './unchecked.js';

/** A module with a theorem for each certificate. One that Coq's export cannot express is named, in the file and by `coqc`. */
export async function writeResultForCoq(
  checked: CheckedResult,
  proofs: readonly TitledProof[],
  work: Work,
): Promise<string> {
  const prelude = new Set<string>();
  const modules: string[] = [];
  const omissions: string[] = [];
  let refusal: SosError | undefined;
  for (const { title, certificate } of proofs) {
    await work.spend(1000);
    try {
      const development = develop(certificate, work);
      const name = title.replace(/:.*| /g, '');
      for (const section of development.prelude) prelude.add(section);
      const opening = `${comment([title, ...development.remarks])}\nModule ${name}.`;
      modules.push([opening, ...development.proofs, `End ${name}.`].join('\n\n'));
    } catch (error) {
      if (!(error instanceof SosError && error.code === 'no-export')) throw error;
      refusal ??= error;
      omissions.push(`NOT checked here, since its kind of proof has no Coq export: ${title}.`);
    }
  }
  if (modules.length === 0) throw refusal ?? noCertificate();

  const [headline, ...rest] = headerOf(checked);
  const header = comment([
    `The result: ${headline}`,
    ...rest,
    '',
    'Each module ends in the theorem of one certificate. Check them with Coq 8.16:  coqc FILE.v',
    ...uncheckedIn(checked),
    ...omissions,
  ]);
  const warnings = omissions.map((line) => `Goal True. idtac "${line}". Abort.`);
  return `${[header, IMPORTS, ...prelude, ...modules, ...warnings].join('\n\n')}\n`;
}
