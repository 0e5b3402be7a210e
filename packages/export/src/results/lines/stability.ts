import { Rational } from '@sos/rational';
import { freshName, printExpression } from '@sos/syntax/internal';
import type { Stability, Stable, System, Unstable } from '@sos/verify/internal/results';

/** The headline, the system and the description. */
export function reportOn(result: Stability, system: System): string[] {
  const heading = [...describeSystem(system), ...system.notes.map((note) => `Note: ${note}`)];
  return [headlineOf(result), ...heading.map((line) => `  ${line}`), '', ...describeStability(result, system)];
}

export function describeSystem({ motions }: System): string[] {
  return motions.map(([, variable, rate]) => `${variable}' = ${printExpression(rate)}`);
}

/** What the answer calls V or W, since a variable may have that name. */
export const functionName = (kind: 'stable' | 'unstable', { variables }: System): string =>
  freshName(kind === 'stable' ? 'V' : 'W', variables);

/** A few words on what is proved. */
export function headlineOf(result: Stability): string {
  if (result.kind !== 'stable') return result.kind.replace('-', ' ');
  if (result.level === undefined)
    return result.asymptotic ? 'globally asymptotically stable' : 'stable, with all paths bounded';
  return result.asymptotic ? 'asymptotically stable' : 'stable';
}

/** Just what is proved, and then what the certificates say, in lines for people. They leave out the result's `reason`. */
export function describeStability(result: Stability, system: System): string[] {
  switch (result.kind) {
    case 'unknown':
      return [];
    case 'no-equilibrium':
      return [
        result.velocity
          ? `The origin is no equilibrium: there ${system.variables.map((x, i) => `${x}' = ${result.velocity![i]}`).join(', ')}.`
          : 'The origin is no equilibrium: the system is not defined there.',
        'To study another point, shift the variables so that it becomes the origin.',
      ];
    case 'stable':
      return describeStable(result, system);
    case 'unstable':
      return describeUnstable(result, system);
  }
}

function describeStable({ asymptotic, V, level, radius, floor, decay, derivatives }: Stable, system: System): string[] {
  const name = functionName('stable', system);
  const bound = level && decimal(level);
  const ball = (comparator: string): string =>
    radius
      ? `${system.variables.map((x) => `${x}^2`).join(' + ')} ${comparator} ${decimal(String(Rational.from(radius).pow(2)))}`
      : '';
  const region = (comparator: string): string =>
    `${name} ${comparator} ${bound}${radius ? ` and ${ball(comparator)}` : ''}`;
  const [paths, where] = bound
    ? [`Every path that starts where ${region('<')}`, ` where ${region('<=')}`]
    : ['Every path', ' everywhere'];
  const fate = [
    ...(bound ? ['stays there'] : asymptotic ? [] : ['is bounded']),
    ...(asymptotic ? ['tends to the origin'] : []),
  ];
  return [
    `The origin is stable. ${paths} ${fate.join(' and ')}.${asymptotic ? '' : ' It is not proved that paths tend to the origin.'}`,
    `  ${name} = ${printExpression(V)}`,
    '',
    'The certificates show that',
    `  ${name} >= ${printExpression(floor)} ${radius ? `where ${ball('<=')}` : 'everywhere'}`,
    ...(radius ? [`  ${name} >= ${bound} where ${ball('==')}`] : []),
    ...system.divisors.map((divisor) => `  ${printExpression(String(divisor))} > 0${where}`),
    `  ${rate(name, system)} <= ${decay === '0' ? '0' : `-(${printExpression(decay)})`}${where}`,
    ...(derivatives
      ? [
          `  ${derivatives > 1 ? `the first ${derivatives} derivatives of ${name} along the paths are all` : `${name}' is`} 0 only at the origin${bound ? where : ''}`,
        ]
      : []),
  ];
}

function describeUnstable({ W, radius, growth }: Unstable, system: System): string[] {
  const name = functionName('unstable', system);
  return [
    `The origin is unstable. Every path that starts where ${name} > 0 goes beyond the distance ${radius} from it.`,
    `  ${name} = ${printExpression(W)}`,
    '',
    `${name} is positive at points as near to the origin as one likes. The certificates show that, within that distance,`,
    ...system.divisors.map((divisor) => `  ${printExpression(String(divisor))} > 0`),
    `  ${rate(name, system)} >= ${printExpression(growth)} where ${name} >= 0`,
  ];
}

function rate(name: string, { denominator }: System): string {
  return denominator.isConstant() ? `${name}'` : `(${printExpression(String(denominator))})*${name}'`;
}

/** In decimals, if a few are exact. */
function decimal(text: string): string {
  const short = String(Number(Rational.from(text).toPrecision(8)));
  return /^[\d.]+$/.test(short) && Rational.from(short).equals(text) ? short : text;
}
