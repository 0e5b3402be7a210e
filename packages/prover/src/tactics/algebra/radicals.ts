import { Polynomial } from '@sos/poly';
import type { Exponents } from '@sos/poly/internal';
import { gcd, lcm } from '@sos/rational';
import { auxiliariesIn, type Goal } from '../../kernel/goal.js';

/** For each variable that is a root, its exponent modulo its index. Two terms of one class have a quotient that is free of roots. */
export type RadicalClass = readonly number[];

/** Sorts terms by the roots in them, also those inside quotients. The roots named in `ignored` count as plain variables. */
export class Radicals {
  /** The index of each variable that is a root, and 1 for the others. */
  readonly #indices: readonly number[];
  /** A quotient of sums of different classes has none. */
  readonly #classes: (RadicalClass | undefined)[];

  constructor({ f: { variables }, auxiliaries }: Goal, ignored: readonly string[] = []) {
    const rootOf = (name: string): number => {
      const auxiliary = auxiliaries.find((each) => each.name === name);
      return auxiliary?.kind === 'root' && !ignored.includes(name) ? auxiliary.index : 1;
    };
    this.#indices = variables.map(rootOf);
    this.#classes = variables.map((_, i) => this.#indices.map((index, k) => (i === k ? 1 % index : 0)));
    for (const { name, kind, operands } of auxiliaries) {
      if (kind !== 'quotient') continue;
      const [top, bottom] = operands.map((p) => this.ofPolynomial(p));
      this.#classes[variables.indexOf(name)] = top && bottom && this.product(top, bottom, -1);
    }
  }

  /** a·bᵖᵒʷᵉʳ */
  product(a: RadicalClass, b: RadicalClass, power = 1): RadicalClass {
    return this.#indices.map((index, i) => (((a[i] + power * b[i]) % index) + index) % index);
  }

  ofMonomial(monomial: Exponents): RadicalClass | undefined {
    let result: RadicalClass | undefined = this.#indices.map(() => 0);
    monomial.forEach((e, i) => {
      if (e > 0) result = result && this.#classes[i] && this.product(result, this.#classes[i], e);
    });
    return result;
  }

  ofPolynomial(p: Polynomial): RadicalClass | undefined {
    const groups = this.groupsOf(p);
    return groups && groups.length <= 1 ? (groups[0]?.class ?? this.ofMonomial([])) : undefined;
  }

  /** p as a sum of parts of one class each. */
  groupsOf(p: Polynomial): { class: RadicalClass; part: Polynomial }[] | undefined {
    const classes = p.exponents.map((monomial) => this.ofMonomial(monomial));
    if (classes.includes(undefined)) return undefined;
    return partsOf(p, (_, term) => classes[term]!.join()).map((part) => ({
      class: this.ofMonomial(part.exponents[0])!,
      part,
    }));
  }

  /** The least power that is free of roots. */
  orderOf(radical: RadicalClass): number {
    return Number(
      this.#indices.reduce((order, index, i) => lcm(order, BigInt(index) / gcd(BigInt(index), BigInt(radical[i]))), 1n),
    );
  }
}

/** The sums of the terms that have the same key. */
export function partsOf(p: Polynomial, keyOf: (monomial: Exponents, term: number) => string): Polynomial[] {
  const groups = new Map<string, number[]>();
  p.exponents.forEach((monomial, term) => {
    const key = keyOf(monomial, term);
    if (!groups.get(key)?.push(term)) groups.set(key, [term]);
  });
  return [...groups.values()].map((terms) =>
    Polynomial.of(
      p.variables,
      terms.map((k) => p.exponents[k]),
      terms.map((k) => p.numerators[k]),
      p.denominator,
    ),
  );
}

/** The roots that are constants, such as √2 or √(2 + √3). */
export function surdsOf(goal: Goal): string[] {
  const surds: string[] = [];
  for (const { name, kind, operands } of goal.auxiliaries) {
    if (kind === 'root' && operands[0].occurringVariables().every((used) => surds.includes(used))) surds.push(name);
  }
  return surds;
}

/** Whether no root but these stands under another root in p. */
export function isFlat(p: Polynomial, goal: Goal, constants: readonly string[]): boolean {
  const rootsIn = (polynomials: readonly Polynomial[]): Goal['auxiliaries'] =>
    auxiliariesIn(polynomials, goal).filter(({ kind, name }) => kind === 'root' && !constants.includes(name));
  return rootsIn([p]).every(({ operands }) => rootsIn(operands).length === 0);
}

/** How many different roots, other than constants, are added up in f. */
export function countRadicals(goal: Goal): number {
  const groups = new Radicals(goal, surdsOf(goal)).groupsOf(goal.f) ?? [];
  return groups.filter((group) => group.class.some((e) => e > 0)).length;
}
