import { Rational } from '@sos/rational';
import { printExpression, printProposition } from '@sos/syntax/internal';
import {
  coefficientsOf,
  DEFAULT_DIGITS,
  instanceOf,
  polynomialOf,
  type ClaimAtPoint,
  type Evidence,
  type FindResult,
  type Found,
  type Program,
  type Template,
} from '@sos/verify/internal/results';

const LONGEST_TEXT = 300;
const LONGEST_CONDITION = 70;
const MOST_POINTS = 10;

const shortened = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

/** The problem, and then what is proved of it, in lines for people. They leave out the result's `reason`. */
export function describeFindResult(result: FindResult, program: Program): string[] {
  const { problem, written, sign, notes } = program;
  const degreesOf = ({ degrees }: Template): string =>
    typeof degrees === 'number' ? `up to ${degrees}` : degrees.join(', ');
  const heading = [
    ...(problem.unknowns?.length
      ? [`unknown${problem.unknowns.length > 1 ? 's' : ''} ${problem.unknowns.join(', ')}`]
      : []),
    ...Object.entries(problem.templates ?? {}).map(
      ([name, template]) =>
        `template ${name}(${template.variables.join(', ')}), with the terms of degree ${degreesOf(template)}`,
    ),
    ...(written.objective === undefined
      ? []
      : [`${sign > 0n ? 'maximize' : 'minimize'} ${printExpression(written.objective)}`]),
    ...written.claims.flatMap(({ claim, given }, i) => [
      `claim ${i + 1}: ${printProposition(claim)}`,
      ...(given.length > 0 ? [`  given ${given.map(printProposition).join('; ')}`] : []),
    ]),
    ...notes.map((note) => `Note: ${note}`),
  ];
  return [result.kind, ...heading.map((line) => `  ${line}`), '', ...describeAnswer(result, program)];
}

function describeAnswer(result: FindResult, program: Program): string[] {
  switch (result.kind) {
    case 'unknown':
      return [];
    case 'infeasible':
      return ['No values satisfy the claims.', ...describeEvidence(result.evidence, 'That cannot be.', program)];
    case 'unbounded':
      return [
        `The objective has no bound. For every ${result.parameter} >= 0, the claims are proved at`,
        ...Object.entries(result.curve).map(([name, text]) => `  ${name} = ${text}`),
      ];
    case 'found': {
      const coefficients = new Set(coefficientsOf(program.templates));
      const numbers = Object.entries(result.values).filter(([name]) => !coefficients.has(name));
      return [
        ...numbers.map(([name, value]) => `${name} = ${withDecimal(value, result.digits)}`),
        ...Object.entries(result.polynomials ?? {}).map(([name, text]) => `${name} = ${text}`),
        program.claims.length > 1 ? 'With that, every claim is proved.' : 'With that, the claim is proved.',
        ...(program.gain ? ['', ...describeOptimality(result, program)] : []),
      ];
    }
  }
}

function describeOptimality({ objective, provedBest, digits, bound, evidence }: Found, program: Program): string[] {
  const [extreme, beyond] = program.sign > 0n ? ['greatest', 'above'] : ['least', 'below'];
  const opening = `The objective is ${withDecimal(objective!, digits)}.`;
  const verdict =
    provedBest === 'exactly'
      ? `It is proved to be the ${extreme} possible.`
      : provedBest === 'to-digits'
        ? `It is proved best to ${digits} digits.`
        : 'It is only the best found.';
  const lines = [`${opening} ${verdict}`];
  if (bound !== undefined) {
    const conclusion = `So the objective cannot be ${beyond} ${withDecimal(bound, digits)}.`;
    lines.push(...describeEvidence(evidence!, conclusion, program));
  }
  return lines;
}

function describeEvidence(evidence: Evidence, conclusion: string, program: Program): string[] {
  if (evidence.kind === 'counterexample')
    return [
      `The good values form an interval, and at the bound claim ${evidence.claim + 1} has a counterexample.`,
      conclusion,
    ];
  const lines = evidence.points.slice(0, MOST_POINTS).map((each) => `  ${describePoint(each, program)}`);
  const more = evidence.points.length - lines.length;
  if (lines.length === 0) return [];
  const { root } = evidence;
  if (root)
    lines.push(`  where ${root.name} is a zero of ${shortened(root.polynomial)} in [${root.interval.join(', ')}]`);
  return [
    'Any values must satisfy',
    ...lines,
    ...(more > 0 ? [`  and the claims at ${more} more points`] : []),
    conclusion,
  ];
}

function describePoint(each: ClaimAtPoint, program: Program): string {
  const place = Object.entries(each.point).map(([name, x]) => `${name} = ${printExpression(x)}`);
  const condition = instanceOf(program, each).conditions.map(printProposition).join(' and ');
  const where = shortened(`claim ${each.claim + 1}${place.length > 0 ? ` at ${place.join(', ')}` : ''}`);
  return condition.length > LONGEST_CONDITION ? where : `${where}: ${condition}`;
}

/** `3/2`, or `1393/560 ≈ 2.48750000`. */
function withDecimal(text: string, digits = DEFAULT_DIGITS): string {
  const value = polynomialOf(text).evaluate([]);
  if (value.denominator <= 12n) return text;
  const decimal = value.toFixed(Math.min(digits, 2 * text.length + DEFAULT_DIGITS) + 2);
  const isExact = Rational.from(decimal).equals(value);
  return isExact ? decimal.replace(/0+$/, '') : `${text} ≈ ${decimal}`;
}
