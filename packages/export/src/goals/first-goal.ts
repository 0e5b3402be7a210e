import { Polynomial } from '@sos/poly';
import type { Comparator, Expression, Proposition } from '@sos/syntax';
import type { Statement } from '@sos/verify';
import { compared, readPolynomial, type Auxiliary } from '@sos/verify/internal';
import { claimOf, readRational } from '../goal.js';
import { isComparison, partsOf } from '../formula/layout.js';
import { together, type Fact, type Facts, type Goal } from './goal.js';

/** An auxiliary, and the user's expression that it stands for. */
export type Alias = Auxiliary & { readonly expression: Expression };

const OPPOSITES = { '>=': '<', '>': '<=', '<=': '>', '<': '>=', '=': '!=', '!=': '=' } as const;

/** What a valid certificate's proof is about: the translation of docs/certificate.md. */
export function firstGoal(statement: Statement): { goal: Goal; aliases: readonly Alias[] } {
  const { variables, claim, given = [], auxiliaries: names = [] } = statement;
  if (!claim) {
    const { polynomial: f, constraints } = claimOf(statement);
    return { goal: { f, constraints: constraints.map((g) => ({ ...g, origin: 'given' })), choices: [] }, aliases: [] };
  }
  const all = [...variables, ...names];
  const aliases = new Map<string, Alias>();

  const alias = (kind: Alias['kind'], operands: Polynomial[], expression: Expression, index = 1): Polynomial => {
    const key = String([kind, index, ...operands]);
    if (!aliases.has(key)) aliases.set(key, { kind, index, operands, expression, name: names[aliases.size] });
    return Polynomial.variable(aliases.get(key)!.name, all);
  };
  const quotient = (operands: Polynomial[], expression: Expression): Polynomial =>
    operands[1].degree === 0 ? operands[0].exactQuotient(operands[1])! : alias('quotient', operands, expression);

  const valueOf = (expression: Expression): Polynomial => {
    if (typeof expression === 'string') return readPolynomial(expression, all);
    const values = partsOf(expression).map(valueOf);
    switch (expression[0]) {
      case '+':
        return Polynomial.sum(values);
      case '-':
        return values[0].neg();
      case '*':
        return values.reduce((a, b) => a.mul(b));
      case '/':
        return quotient(values, expression);
      case 'abs':
        return alias('max', [values[0], values[0].neg()], expression);
      case '^': {
        const { numerator, denominator: index } = readRational(expression[2]);
        const root = index > 1n ? alias('root', values, ['^', expression[1], `1/${index}`], Number(index)) : values[0];
        const power = root.pow(Math.abs(Number(numerator)));
        return numerator < 0n ? quotient([root.pow(0), power], expression) : power;
      }
      default:
        return alias(expression[0], values, expression);
    }
  };

  const factsOf = (proposition: Proposition, truth: boolean, origin: Fact['origin']): Facts => {
    if (isComparison(proposition)) {
      const [comparator, left, right] = proposition;
      return only(fact(valueOf(left).sub(valueOf(right)), truth ? comparator : OPPOSITES[comparator], origin));
    }
    const [connective, ...operands] = proposition;
    if (connective === 'not') return factsOf(operands[0], !truth, origin);
    const parts = operands.map((each, i) =>
      factsOf(each, connective === 'implies' && i === 0 ? !truth : truth, origin),
    );
    return (connective === 'and') === truth ? together(parts) : { constraints: [], choices: [parts] };
  };

  const assumed = given.map((condition) => factsOf(condition, true, 'given'));
  const opposite = factsOf(claim, false, 'supposed');
  const definitions = [...aliases.values()].map(definitionOf);
  const goal = ['>=', '<='].includes(claim[0])
    ? { f: opposite.constraints[0].polynomial.neg(), ...together([...assumed, ...definitions]) }
    : { f: Polynomial.constant(-1n, all), ...together([...assumed, opposite, ...definitions]) };
  return { goal, aliases: [...aliases.values()] };
}

export function fact(p: Polynomial, comparator: Comparator, origin: Fact['origin']): Fact {
  if (comparator === '!=') return { polynomial: p.pow(2), relation: '>', nonzero: p, origin };
  return { ...compared(p, comparator), origin };
}

function only(...constraints: Fact[]): Facts {
  return { constraints, choices: [] };
}

function definitionOf(auxiliary: Auxiliary): Facts {
  const { name, operands } = auxiliary;
  const v = Polynomial.variable(name, operands[0].variables);
  const defines = (p: Polynomial, comparator: Comparator): Fact => fact(p, comparator, 'definition');
  if (auxiliary.kind === 'quotient') {
    return only(defines(v.mul(operands[1]).sub(operands[0]), '='), defines(operands[1], '!='));
  }
  if (auxiliary.kind === 'root') {
    const signs = auxiliary.index % 2 === 0 ? [defines(v, '>='), defines(operands[0], '>=')] : [];
    return only(defines(v.pow(auxiliary.index).sub(operands[0]), '='), ...signs);
  }
  const gaps = operands.map((operand) => (auxiliary.kind === 'max' ? v.sub(operand) : operand.sub(v)));
  return {
    constraints: gaps.map((gap) => defines(gap, '>=')),
    choices: [gaps.map((gap) => only(fact(gap, '=', 'derived')))],
  };
}
