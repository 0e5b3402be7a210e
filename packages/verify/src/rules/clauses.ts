import type { Constraint } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Arithmetic } from '../arithmetic.js';
import type { Field } from '../field.js';
import { compared, type Conditions, type Sequent } from '../sequent.js';

/**
 * Conditions as clauses. A literal is the number of a constraint or of an alternative, which says that it holds, or
 * the negative of that, which says that it does not. Wherever the conditions hold, each clause has a true literal.
 */
export interface Skeleton {
  readonly clauses: number[][];
  /** What a literal says, if that is a constraint. */
  readonly constraints: ReadonlyMap<number, Constraint>;
  /** The greatest number in use. */
  readonly count: number;
}

export function skeletonOf(goal: Sequent): Skeleton {
  const steps = skeletonSteps(goal);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** The same, for a goal that may have so many conditions that the work must be able to stop among them. */
export async function pacedSkeletonOf(goal: Sequent, work: Work): Promise<Skeleton> {
  const steps = skeletonSteps(goal);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await work.spend(0);
  }
}

function* skeletonSteps(goal: Sequent): Generator<void, Skeleton> {
  const clauses: number[][] = [];
  const constraints = new Map<number, Constraint>();
  const known = new Map<string, number>();
  let count = 0;
  const textOf = ({ polynomial, relation }: Constraint): string =>
    relation + String(polynomial.withVariables(goal.f.variables));
  const record = (literal: number, constraint: Constraint): void => {
    known.set(textOf(constraint), literal);
    constraints.set(literal, constraint);
  };
  const literalOf = (constraint: Constraint): number => {
    const { polynomial, relation } = constraint;
    const earlier = known.get(textOf(constraint));
    if (earlier) return earlier;
    record(++count, constraint);
    if (relation !== '=') record(-count, compared(polynomial, relation === '>' ? '<=' : '<'));
    return count;
  };
  function* walk(conditions: Conditions, unless: readonly number[]): Generator<void, void> {
    for (const constraint of conditions.constraints) {
      clauses.push([...unless, literalOf(constraint)]);
      yield;
    }
    for (const choice of conditions.choices) {
      const alternatives: number[] = [];
      for (const alternative of choice) {
        alternatives.push(++count);
        yield* walk(alternative, [-count]);
      }
      clauses.push([...unless, ...alternatives]);
    }
  }
  yield* walk(goal, []);
  return { clauses, constraints, count };
}

/** Each clause has a true literal at every counterexample. The last has no literal, so there is none. */
export async function* clauses(
  proof: Field,
  goal: Sequent,
  math: Arithmetic,
): AsyncIterable<readonly [Field, Sequent]> {
  const fields = proof.fields('kind', 'clauses');
  const { clauses: known, constraints, count } = await pacedSkeletonOf(goal, math.work);
  for (const entry of fields.clauses.list()) {
    const parts = entry.fields('literals', entry.field('proof').present ? 'proof' : 'from');
    const literals = parts.literals.list().map((field) => {
      const literal = field.integer(-Number.MAX_SAFE_INTEGER);
      field.need(literal !== 0 && Math.abs(literal) <= count, 'literal', 'nothing has that number');
      return literal;
    });
    if (entry.field('proof').present) {
      const opposites = literals.map(
        (literal) => constraints.get(-literal) ?? entry.fail('literal', 'the opposite of a literal is no constraint'),
      );
      yield [parts.proof, { f: goal.f, constraints: opposites, choices: [] }];
    } else {
      const premises = parts.from.list().map((number) => number.item(known));
      await math.work.spend(premises.reduce((effort, premise) => effort + premise.length / 10, 1));
      entry.need(propagates(literals, premises), 'propagation', 'the clause does not follow by unit propagation');
    }
    known.push(literals);
  }
  fields.clauses.need(known.at(-1)?.length === 0, 'all-cases', 'the last clause is not empty');
}

/** Were all the literals false, each premise in turn would force its one other literal, until one has none. */
function propagates(literals: readonly number[], premises: readonly (readonly number[])[]): boolean {
  const falsified = new Set(literals);
  for (const premise of premises) {
    const open = new Set(premise.filter((literal) => !falsified.has(literal)));
    if (open.size !== 1) return open.size === 0;
    for (const literal of open) falsified.add(-literal);
  }
  return false;
}
