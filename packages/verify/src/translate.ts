import { Polynomial, type Constraint } from '@sos/poly';
import { checkedList } from '@sos/poly/internal';
import type { Comparator } from '@sos/syntax';
import type { Arithmetic } from './arithmetic.js';
import type { Field } from './field.js';
import { allOf, compared, NO_CONDITIONS, type Conditions, type Sequent } from './sequent.js';

/** An operation that is no polynomial. Its operands are in the user's variables and the auxiliaries before it. */
export type Operation = { readonly operands: readonly Polynomial[] } & (
  { readonly kind: 'quotient' | 'min' | 'max' } | { readonly kind: 'root'; readonly index: number }
);

/** A variable that stands for an operation's value. */
export type Auxiliary = Operation & { readonly name: string };

/** A statement in polynomials. The statement is true exactly if `goal` is. */
export interface Translation {
  readonly variables: readonly string[];
  readonly auxiliaries: readonly Auxiliary[];
  /** Whether the claim is A ≥ B, so that f = A − B. Otherwise f = −1, and the claim's opposite is a condition. */
  readonly isInequality: boolean;
  /** The conditions of `goal` but for the definitions of the auxiliaries, which follow them. */
  readonly stated: Conditions;
  readonly goal: Sequent;
}

const OPPOSITES = { '>=': '<', '>': '<=', '<=': '>', '<': '>=', '=': '!=', '!=': '=' } as const;
const COMPARATORS = Object.keys(OPPOSITES) as Comparator[];

/** Turns expressions into polynomials and propositions into conditions. Equal operations share one auxiliary. */
export class Translator {
  readonly auxiliaries: Auxiliary[] = [];
  /** The names of the auxiliaries that were asked for, whether new or not. */
  readonly used = new Set<string>();
  readonly #known = new Map<string, string>();
  private readonly variables: readonly string[];
  #all: readonly string[];

  constructor(
    variables: readonly string[],
    private readonly nameFor: (operation: Operation, taken: readonly string[]) => string,
    private readonly math: Arithmetic,
  ) {
    // Polynomials share a long list once it is checked, and then need not compare it name by name.
    this.#all = this.variables = checkedList(variables);
  }

  async statement(claim: Field, given: readonly Field[]): Promise<Translation> {
    const assumed = await this.conditions(given);
    const { isInequality, ...claimed } = await this.claim(claim);
    const widen = (p: Polynomial): Polynomial => this.#widen(p);
    const stated = await this.#widenAll(allOf([assumed, claimed]));
    const auxiliaries = this.auxiliaries.map((each) => ({ ...each, operands: each.operands.map(widen) }));
    const definitions: Conditions[] = [];
    for (const auxiliary of auxiliaries) {
      await this.math.work.spend(auxiliary.operands.length);
      definitions.push(await definitionOf(auxiliary, this.math));
    }
    const goal = { f: widen(claimed.f), ...allOf([stated, await this.#widenAll(allOf(definitions))]) };
    return { variables: this.variables, auxiliaries, isInequality, stated, goal };
  }

  async conditions(given: readonly Field[]): Promise<Conditions> {
    const parts: Conditions[] = [];
    for (const condition of given) parts.push(await this.#proposition(condition, true, 1));
    return allOf(parts);
  }

  async claim(claim: Field): Promise<Sequent & { isInequality: boolean }> {
    const opposite = await this.#proposition(claim, false, 1);
    return ['>=', '<='].includes(claim.list()[0].text())
      ? { f: opposite.constraints[0].polynomial.neg(), ...NO_CONDITIONS, isInequality: true }
      : { f: Polynomial.constant(-1n), ...opposite, isInequality: false };
  }

  /** The conditions under which the proposition has this truth value. */
  async #proposition(node: Field, truth: boolean, depth: number): Promise<Conditions> {
    const [operator, operands] = this.#split(node, depth, [...COMPARATORS, 'and', 'or', 'not', 'implies']);
    if (operator === 'not') return this.#proposition(node.list(2)[1], !truth, depth + 1);
    if (operator === 'and' || operator === 'or' || operator === 'implies') {
      if (operator === 'implies') node.list(3);
      const parts: Conditions[] = [];
      for (const [i, operand] of operands.entries()) {
        parts.push(await this.#proposition(operand, operator === 'implies' && i === 0 ? !truth : truth, depth + 1));
      }
      return (operator === 'and') === truth ? allOf(parts) : { constraints: [], choices: [parts] };
    }
    const [left, right] = await this.#values(node.list(3).slice(1), depth);
    const difference = await this.math.sum([left, right.neg()]);
    const comparator = truth ? operator : OPPOSITES[operator];
    const constraint = comparator === '!=' ? await nonzero(difference, this.math) : compared(difference, comparator);
    return { constraints: [constraint], choices: [] };
  }

  async #value(node: Field, depth: number): Promise<Polynomial> {
    if (node.isText) return node.polynomial(this.variables);
    const [operator, operands] = this.#split(node, depth, ['+', '-', '*', '/', '^', 'abs', 'min', 'max']);
    if (operator === '^') return this.#power(await this.#value(node.list(3)[1], depth + 1), operands[1]);
    if (operator === '-' || operator === 'abs' || operator === '/') node.list(operator === '/' ? 3 : 2);
    const values = await this.#values(operands, depth);
    switch (operator) {
      case '+':
        return this.math.sum(values);
      case '-':
        return values[0].neg();
      case '*':
        return this.math.product(values);
      case '/':
        return this.#quotient(values[0], values[1]);
      case 'abs':
        return this.#auxiliary({ kind: 'max', operands: [values[0], values[0].neg()] });
      default:
        return this.#auxiliary({ kind: operator, operands: values });
    }
  }

  async #values(nodes: readonly Field[], depth: number): Promise<Polynomial[]> {
    const values: Polynomial[] = [];
    for (const node of nodes) values.push(this.math.guard.keep(await this.#value(node, depth + 1)));
    return values;
  }

  /** Over all the variables so far. */
  #widen(p: Polynomial): Polynomial {
    if (p.variables.length < this.#all.length) this.math.guard.keep(p, this.#all.length);
    return p.withVariables(this.#all);
  }

  async #widenAll(conditions: Conditions): Promise<Conditions> {
    const [constraints, choices]: [Constraint[], Conditions[][]] = [[], []];
    for (const { polynomial, relation } of conditions.constraints) {
      await this.math.work.spend(0);
      constraints.push({ polynomial: this.#widen(polynomial), relation });
    }
    for (const choice of conditions.choices) {
      const alternatives: Conditions[] = [];
      for (const alternative of choice) alternatives.push(await this.#widenAll(alternative));
      choices.push(alternatives);
    }
    return { constraints, choices };
  }

  #split<const Word extends string>(node: Field, depth: number, operators: Word[]): [Word, Field[]] {
    this.math.guard.depth(depth);
    const [operator, ...operands] = node.list();
    node.need(operands.length > 0, 'format', 'expected an operator and its operands');
    return [operator.oneOf(...operators), operands];
  }

  /** The root is taken first, so that its domain is recorded whatever the power. */
  async #power(base: Polynomial, field: Field): Promise<Polynomial> {
    const exponent = field.rational();
    field.need(String(exponent) === field.text(), 'grammar', 'an exponent must be a rational in lowest terms');
    const [power, index] = [Math.abs(Number(exponent.numerator)), Number(exponent.denominator)];
    this.math.guard.degree(Math.max(power, index));
    const one = Polynomial.constant(1n, this.variables);
    if (power === 0) return one;
    const root = index === 1 ? base : await this.#auxiliary({ kind: 'root', index, operands: [base] });
    const value = await this.math.power(root, power);
    return exponent.sign() > 0 ? value : this.#quotient(one, value);
  }

  async #quotient(dividend: Polynomial, divisor: Polynomial): Promise<Polynomial> {
    if (divisor.degree === 0)
      return this.math.multiply(dividend, Polynomial.constant(divisor.terms()[0].coefficient.inverse()));
    return this.#auxiliary({ kind: 'quotient', operands: [dividend, divisor] });
  }

  async #auxiliary(operation: Operation): Promise<Polynomial> {
    await this.math.work.spend(this.#all.length / 2);
    const operands = operation.operands.map((p) => String(this.#widen(p)));
    const key = [operation.kind === 'root' ? operation.index : operation.kind, ...operands].join();
    let name = this.#known.get(key);
    if (name === undefined) {
      name = this.nameFor(operation, this.#all);
      this.#known.set(key, name);
      this.#all = checkedList([...this.#all, name]);
      this.math.guard.variables(this.#all.length);
      this.auxiliaries.push({ ...operation, name });
    }
    this.used.add(name);
    // A list of all the variables for each auxiliary would fill the memory. `statement` widens once, at the end.
    return Polynomial.variable(name);
  }
}

async function nonzero(p: Polynomial, math: Arithmetic): Promise<Constraint> {
  return { polynomial: math.guard.keep(await math.power(p, 2)), relation: '>' };
}

/** These conditions have no solution where the operation is undefined, and elsewhere just one, its value. */
export async function definitionOf(auxiliary: Auxiliary, math: Arithmetic): Promise<Conditions> {
  const { name, operands } = auxiliary;
  const v = Polynomial.variable(name, operands[0].variables);
  if (auxiliary.kind === 'quotient') {
    const [dividend, divisor] = operands;
    const equation = compared((await math.multiply(v, divisor)).sub(dividend), '=');
    return { constraints: [equation, await nonzero(divisor, math)], choices: [] };
  }
  if (auxiliary.kind === 'root') {
    const equation = compared((await math.power(v, auxiliary.index)).sub(operands[0]), '=');
    const signs = auxiliary.index % 2 === 0 ? [compared(v, '>='), compared(operands[0], '>=')] : [];
    return { constraints: [equation, ...signs], choices: [] };
  }
  const gaps = operands.map((operand) => (auxiliary.kind === 'max' ? v.sub(operand) : operand.sub(v)));
  return {
    constraints: gaps.map((gap) => compared(gap, '>=')),
    choices: [gaps.map((gap) => ({ constraints: [compared(gap, '=')], choices: [] }))],
  };
}
