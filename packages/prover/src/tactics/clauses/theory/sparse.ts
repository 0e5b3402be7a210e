import { Polynomial } from '@sos/poly';
import { powersOf } from '@sos/poly/internal';
import { gcd, lcm, Rational } from '@sos/rational';

/** One character, whose code is the variable's place in the goal. */
export type Variable = string;
/** Its variables in ascending order, each as often as its exponent says. */
export type Monomial = string;

export const variableAt = (index: number): Variable => String.fromCharCode(index);
export const indexOf = (variable: Variable): number => variable.charCodeAt(0);

export function times(a: Monomial, b: Monomial): Monomial {
  let [product, i, j] = ['', 0, 0];
  while (i < a.length && j < b.length) product += a[i] <= b[j] ? a[i++] : b[j++];
  return product + a.slice(i) + b.slice(j);
}

/** a/b, if that is a monomial. */
export function over(a: Monomial, b: Monomial): Monomial | undefined {
  let [quotient, j] = ['', 0];
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[j]) j++;
    else quotient += a[i];
  }
  return j === b.length ? quotient : undefined;
}

export function exponentOf(variable: Variable, monomial: Monomial): number {
  const first = monomial.indexOf(variable);
  return first < 0 ? 0 : monomial.lastIndexOf(variable) - first + 1;
}

export function squareRootOf(monomial: Monomial): Monomial | undefined {
  let root = '';
  for (let i = 0; i < monomial.length; i += 2) {
    if (monomial[i] !== monomial[i + 1]) return undefined;
    root += monomial[i];
  }
  return root;
}

/** p = scale·form + constant, where the form has coprime integers and no constant. Equal forms have equal keys. */
export interface Normal {
  readonly key: string;
  readonly form: readonly (readonly [Monomial, bigint])[];
  readonly scale: Rational;
}

/** A polynomial whose size does not grow with the variables that it lacks: scripts have hundreds, and short terms. */
export class Sparse {
  static readonly ZERO = new Sparse(new Map());
  static readonly ONE = Sparse.term('');
  #normal: Normal | undefined;
  #variables: readonly Variable[] | undefined;

  private constructor(readonly terms: ReadonlyMap<Monomial, Rational>) {}

  static of(terms: Iterable<readonly [Monomial, Rational]>): Sparse {
    const sums = new Map<Monomial, Rational>();
    for (const [monomial, coefficient] of terms) {
      const sum = sums.get(monomial)?.add(coefficient) ?? coefficient;
      if (sum.isZero()) sums.delete(monomial);
      else sums.set(monomial, sum);
    }
    return new Sparse(sums);
  }

  static term(monomial: Monomial, coefficient = Rational.ONE): Sparse {
    return Sparse.of([[monomial, coefficient]]);
  }

  /** The monomial minus a number. */
  static shifted(monomial: Monomial, value: Rational): Sparse {
    return Sparse.term(monomial).add(Sparse.term('', value.neg()));
  }

  static from(p: Polynomial): Sparse {
    const monomialOf = (powers: readonly number[]): Monomial =>
      powers.reduce((monomial, e, k) => (k % 2 === 1 ? monomial + variableAt(powers[k - 1]).repeat(e) : monomial), '');
    return Sparse.of(powersOf(p).map((powers, t) => [monomialOf(powers), Rational.of(p.numerators[t], p.denominator)]));
  }

  get size(): number {
    return this.terms.size;
  }

  get constant(): Rational {
    return this.terms.get('') ?? Rational.ZERO;
  }

  get degree(): number {
    let degree = 0;
    for (const monomial of this.terms.keys()) degree = Math.max(degree, monomial.length);
    return degree;
  }

  get variables(): readonly Variable[] {
    return (this.#variables ??= [...new Set([...this.terms.keys()].join('').split(''))].sort());
  }

  get normal(): Normal {
    if (this.#normal) return this.#normal;
    const terms = [...this.terms].filter(([monomial]) => monomial !== '').sort(([a], [b]) => (a < b ? -1 : 1));
    const denominator = terms.reduce((multiple, [, c]) => lcm(multiple, c.denominator), 1n);
    const content = terms.reduce((divisor, [, c]) => gcd(divisor, c.numerator), 0n) * BigInt(terms[0]?.[1].sign() ?? 0);
    const form = terms.map(([m, c]) => [m, (c.numerator / content) * (denominator / c.denominator)] as const);
    const key = form.map(([monomial, c]) => `${c.toString(32)}:${monomial.length}:${monomial}`).join('');
    return (this.#normal = { key, form, scale: Rational.of(content, denominator) });
  }

  add(other: Sparse): Sparse {
    return Sparse.of([...this.terms, ...other.terms]);
  }

  neg(): Sparse {
    return new Sparse(new Map([...this.terms].map(([monomial, c]) => [monomial, c.neg()])));
  }

  scale(factor: Rational): Sparse {
    return Sparse.of([...this.terms].map(([monomial, c]) => [monomial, c.mul(factor)]));
  }

  mul(other: Sparse): Sparse {
    const products: [Monomial, Rational][] = [];
    for (const [a, c] of this.terms) for (const [b, d] of other.terms) products.push([times(a, b), c.mul(d)]);
    return Sparse.of(products);
  }

  degreeIn(variable: Variable): number {
    let degree = 0;
    for (const monomial of this.terms.keys()) degree = Math.max(degree, exponentOf(variable, monomial));
    return degree;
  }

  /** The terms that the monomial divides, divided by it. */
  quotient(divisor: Monomial): Sparse {
    const terms = new Map<Monomial, Rational>();
    for (const [monomial, c] of this.terms) {
      const quotient = over(monomial, divisor);
      if (quotient !== undefined) terms.set(quotient, c);
    }
    return new Sparse(terms);
  }

  /** With numbers in place of some variables. */
  at(values: ReadonlyMap<Variable, Rational>): Sparse {
    return Sparse.of(
      [...this.terms].map(([monomial, coefficient]) => {
        let rest = '';
        for (let i = 0; i < monomial.length; i++) {
          const value = values.get(monomial[i]);
          if (value) coefficient = coefficient.mul(value);
          else rest += monomial[i];
        }
        return [rest, coefficient];
      }),
    );
  }

  /** Over these variables, which have these names. */
  toPolynomial(variables: readonly Variable[], names: readonly string[]): Polynomial {
    const terms = [...this.terms].map(([monomial, coefficient]) => ({
      exponents: variables.map((variable) => exponentOf(variable, monomial)),
      coefficient,
    }));
    return Polynomial.fromTerms(
      variables.map((variable) => names[indexOf(variable)]),
      terms,
    );
  }

  toText(names: readonly string[]): string {
    return String(this.toPolynomial(this.variables, names));
  }
}
