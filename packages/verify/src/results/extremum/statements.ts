import type { Proposition } from '@sos/syntax';
import type { Obligation } from '../shared/audit.js';
import type { ExtremumProblem } from './result.js';

// What each certificate of a minimum or maximum is about.

export interface Posed {
  readonly variables: readonly string[];
  readonly problem: ExtremumProblem;
}

/** Which bound the certificate gives, and which the point. */
export const SIDES = {
  minimize: { everywhere: 'lower', atPoint: 'upper' },
  maximize: { everywhere: 'upper', atPoint: 'lower' },
} as const;

const COMPARATORS = { minimize: { weak: '>=', strict: '>' }, maximize: { weak: '<=', strict: '<' } } as const;

function stating(role: string, claim: Proposition, { variables, problem }: Posed): Obligation {
  return { role, variables, claim, given: problem.given };
}

/** No value lies beyond the level. */
export function boundedBy(level: string, posed: Posed): Obligation {
  const { sense, objective } = posed.problem;
  return stating(`The ${SIDES[sense].everywhere} bound`, [COMPARATORS[sense].weak, objective, level], posed);
}

/** No value reaches the level. A counterexample is a point of the set that does. */
export function neverReaches(level: string, posed: Posed): Obligation {
  const { sense, objective } = posed.problem;
  return stating(
    `The point reaches the ${SIDES[sense].atPoint} bound`,
    [COMPARATORS[sense].strict, objective, level],
    posed,
  );
}

/** f ≥ f + 1 holds only on an empty set. Unlike −1 ≥ 0, it keeps the domain of f. */
export function isEmpty(posed: Posed): Obligation {
  const { objective } = posed.problem;
  return stating('No point meets the conditions', ['>=', objective, ['+', objective, '1']], posed);
}
