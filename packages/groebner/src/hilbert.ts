import { dividesMonomial, totalDegree, type Exponents } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';

export interface Extent {
  /** The dimension of the complex solution set, or −1 if it is empty. */
  readonly dimension: number;
  /** The degree of the ideal. In dimension 0 it is the number of solutions, with multiplicity. */
  readonly degree: bigint;
}

/** The dimension and degree of an ideal, from its leading monomials in a graded order. */
export async function extentOf(leading: readonly Exponents[], variables: number, work: Work): Promise<Extent> {
  if (leading.some((m) => totalDegree(m) === 0)) return { dimension: -1, degree: 0n };
  const { codimension, degree } = await lowestTerm(minimal(leading), work);
  return { dimension: variables - codimension, degree };
}

function minimal(monomials: readonly Exponents[]): Exponents[] {
  const kept: Exponents[] = [];
  for (const m of monomials.toSorted((a, b) => totalDegree(a) - totalDegree(b))) {
    if (!kept.some((other) => dividesMonomial(other, m))) kept.push(m);
  }
  return kept;
}

/**
 * The lowest term degree·(1 − z)^codimension of the numerator of the Hilbert series. For a power p of a variable,
 * the series of I is that of I + (p) plus a shift of that of I : p, and lowest terms are positive, so never cancel.
 */
async function lowestTerm(generators: Exponents[], work: Work): Promise<{ codimension: number; degree: bigint }> {
  await work.spend(2 + generators.length ** 2 / 50);
  const uses = (generators[0] ?? []).map((_, i) => generators.filter((m) => m[i] > 0).length);
  const variable = uses.indexOf(Math.max(...uses));
  if (variable < 0 || uses[variable] === 1) {
    const degree = generators.reduce((product, m) => product * BigInt(totalDegree(m)), 1n);
    return { codimension: generators.length, degree };
  }
  const mixed = generators.filter((m) => m[variable] > 0 && m[variable] < totalDegree(m)).map((m) => m[variable]);
  const power = mixed.sort((a, b) => a - b)[mixed.length >> 1];
  const pivot = uses.map((_, i) => (i === variable ? power : 0));
  const sum = await lowestTerm([pivot, ...generators.filter((m) => m[variable] < power)], work);
  const colon = generators.map((m) => m.with(variable, Math.max(m[variable] - power, 0)));
  const quotient = await lowestTerm(minimal(colon), work);
  if (sum.codimension !== quotient.codimension) return sum.codimension < quotient.codimension ? sum : quotient;
  return { codimension: sum.codimension, degree: sum.degree + quotient.degree };
}
