import type { LinearClaim } from '@sos/multivsos/internal';
import { Polynomial, type Constraint } from '@sos/poly';
import type { Alternative, Condition } from '@sos/prover';
import { samplesOf, signAmong } from '@sos/prover/points';
import type { Work } from '@sos/runtime/internal';
import { layersOf } from '@sos/verify/internal';
import type { Piece } from '../read/pieces.js';

const MOST_CASES = 16;

/**
 * A piece as claims about polynomials, one for each case of its conditions. Quotients are cleared with the signs that their
 * divisors seem to have, and other auxiliaries stay as variables. It only guides the search, so a wrong guess does no harm.
 */
export async function polynomialClaimsOf({ goal, parts }: Piece, work: Work): Promise<LinearClaim[] | undefined> {
  const quotients = goal.auxiliaries.filter(({ kind }) => kind === 'quotient').toReversed();
  const cases = casesOf(goal);
  if (!cases) return undefined;
  const samples = quotients.length > 0 ? await samplesOf(goal, work) : [];
  const cleared = async (list: readonly Polynomial[]): Promise<readonly Polynomial[]> => {
    let result = list;
    const factors: Polynomial[] = [];
    for (const { name, operands } of quotients) {
      const degree = Math.max(...result.map((p) => p.degreeIn(name)));
      if (degree === 0) continue;
      const sign = signAmong(operands[1], samples);
      const [dividend, divisor] = operands.map((p) => p.scale(sign || 1));
      const power = sign === 0 ? degree + (degree % 2) : degree;
      await work.spend(
        result.reduce((sum, p) => sum + 20 + p.numerators.length * divisor.numerators.length * power, 0),
      );
      result = result.map((p) =>
        Polynomial.sum([
          p.scale(0n),
          ...layersOf(p, name).map(({ exponent: k, coefficient }) =>
            coefficient.mul(dividend.pow(k)).mul(divisor.pow(power - k)),
          ),
        ]),
      );
      factors.push(sign === 0 ? divisor.pow(2) : divisor);
    }
    // Quotients with one divisor have brought it in more than once.
    for (const factor of factors) {
      const divided = result.map((p) => p.exactQuotient(factor));
      if (divided.every((p) => p !== undefined)) result = divided;
    }
    return result;
  };

  const clearedParts = await cleared(parts);
  const isNeeded = ({ defines, implied }: Condition): boolean =>
    !implied && !quotients.some(({ name }) => name === defines);
  const claims: LinearClaim[] = [];
  for (const conditions of cases) {
    const constraints: Constraint[] = [];
    for (const { polynomial, relation } of conditions.filter(isNeeded))
      constraints.push({ polynomial: (await cleared([polynomial]))[0], relation });
    const all = [...clearedParts, ...constraints.map(({ polynomial }) => polynomial)];
    const variables = goal.f.variables.filter((name) => all.some((p) => p.degreeIn(name) > 0));
    claims.push({
      parts: clearedParts.map((p) => p.withVariables(variables)),
      constraints: constraints.map((c) => ({ ...c, polynomial: c.polynomial.withVariables(variables) })),
    });
  }
  return claims;
}

function casesOf({ constraints, choices }: Alternative): Condition[][] | undefined {
  let cases = [[...constraints]];
  for (const { alternatives } of choices) {
    const own = alternatives.map(casesOf);
    if (!own.every((each) => each !== undefined)) return undefined;
    cases = cases.flatMap((before) => own.flat().map((more) => [...before, ...more]));
    if (cases.length > MOST_CASES) return undefined;
  }
  return cases;
}
