import type { BatchLine, CheckedResult } from '@sos/verify/internal/results';
import { say, type Block } from '../../formula/formula.js';
import { outcomeOf, tallyOf } from '../lines/batch.js';
import { stateExtremum } from './extremum.js';
import { stateFound } from './find.js';
import { stateStability } from './stability.js';

/** The result itself, in full, for text, LaTeX and the screen. `names` are those of the user's that it may hold. */
export function stateResult(checked: CheckedResult): { names: readonly string[]; blocks: Block[] } {
  switch (checked.kind) {
    case 'certificate':
      return { names: [], blocks: [] };
    case 'batch':
      return { names: [], blocks: stateBatch(checked.lines) };
    case 'extremum': {
      const notes = checked.notes.map((note) => say`Note: ${note}`);
      return { names: checked.result.variables, blocks: [...stateExtremum(checked.result), ...notes] };
    }
    case 'find': {
      const { unknowns, claims, templates } = checked.program;
      const names = new Set([...unknowns, ...templates.keys(), ...claims.flatMap(({ variables }) => variables)]);
      return { names: [...names], blocks: stateFound(checked.result, checked.program) };
    }
    case 'stability':
      return { names: checked.system.variables, blocks: stateStability(checked.result, checked.system) };
  }
}

function stateBatch(lines: readonly BatchLine[]): Block[] {
  // A name is any text, and TeX would obey some.
  const plain = ({ name }: BatchLine): string =>
    String(name)
      .slice(0, 60)
      .replace(/[^A-Za-z\d.]/g, '-');
  return [
    say`This batch has ${tallyOf(lines)}.`,
    ...lines.map((line, i) => say`Result ${i + 1}, named ${plain(line)}: ${outcomeOf(line)}.`),
  ];
}
