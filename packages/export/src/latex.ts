import type { Work } from '@sos/runtime/internal';
import type { Proved } from './goal.js';
import { explain } from './steps/explain.js';
import type { Block, Formula, Step } from './formula/formula.js';
import { Tex } from './formula/tex.js';

const WIDTH = 100;
/** TeX holds a whole paragraph in memory, so a very long formula becomes several. */
const LINES_IN_A_PARAGRAPH = 200;

// Formulas are set as text-style mathematics, which TeX can break across lines and pages.
const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=25mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\newenvironment{formulas}
  {\par\raggedright\leftskip=4em \parindent=-2em \parskip=4pt \lineskiplimit=3pt \lineskip=3pt
   \binoppenalty=0 \everymath{\displaystyle}}
  {\par}
\newcommand{\step}[2]{\subsection*{\normalsize #1\quad #2}}
\sloppy`;

export async function writeLatex(certificate: Proved, work: Work): Promise<string> {
  return documentOf(await setProof(certificate, 'section', work));
}

/** A complete document, which needs nothing beyond a minimal LaTeX installation. */
export function documentOf(paragraphs: readonly string[]): string {
  return `${[PREAMBLE, '\\begin{document}', ...paragraphs, '\\end{document}'].join('\n\n')}\n`;
}

export async function setProof(certificate: Proved, heading: 'section' | 'subsection', work: Work): Promise<string[]> {
  const { names, claim, steps } = await explain(certificate, true, work);
  const tex = new Tex(names, 'paper');
  return [`\\${heading}*{Claim}`, ...setBlocks(claim, '', tex), `\\${heading}*{Proof}`, ...setSteps(steps, '', tex)];
}

function setSteps(steps: readonly Step[], prefix: string, tex: Tex): string[] {
  return steps.flatMap(({ title, blocks }, i) => {
    const number = `${prefix}${i + 1}.`;
    return [`\\step{${number}}{${title}}`, ...setBlocks(blocks, number, tex)];
  });
}

export function setBlocks(blocks: readonly Block[], number: string, tex: Tex): string[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'steps') return setSteps(block.steps, number, tex);
    if (block.kind === 'formulas') {
      return `\\begin{formulas}\n${block.rows.map((row) => setFormula(row, tex)).join('\\par\n')}\n\\end{formulas}`;
    }
    return block.parts
      .map((part) => (typeof part === 'string' ? part.replaceAll('é', "\\'e") : setFormula(part, tex)))
      .join('');
  });
}

function setFormula(formula: Formula, tex: Tex): string {
  const lines = [''];
  for (const piece of tex.pieces(formula)) {
    if (lines.at(-1)!.length + piece.length <= WIDTH || /^[_^]|^$/.test(piece)) lines[lines.length - 1] += piece;
    else lines.push(lines.length % LINES_IN_A_PARAGRAPH === 0 ? `$\\par\\noindent\${}${piece}` : piece);
  }
  return `$${lines.filter((line) => line.trim()).join('\n')}$`;
}
