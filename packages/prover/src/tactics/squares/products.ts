import { nonnegativeCombination } from '@sos/numeric/simplex';
import { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { proved } from '../../kernel/finding.js';
import { contradiction, product, writeCone, type Cone, type Multiples } from '../../kernel/cones.js';
import { claimOf, isRefutation, type Goal, type Outcome, type Tactic } from '../../kernel/goal.js';
import { byEmptySet } from './evident.js';

/** This comes before every other search, so it must hardly be felt. */
const EFFORT = 40_000;
const MOST_COLUMNS = 500;

/** A product of constraints and a square, or a multiple of an equality. */
interface Column {
  readonly value: Polynomial;
  readonly factors: readonly number[];
  readonly base?: Polynomial;
  readonly multiple?: Multiples[number];
}

/** f as a sum of products of at most two conditions, or such a sum that is 0 and yet positive. A linear program finds it. */
export const byProducts: Tactic = (goal, _, work) =>
  withinEffort(work, EFFORT, async (part) => (await combine(goal, 1, part)) ?? combine(goal, 2, part));

async function combine(goal: Goal, most: number, work: Work): Promise<Outcome | undefined> {
  const { polynomial: f, constraints, variables } = claimOf(goal);
  const columns = await columnsOf(f, constraints, most, work);
  if (!columns) return undefined;
  const isStrict = ({ factors, base, multiple }: Column): boolean =>
    !multiple && !base && factors.every((item) => constraints[item].relation === '>');
  // In a contradiction, the strict terms have the weight 1 in all. A monomial that occurs nowhere else counts that.
  const degree = Math.max(...columns.map(({ value }) => value.degree)) + 1;
  const counter = variables.length > 0 && Polynomial.variable(variables[0], variables).pow(degree);
  for (const refutes of isRefutation(goal) ? [true] : [false, true]) {
    if (refutes && !counter) return undefined;
    const values = columns.map((column) =>
      refutes && counter && isStrict(column) ? column.value.add(counter) : column.value,
    );
    const weights = await nonnegativeCombination(refutes && counter ? counter : f, values, work);
    if (!weights) continue;
    const used = columns.flatMap((column, k) => (weights[k].isZero() ? [] : { ...column, weight: weights[k] }));
    const terms: Cone = used.flatMap(({ factors, base, multiple, weight }) =>
      multiple ? [] : product(factors, weight, base),
    );
    const multiples = used.flatMap(({ multiple, weight }) =>
      multiple ? { ...multiple, cofactor: multiple.cofactor.scale(weight) } : [],
    );
    return refutes
      ? byEmptySet(goal, contradiction(terms, multiples, constraints))
      : proved(writeCone({ terms, multiples }));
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
  const usable = [...constraints.entries()].filter(
    ([, c]) => c.polynomial.degree <= degree && c.polynomial.degree >= 0 && (!c.implied || c.relation === '>'),
  );
  const bounds = usable.flatMap(([item, c]): Column[] =>
    c.relation === '=' ? [] : [{ value: c.polynomial, factors: [item] }],
  );
  const count = most === 1 ? 2 * usable.length : (usable.length + variables.length) ** 2 / 2;
  if (count > MOST_COLUMNS * (most === 1 ? 4 : 1)) return undefined;
  const letters = most === 1 ? [] : variables.map((name) => Polynomial.variable(name, variables));
  const columns: Column[] = [{ value: one, factors: [] }, ...bounds];
  const add = async (a: Polynomial, b: Polynomial, column: Omit<Column, 'value'>): Promise<void> => {
    if (a.degree + b.degree > degree) return;
    await work.spend(10 + a.numerators.length * b.numerators.length);
    columns.push({ value: a.mul(b), ...column });
  };
  for (const [k, { value, factors }] of (most === 1 ? [] : bounds).entries()) {
    for (const other of bounds.slice(k)) await add(value, other.value, { factors: [...factors, ...other.factors] });
    for (const base of letters) await add(value, base.mul(base), { factors, base });
  }
  for (const [item, { polynomial }] of usable.filter(([, c]) => c.relation === '=')) {
    for (const cofactor of [one, ...letters].flatMap((p) => [p, p.neg()]))
      await add(polynomial, cofactor, { factors: [], multiple: { item, cofactor } });
  }
  const even = [f, ...columns.map(({ value }) => value)].flatMap((p) =>
    p.exponents.filter((m) => totalDegree(m) > 0 && m.every((e) => e % 2 === 0)),
  );
  for (const monomial of new Map(even.map((m) => [m.join(), m])).values()) {
    const base = Polynomial.of(variables, [monomial.map((e) => e / 2)], [1n]);
    await add(base, base, { factors: [], base });
  }
  return columns;
}
