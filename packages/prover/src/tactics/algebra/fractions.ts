import { Polynomial } from '@sos/poly';
import { SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { unlimitedArithmetic, type Auxiliary } from '@sos/verify/internal';
import type { Search } from '../../kernel/goal.js';
import { surdsOf } from './radicals.js';
import {
  contradiction,
  ONE,
  product,
  times,
  valueOf,
  writeCone,
  type Arithmetic,
  type Cone,
  type Identity,
  type Multiples,
} from '../../kernel/cones.js';
import { coprimeFactors, divideOut } from './coprime-factors.js';
import { strictFactor, type Factor } from './divisors.js';
import type { Ledger } from '../../kernel/ledger.js';
import { leadingCoefficient } from '../../kernel/signs.js';

/** p·∏(the strict constraints numbered in divisors) = numerator + multiples */
export interface Cleared {
  readonly numerator: Polynomial;
  readonly divisors: readonly number[];
  readonly multiples: Multiples;
}

/** A definition as left = right, where left = vᵖᵒʷᵉʳ·∏ factorᵉˣᵖᵒⁿᵉⁿᵗ, and left − right is `unit` times the constraint. */
interface Rule {
  readonly item: number;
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
    readonly ledger: Ledger,
    private readonly search: Search,
    private readonly work: Work,
  ) {
    this.#math = unlimitedArithmetic(work);
  }

  /** Removes the chosen quotients from p, and the powers of the chosen roots that reach their index. */
  async clear(p: Polynomial, chosen: (auxiliary: Auxiliary) => boolean = () => true): Promise<Cleared> {
    let cleared: Cleared = { numerator: p.withVariables(this.ledger.variables), divisors: [], multiples: [] };
    for (let round; (round = await this.#round(cleared.numerator, chosen));) {
      const factor = await this.#product(round.divisors.map((item) => this.ledger.polynomialOf(item)));
      const multiples = [...round.multiples];
      for (const { item, cofactor } of cleared.multiples)
        multiples.push({ item, cofactor: await this.#product([cofactor, factor]) });
      cleared = { numerator: round.numerator, divisors: [...cleared.divisors, ...round.divisors], multiples };
    }
    return cleared;
  }

  /** The identity for f ≥ 0, given that multiplier·f and the terms are equal by the definitions and the equalities. */
  async identity(f: Polynomial, terms: Cone, multiplier: Cone = ONE): Promise<Identity> {
    const [left, right] = [await this.valueOf(multiplier), await this.valueOf(terms)];
    const { divisors, multiples } = await this.vanishing((await this.#product([left, f])).sub(right));
    return { multiplier: times(multiplier, divisors), terms: times(terms, divisors), multiples };
  }

  /** Adds the lemma p = 0, which the definitions and the equalities give. */
  async zero(p: Polynomial): Promise<number> {
    const { divisors, multiples } = await this.vanishing(p);
    const opposite = multiples.map(({ item, cofactor }) => ({ item, cofactor: cofactor.neg() }));
    const [proof, converse] = [multiples, opposite].map((each) =>
      writeCone({ multiplier: product(divisors), terms: [], multiples: each }),
    );
    return this.ledger.lemma({ polynomial: p, relation: '=', implied: true, spare: true }, proof, converse);
  }

  /** Adds the lemma that the numerator of a constraint has the constraint's sign. */
  clearedLemma(item: number, { numerator, divisors, multiples }: Cleared): number {
    const { ledger } = this;
    const condition = { ...ledger.goal.constraints[item], polynomial: numerator };
    const opposite = multiples.map((each) => ({ item: each.item, cofactor: each.cofactor.neg() }));
    if (condition.relation === '>=')
      return ledger.lemma(condition, writeCone({ terms: product([item, ...divisors]), multiples: opposite }));
    if (condition.relation === '>') {
      const constraints = [...ledger.goal.constraints, { polynomial: numerator.neg(), relation: '>=' } as const];
      const terms = [...product([item, ...divisors]), ...product([constraints.length - 1])];
      return ledger.lemma(condition, writeCone(contradiction(terms, opposite, constraints)));
    }
    const cofactor = divisors.reduce((p, divisor) => p.mul(ledger.polynomialOf(divisor)), Polynomial.constant(1n));
    const proof = writeCone({ terms: [], multiples: [{ item, cofactor }, ...opposite] });
    return ledger.lemma(
      condition,
      proof,
      writeCone({ terms: [], multiples: [{ item, cofactor: cofactor.neg() }, ...multiples] }),
    );
  }

  async valueOf(cone: Cone): Promise<Polynomial> {
    return (await valueOf(cone, this.ledger.goal.constraints, this.#math)).withVariables(this.ledger.variables);
  }

  /** p·∏divisors = multiples, for a p that the definitions and the equalities make 0. */
  async vanishing(p: Polynomial): Promise<Omit<Cleared, 'numerator'>> {
    const { numerator, divisors, multiples } = await this.clear(p);
    if (numerator.isZero()) return { divisors, multiples };
    const { constraints, auxiliaries } = this.ledger.goal;
    const surds = surdsOf(this.ledger.goal);
    const isPlain = (g: Polynomial): boolean =>
      !g.occurringVariables().some((name) => !surds.includes(name) && auxiliaries.some((each) => each.name === name));
    const items = [...constraints.keys()].filter(
      (item) => constraints[item].relation === '=' && isPlain(constraints[item].polynomial),
    );
    const { cofactorsOf } = await import('@sos/multivsos/internal');
    const cofactors = await cofactorsOf(
      numerator,
      items.map((item) => constraints[item].polynomial),
      this.work,
    );
    if (!cofactors) throw new SosError('internal', 'an identity does not follow from the definitions');
    return { divisors, multiples: [...multiples, ...items.map((item, k) => ({ item, cofactor: cofactors[k] }))] };
  }

  /** Applies each rule that p calls for, over the least common denominator. The results may call for earlier rules. */
  async #round(p: Polynomial, chosen: (auxiliary: Auxiliary) => boolean): Promise<Cleared | undefined> {
    const { variables } = p;
    const usable = this.ledger.goal.auxiliaries.filter(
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
    const divisors = [...common].flatMap(([{ item, power }, exponent]) =>
      new Array<number>(exponent / power).fill(item),
    );
    const scale = [...common].reduce(
      (c, [{ polynomial, item, power }, exponent]) => {
        const ratio = leadingCoefficient(this.ledger.polynomialOf(item)).div(leadingCoefficient(polynomial).pow(power));
        return c.mul(Polynomial.constant(ratio.pow(exponent / power)));
      },
      Polynomial.constant(1n, variables),
    );

    const multiples: Multiples[number][] = [];
    const numerator = await this.#math.sumOver(parts, async ({ coefficient, rules, own }) => {
      const missing = [...common].flatMap(([factor, exponent]) =>
        new Array<Polynomial>(exponent - (own.get(factor) ?? 0)).fill(factor.polynomial),
      );
      let done = await this.#product([scale, ...missing, coefficient]);
      // The lefts become rights one at a time, and each change is a multiple of one definition.
      for (const [k, { item, right, unit }] of rules.entries()) {
        multiples.push({
          item,
          cofactor: await this.#product([unit, ...rules.slice(k + 1).map(({ left }) => left), done]),
        });
        done = await this.#product([done, right]);
      }
      return done;
    });
    return { numerator: numerator.withVariables(this.ledger.variables), divisors, multiples };
  }

  async #ruleOf(auxiliary: Auxiliary): Promise<Rule> {
    const known = this.#rules.get(auxiliary.name);
    if (known) return known;
    const { constraints } = this.ledger.goal;
    const item = constraints.findIndex(({ defines, relation }) => defines === auxiliary.name && relation === '=');
    const factors = new Map<Factor, number>();
    let rest = auxiliary.kind === 'root' ? Polynomial.constant(1n) : auxiliary.operands[1];
    if (!rest.isConstant()) {
      const [divisor, nonzero] = [rest, constraints.findIndex(({ divisorOf }) => divisorOf === auxiliary.name)];
      for (const polynomial of await this.#commonFactors()) {
        const divided = divideOut(rest, polynomial);
        if (divided.exponent === 0) continue;
        const key = String(polynomial);
        if (!this.#factors.has(key))
          this.#factors.set(key, await strictFactor(this.ledger, polynomial, divisor, nonzero, this.search, this.work));
        factors.set(this.#factors.get(key)!, divided.exponent);
        rest = divided.rest;
      }
    }
    if (rest.degree !== 0) throw new SosError('limit', 'a divisor could not be factored');
    const unit = Polynomial.constant(leadingCoefficient(rest).inverse(), this.ledger.variables);
    const right = unit.mul(auxiliary.operands[0]);
    const rule = { item, factors, left: unit.mul(constraints[item].polynomial).add(right), right, unit };
    this.#rules.set(auxiliary.name, rule);
    return rule;
  }

  /** All divisors are products of these. */
  async #commonFactors(): Promise<Polynomial[]> {
    const { constraints, auxiliaries } = this.ledger.goal;
    if (this.#basis.size === 0) {
      const divisors = auxiliaries.flatMap(({ name, operands }) =>
        constraints.some(({ divisorOf }) => divisorOf === name) ? operands[1] : [],
      );
      for (const factor of await coprimeFactors(divisors, this.work)) this.#basis.set(String(factor), factor);
    }
    return [...this.#basis.values()];
  }

  async #product(factors: readonly Polynomial[]): Promise<Polynomial> {
    let result = Polynomial.constant(1n, this.ledger.variables);
    for (const factor of factors) {
      if (result.numerators.length * factor.numerators.length > MOST_PAIRS_OF_TERMS)
        throw new SosError('limit', 'clearing the denominators gives too many terms');
      await this.work.spend(3 + result.numerators.length * factor.numerators.length * 0.3);
      result = await this.#math.multiply(result, factor);
    }
    return result;
  }
}
