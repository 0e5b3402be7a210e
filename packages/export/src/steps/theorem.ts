import type { Polynomial } from '@sos/poly';
import { withinEffort } from '@sos/runtime/internal';
import type { CriticalPointsProof } from '@sos/verify';
import {
  identity,
  joined,
  math,
  say,
  show,
  weightedSquare,
  type Block,
  type Formula,
  type Step,
} from '../formula/formula.js';
import { readRational, readUnivariate } from '../goal.js';
import type { Context } from './context.js';

/** About twenty seconds. The paper's quartics in three variables take a tenth of it, for ten million characters. */
const MOST_EFFORT = 1.5e7;

/** The paper's theorem, for a proof whose critical points lie on a curve of polynomials. */
export async function explainTheorem(proof: CriticalPointsProof, p: Polynomial, context: Context): Promise<Step> {
  return { title: "The paper's identity, with the partial derivatives", blocks: await blocksOf(proof, p, context) };
}

async function blocksOf({ points, sign }: CriticalPointsProof, p: Polynomial, context: Context): Promise<Block[]> {
  const { f, h, t, S, psi } = context.letters;
  const { gradientIdentity } = await import('../gradient-identity.js');
  const onCurve = sign.squares.map(({ weight, base }) => ({
    weight: readRational(weight),
    base: readUnivariate(base),
  }));
  const form = points.form.map(readRational);
  const result = await withinEffort(context.work, MOST_EFFORT, (work) => gradientIdentity(p, form, onCurve, work));
  if (!result) {
    return [
      say`The identity that writes $${f}$ with squares and multiples of its partial derivatives is too large, and is left
        out. The proof does not need it. The library's sosGradientShape computes it without this bound.`,
    ];
  }
  if (result.kind === 'not-radical') {
    return [
      say`The paper assumes that the gradient ideal is radical. This one is not, and $${f} - ${h}$ is no combination of the
        partial derivatives, although it vanishes wherever they all do. The proof does not need that identity.`,
    ];
  }
  const nameOf = (letter: string, i: number): string => `${letter}_${i + 1}`;
  const multiples = p.variables.map((x, i) => math`${nameOf(psi, i)}*${derivative(f, x)}`);
  const squares = result.squares.map(({ weight, base }) => weightedSquare(String(weight), String(base)));
  return [
    say`Write the squares of $${h}$ without $${t}$, and reduce them modulo the partial derivatives where that lowers their
      degree. Multiplying out then confirms that $${f}$ is a sum of squares plus multiples of its partial derivatives,
      all with rational coefficients:`,
    show([
      math`${f} = ${joined([S, ...multiples], ' + ')}`,
      ...identity(S, squares),
      ...result.cofactors.map((cofactor, i) => math`${nameOf(psi, i)} = ${cofactor}`),
    ]),
  ];
}

function derivative(f: string, x: string): Formula {
  return [{ inline: math`(d${f}/d${x})`, tex: ['\\frac{\\partial ', math`${f}`, '}{\\partial ', math`${x}`, '}'] }];
}
