import { Polynomial, type Constraint } from '@sos/poly';
import { checkedList } from '@sos/poly/internal';
import type { Comparator } from '@sos/syntax';
import type { Expander } from './expander.js';
import type { Field } from './field.js';
import type { Paced } from './paced.js';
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
  /** How many of each kind, from the first, are the user's conditions. The rest are the claim's opposite. */
  readonly given: { readonly constraints: number; readonly choices: number };
  readonly goal: Sequent;
}

/** A statement before its conditions are joined, and before all are over one list of variables. */
export interface Pieces {
  readonly f: Polynomial;
  readonly isInequality: boolean;
  readonly given: Conditions;
  /** Of a claim that is no inequality. */
  readonly opposite: Conditions;
  readonly auxiliaries: readonly Auxiliary[];
  readonly definitions: Conditions;
}

/** `node` is where the operation is first written. */
export type Namer = (operation: Operation, node: Field) => string;

const OPPOSITES = { '>=': '<', '>': '<=', '<=': '>', '<': '>=', '=': '!=', '!=': '=' } as const;
const COMPARATORS = Object.keys(OPPOSITES) as Comparator[];

/** Turns expressions into polynomials and propositions into conditions. Equal operations share one auxiliary. */
export class Translator {
  readonly auxiliaries: Auxiliary[] = [];
  /** The names of the auxiliaries that were asked for, whether new or not. */
  readonly used = new Set<string>();
  readonly #known = new Map<string, string>();
  private readonly variables: readonly string[];
  /** The place of each variable and auxiliary so far. */
  readonly #places: Map<string, number>;
  #all: readonly string[];

  constructor(
    variables: readonly string[],
    private readonly nameFor: Namer,
    private readonly math: Expander,
  ) {
    // Polynomials share a long list once it is checked, and then need not compare it name by name.
    this.#all = this.variables = checkedList(variables);
    this.#places = new Map(variables.map((name, i) => [name, i]));
  }

  *statement(claim: Field, conditions: readonly Field[]): Paced<Translation> {
    const { f, isInequality, given, opposite, auxiliaries, definitions } = yield* this.pieces(claim, conditions);
    const stated = yield* this.#widenAll(allOf([given, opposite]));
    const goal = { f: this.#widen(f), ...allOf([stated, yield* this.#widenAll(definitions)]) };
    const counts = { constraints: given.constraints.length, choices: given.choices.length };
    return { variables: this.variables, auxiliaries, isInequality, stated, given: counts, goal };
  }

  *pieces(claim: Field, conditions: readonly Field[]): Paced<Pieces> {
    const given = yield* this.conditions(conditions);
    const { f, isInequality, ...opposite } = yield* this.claim(claim);
    if (this.#all.length < this.#places.size) this.#all = checkedList([...this.#places.keys()]);
    const widen = (p: Polynomial): Polynomial => this.#widen(p);
    const auxiliaries = this.auxiliaries.map((each) => ({ ...each, operands: each.operands.map(widen) }));
    const definitions: Conditions[] = [];
    for (const auxiliary of auxiliaries) {
      yield auxiliary.operands.length;
      definitions.push(yield* definitionOf(auxiliary, this.math));
    }
    return { f, isInequality, given, opposite, auxiliaries, definitions: allOf(definitions) };
  }

  *conditions(given: readonly Field[]): Paced<Conditions> {
    const parts: Conditions[] = [];
    for (const condition of given) parts.push(yield* this.#proposition(condition, true, 1));
    return allOf(parts);
  }

  *claim(claim: Field): Paced<Sequent & { isInequality: boolean }> {
    const opposite = yield* this.#proposition(claim, false, 1);
    return ['>=', '<='].includes(claim.list()[0].text())
      ? { f: opposite.constraints[0].polynomial.neg(), ...NO_CONDITIONS, isInequality: true }
      : { f: Polynomial.constant(-1n), ...opposite, isInequality: false };
  }

  /** The conditions under which the proposition has this truth value. */
  *#proposition(node: Field, truth: boolean, depth: number): Paced<Conditions> {
    const [operator, operands] = this.#split(node, depth, [...COMPARATORS, 'and', 'or', 'not', 'implies']);
    if (operator === 'not') return yield* this.#proposition(node.list(2)[1], !truth, depth + 1);
    if (operator === 'and' || operator === 'or' || operator === 'implies') {
      if (operator === 'implies') node.list(3);
      const parts: Conditions[] = [];
      for (const [i, operand] of operands.entries()) {
        parts.push(yield* this.#proposition(operand, operator === 'implies' && i === 0 ? !truth : truth, depth + 1));
      }
      return (operator === 'and') === truth ? allOf(parts) : { constraints: [], choices: [parts] };
    }
    const [left, right] = yield* this.#values(node.list(3).slice(1), depth);
    const difference = yield* this.math.sum([left, right.neg()]);
    const comparator = truth ? operator : OPPOSITES[operator];
    const constraint = comparator === '!=' ? yield* nonzero(difference, this.math) : compared(difference, comparator);
    return { constraints: [constraint], choices: [] };
  }

  *#value(node: Field, depth: number): Paced<Polynomial> {
    if (node.isText) return node.polynomial(this.variables);
    const [operator, operands] = this.#split(node, depth, ['+', '-', '*', '/', '^', 'abs', 'min', 'max']);
    if (operator === '^') return yield* this.#power(yield* this.#value(node.list(3)[1], depth + 1), node);
    if (operator === '-' || operator === 'abs' || operator === '/') node.list(operator === '/' ? 3 : 2);
    const values = yield* this.#values(operands, depth);
    switch (operator) {
      case '+':
        return yield* this.math.sum(values);
      case '-':
        return values[0].neg();
      case '*':
        return yield* this.math.product(values);
      case '/':
        return yield* this.#quotient(values[0], values[1], node);
      case 'abs':
        return yield* this.#auxiliary({ kind: 'max', operands: [values[0], values[0].neg()] }, node);
      default:
        return yield* this.#auxiliary({ kind: operator, operands: values }, node);
    }
  }

  *#values(nodes: readonly Field[], depth: number): Paced<Polynomial[]> {
    const values: Polynomial[] = [];
    for (const node of nodes) values.push(this.math.guard.keep(yield* this.#value(node, depth + 1)));
    return values;
  }

  /** Over all the variables of the statement. */
  #widen(p: Polynomial): Polynomial {
    if (p.variables.length < this.#all.length) this.math.guard.keep(p, this.#all.length);
    return p.withVariables(this.#all);
  }

  *#widenAll(conditions: Conditions): Paced<Conditions> {
    const [constraints, choices]: [Constraint[], Conditions[][]] = [[], []];
    for (const { polynomial, relation } of conditions.constraints) {
      yield 0;
      constraints.push({ polynomial: this.#widen(polynomial), relation });
    }
    for (const choice of conditions.choices) {
      const alternatives: Conditions[] = [];
      for (const alternative of choice) alternatives.push(yield* this.#widenAll(alternative));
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
  *#power(base: Polynomial, node: Field): Paced<Polynomial> {
    const [, , field] = node.list();
    const exponent = field.rational();
    field.need(String(exponent) === field.text(), 'grammar', 'an exponent must be a rational in lowest terms');
    const [power, index] = [Math.abs(Number(exponent.numerator)), Number(exponent.denominator)];
    this.math.guard.degree(Math.max(power, index));
    const one = Polynomial.constant(1n, this.variables);
    if (power === 0) return one;
    const root = index === 1 ? base : yield* this.#auxiliary({ kind: 'root', index, operands: [base] }, node);
    const value = yield* this.math.power(root, power);
    return exponent.sign() > 0 ? value : yield* this.#quotient(one, value, node);
  }

  *#quotient(dividend: Polynomial, divisor: Polynomial, node: Field): Paced<Polynomial> {
    if (divisor.degree === 0)
      return yield* this.math.multiply(dividend, Polynomial.constant(divisor.terms()[0].coefficient.inverse()));
    return yield* this.#auxiliary({ kind: 'quotient', operands: [dividend, divisor] }, node);
  }

  *#auxiliary(operation: Operation, node: Field): Paced<Polynomial> {
    yield operation.operands.reduce((effort, p) => effort + p.numerators.length + p.variables.length / 20, 5);
    const inOrder = (a: string, b: string): number => this.#places.get(a)! - this.#places.get(b)!;
    const operands = operation.operands.map((p) => String(p.withVariables(p.occurringVariables().toSorted(inOrder))));
    const key = [operation.kind === 'root' ? operation.index : operation.kind, ...operands].join();
    let name = this.#known.get(key);
    if (name === undefined) {
      name = this.nameFor(operation, node);
      this.#known.set(key, name);
      this.math.guard.variables(this.#places.set(name, this.#places.size).size);
      this.auxiliaries.push({ ...operation, name });
    }
    this.used.add(name);
    // A list of all the variables for each auxiliary would fill the memory. `statement` widens once, at the end.
    return Polynomial.variable(name);
  }
}

/** p ≠ 0. It remembers p, for an explanation to show. */
function* nonzero(p: Polynomial, math: Expander): Paced<Constraint & { nonzero: Polynomial }> {
  return { polynomial: math.guard.keep(yield* math.power(p, 2)), relation: '>', nonzero: p };
}

/** These conditions have no solution where the operation is undefined, and elsewhere just one, its value. */
function* definitionOf(auxiliary: Auxiliary, math: Expander): Paced<Conditions> {
  const { name, operands } = auxiliary;
  const v = Polynomial.variable(name, operands[0].variables);
  if (auxiliary.kind === 'quotient') {
    const [dividend, divisor] = operands;
    const equation = compared((yield* math.multiply(v, divisor)).sub(dividend), '=');
    return { constraints: [equation, yield* nonzero(divisor, math)], choices: [] };
  }
  if (auxiliary.kind === 'root') {
    const equation = compared((yield* math.power(v, auxiliary.index)).sub(operands[0]), '=');
    const signs = auxiliary.index % 2 === 0 ? [compared(v, '>='), compared(operands[0], '>=')] : [];
    return { constraints: [equation, ...signs], choices: [] };
  }
  const gaps = operands.map((operand) => (auxiliary.kind === 'max' ? v.sub(operand) : operand.sub(v)));
  return {
    constraints: gaps.map((gap) => compared(gap, '>=')),
    choices: [gaps.map((gap) => ({ constraints: [compared(gap, '=')], choices: [] }))],
  };
}
