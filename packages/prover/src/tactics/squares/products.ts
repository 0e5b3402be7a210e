import { nonnegativeCombination } from '@sos/numeric/simplex';
import { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { bySum, contradiction, scaledSum } from '../../kernel/arguments.js';
import { isPositive, product, type Summand } from '../../kernel/facts.js';
import { claimOf, isRefutation, shownBy, type Goal, type Outcome, type Tactic } from '../../kernel/goal.js';

/** This comes before every other search, so it must hardly be felt. */
const EFFORT = 40_000;
const MOST_COLUMNS = 500;

/** A product of facts and a square, or a multiple of an equality. */
interface Column {
  readonly value: Polynomial;
  readonly summand: Summand;
}

/** f as a sum of products of at most two conditions, or such a sum that is 0 and yet positive. A linear program finds it. */
export const byProducts: Tactic = (goal, _, work) =>
  withinEffort(work, EFFORT, async (part) => (await combine(goal, 1, part)) ?? combine(goal, 2, part));

async function combine(goal: Goal, most: number, work: Work): Promise<Outcome | undefined> {
  const { polynomial: f, constraints, variables } = claimOf(goal);
  const columns = await columnsOf(f, constraints, most, work);
  if (!columns) return undefined;
  // In a contradiction, the strict terms have the weight 1 in all. A monomial that occurs nowhere else counts that.
  const degree = Math.max(...columns.map(({ value }) => value.degree)) + 1;
  const counter = variables.length > 0 && Polynomial.variable(variables[0], variables).pow(degree);
  for (const refutes of isRefutation(goal) ? [true] : [false, true]) {
    if (refutes && !counter) return undefined;
    const values = columns.map((column) =>
      refutes && counter && isPositive(column.summand) ? column.value.add(counter) : column.value,
    );
    const weights = await nonnegativeCombination(refutes && counter ? counter : f, values, work);
    if (!weights) continue;
    const sum = columns.flatMap(({ summand }, k) => (weights[k].isZero() ? [] : scaledSum([summand], weights[k])));
    return shownBy(refutes ? contradiction(sum) : bySum(sum));
  }
  return undefined;
}

async function columnsOf(
  f: Polynomial,
  constraints: Goal['constraints'],
  most: number,
  work: Work,
): Promise<Column[] | undefined> {
  const { variables } = f;
  const one = Polynomial.constant(1n, variables);
  const degree = Math.max(
    most,
    f.degree,
    ...constraints.map(({ polynomial, implied }) => (implied ? 0 : polynomial.degree)),
  );
  const usable = constraints.filter(
    (c) => c.polynomial.degree <= degree && c.polynomial.degree >= 0 && (!c.implied || c.relation === '>'),
  );
  const bounds = usable.filter(({ relation }) => relation !== '=');
  const count = most === 1 ? 2 * usable.length : (usable.length + variables.length) ** 2 / 2;
  if (count > MOST_COLUMNS * (most === 1 ? 4 : 1)) return undefined;
  const letters = most === 1 ? [] : variables.map((name) => Polynomial.variable(name, variables));
  const columns: Column[] = [
    { value: one, summand: product([]) },
    ...bounds.map((fact) => ({ value: fact.polynomial, summand: product([fact]) })),
  ];
  const add = async (a: Polynomial, b: Polynomial, summand: Summand): Promise<void> => {
    if (a.degree + b.degree > degree) return;
    await work.spend(10 + a.numerators.length * b.numerators.length);
    columns.push({ value: a.mul(b), summand });
  };
  for (const [k, fact] of (most === 1 ? [] : bounds).entries()) {
    for (const other of bounds.slice(k)) await add(fact.polynomial, other.polynomial, product([fact, other]));
    for (const base of letters) await add(fact.polynomial, base.mul(base), product([fact], 1n, base));
  }
  for (const equality of usable.filter(({ relation }) => relation === '=')) {
    for (const multiplier of [one, ...letters].flatMap((p) => [p, p.neg()]))
      await add(equality.polynomial, multiplier, { equality, multiplier });
  }
  const even = [f, ...columns.map(({ value }) => value)].flatMap((p) =>
    p.exponents.filter((m) => totalDegree(m) > 0 && m.every((e) => e % 2 === 0)),
  );
  for (const monomial of new Map(even.map((m) => [m.join(), m])).values()) {
    const base = Polynomial.of(variables, [monomial.map((e) => e / 2)], [1n]);
    await add(base, base, product([], 1n, base));
  }
  return columns;
}
