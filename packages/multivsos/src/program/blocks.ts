import { LeastFirst } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import type { Exponents } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { monomialKeys } from './monomials.js';

const MAX_VERTICES = 3000;

/**
 * Splits monomials by the sign changes of variables that fix every monomial of the support. Averaging an identity
 * over those changes removes each product of two monomials from different parts, so nothing is lost.
 */
export function signSymmetry(support: Iterable<Exponents>): (monomials: readonly Exponents[]) => Exponents[][] {
  const echelon: bigint[] = [];
  const parityClass = (monomial: Exponents): bigint => {
    let parity = 0n;
    for (let i = 0; i < monomial.length; i++) if (monomial[i] & 1) parity |= 1n << BigInt(i);
    return echelon.reduce((bits, row) => ((bits ^ row) < bits ? bits ^ row : bits), parity);
  };
  for (const monomial of support) {
    const rest = parityClass(monomial);
    if (rest !== 0n) echelon.push(rest);
  }
  return (monomials) => {
    const parts = new Map<bigint, Exponents[]>();
    for (const monomial of monomials) {
      const key = parityClass(monomial);
      if (!parts.get(key)?.push(monomial)) parts.set(key, [monomial]);
    }
    return [...parts.values()];
  };
}

/** The maximal cliques of a chordal graph that contains the given one, found by eliminating a vertex of least degree. */
export async function chordalCliques(
  size: number,
  groups: Iterable<readonly number[]>,
  work: Work,
): Promise<number[][]> {
  const neighbours = Array.from({ length: size }, () => new Set<number>());
  const join = (group: readonly number[]): void => {
    for (const a of group) for (const b of group) if (a !== b) neighbours[a].add(b);
  };
  for (const group of groups) {
    const pause = work.spend(0.1 + group.length ** 2 / 30);
    if (pause) await pause;
    join(group);
  }
  const queue = new LeastFirst(neighbours.map((set) => set.size));
  const cliques: Set<number>[] = [];
  const cliquesWith = neighbours.map((): Set<number>[] => []);
  for (let left = size; left > 0; left--) {
    const vertex = queue.least;
    const others = [...neighbours[vertex]];
    const clique = [vertex, ...others];
    await work.spend((Math.min(size, 300) + others.length ** 2) / 30);
    if (!cliquesWith[vertex].some((known) => others.every((member) => known.has(member)))) {
      cliques.push(new Set(clique));
      for (const other of others) cliquesWith[other].push(cliques[cliques.length - 1]);
      join(others);
    }
    if (clique.length === left) break;
    queue.remove(vertex);
    for (const other of others) {
      neighbours[other].delete(vertex);
      queue.set(other, neighbours[other].size);
    }
  }
  return cliques.map((clique) => [...clique].sort((a, b) => a - b));
}

export function variablesOf(monomial: Exponents): number[] {
  const used: number[] = [];
  for (let i = 0; i < monomial.length; i++) if (monomial[i] > 0) used.push(i);
  return used;
}

/** Overlapping groups of monomials, which hold each pair whose product is in the support or is the square of one. */
export async function termCliques(monomials: readonly Exponents[], f: Polynomial, work: Work): Promise<Exponents[][]> {
  if (monomials.length > MAX_VERTICES) return [[...monomials]];
  const keyOf = monomialKeys(f.variables.length, f.degree);
  const keys = monomials.map(keyOf);
  const wanted = new Set([...f.exponents.map(keyOf), ...keys.map((key) => 2 * key)]);
  const pairs: number[][] = [];
  for (let i = 0; i < keys.length; i++) {
    await work.spend(i / 30);
    for (let j = 0; j < i; j++) if (wanted.has(keys[i] + keys[j])) pairs.push([i, j]);
  }
  const cliques = await chordalCliques(keys.length, pairs, work);
  return cliques.map((clique) => clique.map((i) => monomials[i]));
}

/** Whether sparse blocks save enough to be tried before the dense ones, which can prove more. */
export function isMuchSmaller(sparse: readonly Exponents[][], dense: readonly Exponents[][]): boolean {
  const costOf = (groups: readonly Exponents[][]): number => groups.reduce((sum, { length }) => sum + length ** 3, 0);
  return 4 * costOf(sparse) < costOf(dense);
}
