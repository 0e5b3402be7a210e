import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Parametrization } from '@sos/rur';
import { deriveCompleteness } from '@sos/rur/internal';
import type { Completeness } from '@sos/verify';

export function bezoutNumber(equations: readonly Polynomial[]): bigint {
  return equations.reduce((product, equation) => product * BigInt(Math.max(equation.degree, 0)), 1n);
}

/** Why the system has no solutions but these: by counting them if that is enough, since a derivation is long. */
export async function proveCompleteness(
  equations: readonly Polynomial[],
  points: Parametrization,
  work: Work,
): Promise<Completeness> {
  const square = equations.length === points.variables.length;
  if (square && points.kind === 'finite' && BigInt(points.w.degree) === bezoutNumber(equations))
    return { kind: 'bezout' };
  const steps = (await deriveCompleteness(equations, points, work)).map(({ polynomial, power, combination }) => ({
    polynomial: String(polynomial),
    ...(power > 1 && { power }),
    combination: combination.map(({ item, multiplier }) => ({ item, multiplier: String(multiplier) })),
  }));
  return { kind: 'derivation', steps };
}
