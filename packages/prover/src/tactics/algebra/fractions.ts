import { Polynomial } from '@sos/poly';
import { SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { unlimitedArithmetic, type Auxiliary } from '@sos/verify/internal';
import { multiplesTimes, product, repeated, valueOf, times } from '../../kernel/facts.js';
import type { Cone, Fact, Multiple } from '../../kernel/facts.js';
import { definitionOf, type Condition, type Notes, type Search } from '../../kernel/goal.js';
import { expand, type Arithmetic } from '../../kernel/identities.js';
import type { Scope } from '../../kernel/scope.js';
import { leadingCoefficient } from '../../kernel/signs.js';
import { coprimeFactors, divideOut } from './coprime-factors.js';
import { strictFactor, type Factor } from './divisors.js';
import { surdsOf } from './radicals.js';

/** p·∏ divisors = numerator + multiples, where the divisors are strict. */
export interface Cleared {
  readonly numerator: Polynomial;
  readonly divisors: readonly Fact[];
  readonly multiples: readonly Multiple[];
}

/** A definition as left = right, where left = vᵖᵒʷᵉʳ·∏ factorᵉˣᵖᵒⁿᵉⁿᵗ, and left − right is `unit` times the equality. */
interface Rule {
  readonly equality: Fact;
  readonly factors: ReadonlyMap<Factor, number>;
  readonly left: Polynomial;
  readonly right: Polynomial;
  readonly unit: Polynomial;
}

/** One multiplication cannot be interrupted, and no method could use so long a result. */
const MOST_PAIRS_OF_TERMS = 4e6;

/** Rewrites by the definitions of quotients and roots. It proves the signs of the divisors as it needs them. */
export class Fractions {
  readonly #math: Arithmetic;
  readonly #rules = new Map<string, Rule>();
  readonly #factors = new Map<string, Factor>();
  readonly #basis = new Map<string, Polynomial>();

  constructor(
    readonly scope: Scope,
    private readonly search: Search,
    private readonly work: Work,
  ) {
    this.#math = unlimitedArithmetic(work);
  }

  /** Removes the chosen quotients from p, and the powers of the chosen roots that reach their index. */
  async clear(p: Polynomial, chosen: (auxiliary: Auxiliary) => boolean = () => true): Promise<Cleared> {
    let cleared: Cleared = { numerator: p.withVariables(this.scope.variables), divisors: [], multiples: [] };
    for (let round; (round = await this.#round(cleared.numerator, chosen));) {
      const factor = await this.#product(round.divisors.map(({ polynomial }) => polynomial));
      const multiples = [...round.multiples];
      for (const { equality, multiplier } of cleared.multiples)
        multiples.push({ equality, multiplier: await this.#product([multiplier, factor]) });
      cleared = { numerator: round.numerator, divisors: [...cleared.divisors, ...round.divisors], multiples };
    }
    return cleared;
  }

  /** Adds the fact p ≥ 0, for a p that equals the terms by the definitions and the equalities. */
  async atLeastZero(p: Polynomial, terms: Cone, notes?: Notes): Promise<Condition> {
    const { divisors, multiples } = await this.vanishing(p.sub(await this.valueOf(terms)));
    const sum = [...times(terms, product(divisors)), ...multiples];
    return this.scope.lemma({ polynomial: p, relation: '>=', ...notes }, sum, divisors);
  }

  /** Adds the fact p = 0, which the definitions and the equalities give. */
  async zero(p: Polynomial): Promise<Condition> {
    const { divisors, multiples } = await this.vanishing(p);
    return this.scope.lemma({ polynomial: p, relation: '=', implied: true, spare: true }, multiples, divisors);
  }

  /** Adds the fact that the numerator of a condition has the condition's sign. */
  addCleared(condition: Condition, { numerator, divisors, multiples }: Cleared): Condition {
    const own =
      condition.relation === '='
        ? { multiplier: valueOf(product(divisors)), equality: condition }
        : product([condition, ...divisors]);
    return this.scope.lemma({ ...condition, polynomial: numerator }, [own, ...multiplesTimes(multiples, -1n)]);
  }

  async valueOf(cone: Cone): Promise<Polynomial> {
    return (await expand(cone, this.#math)).withVariables(this.scope.variables);
  }

  /** p·∏divisors = multiples, for a p that the definitions and the equalities make 0. */
  async vanishing(p: Polynomial): Promise<Omit<Cleared, 'numerator'>> {
    const { numerator, divisors, multiples } = await this.clear(p);
    if (numerator.isZero()) return { divisors, multiples };
    const { constraints, auxiliaries } = this.scope.goal;
    const surds = surdsOf(this.scope.goal);
    const isPlain = (g: Polynomial): boolean =>
      !g.occurringVariables().some((name) => !surds.includes(name) && auxiliaries.some((each) => each.name === name));
    const equalities = constraints.filter(({ polynomial, relation }) => relation === '=' && isPlain(polynomial));
    const { cofactorsOf } = await import('@sos/multivsos/internal');
    const cofactors = await cofactorsOf(
      numerator,
      equalities.map(({ polynomial }) => polynomial),
      this.work,
    );
    if (!cofactors) throw new SosError('internal', 'an identity does not follow from the definitions');
    return {
      divisors,
      multiples: [...multiples, ...equalities.map((equality, k) => ({ equality, multiplier: cofactors[k] }))],
    };
  }

  /** Applies each rule that p calls for, over the least common denominator. The results may call for earlier rules. */
  async #round(p: Polynomial, chosen: (auxiliary: Auxiliary) => boolean): Promise<Cleared | undefined> {
    const { variables } = p;
    const usable = this.scope.goal.auxiliaries.filter(
      (each) => (each.kind === 'quotient' || each.kind === 'root') && chosen(each),
    );
    const places = usable.map((each) => ({
      each,
      at: variables.indexOf(each.name),
      power: each.kind === 'root' ? each.index : 1,
    }));
    const groups = new Map<string, { uses: Auxiliary[]; exponents: number[][]; numerators: bigint[] }>();
    await this.work.spend(5 + p.numerators.length * (1 + usable.length / 10));
    p.exponents.forEach((monomial, term) => {
      const rest = [...monomial];
      const uses: Auxiliary[] = [];
      for (const { each, at, power } of places) for (; rest[at] >= power; rest[at] -= power) uses.push(each);
      const key = uses.map(({ name }) => name).join();
      const group = groups.get(key) ?? groups.set(key, { uses, exponents: [], numerators: [] }).get(key)!;
      group.exponents.push(rest);
      group.numerators.push(p.numerators[term]);
    });
    if ([...groups.keys()].every((key) => key === '')) return undefined;

    const parts: { coefficient: Polynomial; rules: Rule[]; own: Map<Factor, number> }[] = [];
    const common = new Map<Factor, number>();
    for (const { uses, exponents, numerators } of groups.values()) {
      const [rules, own] = [[] as Rule[], new Map<Factor, number>()];
      for (const auxiliary of uses) rules.push(await this.#ruleOf(auxiliary));
      for (const [factor, exponent] of rules.flatMap(({ factors }) => [...factors]))
        own.set(factor, exponent + (own.get(factor) ?? 0));
      for (const [factor, exponent] of own)
        common.set(factor, Math.max(common.get(factor) ?? 0, Math.ceil(exponent / factor.power) * factor.power));
      parts.push({ coefficient: Polynomial.of(variables, exponents, numerators, p.denominator), rules, own });
    }
    const divisors = [...common].flatMap(([{ strict, power }, exponent]) => repeated(strict, exponent / power));
    const scale = [...common].reduce(
      (c, [{ polynomial, strict, power }, exponent]) => {
        const ratio = leadingCoefficient(strict.polynomial).div(leadingCoefficient(polynomial).pow(power));
        return c.mul(Polynomial.constant(ratio.pow(exponent / power)));
      },
      Polynomial.constant(1n, variables),
    );

    const multiples: Multiple[] = [];
    const numerator = await this.#math.sumOver(parts, async ({ coefficient, rules, own }) => {
      const missing = [...common].flatMap(([factor, exponent]) =>
        new Array<Polynomial>(exponent - (own.get(factor) ?? 0)).fill(factor.polynomial),
      );
      let done = await this.#product([scale, ...missing, coefficient]);
      // The lefts become rights one at a time, and each change is a multiple of one definition.
      for (const [k, { equality, right, unit }] of rules.entries()) {
        multiples.push({
          equality,
          multiplier: await this.#product([unit, ...rules.slice(k + 1).map(({ left }) => left), done]),
        });
        done = await this.#product([done, right]);
      }
      return done;
    });
    return { numerator: numerator.withVariables(this.scope.variables), divisors, multiples };
  }

  async #ruleOf(auxiliary: Auxiliary): Promise<Rule> {
    const known = this.#rules.get(auxiliary.name);
    if (known) return known;
    const { constraints } = this.scope.goal;
    const equality = definitionOf(auxiliary.name, this.scope.goal);
    const factors = new Map<Factor, number>();
    let rest = auxiliary.kind === 'root' ? Polynomial.constant(1n) : auxiliary.operands[1];
    if (!rest.isConstant()) {
      const [divisor, nonzero] = [rest, constraints.find(({ divisorOf }) => divisorOf === auxiliary.name)];
      for (const polynomial of await this.#commonFactors()) {
        const divided = divideOut(rest, polynomial);
        if (divided.exponent === 0) continue;
        const key = String(polynomial);
        if (!this.#factors.has(key))
          this.#factors.set(key, await strictFactor(this.scope, polynomial, divisor, nonzero, this.search, this.work));
        factors.set(this.#factors.get(key)!, divided.exponent);
        rest = divided.rest;
      }
    }
    if (rest.degree !== 0) throw new SosError('limit', 'a divisor could not be factored');
    const unit = Polynomial.constant(leadingCoefficient(rest).inverse(), this.scope.variables);
    const right = unit.mul(auxiliary.operands[0]);
    const rule = { equality, factors, left: unit.mul(equality.polynomial).add(right), right, unit };
    this.#rules.set(auxiliary.name, rule);
    return rule;
  }

  /** All divisors are products of these. */
  async #commonFactors(): Promise<Polynomial[]> {
    const { constraints, auxiliaries } = this.scope.goal;
    if (this.#basis.size === 0) {
      const divisors = auxiliaries.flatMap(({ name, operands }) =>
        constraints.some(({ divisorOf }) => divisorOf === name) ? operands[1] : [],
      );
      for (const factor of await coprimeFactors(divisors, this.work)) this.#basis.set(String(factor), factor);
    }
    return [...this.#basis.values()];
  }

  async #product(factors: readonly Polynomial[]): Promise<Polynomial> {
    let result = Polynomial.constant(1n, this.scope.variables);
    for (const factor of factors) {
      if (result.numerators.length * factor.numerators.length > MOST_PAIRS_OF_TERMS)
        throw new SosError('limit', 'clearing the denominators gives too many terms');
      await this.work.spend(3 + result.numerators.length * factor.numerators.length * 0.3);
      result = await this.#math.multiply(result, factor);
    }
    return result;
  }
}
