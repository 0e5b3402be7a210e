import { dividesMonomial, totalDegree, type Exponents } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';

export interface Extent {
  /** The dimension of the complex solution set, or −1 if it is empty. */
  readonly dimension: number;
  /** The degree of the ideal. In dimension 0 it is the number of solutions, with multiplicity. */
  readonly degree: bigint;
}

/** Together these keep the table of known groups within about 100 MB. */
const MAX_KEY_LENGTH = 20_000;
const MAX_KNOWN = 5000;

/** The dimension and degree of an ideal, from its leading monomials in a graded order. */
export async function extentOf(leading: readonly Exponents[], variables: number, work: Work): Promise<Extent> {
  if (leading.some((m) => totalDegree(m) === 0)) return { dimension: -1, degree: 0n };
  const { codimension, degree } = await lowestTerm(minimal(leading), new Map(), work);
  return { dimension: variables - codimension, degree };
}

function minimal(monomials: readonly Exponents[]): Exponents[] {
  const kept: Exponents[] = [];
  for (const m of monomials.toSorted((a, b) => totalDegree(a) - totalDegree(b))) {
    if (!kept.some((other) => dividesMonomial(other, m))) kept.push(m);
  }
  return kept;
}

/** The lowest term degree·(1 − z)^codimension of the numerator of a Hilbert series. */
interface LowestTerm {
  readonly codimension: number;
  readonly degree: bigint;
}

/** Groups of generators with no variable in common multiply their series. Each group is worked out only once. */
async function lowestTerm(generators: Exponents[], known: Map<string, LowestTerm>, work: Work): Promise<LowestTerm> {
  await work.spend(2 + generators.length ** 2 / 20);
  let [codimension, degree] = [0, 1n];
  for (const group of connectedGroups(generators)) {
    const key = group.map(String).sort().join(';');
    const term = known.get(key) ?? (await split(group, known, work));
    if (key.length < MAX_KEY_LENGTH && known.size < MAX_KNOWN) known.set(key, term);
    codimension += term.codimension;
    degree *= term.degree;
  }
  return { codimension, degree };
}

/**
 * For a power p of a variable, the series of I is that of I + (p) plus a shift of that of I : p.
 * Lowest terms are positive, so they never cancel.
 */
async function split(generators: Exponents[], known: Map<string, LowestTerm>, work: Work): Promise<LowestTerm> {
  if (generators.length === 1) return { codimension: 1, degree: BigInt(totalDegree(generators[0])) };
  const uses = generators[0].map((_, i) => generators.filter((m) => m[i] > 0).length);
  const variable = uses.indexOf(Math.max(...uses));
  const mixed = generators.filter((m) => m[variable] > 0 && m[variable] < totalDegree(m)).map((m) => m[variable]);
  const power = mixed.sort((a, b) => a - b)[mixed.length >> 1];
  const pivot = uses.map((_, i) => (i === variable ? power : 0));
  const sum = await lowestTerm([pivot, ...generators.filter((m) => m[variable] < power)], known, work);
  const colon = generators.map((m) => m.with(variable, Math.max(m[variable] - power, 0)));
  const quotient = await lowestTerm(minimal(colon), known, work);
  if (sum.codimension !== quotient.codimension) return sum.codimension < quotient.codimension ? sum : quotient;
  return { codimension: sum.codimension, degree: sum.degree + quotient.degree };
}

function connectedGroups(generators: readonly Exponents[]): Exponents[][] {
  const parents = (generators[0] ?? []).map((_, i) => i);
  const root = (i: number): number => (parents[i] === i ? i : (parents[i] = root(parents[i])));
  const first = (m: Exponents): number => root(m.findIndex((e) => e > 0));
  for (const m of generators) {
    const joined = first(m);
    m.forEach((e, i) => e > 0 && (parents[root(i)] = joined));
  }
  const groups = parents.map((): Exponents[] => []);
  for (const m of generators) groups[first(m)].push(m);
  return groups.filter((group) => group.length > 0);
}
