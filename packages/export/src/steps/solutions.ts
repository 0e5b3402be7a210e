import { Polynomial } from '@sos/poly';
import type { Completeness, Points } from '@sos/verify';
import { readPolynomial } from '@sos/verify/internal';
import { readRational } from '../goal.js';
import { inParameters, type Letters } from '../letters.js';
import { count, factor, identity, joined, math, raised, say, show, type Block, type Step } from '../formula/formula.js';

export function showEquations(equations: readonly Polynomial[], { E }: Letters): Block {
  return show(equations.map((equation, i) => math`${`${E}_${i + 1}`} = ${equation} = 0`));
}

/** That the points solve the equations, and that nothing else does. */
export function explainSolutions(
  points: Points,
  completeness: Completeness,
  equations: readonly Polynomial[],
  letters: Letters,
): Step[] {
  const total = readPolynomial(points.w, ['t']).degree;
  const rest = explainCompleteness(completeness, equations, total, letters);
  if (total === 0) return [{ title: 'There is no solution', blocks: rest }];
  return [
    { title: count(total, 'complex solution'), blocks: explainPoints(points, equations[0].variables, letters) },
    { title: 'There are no others', blocks: rest },
  ];
}

export function pointRows(points: Points, letters: Letters): Block {
  const { w, D, N } = letters;
  const named = [[w, points.w], [D, points.denominator], ...points.numerators.map((p, i) => [`${N}_${i + 1}`, p])];
  return show(named.map(([name, p]) => math`${name} = ${inParameters(p, letters)}`));
}

export function formOf(points: Points, unknowns: readonly string[]): Polynomial {
  return Polynomial.sum(
    unknowns.map((name, i) => Polynomial.variable(name, unknowns).scale(readRational(points.form[i]))),
  );
}

function explainPoints(points: Points, unknowns: readonly string[], letters: Letters): Block[] {
  const { t, w, D, N } = letters;
  const coordinates = unknowns.map((name, i) => math`${name} = ${`${N}_${i + 1}`}/${D}`);
  return [
    say`Each root $${t}$ of $${w}$ gives a solution $${joined(coordinates, ', ')}$, where`,
    pointRows(points, letters),
    say`Indeed $${w}$ has no repeated root and none in common with $${D}$, and it divides each equation once the point
      is substituted and the denominators are cleared. At each point $${formOf(points, unknowns)} = ${t}$, so the points
      are distinct, and a real point comes from a real root.`,
  ];
}

function explainCompleteness(
  completeness: Completeness,
  equations: readonly Polynomial[],
  total: number,
  { E, i }: Letters,
): Block[] {
  if (completeness.kind === 'bezout') {
    const degrees = equations.map(({ degree }) => degree);
    return [
      say`The degrees of the equations multiply to $${joined(degrees, ' × ')}${degrees.length > 1 ? math` = ${total}` : []}$,
        and the Jacobian determinant is 0 at none of the points. By Bézout's theorem, a system with that many simple
        solutions has no others.`,
    ];
  }
  const nameOf = (item: number): string => `${E}_${item + 1}`;
  const rows = completeness.steps.flatMap(({ polynomial, power = 1, combination }, step) => {
    const name = nameOf(equations.length + step);
    const terms = combination.map(({ item, multiplier }) =>
      multiplier === '1' ? math`${nameOf(item)}` : math`${factor(multiplier)}*${nameOf(item)}`,
    );
    return [math`${name} = ${polynomial}`, ...identity(raised(name, power), terms)];
  });
  const derived = [
    say`Each polynomial below is, or has a power that is, a combination of earlier ones. So it vanishes at every solution.`,
    show(rows),
  ];
  return [
    ...(rows.length > 0 ? derived : []),
    total === 0
      ? say`One of the $${`${E}_${i}`}$ is a constant other than 0, so there is no solution.`
      : say`Take the leading monomials of all the $${`${E}_${i}`}$, in graded reverse lexicographic order. At most
        ${count(total, 'monomial')} ${total === 1 ? 'is' : 'are'} divisible by none of them. Those span all functions on the solutions, so there
        can be no more than ${count(total, 'solution')}.`,
  ];
}
