import { Rational } from '@sos/rational';
import type { EnclosuresProof } from '@sos/verify';
import { readRational } from '../goal.js';
import { layExpression } from '../formula/layout.js';
import type { Context } from './context.js';
import { explainAttainment } from './critical-points.js';
import { count, joined, math, raised, say, show, type Formula, type Paragraph, type Step } from '../formula/formula.js';
import type { Scope } from './scope.js';
import { showEquations } from './solutions.js';

type Box = EnclosuresProof['boxes'][number];

/** More boxes than this are left to the certificate. */
const MOST_LISTED = 50;

function tally({ boxes }: EnclosuresProof): { real: Box[]; total: number } {
  const real = boxes.filter((box) => !box.imaginary);
  return { real, total: 2 * boxes.length - real.length };
}

export function sketchEnclosures(proof: EnclosuresProof, { subject }: Scope): Paragraph[] {
  const f = layExpression(subject);
  const { real, total } = tally(proof);
  return [
    say`The terms of highest degree are positive definite, so $${f}$ has a minimum, at a critical point.`,
    say`The certificate encloses ${count(total, 'complex critical point')} in disjoint boxes, and by Bézout's theorem there are no others.`,
    say`At the ${real.length === 1 ? 'one that is' : `${real.length} that are`} real, $${f}$ is positive.`,
  ];
}

export async function explainEnclosures(proof: EnclosuresProof, context: Context): Promise<Step[]> {
  const { letters } = context;
  const { f, d: radius } = letters;
  const polynomial = context.polynomial.withVariables(context.polynomial.occurringVariables());
  const { variables, degree } = polynomial;
  const { real, total } = tally(proof);
  const pairs = proof.boxes.length - real.length;
  const rowOf = ({ bits, radius: units, real: center }: Box): Formula => {
    const exactly = (whole: Rational): string => String(whole.div(1n << BigInt(bits)));
    const coordinates = center.map((part, i) => math`${variables[i]} = ${exactly(readRational(part))}`);
    return math`${joined(coordinates, ', ')}, ${radius} = ${exactly(Rational.from(units))}`;
  };

  const equations = [
    say`At a minimum, all partial derivatives of $${f}$ vanish:`,
    showEquations(polynomial.gradient(), letters),
  ];
  const solutions = [
    say`The certificate gives disjoint boxes in complex space: ${real.length} with a real center, and
      ${count(pairs, 'conjugate pair')} with no real point. Exact arithmetic shows that Newton's map, with the Jacobian fixed
      at the center, takes each box into itself and contracts it. So each holds exactly one solution, which is simple.`,
    say`The degrees of the equations multiply to $${raised(degree - 1, variables.length)} = ${total}$. By Bézout's theorem,
      a system with that many simple solutions has no others.`,
  ];
  const sign = [
    say`Every real solution lies within $${radius}$ of one of the real centers${real.length > MOST_LISTED ? `. The first ${MOST_LISTED} are` : ', which are'}`,
    show(real.slice(0, MOST_LISTED).map(rowOf)),
    say`The gradient is 0 at the solution, so the value of $${f}$ there differs from that at the center by at most
      $${raised(radius, 2)}$ times a bound on the second derivatives. At each center $${f}$ is greater than that. So
      $${f} > 0$ at every real solution.`,
  ];
  return [
    await explainAttainment(proof.attainment, polynomial, context),
    { title: 'The equations of a minimum', blocks: equations },
    { title: `${count(total, 'complex solution')}, and no others`, blocks: solutions },
    { title: 'No real solution gives a negative value', blocks: sign },
  ];
}
