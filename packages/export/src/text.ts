import type { Work } from '@sos/runtime/internal';
import type { Proved } from './goal.js';
import { fill, splitOutside, toPlain, toSentence } from './formula/plain.js';
import { explain } from './steps/explain.js';
import type { Block, Step } from './formula/formula.js';

export async function writeText(certificate: Proved, work: Work): Promise<string> {
  const { claim, steps } = await explain(certificate, true, work);
  return `${['CLAIM', ...setBlocks(claim, ''), 'PROOF', ...setSteps(steps, '')].join('\n\n')}\n`;
}

function setSteps(steps: readonly Step[], prefix: string): string[] {
  return steps.flatMap(({ title, blocks }, i) => {
    const number = `${prefix}${i + 1}.`;
    return [`${number} ${title}`, ...setBlocks(blocks, number)];
  });
}

export function setBlocks(blocks: readonly Block[], number: string): string[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'steps') return setSteps(block.steps, number);
    if (block.kind === 'formulas') {
      // A line that goes on starts with its operator.
      return block.rows
        .flatMap((row) => fill(splitOutside(toPlain(row), /(?<=\S) (?=[-+=] )/), '    ', '        '))
        .join('\n');
    }
    return fill(toSentence(block).split(' '), '', '').join('\n');
  });
}
