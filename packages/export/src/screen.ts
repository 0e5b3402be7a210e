import { withWork } from '@sos/runtime/internal';
import type { Assertion, Proposition } from '@sos/syntax';
import type { Proved } from './goal.js';
import { toPlain } from './formula/plain.js';
import { restrictionsOf } from './statement/domain.js';
import { layExpression, layProposition } from './formula/layout.js';
import { explain } from './steps/explain.js';
import type { Block, Formula } from './formula/formula.js';
import { Tex } from './formula/tex.js';

/** TeX for KaTeX. If that leaves digits or terms out, `full` is the whole formula as plain text. */
export interface Typeset {
  readonly tex: string;
  readonly full?: string;
}

export function typeset(formula: Formula, names: readonly string[]): Typeset {
  return setWith(new Tex(names, 'screen'), formula);
}

/** The parts of an assertion, as it was read. */
export interface TypesetAssertion {
  readonly claim: Typeset;
  readonly given: readonly Typeset[];
  /** The restrictions of the domain that do not plainly follow from the conditions. */
  readonly domain: readonly Typeset[];
}

/** With `asInequality` false, as for an objective, only the claim's left side is set. */
export function typesetAssertion(assertion: Assertion, asInequality = true): TypesetAssertion {
  const tex = new Tex(assertion.variables, 'screen');
  const set = (proposition: Proposition): Typeset => setWith(tex, layProposition(proposition));
  const { claim, given } = assertion;
  return {
    claim: asInequality || claim[0] !== '>=' ? set(claim) : setWith(tex, layExpression(claim[1])),
    given: given.map(set),
    domain: restrictionsOf(assertion).map(set),
  };
}

/** The claim and the steps of a certificate that the checker has accepted, as plain data. */
export async function typesetProof(certificate: Proved): Promise<Block<Typeset>[]> {
  const { names, claim, steps } = await withWork({}, (work) => explain(certificate, false, work));
  return typesetBlocks([...claim, { kind: 'steps', steps }], names);
}

export function typesetBlocks(all: readonly Block[], names: readonly string[]): Block<Typeset>[] {
  const tex = new Tex(names, 'screen');
  const set = (block: Block): Block<Typeset> => {
    if (block.kind === 'formulas') return { ...block, rows: block.rows.map((row) => setWith(tex, row)) };
    if (block.kind === 'paragraph') {
      return { ...block, parts: block.parts.map((part) => (typeof part === 'string' ? part : setWith(tex, part))) };
    }
    return { ...block, steps: block.steps.map(({ title, blocks }) => ({ title, blocks: blocks.map(set) })) };
  };
  return all.map(set);
}

function setWith(setter: Tex, formula: Formula): Typeset {
  const tex = setter.pieces(formula).join('');
  // Only the note of a fold is coloured.
  return tex.includes('\\textcolor') ? { tex, full: toPlain(formula).trim() } : { tex };
}
