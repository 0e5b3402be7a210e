import type { Polynomial } from '@sos/poly';
import { compareLeading, fromPowers, powersOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { product, repeated, type Cone, type Fact, type Product } from './facts.js';
import type { Condition } from './goal.js';

/** A longer list of equal factors would be no easier to read than a square. */
export const MOST_FACTORS = 24;

/** The signs that need no search: of the constraints, and of sums of monomials in variables of known sign. */
export class Signs {
  /** For each variable x, a constraint c·x that is positive, or else non-negative. */
  readonly #ofVariables = new Map<string, Fact>();

  constructor(private readonly constraints: readonly Fact[]) {
    for (const fact of constraints) {
      const { polynomial, relation } = fact;
      if (relation === '=' || !isSign(polynomial)) continue;
      const name = polynomial.variables[powersOf(polynomial)[0][0]];
      if (relation === '>' || !this.#ofVariables.has(name)) this.#ofVariables.set(name, fact);
    }
  }

  /** The fact that gives the variable's sign. */
  factOf(name: string): Fact | undefined {
    return this.#ofVariables.get(name);
  }

  /** 1 or −1 for a variable that is known not to have the other sign, or else 0. */
  ofVariable(name: string): number {
    const fact = this.factOf(name);
    return fact ? leadingCoefficient(fact.polynomial).sign() : 0;
  }

  /** Terms that add up to p, and are as plainly positive as can be. */
  termsOf(p: Polynomial): Cone | undefined {
    const same = this.constraints.flatMap((fact) => {
      const { polynomial, relation } = fact;
      const ratio = relation === '=' ? undefined : ratioOf(p, polynomial);
      return ratio && ratio.sign() > 0 ? [{ relation, terms: [product([fact], ratio)] }] : [];
    });
    return same.find(({ relation }) => relation === '>')?.terms ?? this.byMonomials(p) ?? same.at(0)?.terms;
  }

  byMonomials(p: Polynomial): Cone | undefined {
    const terms: Product[] = [];
    for (const [t, powers] of powersOf(p).entries()) {
      const [factors, half] = [[] as Fact[], [] as number[]];
      let weight = Rational.of(p.numerators[t], p.denominator);
      for (let k = 0; k < powers.length; k += 2) {
        const [i, exponent] = [powers[k], powers[k + 1]];
        const fact = this.factOf(p.variables[i]);
        const count = fact && exponent <= MOST_FACTORS ? exponent : exponent % 2;
        if (count < exponent) half.push(i, (exponent - count) / 2);
        if (count === 0) continue;
        if (!fact) return undefined;
        factors.push(...repeated(fact, count));
        weight = weight.div(leadingCoefficient(fact.polynomial).pow(count));
      }
      if (weight.sign() < 0) return undefined;
      terms.push(product(factors, weight, fromPowers(p.variables, [half], [1n])));
    }
    return terms;
  }
}

/** The same conditions, with those marked that follow from the signs of the variables. */
export function markImplied(constraints: readonly Condition[]): Condition[] {
  const signs = new Signs(constraints);
  return constraints.map((condition) => {
    const { polynomial, relation } = condition;
    if (relation === '=') return polynomial.isZero() ? { ...condition, implied: true } : condition;
    return !isSign(polynomial) && signs.byMonomials(polynomial) ? { ...condition, implied: true } : condition;
  });
}

/** Whether p is c·x, so that a condition on it only gives the sign of x. */
export function isSign(p: Polynomial): boolean {
  return p.degree === 1 && p.numerators.length === 1;
}

export function leadingCoefficient(p: Polynomial): Rational {
  return Rational.of(p.numerators[0] ?? 0n, p.denominator);
}

/** The constant c with p = c·q, if q is not 0 and there is one. */
export function ratioOf(p: Polynomial, q: Polynomial): Rational | undefined {
  if (q.isZero() || p.numerators.length !== q.numerators.length || p.degree !== q.degree) return undefined;
  if (p.variables === q.variables && !mayBeProportional(p, q)) return undefined;
  const ratio = leadingCoefficient(p.withVariables(q.variables)).div(leadingCoefficient(q));
  return p.equals(q.scale(ratio)) ? ratio : undefined;
}

/** A look at the leading monomials and the outer coefficients, for polynomials with equally many terms. */
function mayBeProportional(p: Polynomial, q: Polynomial): boolean {
  const [a, b] = [p.numerators, q.numerators];
  return compareLeading(p, q) === 0 && a[0] * b[b.length - 1] === b[0] * a[a.length - 1];
}
