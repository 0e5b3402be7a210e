import { withWork } from '@sos/runtime/internal';
import type { CheckedResult } from '@sos/verify/internal/results';
import { say, type Block, type Step } from '../formula/formula.js';
import type { Typeset } from '../screen.js';
import { proofsOf } from './proofs.js';

/** A page with more would be slow to draw. */
const MOST_PROOFS = 20;

/** The result itself, and then a step for each certificate, as plain data. */
export async function typesetResult(checked: CheckedResult): Promise<Block<Typeset>[]> {
  const [{ typesetBlocks, typesetProof }, { stateResult }] = await Promise.all([
    import('../screen.js'),
    import('./blocks/state.js'),
  ]);
  const { names, blocks } = stateResult(checked);
  const proofs = await withWork({}, (work) => proofsOf(checked, work));
  const steps: Step<Typeset>[] = [];
  for (const { title, certificate } of proofs.slice(0, MOST_PROOFS))
    steps.push({ title, blocks: await typesetProof(certificate) });
  const more =
    proofs.length > steps.length ? [say`The exports hold the other ${proofs.length - steps.length} proofs too.`] : [];
  return [...typesetBlocks(blocks, names), { kind: 'steps', steps }, ...typesetBlocks(more, [])];
}
