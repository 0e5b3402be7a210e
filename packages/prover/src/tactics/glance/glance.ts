import { Polynomial, type Expression } from '@sos/poly';
import { exponentInKey, indexIn, indexOfKey, keyedTerms, keysOf, quotientByKey, variableKey } from '@sos/poly/internal';
import type { MonomialKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { readPolynomial, unlimitedArithmetic, type Auxiliary } from '@sos/verify/internal';
import type { Fact } from '../../kernel/facts.js';
import type { Choice, Goal } from '../../kernel/goal.js';
import { maximum, quotient, root } from './operations.js';
import { constant, highest, multiple, opposite, Parts, type Part } from './parts.js';

/** Doubles guess the ends of roots, so they can have no more bits. */
const FINEST = 40;

const keyOf = (kind: string | number, operands: readonly Polynomial[]): string => [kind, ...operands].join();

/** The conditions that neither define an auxiliary nor come from doubting the claim. */
export function givenIn(goal: Goal): Fact[] {
  return goal.constraints.filter((each) => !each.defines && !each.divisorOf && !each.doubted);
}

/** Lets signs and ranges flow up through expressions in a goal's variables. */
export class Glance {
  /** Whether some root has been enclosed, so that the precision matters. */
  hasRoots = false;
  readonly #parts: Parts;
  readonly #variables: readonly string[];
  readonly #byOperation = new Map<string, Auxiliary>();
  readonly #byName = new Map<string, Auxiliary & { readonly facts: Fact[] }>();
  readonly #choices: ReadonlyMap<string | undefined, Choice>;
  readonly #monomials = new Map<MonomialKey, Part>();

  constructor(
    goal: Goal,
    private readonly work: Work,
    bits = FINEST,
  ) {
    this.#variables = goal.f.variables;
    for (const auxiliary of goal.auxiliaries) {
      const { kind, name, operands } = auxiliary;
      this.#byOperation.set(keyOf(kind === 'root' ? auxiliary.index : kind, operands), auxiliary);
      this.#byName.set(name, { ...auxiliary, facts: [] });
    }
    for (const fact of goal.constraints) this.#byName.get(fact.defines ?? fact.divisorOf ?? '')?.facts.push(fact);
    this.#choices = new Map(goal.choices.map((choice) => [choice.defines, choice]));
    this.#parts = new Parts(givenIn(goal), unlimitedArithmetic(work), bits);
  }

  /** Its value is the polynomial that the checker's translation makes of it. */
  async expression(expression: Expression): Promise<Part> {
    if (typeof expression === 'string') return this.polynomial(readPolynomial(expression, this.#variables));
    if (expression[0] === '+' || expression[0] === '-') return this.#sum(expression);
    if (expression[0] === '^') return this.#power(await this.expression(expression[1]), Rational.from(expression[2]));
    const [operator, ...rest] = expression;
    const operands: Part[] = [];
    for (const operand of rest) operands.push(await this.expression(operand));
    if (operator === '*') return this.#product(operands);
    if (operator === '/') return this.#quotient(operands[0], operands[1]);
    return operator === 'abs'
      ? this.#operation('max', [operands[0], opposite(operands[0])])
      : this.#operation(operator, operands);
  }

  /** Term by term, with the monomial that divides all terms set apart. */
  async polynomial(p: Polynomial): Promise<Part> {
    if (p.isConstant()) return constant(p);
    const terms: Part[] = [];
    let [hasLower, hasUpper] = [true, true];
    for (const [monomial, coefficient] of keyedTerms(p)) {
      const term = multiple(await this.#monomial(monomial), coefficient);
      terms.push(term);
      [hasLower, hasUpper] = [hasLower && !!term.lower, hasUpper && !!term.upper];
      if (!hasLower && !hasUpper) break;
    }
    const whole = await this.#parts.sum(terms, p);
    const common = p.numerators.length > 1 ? commonFactorOf(keysOf(p)) : '';
    if (!common) return whole;
    const rest = await this.polynomial(quotientByKey(p, common));
    return bestOf(whole, await this.#parts.product(await this.#monomial(common), rest));
  }

  /** The facts that bound p by numbers. */
  async endsOf(p: Polynomial): Promise<Fact[]> {
    const { lower, upper } = this.#parts.rangeOf(await this.polynomial(p));
    return [lower, upper].flatMap((end) => end?.fact ?? []);
  }

  /** The polynomials among the terms are added first, since they may cancel. */
  async #sum(sum: Expression): Promise<Part> {
    const [polynomials, parts]: [Polynomial[], Part[]] = [[], []];
    const gather = async (term: Expression, sign: bigint): Promise<void> => {
      if (typeof term === 'string') polynomials.push(readPolynomial(term, this.#variables).scale(sign));
      else if (term[0] === '-') await gather(term[1], -sign);
      else if (term[0] === '+') for (const each of term.slice(1)) await gather(each, sign);
      else parts.push(multiple(await this.expression(term), Rational.from(sign)));
    };
    await gather(sum, 1n);
    if (polynomials.length > 0) parts.push(await this.polynomial(await this.#parts.math.sum(polynomials)));
    return parts.length === 1 ? parts[0] : this.#parts.sum(parts);
  }

  async #product([first, ...others]: readonly Part[]): Promise<Part> {
    for (const factor of others) first = await this.#parts.product(first, factor);
    return first;
  }

  async #power(base: Part, { numerator, denominator }: Rational): Promise<Part> {
    const rooted = denominator === 1n ? base : await this.#operation(Number(denominator), [base]);
    const power = await this.#parts.power(rooted, Math.abs(Number(numerator)));
    return numerator < 0n ? this.#quotient(await this.#monomial(''), power) : power;
  }

  async #quotient(dividend: Part, divisor: Part): Promise<Part> {
    if (divisor.value.degree === 0) return multiple(dividend, divisor.lower!.value.inverse());
    return this.#operation('quotient', [dividend, divisor]);
  }

  /** A root's kind is its index. */
  async #operation(kind: string | number, operands: readonly Part[]): Promise<Part> {
    const values = operands.map(({ value }) => value);
    const { name } = this.#byOperation.get(keyOf(kind, values))!;
    return this.#variable(name, operands);
  }

  async #monomial(monomial: MonomialKey): Promise<Part> {
    if (monomial === '') return constant(Polynomial.constant(1n, this.#variables));
    if (!this.#monomials.has(monomial)) {
      await this.work.spend(5);
      const last = monomial.indexOf(monomial.at(-1)!);
      const part =
        monomial.length === 1
          ? await this.#variable(this.#variables[indexOfKey(monomial)])
          : last === 0
            ? await this.#parts.power(await this.#monomial(monomial[0]), monomial.length)
            : await this.#product([
                await this.#monomial(monomial.slice(0, last)),
                await this.#monomial(monomial.slice(last)),
              ]);
      this.#monomials.set(monomial, part);
    }
    return this.#monomials.get(monomial)!;
  }

  async #variable(name: string, written?: readonly Part[]): Promise<Part> {
    const [v, auxiliary] = [Polynomial.variable(name, this.#variables), this.#byName.get(name)];
    if (!auxiliary) return this.#parts.informed({ value: v });
    const key = variableKey(indexIn(this.#variables, name));
    if (this.#monomials.has(key)) return this.#monomials.get(key)!;
    const operands = [...(written ?? [])];
    for (const p of written ? [] : auxiliary.operands) operands.push(await this.polynomial(p));
    await this.work.spend(30);
    const defined = { v, facts: auxiliary.facts, choice: this.#choices.get(name) };
    this.hasRoots ||= auxiliary.kind === 'root';
    const part = this.#parts.informed(
      auxiliary.kind === 'root'
        ? await root(defined, operands[0], auxiliary.index, this.#parts)
        : auxiliary.kind === 'quotient'
          ? quotient(defined, operands, this.#parts)
          : auxiliary.kind === 'max'
            ? maximum(defined, operands)
            : opposite(maximum({ ...defined, v: v.neg() }, operands.map(opposite))),
    );
    this.#monomials.set(key, part);
    return part;
  }
}

/** What either of two parts with one value knows. */
function bestOf(a: Part, b: Part): Part {
  return { value: a.value, lower: highest(a.lower, b.lower), upper: highest(a.upper, b.upper) };
}

/** The greatest monomial that divides all of these. */
function commonFactorOf(monomials: readonly MonomialKey[]): MonomialKey {
  return [...new Set(monomials[0].split(''))]
    .map((x) => x.repeat(monomials.reduce((least, each) => Math.min(least, exponentInKey(x, each)), Infinity)))
    .join('');
}
