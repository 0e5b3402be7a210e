// The kernels' operations, one prime at a time and in plain bigint: the oracle of their tests.
import type { Lanes, Vector } from '../src/lanes.js';

export const mod = (a: bigint, p: bigint): bigint => ((a % p) + p) % p;

export function inverse(a: bigint, p: bigint): bigint {
  let result = 1n;
  for (let e = p - 2n; e > 0n; e >>= 1n, a = (a * a) % p) if (e & 1n) result = (result * a) % p;
  return mod(result, p);
}

export function dot(a: readonly bigint[], b: readonly bigint[], p: bigint): bigint {
  return mod(
    a.reduce((sum, x, i) => sum + x * b[i], 0n),
    p,
  );
}

export function multiply(a: readonly bigint[], b: readonly bigint[], p: bigint): bigint[] {
  const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] = mod(product[i + j] + x * y, p))));
  return product;
}

export function divide(a: readonly bigint[], b: readonly bigint[], p: bigint): Record<'quotient' | 'rest', bigint[]> {
  const rest = [...a, ...b.map(() => 0n)].map((x) => mod(x, p));
  const quotient: bigint[] = [];
  for (let k = a.length - b.length; k >= 0; k--) {
    const factor = mod(rest[k + b.length - 1] * inverse(b[b.length - 1], p), p);
    b.forEach((y, j) => (rest[k + j] = mod(rest[k + j] - factor * y, p)));
    quotient.unshift(factor);
  }
  return { quotient, rest: rest.slice(0, b.length - 1) };
}

/** Reduces a dense row by dense monic pivots, each under its first column. */
export function eliminate(
  row: readonly bigint[],
  pivots: ReadonlyMap<number, readonly bigint[]>,
  p: bigint,
): Record<'rest' | 'factors', bigint[]> {
  let rest = row.map((x) => mod(x, p));
  const factors = row.map((_, column) => {
    const [pivot, factor] = [pivots.get(column), rest[column]];
    if (!pivot) return 0n;
    rest = rest.map((x, j) => mod(x - factor * pivot[j], p));
    return factor;
  });
  return { rest, factors };
}

/** The residues of a vector modulo each of the four primes. */
export function byLane(lanes: Lanes, vector: Vector): bigint[][] {
  const words = [...lanes.view(vector)].map(BigInt);
  return lanes.primes.map((_, lane) => words.filter((_, i) => i % 4 === lane));
}
