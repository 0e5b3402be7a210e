import { Polynomial, type Limits } from '@sos/poly';
import { isVariableName, treesWithinLimits, WrittenOut } from '@sos/poly/internal';
import type { Rational } from '@sos/rational';
import type { Expression, Motion, WrittenExpression } from '@sos/syntax';
import { draftOfTrees } from '@sos/syntax/internal';
import { namesIn, operandsOf, polynomialOf } from '../shared/expressions.js';
import { labelled, refuse } from '../shared/refusals.js';

/** xᵢ′ = numerators[i]/denominator, wherever no divisor is 0. All is over `variables`. */
export interface System {
  /** As they were read. */
  readonly motions: readonly Motion[];
  readonly variables: readonly string[];
  readonly numerators: readonly Polynomial[];
  /** A product of divisors. */
  readonly denominator: Polynomial;
  /** Of every division as it was written, so that no pole is cancelled. None is negative at the origin. */
  readonly divisors: readonly Polynomial[];
  readonly limits: Limits;
  readonly notes: readonly string[];
}

/** top/∏ below, where `below` holds places among the divisors. */
interface Fraction {
  readonly top: Polynomial;
  readonly below: readonly number[];
}

const isMotion = (node: unknown): node is Motion =>
  Array.isArray(node) && node.length === 3 && node[0] === 'rate' && isVariableName(node[1]);

/** The search and the check both start here, from the trees that a result holds. Those may come from a file. */
export function systemOf(input: unknown, limits: Limits, notes: readonly string[] = []): System {
  if (!Array.isArray(input) || input.length === 0 || !input.every(isMotion))
    refuse("the system needs equations, such as x' = -x");
  const variables = input.map(([, variable]) => variable);
  const states = new Set(variables);
  if (states.size < variables.length)
    refuse(`${variables.find((name, i) => variables.indexOf(name) < i)} has two equations`);
  const draft = draftOfTrees(
    input.map(([, , rate]) => ({ claim: ['=', rate, '0'], given: [] })),
    limits,
  );
  const claims = treesWithinLimits(draft);

  const fractions = new Fractions(variables);
  const rights = claims.map((claim, i) =>
    labelled(`the right side of equation ${i + 1}`, () => {
      const rate = new WrittenOut(claim, [], limits).claim[1] as Expression;
      const stray = namesIn(rate).find((name) => !states.has(name));
      if (stray) refuse(`${stray} has no equation; a parameter needs a number, and the system may not depend on time`);
      return fractions.of(rate);
    }),
  );
  const { tops, below } = fractions.overOne(rights);
  return {
    motions: claims.map(({ claim }, i) => ['rate', variables[i], claim[1] as WrittenExpression]),
    variables,
    numerators: tops,
    denominator: fractions.product(below),
    divisors: fractions.divisors,
    limits,
    notes,
  };
}

export const atOrigin = (p: Polynomial): Rational => p.evaluate(p.variables.map(() => 0n));

/** The right sides at the origin, unless one is undefined there. */
export function velocityAtOrigin({ numerators, denominator, divisors }: System): Rational[] | undefined {
  if (divisors.some((divisor) => atOrigin(divisor).isZero())) return undefined;
  return numerators.map((p) => atOrigin(p).div(atOrigin(denominator)));
}

/** The derivative of p along the paths, times the denominator. */
export function rateOf(p: Polynomial, { variables, numerators }: System): Polynomial {
  return Polynomial.sum(variables.map((name, i) => p.derivative(name).mul(numerators[i]))).withVariables(variables);
}

class Fractions {
  readonly divisors: Polynomial[] = [];

  constructor(private readonly variables: readonly string[]) {}

  of(e: Expression): Fraction {
    if (typeof e === 'string') return { top: polynomialOf(e).withVariables(this.variables), below: [] };
    if (e[0] === '^' ? e[2].includes('/') : !'+-*/'.includes(e[0]))
      refuse(`it must be a polynomial or a quotient of them, but has ${e[0] === '^' ? 'a root' : e[0]}`);
    // Each factor of a divisor is a divisor of its own, which keeps the common denominator small.
    if (e[0] === '/') return this.#times([this.of(e[1]), this.#inverse(e[2])]);
    if (e[0] === '^') return this.#power(e[2][0] === '-' ? this.#inverse(e[1]) : this.of(e[1]), Math.abs(Number(e[2])));
    const operands = operandsOf(e).map((operand) => this.of(operand));
    if (e[0] === '*') return this.#times(operands);
    const { tops, below } = this.overOne(operands);
    return { top: e[0] === '-' ? tops[0].neg() : Polynomial.sum(tops), below };
  }

  overOne(fractions: readonly Fraction[]): { tops: Polynomial[]; below: number[] } {
    const below = fractions.reduce<number[]>((all, each) => [...all, ...without(each.below, all)], []);
    return { tops: fractions.map((each) => each.top.mul(this.product(without(below, each.below)))), below };
  }

  product(places: readonly number[]): Polynomial {
    return places.reduce((p, place) => p.mul(this.divisors[place]), Polynomial.constant(1n, this.variables));
  }

  #inverse(e: Expression): Fraction {
    if (typeof e !== 'string' && e[0] === '*') return this.#times(operandsOf(e).map((factor) => this.#inverse(factor)));
    if (typeof e !== 'string' && e[0] === '^' && /^[1-9]\d*$/.test(e[2]))
      return this.#power(this.#inverse(e[1]), Number(e[2]));
    const { top, below } = this.of(e);
    if (top.isZero()) refuse('division by zero');
    const divisor = top.primitive().scale(atOrigin(top.primitive()).sign() || 1);
    const scaled = this.product(below).scale(divisor.terms()[0].coefficient.div(top.terms()[0].coefficient));
    if (divisor.isConstant()) return { top: scaled, below: [] };
    if (!this.divisors.some((known) => known.equals(divisor))) this.divisors.push(divisor);
    return { top: scaled, below: [this.divisors.findIndex((known) => known.equals(divisor))] };
  }

  #times(factors: readonly Fraction[]): Fraction {
    return factors.reduce((a, b) => ({ top: a.top.mul(b.top), below: [...a.below, ...b.below] }));
  }

  #power({ top, below }: Fraction, exponent: number): Fraction {
    return { top: top.pow(exponent), below: below.flatMap((place) => new Array<number>(exponent).fill(place)) };
  }
}

/** Lists that may repeat an entry, one taken from the other. */
function without(list: readonly number[], taken: readonly number[]): number[] {
  return taken.reduce(
    (rest, entry) => (rest.includes(entry) ? rest.toSpliced(rest.indexOf(entry), 1) : rest),
    [...list],
  );
}
