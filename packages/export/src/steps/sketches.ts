import type { CriticalPointsProof, DescentProof, Weight } from '@sos/verify';
import { inParameters } from '../letters.js';
import { AlgebraicPoint } from '../point/algebraic.js';
import { sayCoordinates } from '../point/describe.js';
import { layExpression, layPower } from '../formula/layout.js';
import { sketchCells } from './cells.js';
import { sketchEnclosures } from './enclosures.js';
import { count, joined, math, raised, say, type Paragraph } from '../formula/formula.js';
import type { Computation, Scope } from './scope.js';

/** A long computation in a few sentences. */
export function sketch(proof: Computation, scope: Scope): Paragraph[] {
  const f = layExpression(scope.subject);
  switch (proof.kind) {
    case 'algebraic-point':
      return [];
    case 'cells':
      return sketchCells(proof, scope);
    case 'descent':
      return sketchDescent(proof, scope);
    case 'critical-points':
      return sketchCriticalPoints(proof, scope);
    case 'enclosures':
      return sketchEnclosures(proof, scope);
    case 'active-sets': {
      const points = proof.cases.reduce((sum, { points: { w } }) => sum + degreeOf(w), 0);
      return [
        sketchWeight(proof, 'on the set', scope),
        say`There ${points === 1 ? 'is' : 'are'} ${count(points, 'complex critical point')} in ${count(proof.cases.length, 'case')} of active conditions.`,
        say`At each real one, $${f}$ is positive or a condition fails.`,
      ];
    }
  }
}

function sketchWeight({ center, power }: Weight, where: string, { subject, notation }: Scope): Paragraph {
  const { d } = notation.letters;
  const quotient = math`${layPower(subject, '1')}/${raised(`1+${d}^2`, power)}`;
  return say`If $${layExpression(subject)}$ were negative ${where}, $${quotient}$ would have a negative minimum, where
    $${d}$ is the distance from $(${joined(center, ', ')})$.`;
}

function sketchCriticalPoints({ system, points, completeness, sign }: CriticalPointsProof, scope: Scope): Paragraph[] {
  const f = layExpression(scope.subject);
  const where =
    system.kind === 'weighted'
      ? sketchWeight(system, 'anywhere', scope)
      : system.attainment
        ? say`The terms of highest degree are positive definite, so $${f}$ has a minimum, at a critical point.`
        : say`If $${f}$ has a minimum, it is at a critical point. That it has one is NOT proved.`;
  const why =
    completeness.kind === 'bezout' ? "Bézout's theorem" : `a derivation of ${count(completeness.steps.length, 'step')}`;
  const how = sign.kind === 'curve' ? 'On a curve through them' : 'At the real ones';
  return [
    where,
    say`The certificate lists ${count(degreeOf(points.w), 'complex critical point')}, and by ${why} there are no others.`,
    say`${how}, $${f}$ has the sign of a sum of ${count(sign.squares.length, 'square')}.`,
  ];
}

function sketchDescent(proof: DescentProof, { subject, notation: { letters, variables } }: Scope): Paragraph[] {
  const { s, t } = letters;
  const coordinates = proof.coordinates.slice(0, variables.length);
  const curve = coordinates.map((text, i) => {
    const above = inParameters(text, letters);
    const below = proof.power === 1 ? s : `${s}^${proof.power}`;
    return math`${variables[i]} = ${layExpression(proof.power === 0 ? above : ['/', above, below])}`;
  });
  const line = say`$${layExpression(subject)}$ falls without bound along $${joined(curve, ', ')}$ as $${s}$ grows`;
  const root = new AlgebraicPoint({ ...proof, denominator: '1', numerators: ['t'] });
  const where = coordinates.some((text) => text.includes('t'))
    ? [', where ', ...sayCoordinates(root, [t])[0].parts]
    : [];
  return [{ ...line, parts: [...line.parts, ...where, '.'] }];
}

function degreeOf(polynomial: string): number {
  return [...polynomial.matchAll(/t(?:\^(\d+))?/g)].reduce(
    (degree, [, power = '1']) => Math.max(degree, Number(power)),
    0,
  );
}
