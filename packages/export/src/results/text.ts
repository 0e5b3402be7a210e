import type { Work } from '@sos/runtime/internal';
import type { CheckedResult } from '@sos/verify/internal/results';
import { setBlocks, writeText } from '../text.js';
import { stateResult } from './blocks/state.js';
import type { TitledProof } from './proofs.js';

export async function writeResultAsText(
  checked: CheckedResult,
  proofs: readonly TitledProof[],
  work: Work,
): Promise<string> {
  const sections = [`${['RESULT', ...setBlocks(stateResult(checked).blocks, '')].join('\n\n')}\n`];
  for (const { title, certificate } of proofs) {
    sections.push(`\n${title}\n${'='.repeat(title.length)}\n\n${await writeText(certificate, work)}`);
  }
  return sections.join('\n');
}
