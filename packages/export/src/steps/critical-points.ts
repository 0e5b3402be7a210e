import { Polynomial } from '@sos/poly';
import type { ActiveSetsProof, CoverPiece, CriticalPointsProof, Proof, Weight } from '@sos/verify';
import { activePolynomials, attainmentPolynomial, unknownsOf } from '@sos/verify/internal';
import { unlimitedArithmetic, weightedSystem } from '@sos/verify/internal';
import { eliminate, pivotOf } from '../eliminate.js';
import { readRational, readUnivariate } from '../goal.js';
import { inParameters, type Letters } from '../letters.js';
import type { Context } from './context.js';
import { factor, identity, joined, math, raised, say, show, weightedSquare } from '../formula/formula.js';
import type { Block, Formula, Step } from '../formula/formula.js';
import { explainSolutions, formOf, pointRows, showEquations } from './solutions.js';
import { explainTheorem } from './theorem.js';

export async function explainCriticalPoints(proof: CriticalPointsProof, context: Context): Promise<Step[]> {
  const { system, points, completeness } = proof;
  const { letters } = context;
  const { f, q } = letters;
  const polynomial = context.polynomial.withVariables(context.polynomial.occurringVariables());
  const weighted = system.kind === 'weighted';
  const isShape = !weighted && proof.sign.kind === 'curve' && points.denominator === '1';
  const equations = weighted ? await equationsOf(system, polynomial, [], context) : polynomial.gradient();
  const reduction = weighted
    ? explainWeight(system, polynomial, 'anywhere', letters)
    : await explainAttainment(system.attainment, polynomial, context);
  const why = weighted
    ? say`At that minimum put $${system.unknown} = ${q}/(${system.power}*${f})$. All partial derivatives of the quotient
        vanish there, which says that $${system.unknown}*∇${f} = ∇${q}$. So the point is a real solution of`
    : say`At a minimum, all partial derivatives of $${f}$ vanish:`;
  return [
    reduction,
    { title: 'The equations of a minimum', blocks: [why, showEquations(equations, letters)] },
    ...explainSolutions(points, completeness, equations, letters),
    ...explainSign(proof, polynomial, context),
    ...(isShape && context.quotients ? [await explainTheorem(proof, polynomial, context)] : []),
  ];
}

function equationsOf(weight: Weight, f: Polynomial, active: Polynomial[], { work }: Context): Promise<Polynomial[]> {
  return weightedSystem(f, { ...weight, center: weight.center.map(readRational) }, active, unlimitedArithmetic(work));
}

function explainWeight({ center, power }: Weight, { variables }: Polynomial, where: string, { f, q }: Letters): Step {
  const offsets = variables.map((name, i) =>
    Polynomial.variable(name).sub(Polynomial.constant(readRational(center[i]))),
  );
  const blocks = [
    say`Let`,
    show([math`${q} = ${joined([1, ...offsets.map((offset) => raised(offset, 2))], ' + ')}`]),
    say`The degree of $${f}$ is below ${2 * power}, so $${f}/${raised(q, power)}$ tends to 0 far from the origin. If
      $${f}$ were negative ${where}, this quotient would therefore have a negative minimum.`,
  ];
  return { title: 'A counterexample would give a minimum', blocks };
}

export async function explainAttainment(
  attainment: { readonly margin: string; readonly proof: Proof } | undefined,
  p: Polynomial,
  context: Context,
): Promise<Step> {
  const { f } = context.letters;
  if (!attainment) {
    const blocks = [
      say`Assume that $${f}$ attains its infimum. This is NOT proved, and a polynomial that breaks the assumption can be
        negative somewhere although every later step holds.`,
    ];
    return { title: 'An assumption', blocks };
  }
  const margin = readRational(attainment.margin);
  const [name, polynomial] = [context.nextName(), attainmentPolynomial(p, margin).withVariables(context.variables)];
  const powers = Polynomial.sum(p.variables.map((x) => Polynomial.variable(x).pow(p.degree)));
  const blocks = [
    say`The terms of degree ${p.degree} in $${f}$ add up to at least $${margin}*${factor(powers)}$. So $${f}$ grows in
      every direction, and has a minimum. The difference is a form of even degree, so to see that it is non-negative we
      may set $${p.variables[0]} = 1$, which gives`,
    show([math`${name} = ${polynomial}`]),
    await context.inner(attainment.proof, name, polynomial),
  ];
  return { title: 'There is a minimum', blocks };
}

function explainSign(proof: CriticalPointsProof, p: Polynomial, context: Context): Step[] {
  const { sign, points } = proof;
  const { letters } = context;
  const { f, h, t, w, D, N, S, u, v, z } = letters;
  const local = (text: string): string => inParameters(text, letters);
  const squares = sign.squares.map(({ weight, base }) => weightedSquare(weight, local(base)));
  const title = 'No real solution gives a negative value';
  const isEmpty = readUnivariate(points.w).degree === 0;
  if (sign.kind === 'curve') {
    const blocks = [
      ...(isEmpty ? [say`The identity below uses the curve with`, pointRows(points, letters)] : []),
      say`Put the coordinates $${`${N}_${letters.i}`}/${D}$ into $${f}$, and multiply by the square $${raised(D, p.degree)}$. The result
        is a polynomial $${h}$ in $${t}$, and it is a sum of squares:`,
      show(identity(h, squares)),
      say`So $${f} >= 0$ at every real solution.`,
    ];
    const isPapers = context.quotients && proof.system.kind === 'gradient';
    return [{ title, blocks }, ...(isPapers ? [explainQuotients(proof, p, letters)] : [])];
  }
  if (isEmpty) return [{ title, blocks: [say`There are no solutions at all, so none makes $${f}$ negative.`] }];
  const hasZeros = sign.zeros !== undefined && sign.zeros !== '1';
  const zeros = hasZeros
    ? [
        say`This polynomial divides both $${w}$ and $${v}$, so $${f} = 0$ at its roots:`,
        show([math`${z} = ${local(sign.zeros)}`]),
      ]
    : [];
  const blocks = [
    say`Substituting and reducing modulo $${w}$ shows that $${f} = ${v}/${D}$ at the solutions, where`,
    show([math`${v} = ${local(sign.value)}`]),
    ...zeros,
    say`Multiplying out confirms that $${D}*${v} = ${S} + ${u}*${w}${hasZeros ? math`/${z}` : []}$, for`,
    show([...identity(S, squares), math`${u} = ${local(sign.multiple)}`]),
    say`At each ${hasZeros ? 'other ' : ''}real root of $${w}$ the last term vanishes, which leaves
      $${raised(D, 2)}*${f} = ${S} >= 0$. So $${f} >= 0$ at every real solution.`,
  ];
  return [{ title, blocks }];
}

/** The identity of Magron, Safey El Din and Vu, with the φᵢ from their `Eliminate`. */
function explainQuotients({ points }: CriticalPointsProof, p: Polynomial, letters: Letters): Step {
  const { f, h, t, D, N, phi } = letters;
  const form = points.form.map(readRational);
  const curve = {
    form,
    denominator: readUnivariate(points.denominator),
    numerators: points.numerators.map(readUnivariate),
  };
  const used = eliminate(p, curve, t).flatMap((quotient, i) =>
    i === pivotOf(form) ? [] : { name: `${phi}_${i + 1}`, quotient, i },
  );
  const terms = used.map(({ name, i }) => math`${name}*(${p.variables[i]} - ${`${N}_${i + 1}`}/${D})`);
  const blocks = [
    say`With $${t} = ${formOf(points, p.variables)}$, the last step is one identity, in which every term but $${h}$
      vanishes at the solutions:`,
    show([
      math`${raised(D, p.degree)}*${f} = ${joined([h, ...terms], ' + ')}`,
      ...used.map(({ name, quotient }) => math`${name} = ${quotient}`),
    ]),
  ];
  return { title: 'The sum of squares modulo the gradient ideal', blocks };
}

export async function explainActiveSets(proof: ActiveSetsProof, context: Context): Promise<Step[]> {
  const { letters, constraints } = context;
  const { f, q } = letters;
  const polynomial = context.polynomial.withVariables(unknownsOf(context.polynomial, constraints));
  const steps: Step[] = [
    explainWeight(proof, polynomial, 'on the set (with strict conditions relaxed)', letters),
    {
      title: 'Cases',
      blocks: [
        say`At that minimum put $${proof.unknown} = ${q}/(${proof.power}*${f})$, and call a condition active if it is 0
          there. By Fritz John's condition, $${proof.unknown}*∇${f} - ∇${q}$ and the gradients of the active conditions are
          linearly dependent, so their maximal minors vanish. We take each set of active inequalities in turn. Once as
          many conditions are active as there are variables, the dependence is automatic, so larger sets need no case.`,
      ],
    },
  ];
  for (const [i, { active, points, completeness, cover }] of proof.cases.entries()) {
    const equations = await equationsOf(proof, polynomial, activePolynomials(constraints, active), context);
    const names = active.map(context.nameOf);
    const inner = explainSolutions(points, completeness, equations, letters);
    if (readUnivariate(points.w).degree > 0) inner.push(explainCover(cover, context));
    const blocks: Block[] = [
      names.length > 0
        ? say`If $${joined([...names, 0], ' = ')}$, the minimum is a real solution of`
        : say`If no inequality is active, the minimum is a real solution of`,
      showEquations(equations, letters),
      { kind: 'steps', steps: inner },
    ];
    steps.push({ title: `Case ${i + 1} of ${proof.cases.length}`, blocks });
  }
  return steps;
}

function explainCover(cover: readonly CoverPiece[], { letters, nameOf }: Context): Step {
  const { f, t, w } = letters;
  const finding = (piece: CoverPiece): Formula => {
    if (piece.kind === 'violates') return math`${nameOf(piece.item)} < 0`;
    return piece.kind === 'positive' ? math`${f} > 0` : math`${w} != 0`;
  };
  const rows = cover.map((piece, i) => {
    const lower = i > 0 ? math`${cover[i - 1].upper!} <= ` : ['-∞ < '];
    const upper = piece.upper === undefined ? [' < ∞'] : math` <= ${piece.upper}`;
    return math`${lower}${t}${upper} => ${finding(piece)}`;
  });
  const blocks = [
    say`These intervals cover the real line. On each there is no root of $${w}$, or $${f}$ is positive, or a condition
      fails. Descartes' rule of signs confirms each line.`,
    show(rows),
  ];
  return { title: 'No real solution is a counterexample', blocks };
}
