import type { Auxiliary } from '@sos/verify/internal';
import { auxiliariesIn, keeping, type Goal } from './goal.js';
import { markImplied } from './signs.js';

/** Forgets the auxiliaries that f and the stated conditions do not need, and all that speaks of them. */
export function pruned(goal: Goal): Goal {
  const kept = keeping(goal, ({ spare }) => !spare);
  const stated = markImplied(kept.constraints).filter(({ defines, implied }) => !defines && !implied);
  return withJust(kept, auxiliariesIn([goal.f, ...stated.map(({ polynomial }) => polynomial)], goal));
}

/** Forgets every other auxiliary, and all that speaks of one. */
export function withJust(goal: Goal, auxiliaries: readonly Auxiliary[]): Goal {
  const dropped = new Set(goal.auxiliaries.map(({ name }) => name));
  for (const { name } of auxiliaries) dropped.delete(name);
  const kept = keeping(
    goal,
    ({ polynomial, relation }) =>
      !(relation === '=' && polynomial.isZero()) && !polynomial.occurringVariables().some((name) => dropped.has(name)),
  );
  return { ...kept, constraints: markImplied(kept.constraints), auxiliaries };
}
