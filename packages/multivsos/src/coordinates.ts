import { log2Of } from '@sos/numeric';
import { Polynomial } from '@sos/poly';
import { contentOf } from '@sos/poly/internal';
import { bitLength, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { scaledTerms, type ConeTerm, type Identity } from './exact/round.js';
import { weightedDegree } from './program/monomials.js';
import { balancingScales } from './program/scaling.js';

const SMALL_PRIMES = [2n, 3n, 5n, 7n];
/** Integers shorter than this are no burden, and a proof is easier to read in the variables as they were given. */
const SHORT_BITS = 24;

/** The new variables u, with x = centre + unit·u. They keep the names of the old ones. */
export class Coordinates {
  readonly #forward: Record<string, Polynomial>;
  readonly #backward: Record<string, Polynomial>;

  constructor(variables: readonly string[], centres: readonly Rational[], units: readonly Rational[]) {
    const changed = [...variables.keys()].filter((i) => !centres[i].isZero() || !units[i].equals(1n));
    const values = (
      value: (x: Polynomial, centre: Polynomial, unit: Rational) => Polynomial,
    ): Record<string, Polynomial> =>
      Object.fromEntries(
        changed.map((i) => [
          variables[i],
          value(Polynomial.variable(variables[i], variables), Polynomial.constant(centres[i], variables), units[i]),
        ]),
      );
    this.#forward = values((u, centre, unit) => u.scale(unit).add(centre));
    this.#backward = values((x, centre, unit) => x.sub(centre).scale(unit.inverse()));
  }

  /** A polynomial in x, as one in u. */
  forward(p: Polynomial, work: Work): Promise<Polynomial> {
    return substitute(p, this.#forward, work);
  }

  /** An identity in u, as one in x. */
  async backward(identity: Identity, work: Work): Promise<Identity> {
    if (Object.keys(this.#backward).length === 0) return identity;
    const multiplier = await this.#backwardTerms(identity.multiplier, work);
    const scale = multiplier[0].squares[0].weight.inverse();
    return {
      multiplier: scaledTerms(multiplier, scale),
      terms: scaledTerms(await this.#backwardTerms(identity.terms, work), scale),
    };
  }

  async #backwardTerms(terms: readonly ConeTerm[], work: Work): Promise<ConeTerm[]> {
    const result = terms.map(({ factors }): ConeTerm => ({ factors, squares: [] }));
    for (const [k, { squares }] of terms.entries()) {
      for (const { weight, base } of squares) {
        const old = await substitute(base, this.#backward, work);
        const content = Rational.of(contentOf(old.numerators), old.denominator);
        result[k].squares.push({ weight: weight.mul(content.pow(2)), base: old.primitive() });
      }
    }
    return result;
  }
}

async function substitute(p: Polynomial, values: Record<string, Polynomial>, work: Work): Promise<Polynomial> {
  let result = p;
  for (const [name, value] of Object.entries(values)) {
    const degree = result.degreeIn(name);
    await work.spend(result.numerators.length * (6 * degree + p.variables.length / 200));
    if (degree > 0) result = result.substitute({ [name]: value });
  }
  return result;
}

/**
 * Units for the variables that shorten the integers of the polynomials, as 10^−15 does for 10^60·x⁴ − 1. The precision
 * that it takes to recognise a face grows with those integers. Each small prime's powers are balanced on their own.
 */
export async function shorteningUnits(polynomials: readonly Polynomial[], n: number, work: Work): Promise<Rational[]> {
  const ones = Array.from({ length: n }, () => Rational.ONE);
  const primitive = polynomials.map((p) => p.primitive());
  if (primitive.every(({ numerators }) => numerators.every((c) => bitLength(c) < SHORT_BITS))) return ones;
  let units = ones;
  let [before, saved] = [0, 0];
  for (const { numerators } of primitive) for (const c of numerators) before += bitLength(c);
  for (const prime of SMALL_PRIMES) {
    await work.spend(before / 10);
    const orders = primitive.map(({ numerators }) => numerators.map((c) => orderOf(c, prime)));
    const powers = (
      await balancingScales(
        primitive,
        n,
        work,
        orders.map((list) => list.map((order) => -order)),
      )
    ).map((s) => -s);
    const total = (powers: readonly number[]): number =>
      primitive.reduce((sum, { exponents }, k) => {
        const shiftedOrders = exponents.map((monomial, t) => orders[k][t] + weightedDegree(monomial, powers));
        const least = shiftedOrders.reduce((a, b) => Math.min(a, b), Infinity);
        return shiftedOrders.reduce((sum, order) => sum + order - least, sum);
      }, 0);
    const gain = total(powers.map(() => 0)) - total(powers);
    if (gain <= 0) continue;
    saved += gain * log2Of(prime);
    units = units.map((unit, i) => unit.mul(Rational.from(prime).pow(powers[i])));
  }
  if (4 * saved <= before) return ones;
  // The same gain comes from 10^60·g + 1, where it is an illusion: there the variables are of ordinary size.
  const scales = await balancingScales(primitive, n, work);
  const distance = (logs: readonly number[]): number => scales.reduce((sum, s, i) => sum + Math.abs(s - logs[i]), 0);
  const logs = units.map(({ numerator, denominator }) => log2Of(numerator) - log2Of(denominator));
  return distance(logs) < distance(logs.map(() => 0)) ? units : ones;
}

function orderOf(integer: bigint, prime: bigint): number {
  if (integer % prime !== 0n) return 0;
  const even = 2 * orderOf(integer, prime * prime);
  return even + ((integer / prime ** BigInt(even)) % prime === 0n ? 1 : 0);
}
