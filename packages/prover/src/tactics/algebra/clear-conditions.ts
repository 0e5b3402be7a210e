import type { Auxiliary } from '@sos/verify/internal';
import { Signs } from '../../kernel/signs.js';
import type { Fractions } from './fractions.js';

/** For each condition that has one of the chosen quotients, adds a fact that says the same without them. */
export async function clearConditions(
  fractions: Fractions,
  isCleared: (auxiliary: Auxiliary) => boolean,
  withDefinitions = true,
): Promise<void> {
  const { goal } = fractions.scope;
  const names = goal.auxiliaries.filter(isCleared).map(({ name }) => name);
  for (const condition of goal.constraints) {
    const { polynomial, relation, defines, implied } = condition;
    if (withDefinitions ? implied && relation !== '>' : (implied ?? defines)) continue;
    if (names.includes(defines!) || !polynomial.occurringVariables().some((name) => names.includes(name))) continue;
    const cleared = await fractions.clear(polynomial, isCleared);
    if (relation === '>=' && new Signs(goal.constraints).termsOf(cleared.numerator)) continue;
    fractions.addCleared(condition, cleared);
  }
}
