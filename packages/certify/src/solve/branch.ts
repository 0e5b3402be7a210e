import type { Constraint, Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Solution } from '@sos/rur/systems';

/** One way to meet the statements. Its variables are the user's, and then some that those determine. */
export interface Branch {
  /** At least one. */
  readonly equations: readonly Polynomial[];
  /** The equations as they were stated, and the inequalities. */
  readonly conditions: readonly Constraint[];
  /** The conditions of each branch before it, which takes the solutions that they share. */
  readonly earlier: readonly (readonly Constraint[])[];
}

/** Those of the solutions that are real, meet the branch's inequalities, and belong to no earlier branch. */
export async function selected(
  { conditions, earlier }: Branch,
  solutions: readonly Solution[],
  work: Work,
): Promise<Solution[]> {
  const kept: Solution[] = [];
  for (const solution of solutions) {
    const known = new Map<Constraint, boolean>(
      conditions.flatMap((each) => (each.relation === '=' ? [[each, true] as const] : [])),
    );
    let isKept = solution.zero.isReal && (await meetsAll(solution, conditions, known, work));
    for (const others of earlier) isKept &&= !(await meetsAll(solution, others, known, work));
    if (isKept) kept.push(solution);
  }
  return kept;
}

/** Branches share most of their conditions, so each is tested once. */
async function meetsAll(
  solution: Solution,
  conditions: readonly Constraint[],
  known: Map<Constraint, boolean>,
  work: Work,
): Promise<boolean> {
  for (const condition of conditions) {
    if (!known.has(condition)) {
      const sign = await solution.signOf(condition.polynomial, work);
      known.set(condition, sign === 0 ? condition.relation !== '>' : sign > 0 && condition.relation !== '=');
    }
    if (!known.get(condition)) return false;
  }
  return true;
}
