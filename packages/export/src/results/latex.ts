import type { Work } from '@sos/runtime/internal';
import type { CheckedResult } from '@sos/verify/internal/results';
import { Tex } from '../formula/tex.js';
import { documentOf, setBlocks, setProof } from '../latex.js';
import { stateResult } from './blocks/state.js';
import type { TitledProof } from './proofs.js';

export async function writeResultAsLatex(
  checked: CheckedResult,
  proofs: readonly TitledProof[],
  work: Work,
): Promise<string> {
  const { names, blocks } = stateResult(checked);
  const sections = [['\\section*{Result}', ...setBlocks(blocks, '', new Tex(names, 'paper'))]];
  for (const { title, certificate } of proofs) {
    sections.push([`\\section*{${title}}`, ...(await setProof(certificate, 'subsection', work))]);
  }
  return documentOf(sections.flat());
}
