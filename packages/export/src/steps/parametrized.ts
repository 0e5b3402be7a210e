import type { Polynomial } from '@sos/poly';
import { evaluateOnCurve } from '@sos/poly/internal';
import type { AlgebraicPointProof, DescentProof } from '@sos/verify';
import { expandAlong, readPolynomial, unlimitedArithmetic } from '@sos/verify/internal';
import { readRational, readUnivariate } from '../goal.js';
import { inParameters } from '../letters.js';
import type { Context } from './context.js';
import { factor, math, raised, say, show, type Formula, type Step } from '../formula/formula.js';

/** f and then the constraints, each with its name. */
function subjectsOf({ polynomial, constraints, letters, nameOf }: Context): { name: string; p: Polynomial }[] {
  const named = constraints.map(({ polynomial: p }, i) => ({ name: nameOf(i), p }));
  return [{ name: letters.f, p: polynomial }, ...named];
}

function comparedWithZero(sign: number): Formula {
  return [sign < 0 ? '< 0' : sign > 0 ? '> 0' : ''];
}

function explainRoot({ w, interval }: AlgebraicPointProof | DescentProof, { letters }: Context): Step {
  const blocks = [
    say`The polynomial`,
    show([math`${letters.w} = ${inParameters(w, letters)}`]),
    say`is monotonic for $${interval[0]} <= ${letters.t} <= ${interval[1]}$, and changes sign there. From now on,
      $${letters.t}$ is its one root in that interval.`,
  ];
  return { title: 'An algebraic number', blocks };
}

export async function explainAlgebraicPoint(proof: AlgebraicPointProof, context: Context): Promise<Step[]> {
  const { letters, variables, work } = context;
  const { D, f } = letters;
  const [w, lower, subjects] = [readUnivariate(proof.w), readRational(proof.interval[0]), subjectsOf(context)];
  const values = await evaluateOnCurve(
    subjects.map(({ p }) => p),
    proof.numerators.map(readUnivariate),
    readUnivariate(proof.denominator),
    work,
  );
  const isWhole = proof.denominator === '1';
  const place = variables.map((name, i) => {
    const numerator = inParameters(proof.numerators[i], letters);
    return isWhole ? math`${name} = ${numerator}` : math`${name} = ${factor(numerator)}/${D}`;
  });
  const signs = subjects.map(({ name, p }, i) => {
    const left = isWhole || p.degree <= 0 ? math`${name}` : math`${raised(D, p.degree)}*${name}`;
    const sign = values[i].exactQuotient(w) ? ['= 0'] : comparedWithZero(values[i].signAt(lower));
    return math`${left} = ${inParameters(values[i].toString(), letters)} ${sign}`;
  });
  const blocks = [
    say`The point is`,
    show([...place, ...(isWhole ? [] : [math`${D} = ${inParameters(proof.denominator, letters)} > 0`])]),
    say`Each value below is a multiple of $${letters.w}$, and so is 0, or keeps one sign on the whole interval:`,
    show(signs),
    say`So the point meets every condition, and $${f} < 0$ there.`,
  ];
  return [explainRoot(proof, context), { title: 'The exact check', blocks }];
}

export async function explainDescent(proof: DescentProof, context: Context): Promise<Step[]> {
  const { letters, variables, work } = context;
  const { f, s } = letters;
  const [w, lower] = [readUnivariate(proof.w), readRational(proof.interval[0])];
  const coordinates = proof.coordinates.map((text) => readPolynomial(text, ['t', 's']));
  const leadingTerms: Formula[] = [];
  for (const { name, p } of subjectsOf(context)) {
    const terms = await expandAlong(p, coordinates, proof.power, unlimitedArithmetic(work));
    const leading = terms.find(({ coefficient }) => !coefficient.exactQuotient(w));
    if (!leading) {
      leadingTerms.push(math`${name} = 0`);
      continue;
    }
    const coefficient = factor(inParameters(leading.coefficient.toString(), letters));
    const sign = comparedWithZero(leading.coefficient.signAt(lower));
    leadingTerms.push(math`${name} ~ ${coefficient}*${raised(s, leading.order)} ${sign}`);
  }
  const curve = variables.map((name, i) => {
    const text = inParameters(proof.coordinates[i], letters);
    return proof.power === 0 ? math`${name} = ${text}` : math`${name} = ${factor(text)}/${raised(s, proof.power)}`;
  });
  const feasible = context.constraints.length > 0 ? 'the curve ends up inside the set, and ' : '';
  const blocks = [
    say`Follow the curve`,
    show(curve),
    say`As $${s}$ grows, the term of highest order that is not 0 decides the sign:`,
    show(leadingTerms),
    say`So ${feasible}$${f}$ falls without bound along it.`,
  ];
  const isAlgebraic = coordinates.some((coordinate) => coordinate.degreeIn('t') > 0);
  return [...(isAlgebraic ? [explainRoot(proof, context)] : []), { title: 'A curve of descent', blocks }];
}
