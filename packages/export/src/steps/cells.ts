import type { CellsProof } from '@sos/verify';
import { readPolynomial } from '@sos/verify/internal';
import { layExpression } from '../formula/layout.js';
import type { Context } from './context.js';
import { joined, math, say, show, type Block, type Formula, type Paragraph, type Step } from '../formula/formula.js';
import type { Scope } from './scope.js';

function orderOf({ levels }: CellsProof): Formula {
  return joined(
    levels.map(({ variable }) => variable),
    ', ',
  );
}

export function sketchCells(proof: CellsProof, { subject, goal }: Scope): Paragraph[] {
  const finding = goal.f.isConstant()
    ? say`No sample of a cell meets all the conditions.`
    : say`At each sample of a cell, $${layExpression(subject)} >= 0$ or a condition fails.`;
  if (proof.levels.length === 0) return [say`No variable is left, and the constants decide.`];
  return [say`Resultants cut the space of $${orderOf(proof)}$ into cells, in which no sign changes.`, finding];
}

export function explainCells(proof: CellsProof, { letters: { f }, variables }: Context): Step[] {
  if (proof.levels.length === 0) {
    return [{ title: 'Constants', blocks: [say`No variable is left, and $${f} >= 0$ or a condition fails.`] }];
  }
  const factors = proof.levels.flatMap((level) => level.factors ?? []).map((text) => readPolynomial(text, variables));
  const splitting: Block[] = [say`On the way, these factors are split off:`, show(factors.map((p) => math`${p}`))];
  const blocks = [
    say`Order the variables as $${orderOf(proof)}$, and eliminate them from $${f}$ and the conditions, the last one first,
      by resultants, discriminants, and leading and trailing coefficients. By Lazard's theorem, the real roots of these
      polynomials cut the space into finitely many cells, in each of which $${f}$ and every condition keep one sign.`,
    ...(factors.length > 0 ? splitting : []),
    say`A counterexample could be moved into a cell that is open, but for where a weak condition holds it on a boundary.
      Each such cell has a sample with rational or algebraic coordinates. At every one of them, exact arithmetic shows
      that $${f} >= 0$ or that a condition fails. The checker computes the cells and the samples itself.`,
  ];
  return [{ title: 'Cylindrical cells', blocks }];
}
